package dev.flowshop.sidebyside;

import dev.flowshop.quality.Curve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Best values over time as SVG. Time is logarithmic; deviations are linear near 0 and compressed further out. */
final class Chart {
    private static final int LEFT = 56;
    private static final int RIGHT = 560;
    private static final int TOP = 60;
    private static final int BOTTOM = 360;
    private static final double FIRST_SECOND = 0.01;
    private static final int[] PERCENTS = {-4, -2, 0, 2, 5, 10, 20, 40};
    private static final String[] COLOURS = {"#0b5cad", "#b35900", "#6b6b6b", "#7a3e9d", "#17774d", "#b3264d"};

    private final StringBuilder svg = new StringBuilder();
    private final List<Label> labels = new ArrayList<>();
    private final long reference;
    private final double seconds;

    private record Label(double y, String colour, String text) {}

    Chart(String title, long reference, double seconds) {
        this.reference = reference;
        this.seconds = seconds;
        write("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 860 410' font-family='sans-serif' font-size='13'>");
        write("<rect width='860' height='410' fill='#fff'/>");
        write("<text x='%d' y='24' font-size='16' font-weight='bold'>%s</text>", LEFT, title);
        write("<text x='%d' y='44' fill='#555'>%% above the best published value; lower is better</text>", LEFT);
        for (int percent : PERCENTS) {
            write("<path d='M%d %.1fH%d' stroke='%s'/>", LEFT, y(percent), RIGHT, percent == 0 ? "#000" : "#e3e3e3");
            write("<text x='%d' y='%.1f' text-anchor='end'>%d%%</text>", LEFT - 8, y(percent) + 4, percent);
        }
        for (String tick : List.of("0.01", "0.1", "1", "10", String.valueOf(Math.round(seconds)))) {
            double x = x(Double.parseDouble(tick));
            write("<path d='M%.1f %dv5' stroke='#555'/>", x, BOTTOM);
            write("<text x='%.1f' y='%d' text-anchor='middle'>%s s</text>", x, BOTTOM + 20, tick);
        }
        write("<text x='%d' y='400' text-anchor='middle' fill='#555'>Time on one thread</text>", (LEFT + RIGHT) / 2);
    }

    void add(String name, Curve curve) {
        String colour = COLOURS[labels.size() % COLOURS.length];
        String text = name.replace("&", "&amp;").replace("<", "&lt;");
        if (curve.points().isEmpty()) {
            labels.add(new Label(TOP, colour, text + ": no schedule"));
            return;
        }
        var path = new StringBuilder();
        long lastX = -1;
        for (Curve.Point point : curve.points()) {
            long x = Math.round(x(point.seconds()));
            if (x != lastX || point.equals(curve.last())) {
                path.append(path.isEmpty() ? "M" + x + " " : "H" + x + "V").append(Math.round(y(percent(point))));
            }
            lastX = x;
        }
        write(
                "<path d='%sH%d' fill='none' stroke='%s' stroke-width='%d'/>",
                path, RIGHT, colour, labels.isEmpty() ? 3 : 2);
        double end = percent(curve.last());
        labels.add(new Label(y(end), colour, String.format(Locale.ROOT, "%+.1f%% %s", end, text)));
    }

    String toSvg() {
        labels.sort(Comparator.comparingDouble(Label::y));
        double y = 0;
        for (Label label : labels) {
            y = Math.max(label.y() + 4, y + 15);
            write("<text x='%d' y='%.1f' fill='%s'>%s</text>", RIGHT + 8, y, label.colour(), label.text());
        }
        return svg + "</svg>\n";
    }

    private double percent(Curve.Point point) {
        return 100.0 * point.value() / reference - 100;
    }

    private double x(double time) {
        return LEFT + (RIGHT - LEFT) * Math.log(Math.max(1, time / FIRST_SECOND)) / Math.log(seconds / FIRST_SECOND);
    }

    private static double y(double percent) {
        double low = compress(PERCENTS[0]);
        double high = compress(PERCENTS[PERCENTS.length - 1]);
        return BOTTOM - (BOTTOM - TOP) * (Math.min(high, compress(percent)) - low) / (high - low);
    }

    private static double compress(double percent) {
        return Math.log(percent / 3 + Math.hypot(percent / 3, 1));
    }

    private void write(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
