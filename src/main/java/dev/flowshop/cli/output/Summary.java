package dev.flowshop.cli.output;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import dev.flowshop.report.KeyFigures;
import dev.flowshop.report.ScheduleView;
import dev.flowshop.report.TimeRuleSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The sequence and key figures of a complete schedule, as text for standard output. */
final class Summary {
    private static final int JOBS_SHOWN_IF_BRIEF = 10;

    private Summary() {}

    static List<String> lines(FlowShopSchedule schedule, boolean brief) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (ProductionLine line : schedule.getLines()) {
            rows.put(
                    schedule.hasLines() ? "Line " + line.getId() : "Sequence",
                    schedule.hasLines() && line.getSequence().isEmpty() ? "(no jobs)" : sequence(line, brief));
        }
        String stations = stations(schedule);
        if (!stations.isEmpty()) {
            rows.put("Stations", stations);
        }
        var view = new ScheduleView(schedule);
        KeyFigures.of(view).forEach(figure -> rows.put(figure.label(), figure.text()));
        String timeRules = TimeRuleSummary.of(view);
        if (!timeRules.isEmpty()) {
            rows.put("Time rules", timeRules);
        }
        rows.put("Blocking", Phrases.blocking(schedule));
        return Phrases.aligned(rows);
    }

    private static String sequence(ProductionLine line, boolean brief) {
        List<String> ids = line.getSequence().stream().map(Job::getId).toList();
        return brief && ids.size() > 2 * JOBS_SHOWN_IF_BRIEF
                ? String.join(",", ids.subList(0, JOBS_SHOWN_IF_BRIEF)) + " and " + (ids.size() - JOBS_SHOWN_IF_BRIEF)
                        + " more"
                : String.join(",", ids);
    }

    /** Such as {@code Bake (Old, New); Pack (1, 2)}. */
    private static String stations(FlowShopSchedule schedule) {
        return schedule.getMachines().stream()
                .filter(machine -> !machine.getStations().isEmpty())
                .map(machine -> machine.getStations().stream()
                        .map(Station::getId)
                        .collect(Collectors.joining(", ", machine.getId() + " (", ")")))
                .collect(Collectors.joining("; "));
    }
}
