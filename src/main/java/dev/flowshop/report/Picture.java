package dev.flowshop.report;

import com.samskivert.mustache.Mustache;
import dev.flowshop.domain.Objective;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A schedule as one SVG picture: title, totals, legend and Gantt chart. */
public final class Picture {
    private static final int WIDTH = 1_200;
    private static final int PADDING = 16;
    private static final int INNER_WIDTH = WIDTH - 2 * PADDING;
    private static final int TEXT_HEIGHT = 22;
    private static final int KEY_COLUMNS = 4;
    private static final int MAX_TITLE_LENGTH = 80;
    private static final int MAX_SENTENCE_LENGTH = 160;
    private static final int MAX_TIME_RULES_LENGTH = 200;
    private static final int MAX_RULES_LISTED = 20;
    private static final int TOTALS_PER_ROW = 4;
    private static final int FIRST_TOTALS_BASELINE = 58;

    private final GanttChart gantt;
    private final PrintedChart printed;

    /** The top of the next part, in pixels. Each part moves it down, so the parts are built from top to bottom. */
    private int y = 3 * TEXT_HEIGHT + 10;

    private Picture(ScheduleView view) {
        gantt = new GanttChart(view);
        printed = new PrintedChart(gantt, INNER_WIDTH);
    }

    public static void write(ScheduleView view, Writer out) throws IOException {
        new Picture(view).write(out);
    }

    private void write(Writer out) throws IOException {
        ScheduleView view = gantt.view;
        Map<String, Object> values = new HashMap<>();
        values.put("title", Markup.shorten(view.title(), MAX_TITLE_LENGTH));
        values.put("scope", view.scope());
        values.put("totals", totals());
        values.put("banner", banner());
        values.put("legend", legend());
        values.put("chart", chart());
        values.put("key", key());
        values.put("width", WIDTH);
        values.put("height", y + 2 * PADDING);
        values.put("padding", PADDING);
        values.put("style", gantt.style());
        values.put("patterns", gantt.patterns());
        Markup.fill("picture.svg", values, out);
    }

    private List<Map<String, Object>> totals() {
        List<String> totals = KeyFigures.of(gantt.view).stream()
                .filter(figure -> !figure.before().isEmpty())
                .map(figure -> "%s %s (file's order: %s)".formatted(figure.label(), figure.value(), figure.before()))
                .toList();
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < totals.size(); i += TOTALS_PER_ROW) {
            texts.add(String.join("  ·  ", totals.subList(i, Math.min(totals.size(), i + TOTALS_PER_ROW))));
        }
        if (gantt.view.schedule().getObjective() == Objective.COST) {
            texts.add("Cost = " + gantt.view.costParts());
        }
        String timeRules = TimeRuleSummary.of(gantt.view);
        if (!timeRules.isEmpty()) {
            texts.add(Markup.shorten("Time rules: " + timeRules, MAX_TIME_RULES_LENGTH));
        }
        y += (texts.size() - 1) * TEXT_HEIGHT;
        return IntStream.range(0, texts.size())
                .<Map<String, Object>>mapToObj(
                        i -> Map.of("text", texts.get(i), "y", FIRST_TOTALS_BASELINE + i * TEXT_HEIGHT))
                .toList();
    }

    /** One box that lists the broken rules, or none. */
    private List<Map<String, Object>> banner() {
        BrokenRules broken = gantt.view.brokenRules();
        if (broken.isEmpty()) {
            return List.of();
        }
        int top = y;
        List<Map<String, Object>> rows = new ArrayList<>();
        rows.add(bannerRow("headline", BrokenRules.MARK + " " + broken.headline()));
        broken.all().stream()
                .limit(MAX_RULES_LISTED)
                .forEach(violation -> rows.add(bannerRow("rule", broken.describe(violation))));
        if (broken.all().size() > MAX_RULES_LISTED) {
            rows.add(bannerRow(
                    "rule",
                    "And %d more, which the page and the workbook list."
                            .formatted(broken.all().size() - MAX_RULES_LISTED)));
        }
        int height = y - top + TEXT_HEIGHT / 2;
        y += TEXT_HEIGHT;
        return List.of(Map.of("y", top, "width", INNER_WIDTH, "height", height, "rows", rows));
    }

    private Map<String, Object> bannerRow(String kind, String text) {
        y += TEXT_HEIGHT;
        return Map.of("kind", kind, "text", Markup.shorten(text, MAX_SENTENCE_LENGTH), "y", y);
    }

    private List<Map<String, Object>> legend() {
        List<Map<String, Object>> placed = new ArrayList<>();
        int x = 0;
        for (Map<String, Object> entry : Legend.of(gantt, false)) {
            int width = 48 + (int) (1.1 * Markup.width(String.valueOf(entry.get("label"))));
            if (x + width > INNER_WIDTH) {
                x = 0;
                y += TEXT_HEIGHT;
            }
            placed.add(Map.of("entry", entry, "x", x, "y", y));
            x += width;
        }
        y += TEXT_HEIGHT;
        return placed;
    }

    private Mustache.Lambda chart() {
        int top = y;
        int step = gantt.rows.height() + PADDING;
        y += printed.sectionCount() * step - PADDING;
        return (unused, out) -> {
            for (int i = 0; i < printed.sectionCount(); i++) {
                printed.writeSection(gantt.rows, i, top + i * step, true, out);
            }
        };
    }

    /** A list of the job at each position, if the bars are labelled with positions. */
    private List<Map<String, Object>> key() {
        int jobs = gantt.labelsArePositions ? gantt.view.jobCount() : 0;
        int rows = (jobs + KEY_COLUMNS - 1) / KEY_COLUMNS;
        int top = y + TEXT_HEIGHT;
        y += rows * TEXT_HEIGHT;
        return IntStream.range(0, jobs)
                .<Map<String, Object>>mapToObj(position -> Map.of(
                        "label",
                        gantt.linePrefix(position) + gantt.longLabel(position),
                        "x",
                        position / rows * INNER_WIDTH / KEY_COLUMNS,
                        "y",
                        top + position % rows * TEXT_HEIGHT))
                .toList();
    }
}
