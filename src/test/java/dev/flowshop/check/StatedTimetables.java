package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.RuleClaims;
import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.json.StatedTimetableReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Builds what a document would state about a schedule's timetable. */
final class StatedTimetables {
    private StatedTimetables() {}

    /** The schedule's result document, with every figure. */
    static StatedTimetable of(FlowShopSchedule schedule) {
        return StatedTimetableReader.parse(
                Path.of("plan.json"), FlowShopFiles.toJson(schedule, null).getBytes(StandardCharsets.UTF_8));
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
}
