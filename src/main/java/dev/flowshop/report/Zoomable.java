package dev.flowshop.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The chart for a screen. Its coordinates are percentages, so zooming only sets its width. Axes and labels come in
 * layers, each of which states the widths at which it shows.
 */
final class Zoomable {
    private static final int LEAST_PIXELS = 250;
    private static final int USUAL_PIXELS = 1_100;
    private static final int LEVELS_PER_DOUBLING = 4;
    private static final int MOST_ZOOM = 16;

    private final Gantt gantt;
    private final int openingPixels;
    private final int mostPixels;

    Zoomable(Gantt gantt) {
        this.gantt = gantt;
        double readable = gantt.readableWidth();
        openingPixels = readable < 1.25 * USUAL_PIXELS ? LEAST_PIXELS : pixelsAt(levelFor(readable));
        mostPixels = (int) Math.min(Gantt.MOST_PIXELS, MOST_ZOOM * Math.max(readable, USUAL_PIXELS));
    }

    private static int levelFor(double pixels) {
        double doublings = Math.log(Math.min(pixels, 4.0 * Gantt.MOST_PIXELS) / LEAST_PIXELS) / Math.log(2);
        return Math.max(0, (int) Math.ceil(LEVELS_PER_DOUBLING * doublings));
    }

    private static int pixelsAt(int level) {
        return (int) Math.ceil(LEAST_PIXELS * Math.pow(2, (double) level / LEVELS_PER_DOUBLING));
    }

    void write(Writer out) throws IOException {
        var strip = new Strip(gantt, gantt.from, gantt.to, share -> Markup.number(100 * share, 5) + "%", out);
        out.write("<svg class=\"names\" width=\"" + gantt.margin() + "\" height=\"" + gantt.height() + "\">");
        out.write("<g transform=\"translate(" + gantt.margin() + ")\">");
        strip.names();
        out.write("</g></svg>\n<div id=\"scroller\" tabindex=\"0\"><svg id=\"chart\" role=\"img\""
                + " aria-label=\"Gantt chart. The sequence table has the jobs' times.\" height=\"" + gantt.height()
                + "\" style=\"width:max(100%," + openingPixels + "px)\" data-most=\"" + mostPixels + "\">");
        strip.rows();
        for (int level = 0; pixelsAt(level) <= mostPixels; level += LEVELS_PER_DOUBLING) {
            openLayer("axis", pixelsAt(level), pixelsAt(level + LEVELS_PER_DOUBLING), out);
            strip.axis(pixelsAt(level));
            out.write("</g>");
        }
        strip.bars(true);
        writeLabels(strip, out);
        out.write("<g id=\"followed\"></g></svg></div>\n");
    }

    private void writeLabels(Strip strip, Writer out) throws IOException {
        Map<List<Integer>, List<Strip.Label>> layers = strip.labels().stream()
                .filter(label -> label.leastPixels() <= mostPixels)
                .collect(Collectors.groupingBy(
                        label -> List.of(levelFor(label.leastPixels()), levelFor(label.mostPixels())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (var layer : layers.entrySet()) {
            openLayer(
                    "labels",
                    pixelsAt(layer.getKey().get(0)),
                    pixelsAt(layer.getKey().get(1)),
                    out);
            for (Strip.Label label : layer.getValue()) {
                out.write(label.element());
            }
            out.write("</g>");
        }
    }

    /** Where scripts do not run, the layers stay as they suit a usual window. */
    private void openLayer(String kind, int least, int most, Writer out) throws IOException {
        int width = Math.max(openingPixels, USUAL_PIXELS);
        out.write("<g class=\"" + kind + "\" data-from=\"" + least + "\" data-to=\"" + most + "\""
                + (least <= width && width < most ? ">" : " display=\"none\">"));
    }
}
