package dev.flowshop.report;

import dev.flowshop.domain.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The legend of a Gantt chart, with only the colours and patterns that the chart uses. */
final class Legend {
    private Legend() {}

    /** Each entry has a {@code label}, and the CSS classes of its sample bar: {@code group} and {@code kind}. */
    static List<Map<String, Object>> of(GanttChart gantt, boolean canUnfold) {
        ScheduleView view = gantt.view;
        List<Operation> operations = view.timetable().getOperations();
        List<Map<String, Object>> entries = new ArrayList<>();
        entries.add(entry("Processing", "plain", "work"));
        if (operations.stream().anyMatch(operation -> operation.getBlockedTime().signum() > 0)) {
            entries.add(entry("Blocked", "", "blocked"));
        }
        if (operations.stream().anyMatch(operation -> operation.getSetupTime().signum() > 0)) {
            entries.add(entry("Setup", "", "setup"));
        }
        if (view.utilizations().stream().anyMatch(use -> use.getAvailableFrom().doubleValue() > gantt.from)) {
            entries.add(entry("Not yet available", "", "unavailable"));
        }
        addTimeRules(gantt, canUnfold, entries);
        if (view.lateCount() > 0) {
            entries.add(entry("▲ Late", "plain late", "work"));
        }
        if (!view.brokenRules().isEmpty()) {
            entries.add(entry(BrokenRules.MARK + " Breaks a rule", "plain broken", "work"));
        }
        if (gantt.latestEnds.values().stream().flatMap(List::stream).anyMatch(gantt::missesLatestEnd)) {
            entries.add(entry("Past the latest end", "", "excess"));
        }
        if (view.schedule().getPinnedCount() > 0) {
            entries.add(entry("◆ Pinned", "plain pinned", "work"));
        }
        List<String> families = gantt.colouredFamilies();
        for (int i = 0; i < families.size(); i++) {
            entries.add(entry(GanttChart.shortName(families.get(i)), "c" + i, "work"));
        }
        return entries;
    }

    private static void addTimeRules(GanttChart gantt, boolean canUnfold, List<Map<String, Object>> entries) {
        ScheduleView view = gantt.view;
        if (view.timetable().getOperations().stream()
                .anyMatch(operation -> ScheduleView.pausedTime(operation).signum() > 0)) {
            entries.add(entry("Paused", "sample", "paused"));
        }
        boolean shadesClosedTime =
                gantt.closed.shared().all().size() > gantt.scale.folded().all().size()
                        || IntStream.range(0, view.utilizations().size())
                                .anyMatch(k -> !gantt.closed.aloneOf(k).all().isEmpty());
        if (shadesClosedTime) {
            entries.add(entry("Closed", "", "closed"));
        } else if (canUnfold && gantt.scale.isFolded()) {
            entries.add(entry("Closed", "whenUnfolded", "closed"));
        }
        if (gantt.scale.isFolded()) {
            entries.add(entry("All closed (folded)", "whenFolded", "seam"));
        }
        BigDecimal now = view.schedule().getNow();
        if (now != null && now.doubleValue() <= gantt.to) {
            entries.add(entry("Now: " + view.formatTime(now), "sample", "now"));
        }
        if (!gantt.closed.omission().isEmpty()) {
            entries.add(entry(gantt.closed.omission(), "", "omitted"));
        }
    }

    private static Map<String, Object> entry(String label, String group, String kind) {
        return Map.of("label", label, "group", group, "kind", kind);
    }
}
