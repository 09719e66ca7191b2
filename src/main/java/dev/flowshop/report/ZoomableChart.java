package dev.flowshop.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The Gantt chart for a screen. Its x coordinates are percentages, so zooming only changes its width. Axes and labels
 * are grouped in layers, and {@code page.js} shows each layer within the range of widths that it states.
 */
final class ZoomableChart {
    private static final int MIN_PIXELS = 250;

    private static final int LEVELS_PER_DOUBLING = 4;
    private static final int MAX_ZOOM = 16;

    private final GanttChart gantt;
    private final int initialPixels;
    private final int maxPixels;

    ZoomableChart(GanttChart gantt) {
        this.gantt = gantt;
        double readable = gantt.readableWidth();
        initialPixels = readable < 1.25 * GanttChart.TYPICAL_WINDOW_PIXELS ? MIN_PIXELS : pixelsAt(levelFor(readable));
        maxPixels =
                (int) Math.min(GanttChart.MAX_PIXELS, MAX_ZOOM * Math.max(readable, GanttChart.TYPICAL_WINDOW_PIXELS));
    }

    /** The lowest zoom level that is at least this wide. Rounding widths to levels keeps the layers few. */
    private static int levelFor(double pixels) {
        double doublings = Math.log(Math.min(pixels, 4.0 * GanttChart.MAX_PIXELS) / MIN_PIXELS) / Math.log(2);
        return Math.max(0, (int) Math.ceil(LEVELS_PER_DOUBLING * doublings));
    }

    private static int pixelsAt(int level) {
        return (int) Math.ceil(MIN_PIXELS * Math.pow(2, (double) level / LEVELS_PER_DOUBLING));
    }

    void write(Writer out) throws IOException {

        out.write("<svg class=\"names\" width=\"" + gantt.rows.nameColumnWidth() + "\" height=\"" + gantt.rows.height()
                + "\">");
        out.write("<g transform=\"translate(" + gantt.rows.nameColumnWidth() + ")\">");
        renderer(out).drawNames();
        out.write("</g></svg>\n<div id=\"scroller\" tabindex=\"0\"><svg id=\"chart\" role=\"img\""
                + " aria-label=\"Gantt chart. The sequence table has the jobs' times.\" height=\"" + gantt.rows.height()
                + "\" style=\"");
        if (gantt.scale.isFolded()) {
            writeFoldedAndUnfolded(out);
        } else {
            out.write("width:max(100%," + initialPixels + "px)\" data-most=\"" + maxPixels + "\">");
            writeDrawing(out);
        }
        out.write("<g id=\"followed\"></g></svg></div>\n");
    }

    /** {@code fold.css} shows one of the two drawings, at its own width, by the state of the page's checkbox. */
    private void writeFoldedAndUnfolded(Writer out) throws IOException {
        var unfolded = new ZoomableChart(gantt.unfolded());
        out.write("--folded:" + initialPixels + "px;--unfolded:" + unfolded.initialPixels + "px\">");
        out.write("<g id=\"folded\" data-most=\"" + maxPixels + "\">");
        writeDrawing(out);
        out.write("</g><g id=\"unfolded\" data-most=\"" + unfolded.maxPixels + "\">");
        unfolded.writeDrawing(out);
        out.write("</g>");
    }

    private ChartRenderer renderer(Writer out) {
        return new ChartRenderer(
                gantt, gantt.rows, gantt.from, gantt.to, share -> Markup.number(100 * share, 5) + "%", out);
    }

    private void writeDrawing(Writer out) throws IOException {
        ChartRenderer renderer = renderer(out);
        renderer.drawRows();
        for (int level = 0; pixelsAt(level) <= maxPixels; level += LEVELS_PER_DOUBLING) {
            openLayer("axis", pixelsAt(level), pixelsAt(level + LEVELS_PER_DOUBLING), out);
            renderer.drawAxis(pixelsAt(level));
            out.write("</g>");
        }
        renderer.drawBars(true);
        writeLabels(renderer, out);
    }

    private void writeLabels(ChartRenderer renderer, Writer out) throws IOException {
        Map<List<Integer>, List<ChartRenderer.Label>> layers = renderer.labels().stream()
                .filter(label -> label.minPixels() <= maxPixels)
                .collect(Collectors.groupingBy(
                        label -> List.of(levelFor(label.minPixels()), levelFor(label.maxPixels())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (var layer : layers.entrySet()) {
            openLayer(
                    "labels",
                    pixelsAt(layer.getKey().get(0)),
                    pixelsAt(layer.getKey().get(1)),
                    out);
            for (ChartRenderer.Label label : layer.getValue()) {
                out.write(label.element());
            }
            out.write("</g>");
        }
    }

    /** A layer starts visible if it suits a typical window, so that the chart is readable without scripts. */
    private void openLayer(String kind, int fromPixels, int toPixels, Writer out) throws IOException {
        int width = Math.max(initialPixels, GanttChart.TYPICAL_WINDOW_PIXELS);
        out.write("<g class=\"" + kind + "\" data-from=\"" + fromPixels + "\" data-to=\"" + toPixels + "\""
                + (fromPixels <= width && width < toPixels ? ">" : " display=\"none\">"));
    }
}
