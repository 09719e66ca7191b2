package dev.flowshop.report;

import java.io.IOException;
import java.io.Writer;

/** The chart at a fixed width, for paper and pictures: cut into as many strips as its labels need. */
final class Folds {
    private final Gantt gantt;
    private final int margin;
    private final int pixels;
    private final int count;

    Folds(Gantt gantt, int width) {
        this.gantt = gantt;
        margin = gantt.margin();
        pixels = width - margin - 2;
        count = (int) Math.max(1, Math.round(gantt.readableWidth() / pixels + 0.25));
    }

    int count() {
        return count;
    }

    void write(int index, int y, boolean withDetails, Writer out) throws IOException {
        double length = (gantt.to - gantt.from) / count;
        double from = gantt.from + index * length;
        var strip = new Strip(gantt, from, from + length, share -> Markup.number(share * pixels, 1), out);
        out.write("<g transform=\"translate(" + margin + " " + y + ")\">");
        strip.names();
        strip.rows();
        strip.axis(pixels);
        strip.bars(withDetails);
        out.write("<g class=\"labels\">");
        for (Strip.Label label : strip.labels()) {
            if (label.leastPixels() <= pixels && pixels < label.mostPixels()) {
                out.write(label.element());
            }
        }
        out.write("</g></g>\n");
    }
}
