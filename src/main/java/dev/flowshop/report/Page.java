package dev.flowshop.report;

import com.samskivert.mustache.Mustache;
import dev.flowshop.domain.Completion;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Utilization;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Renders a schedule as one HTML page that contains its own styles and script. */
public final class Page {
    /** In pixels: about the width of a landscape sheet of paper when text has the size that it has on screen. */
    private static final int PAPER_WIDTH = 1_100;

    private final ScheduleView view;
    private final GanttChart gantt;
    private final GanttChart unfolded;

    private Page(ScheduleView view) {
        this.view = view;
        gantt = new GanttChart(view);
        unfolded = gantt.unfolded();
    }

    public static void write(ScheduleView view, Writer out) throws IOException {
        Markup.fill("page.html", new Page(view).values(), out);
    }

    private Map<String, Object> values() {
        Map<String, Object> values = new HashMap<>();
        values.put("title", view.title());
        values.put("scope", view.scope());
        values.put("objective", view.schedule().getObjective().getId());
        values.put("figures", KeyFigures.of(view).stream().map(Page::figure).toList());
        values.put("legend", Legend.of(gantt, true));
        values.put("numbered", gantt.labelsArePositions);
        values.put("chart", (Mustache.Lambda) (unused, out) -> new ZoomableChart(gantt).write(out));
        values.put("paper", (Mustache.Lambda) (unused, out) -> writeForPaper(out));
        values.put("machines", view.utilizations().stream().map(Page::machine).toList());
        values.put(
                "jobs", IntStream.range(0, view.jobCount()).mapToObj(this::job).toList());
        values.put("hasFamilies", view.anyJob(job -> job.getFamily() != null));
        values.put("hasReleases", view.anyJob(job -> job.getRelease().signum() > 0));
        values.put("hasDues", view.anyJob(job -> job.getDue() != null));
        values.put("hasWeights", view.anyJob(job -> job.getWeight().compareTo(BigDecimal.ONE) != 0));
        values.put("hasLatestEnds", view.anyJob(job -> job.getLatestEnd() != null));
        values.put("hasAfter", view.anyJob(job -> !job.getAfter().isEmpty()));
        values.put("blocking", BlockingSummary.of(view.schedule()));
        values.put("doubts", view.schedule().getDoubts());
        values.put("hasDoubts", !view.schedule().getDoubts().isEmpty());
        putBanner(values);
        putPlant(values);
        boolean folded = gantt.scale.isFolded();
        values.put("folded", folded);
        values.put(
                "timeRules",
                Stream.of(TimeRuleSummary.of(view))
                        .filter(text -> !text.isEmpty())
                        .toList());
        values.put("hasCalendars", view.hasCalendars());
        values.put("style", gantt.style() + Markup.resource("page.css") + (folded ? Markup.resource("fold.css") : ""));
        values.put("patterns", gantt.patterns());
        values.put(
                "script",
                Markup.resource("page.js")
                        + (folded ? Markup.resource("fold.js") : "")
                        + (view.schedule().hasLines() ? Markup.resource("lines.js") : ""));
        return values;
    }

    private void putPlant(Map<String, Object> values) {
        boolean hasLines = view.schedule().hasLines();
        values.put("hasLines", hasLines);
        values.put("hasStations", view.hasStations());
        values.put("hasSkips", view.hasSkips());
        values.put("isPlant", view.isPlant());
        values.put("overtaking", view.schedule().allowsOvertaking());
        values.put(
                "lines",
                hasLines ? view.schedule().getLines().stream().map(this::line).toList() : List.of());
    }

    private Map<String, Object> line(ProductionLine line) {
        List<Completion> completions = line.getSequence().stream()
                .map(job -> view.completion(view.positionOf(job)))
                .toList();
        return Map.of(
                "id", line.getId(),
                "jobCount", completions.size(),
                "pinnedCount", line.getPinnedCount(),
                "lateCount",
                        completions.stream()
                                .filter(done -> done.getTardiness().signum() > 0)
                                .count(),
                "end",
                        completions.stream()
                                .map(Completion::getTime)
                                .max(BigDecimal::compareTo)
                                .map(view::formatTime)
                                .orElse(""));
    }

    private void putBanner(Map<String, Object> values) {
        BrokenRules broken = view.brokenRules();
        values.put("infeasible", !broken.isEmpty());
        if (!broken.isEmpty()) {
            List<String> reasons = view.schedule().getInfeasibilityReasons();
            values.put("headline", broken.headline());
            values.put(
                    "brokenRules", broken.all().stream().map(broken::describe).toList());
            values.put("proved", !reasons.isEmpty());
            values.put("reasons", reasons);
        }
    }

    private void writeForPaper(Writer out) throws IOException {
        var printed = new PrintedChart(gantt, PAPER_WIDTH);
        for (ChartRows rows : printed.rowsBySheet()) {
            for (int i = 0; i < printed.sectionCount(); i++) {
                out.write("<svg viewBox=\"0 0 " + PAPER_WIDTH + " " + rows.height() + "\">");
                printed.writeSection(rows, i, 0, false, out);
                out.write("</svg>\n");
            }
        }
    }

    private static Map<String, Object> figure(KeyFigures.Figure figure) {
        return Map.of(
                "label", figure.label(),
                "value", GanttChart.shortName(figure.value()),
                "detail", figure.detail(),
                "before", figure.before().isEmpty() ? "" : "file's order: " + figure.before());
    }

    private static Map<String, Object> machine(Utilization use) {
        return Map.of(
                "id",
                use.getMachine().getId(),
                "line",
                Objects.requireNonNullElse(use.getLineId(), ""),
                "station",
                Objects.toString(use.getStation(), ""),
                "jobCount",
                use.getOperations().size(),
                "busy",
                ScheduleView.percent(use.getBusyShare()),
                "setup",
                ScheduleView.percent(use.getSetupShare()),
                "blocked",
                ScheduleView.percent(use.getBlockedShare()),
                "idle",
                ScheduleView.percent(use.getIdleShare()),
                "blockedFrom",
                ScheduleView.percent(use.getBusyShare() + use.getSetupShare()));
    }

    private Map<String, Object> job(int position) {
        Completion completion = view.completion(position);
        Job job = completion.getJob();
        Map<String, Object> row = new HashMap<>();

        row.put("position", view.numberOnLine(position));
        row.put("line", Objects.requireNonNullElse(completion.getLineId(), ""));
        row.put("opensLine", position > 0 && view.numberOnLine(position) == 1);
        row.put("stations", String.join(", ", view.stations(position)));
        row.put("skips", String.join(", ", view.skips(position)));
        row.put("id", job.getId());
        row.put("pinned", view.isPinned(position));
        row.put("late", view.isLate(position));
        row.put("family", Objects.requireNonNullElse(job.getFamily(), ""));
        row.put("weight", job.getWeight().toPlainString());
        row.put("release", job.getRelease().signum() == 0 ? "" : view.formatTime(job.getRelease()));
        row.put("start", view.formatTime(view.start(position)));
        row.put("end", view.formatTime(completion.getTime()));
        row.put("flowtime", view.formatDuration(completion.getFlowtime()));
        row.put("tardiness", view.formatDuration(completion.getTardiness()));
        row.put("latestEnd", job.getLatestEnd() == null ? "" : view.formatTime(job.getLatestEnd()));
        row.put("after", String.join(", ", job.getAfter()));
        row.put("breaks", view.brokenRules().phrasesAt(position));
        BigDecimal due = job.getDue();
        row.put("due", due == null ? "" : view.formatTime(due));
        row.put("dueShare", due == null ? "" : gantt.percentAt(due));
        row.put("unfoldedDueShare", due == null ? "" : unfolded.percentAt(due));
        return row;
    }
}
