package dev.flowshop.report;

import dev.flowshop.domain.Operation;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Draws one time range of the Gantt chart as SVG elements: a time axis, and below it the rows. */
final class ChartRenderer {
    private static final int INSET = 3;
    private static final int BASELINE = 18;

    private final GanttChart gantt;
    private final ScheduleView view;
    private final ChartRows rows;
    private final double from;
    private final double to;

    /** Turns a share of the drawing's width, from 0 to 1, into an SVG length in pixels or percent. */
    private final DoubleFunction<String> length;

    private final Writer out;

    ChartRenderer(GanttChart gantt, ChartRows rows, double from, double to, DoubleFunction<String> length, Writer out) {
        this.rows = rows;
        this.gantt = gantt;
        view = gantt.view;
        this.from = from;
        this.to = to;
        this.length = length;
        this.out = out;
    }

    /** Draws the rows' names, right-aligned just left of x = 0. */
    void drawNames() throws IOException {
        for (ChartRows.Row row : rows.all()) {
            if (!row.heading().isEmpty()) {
                drawName("lineName", row.top() - GanttChart.ROW_HEIGHT, Markup.escape(row.heading()));
            }
            String station = Markup.escape(row.stationSuffix());
            drawName(
                    "machine",
                    row.top(),
                    Markup.escape(row.machineName()) + (station.isEmpty() ? "" : "<tspan>" + station + "</tspan>"));
        }
        if (rows.hasLatestEnds()) {
            drawName("machine", rows.latestEndsTop(), ChartRows.LATEST_END);
        }
    }

    private void drawName(String kind, int top, String markup) throws IOException {
        out.write("<text class=\"" + kind + "\" x=\"-8\" y=\"" + (top + BASELINE) + "\">" + markup + "</text>\n");
    }

    void drawRows() throws IOException {
        ChartRows.Row above = rows.all().get(0);
        for (ChartRows.Row row : rows.all()) {
            if (row.shaded()) {
                rect("row", from, to, row.top(), GanttChart.ROW_HEIGHT);
            }
            for (Stretches.Stretch closed : gantt.closed.aloneOf(row.index()).within(from, to)) {
                rect("closed", closed.from(), closed.to(), row.top(), GanttChart.ROW_HEIGHT);
            }
            double available = row.use().getAvailableFrom().doubleValue();
            rect("unavailable", 0, available, row.top() + GanttChart.ROW_HEIGHT / 2 - INSET, 2 * INSET);
            if (!row.heading().isEmpty()) {
                rect("lineRule", from, to, row.top() - 2, 2);
            } else if (row.shaded() != above.shaded() && view.hasStations()) {
                rect("machineRule", from, to, row.top(), 1);
            }
            above = row;
        }
        Stretches folded = gantt.scale.folded();
        for (Stretches.Stretch closed : gantt.closed.shared().within(from, to)) {
            boolean isSeam = !folded.within(closed.from(), closed.to()).isEmpty();
            rect(
                    isSeam ? "seam" : "closed",
                    closed.from(),
                    closed.to(),
                    GanttChart.AXIS_HEIGHT,
                    rows.height() - GanttChart.AXIS_HEIGHT);
        }
    }

    /** Draws ticks whose labels do not overlap if the drawing is at least this many pixels wide. */
    void drawAxis(double pixels) throws IOException {
        for (AxisTicks.Tick tick : new AxisTicks(gantt).between(from, to, pixels / width(from, to))) {
            String x = x(tick.time());
            out.write("<line class=\"tick\" x1=\"" + x + "\" x2=\"" + x + "\" y1=\"6\" y2=\"" + rows.height() + "\"/>");
            if (width(tick.time(), to) / width(from, to) * pixels >= 1.2 * Markup.width(tick.label())) {
                out.write("<text class=\"time\" dx=\"4\" x=\"" + x + "\" y=\"16\">" + tick.label() + "</text>");
            }
            out.write('\n');
        }
    }

    /**
     * The setup is drawn in the last working time before the start, though it may run as soon as the machine is free.
     */
    void drawBars(boolean withTooltips) throws IOException {
        for (ChartRows.Row row : rows.all()) {
            for (Operation operation : visibleOperations(row)) {
                int position = view.positionOf(operation.getJob());
                double start = operation.getStart().doubleValue();
                double end = operation.getEnd().doubleValue();
                out.write("<g class=\"" + gantt.cssClasses(position) + "\" data-job=\"" + position + "\">");
                if (withTooltips) {
                    out.write("<title>" + Markup.escape(gantt.tooltip(operation)) + "</title>");
                }
                pieces("setup", gantt.closed.setupStart(operation, row.index()), start, row, 2 * INSET);
                rect(
                        "blocked",
                        end,
                        operation.getMachineFree().doubleValue(),
                        row.top() + 2 * INSET,
                        GanttChart.ROW_HEIGHT - 4 * INSET);
                for (Stretches.Stretch pause : gantt.closed.of(row.index()).within(start, end)) {
                    rect("paused", pause.from(), pause.to(), row.top() + GanttChart.ROW_HEIGHT / 2 - 2, 4);
                }
                pieces("work", start, end, row, INSET);
                out.write("</g>\n");
            }
        }
        drawLatestEnds(withTooltips);
        drawNow();
    }

    /** Draws a bar in a row's working time only. */
    private void pieces(String kind, double start, double end, ChartRows.Row row, int inset) throws IOException {
        for (Stretches.Stretch piece : workingTime(row, start, end)) {
            rect(kind, piece.from(), piece.to(), row.top() + inset, GanttChart.ROW_HEIGHT - 2 * inset);
        }
    }

    private List<Stretches.Stretch> workingTime(ChartRows.Row row, double start, double end) {
        return gantt.closed.of(row.index()).outside(Math.max(from, start), Math.min(to, end));
    }

    private void drawNow() throws IOException {
        BigDecimal now = view.schedule().getNow();
        if (now != null && from <= now.doubleValue() && now.doubleValue() <= to) {
            String x = x(now.doubleValue());
            out.write("<g class=\"now\"><line x1=\"" + x + "\" x2=\"" + x + "\" y1=\"" + GanttChart.AXIS_HEIGHT
                    + "\" y2=\"" + rows.height() + "\"/><circle cx=\"" + x + "\" cy=\"" + (GanttChart.AXIS_HEIGHT - 2)
                    + "\" r=\"4\"/></g>\n");
        }
    }

    /** A latest end is an upright stroke in the last row. If it is missed, a bar runs on to the job's end. */
    private void drawLatestEnds(boolean withTooltips) throws IOException {
        if (!rows.hasLatestEnds()) {
            return;
        }
        int top = rows.latestEndsTop();
        for (var entry : gantt.latestEnds.headMap(to, true).entrySet()) {
            double time = entry.getKey();
            for (int position : entry.getValue()) {
                double end = view.completion(position).getTime().doubleValue();
                if (Math.max(time, end) < from) {
                    continue;
                }
                out.write("<g data-job=\"" + position + "\">");
                if (withTooltips) {
                    List<Operation> route = view.route(position);
                    out.write("<title>" + Markup.escape(gantt.tooltip(route.get(route.size() - 1))) + "</title>");
                }
                rect("excess", time, end, top + 1, INSET + 1);
                if (time >= from) {
                    out.write("<line class=\"latest\" x1=\"" + x(time) + "\" x2=\"" + x(time) + "\" y1=\"" + top
                            + "\" y2=\"" + (top + GanttChart.ROW_HEIGHT - INSET) + "\"/>");
                }
                out.write("</g>\n");
            }
        }
    }

    /** A label's SVG element. It is shown while {@code minPixels <= width < maxPixels} for the drawing's width. */
    record Label(String element, double minPixels, double maxPixels) {}

    /** The labels of all bars, with ranges of widths such that each bar shows the longest label that fits. */
    List<Label> labels() {
        List<Label> labels = new ArrayList<>();
        for (ChartRows.Row row : rows.all()) {
            for (Operation operation : visibleOperations(row)) {
                for (Stretches.Stretch piece : workingTime(
                        row,
                        operation.getStart().doubleValue(),
                        operation.getEnd().doubleValue())) {
                    addBarLabels(view.positionOf(operation.getJob()), row, piece, labels);
                }
            }
        }
        if (rows.hasLatestEnds()) {
            addLatestEndLabels(labels);
        }
        return labels;
    }

    private void addBarLabels(int position, ChartRows.Row row, Stretches.Stretch bar, List<Label> labels) {
        double maxPixels = Double.POSITIVE_INFINITY;
        for (String text : gantt.labels(position)) {
            double minPixels =
                    (Markup.width(text) + GanttChart.LABEL_MARGIN) * width(from, to) / width(bar.from(), bar.to());
            if (!text.isEmpty() && minPixels < maxPixels) {
                String element = "<text data-job=\"" + position + "\" x=\"" + x((bar.from() + bar.to()) / 2) + "\" y=\""
                        + (row.top() + BASELINE) + "\">" + Markup.escape(text) + "</text>\n";
                labels.add(new Label(element, minPixels, maxPixels));
                maxPixels = minPixels;
            }
        }
    }

    /** A latest end's label stands left of its stroke, where it fits after the previous stroke. */
    private void addLatestEndLabels(List<Label> labels) {
        double previous = from;
        for (var entry : gantt.latestEnds.subMap(from, false, to, true).entrySet()) {
            double time = entry.getKey();
            List<Integer> positions = entry.getValue();
            List<String> names = positions.stream()
                    .map(position -> gantt.linePrefix(position) + gantt.label(position))
                    .toList();
            String all = String.join(", ", names);
            String first = names.get(0) + " +" + (positions.size() - 1);
            double maxPixels = Double.POSITIVE_INFINITY;
            for (String text : positions.size() == 1 ? List.of(all) : List.of(all, first)) {
                double minPixels = (Markup.width(text) + 2 * INSET) * width(from, to) / width(previous, time);
                if (minPixels < maxPixels) {
                    String element = "<text class=\"promised\" data-job=\"" + positions.get(0) + "\" dx=\"-4\" x=\""
                            + x(time) + "\" y=\"" + (rows.latestEndsTop() + BASELINE) + "\">" + Markup.escape(text)
                            + "</text>\n";
                    labels.add(new Label(element, minPixels, maxPixels));
                    maxPixels = minPixels;
                }
            }
            previous = time;
        }
    }

    /**
     * The part of a row's work list that overlaps the time range. Free times never decrease along the list, so a binary
     * search finds the first operation, and drawing many sections does not take quadratic time.
     */
    private List<Operation> visibleOperations(ChartRows.Row row) {
        List<Operation> workList = row.use().getOperations();
        int low = 0;
        for (int high = workList.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (workList.get(middle).getMachineFree().doubleValue() < from) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int end = low;
        while (end < workList.size() && gantt.closed.setupStart(workList.get(end), row.index()) <= to) {
            end++;
        }
        return workList.subList(low, end);
    }

    private void rect(String kind, double start, double end, int y, int height) throws IOException {
        double left = Math.max(from, start);
        double right = Math.min(to, end);
        if (right > left) {
            out.write("<rect class=\"" + kind + "\" x=\"" + x(left) + "\" y=\"" + y + "\" width=\""
                    + length.apply(width(left, right) / width(from, to)) + "\" height=\"" + height + "\"/>");
        }
    }

    private String x(double time) {
        return length.apply(width(from, time) / width(from, to));
    }

    private double width(double start, double end) {
        return gantt.scale.width(start, end);
    }
}
