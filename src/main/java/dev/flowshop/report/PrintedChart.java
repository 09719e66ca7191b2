package dev.flowshop.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Gantt chart at a fixed width, for paper and SVG files. The time range is divided into equal sections, drawn one
 * below the other, so that the labels stay readable.
 */
final class PrintedChart {
    /** With their headings, this many rows fit on a landscape sheet. */
    private static final int MAX_ROWS_PER_SHEET = 20;

    private final GanttChart gantt;
    private final int nameColumnWidth;
    private final int pixels;
    private final int sectionCount;

    PrintedChart(GanttChart gantt, int width) {
        this.gantt = gantt;
        nameColumnWidth = gantt.rows.nameColumnWidth();
        pixels = width - nameColumnWidth - 2;
        // A remainder of a quarter of the width or more gets a section of its own.
        sectionCount = (int) Math.max(1, Math.round(gantt.readableWidth() / pixels + 0.25));
    }

    int sectionCount() {
        return sectionCount;
    }

    /** The rows in groups that each fit on a sheet. A plant with more rows is divided by line, and then evenly. */
    List<ChartRows> rowsBySheet() {
        ScheduleView view = gantt.view;
        int all = view.utilizations().size();
        int lines = view.schedule().getLines().size();
        if (!view.isPlant() || all + lines <= MAX_ROWS_PER_SHEET) {
            return List.of(gantt.rows);
        }
        int perLine = all / lines;
        int parts = (perLine + MAX_ROWS_PER_SHEET - 1) / MAX_ROWS_PER_SHEET;
        return IntStream.range(0, lines * parts)
                .mapToObj(i -> new ChartRows(
                        view,
                        i * perLine / parts,
                        (i + 1) * perLine / parts,
                        i == lines * parts - 1 && gantt.rows.hasLatestEnds()))
                .toList();
    }

    void writeSection(ChartRows rows, int index, int y, boolean withTooltips, Writer out) throws IOException {
        TimeScale scale = gantt.scale;
        double length = scale.width(gantt.from, gantt.to) / sectionCount;
        double left = scale.coordinateOf(gantt.from) + index * length;
        var renderer = new ChartRenderer(
                gantt,
                rows,
                scale.timeAt(left),
                scale.timeAt(left + length),
                share -> Markup.number(share * pixels, 1),
                out);
        out.write("<g transform=\"translate(" + nameColumnWidth + " " + y + ")\">");
        renderer.drawNames();
        renderer.drawRows();
        renderer.drawAxis(pixels);
        renderer.drawBars(withTooltips);
        out.write("<g class=\"labels\">");
        for (ChartRenderer.Label label : renderer.labels()) {
            if (label.minPixels() <= pixels && pixels < label.maxPixels()) {
                out.write(label.element());
            }
        }
        out.write("</g></g>\n");
    }
}
