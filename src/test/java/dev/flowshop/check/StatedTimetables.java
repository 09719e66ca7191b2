package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.BrokenRule;
import dev.flowshop.check.StatedTimetable.Figures;
import dev.flowshop.check.StatedTimetable.RuleClaims;
import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Station;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Utilization;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds what a document would state about a schedule's timetable. */
final class StatedTimetables {
    private StatedTimetables() {}

    /** With every figure. */
    static StatedTimetable of(FlowShopSchedule schedule) {
        Timetable timetable = schedule.getTimetable();
        Map<String, BigDecimal> totals = Map.of(
                "totalFlowtime",
                timetable.getTotalFlowtime(),
                "makespan",
                timetable.getMakespan(),
                "totalTardiness",
                timetable.getTotalTardiness(),
                "totalSetupTime",
                timetable.getTotalSetupTime());
        List<BrokenRule> violations = timetable.getViolations().stream()
                .map(each -> new BrokenRule(
                        each.getRule().getId(),
                        each.getJobs().stream().map(Job::getId).toList(),
                        each.getExcess()))
                .toList();
        return new StatedTimetable(
                schedule,
                timetable.getOperations().stream().map(StatedTimetables::stated).toList(),
                totals,
                timetable.getBottleneck().getId(),
                new RuleClaims(timetable.isFeasible(), null, violations),
                timetable.getCompletions().stream()
                        .map(done -> new Figures(
                                done.getJob().getId(), null, done.getLineId(), Map.of("end", done.getTime())))
                        .toList(),
                timetable.getUtilizations().stream()
                        .map(StatedTimetables::stated)
                        .toList(),
                List.of());
    }

    /** With no figures but those of the operations. */
    static StatedTimetable of(FlowShopSchedule problem, List<StatedOperation> operations) {
        return new StatedTimetable(
                problem, operations, Map.of(), null, new RuleClaims(null, null, null), List.of(), List.of(), List.of());
    }

    static StatedOperation timesOnly(StatedOperation full) {
        return new StatedOperation(
                full.job(),
                full.machine(),
                full.station(),
                full.line(),
                full.start(),
                full.end(),
                null,
                null,
                null,
                null);
    }

    private static StatedOperation stated(Operation operation) {
        return new StatedOperation(
                operation.getJob().getId(),
                operation.getMachine().getId(),
                id(operation.getStation()),
                operation.getLineId(),
                operation.getStart(),
                operation.getEnd(),
                operation.getMachineFree(),
                operation.getSetupTime(),
                operation.getProcessingTime(),
                operation.getBlockedTime());
    }

    private static Figures stated(Utilization use) {
        return new Figures(
                use.getMachine().getId(),
                id(use.getStation()),
                use.getLineId(),
                Map.of(
                        "busyShare",
                        BigDecimal.valueOf(use.getBusyShare()),
                        "setupShare",
                        BigDecimal.valueOf(use.getSetupShare()),
                        "blockedShare",
                        BigDecimal.valueOf(use.getBlockedShare()),
                        "idleShare",
                        BigDecimal.valueOf(use.getIdleShare())));
    }

    private static @Nullable String id(@Nullable Station station) {
        return station == null ? null : station.getId();
    }
}
