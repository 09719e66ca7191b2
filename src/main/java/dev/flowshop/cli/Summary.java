package dev.flowshop.cli;

import dev.flowshop.domain.Completion;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Utilization;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A complete schedule in a few lines. */
final class Summary {
    private final FlowShopSchedule schedule;
    private final Timetable timetable;

    Summary(FlowShopSchedule schedule) {
        this.schedule = schedule;
        timetable = schedule.getTimetable();
    }

    List<String> lines() {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Sequence", schedule.getSequence().stream().map(Job::getId).collect(Collectors.joining(",")));
        List<Completion> dated = timetable.getCompletions().stream()
                .filter(done -> done.getJob().getDue() != null)
                .toList();
        if (!dated.isEmpty() || schedule.getObjective() == Objective.TARDINESS) {
            rows.put("Total tardiness", timetable.getTotalTardiness().toPlainString());
        }
        if (!dated.isEmpty()) {
            long late = dated.stream()
                    .filter(done -> done.getTardiness().signum() > 0)
                    .count();
            rows.put("Late jobs", "%d of %d with a due date".formatted(late, dated.size()));
        }
        rows.put("Total flowtime", timetable.getTotalFlowtime().toPlainString());
        rows.put("Makespan", timetable.getMakespan().toPlainString());
        rows.put("Bottleneck", bottleneck());
        rows.put("Lower bound", bound());
        int width = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
        return rows.entrySet().stream()
                .map(row ->
                        row.getKey() + ": " + " ".repeat(width - row.getKey().length()) + row.getValue())
                .toList();
    }

    private String bottleneck() {
        int index = schedule.getMachines().indexOf(timetable.getBottleneck());
        Utilization use = timetable.getUtilizations().get(index);
        return "%s (busy %.1f%%, setup %.1f%%, blocked %.1f%%, idle %.1f%%)"
                .formatted(
                        use.getMachine().getId(),
                        100 * use.getBusyShare(),
                        100 * use.getSetupShare(),
                        100 * use.getBlockedShare(),
                        100 * use.getIdleShare());
    }

    private String bound() {
        BigDecimal bound = schedule.getLowerBound();
        return "%s (%s; %s)"
                .formatted(bound.toPlainString(), schedule.getObjective().getId(), distanceFrom(bound));
    }

    private String distanceFrom(BigDecimal bound) {
        BigDecimal value = switch (schedule.getObjective()) {
            case FLOWTIME -> timetable.getTotalFlowtime();
            case MAKESPAN -> timetable.getMakespan();
            case TARDINESS -> timetable.getTotalTardiness();
        };
        if (bound.signum() == 0 && value.signum() > 0) {
            return "nothing higher is proved";
        }
        if (value.compareTo(bound) > 0) {
            // Rounded up, so that no gap reads as none.
            return "gap " + value.subtract(bound).movePointRight(2).divide(value, 2, RoundingMode.UP) + "%";
        }
        return schedule.isOptimal() ? "this sequence is optimal" : "reached, but less flowtime may be possible";
    }
}
