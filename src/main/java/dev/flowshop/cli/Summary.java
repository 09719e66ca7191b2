package dev.flowshop.cli;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.report.KeyFigures;
import dev.flowshop.report.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A complete schedule in a few lines. */
final class Summary {
    private Summary() {}

    static List<String> lines(FlowShopSchedule schedule) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Sequence", schedule.getSequence().stream().map(Job::getId).collect(Collectors.joining(",")));
        KeyFigures.of(new Plan(schedule)).forEach(figure -> rows.put(figure.label(), figure.text()));
        int width = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
        return rows.entrySet().stream()
                .map(row ->
                        row.getKey() + ": " + " ".repeat(width - row.getKey().length()) + row.getValue())
                .toList();
    }
}
