package dev.flowshop.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** Users' text and numbers, fit for HTML and SVG. */
final class Markup {
    private static final double THIN = 3.8;
    private static final double USUAL = 6.3;
    private static final double BROAD = 9;
    private static final double SQUARE = 12;
    private static final int FIRST_SYMBOL = 0x2190;

    private Markup() {}

    /** For content and for attributes in quotes. A character that XML does not allow becomes a space. */
    static String escape(String text) {
        var escaped = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            if ("<>&\"'".indexOf(point) >= 0) {
                escaped.append("&#").append(point).append(';');
            } else {
                boolean control = point != '\n' && Character.isISOControl(point);
                boolean illegal = point == 0xFFFE || point == 0xFFFF || Character.getType(point) == Character.SURROGATE;
                escaped.appendCodePoint(control || illegal ? ' ' : point);
            }
        });
        return escaped.toString();
    }

    static String shorten(String text, int most) {
        boolean fits =
                text.length() <= most || text.codePoints().limit(most + 1L).count() <= most;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** About how many pixels a text takes in the chart's font. */
    static double width(String text) {
        return text.codePoints().mapToDouble(Markup::width).sum();
    }

    private static double width(int point) {
        if (point >= FIRST_SYMBOL || "…MW@%".indexOf(point) >= 0) {
            return SQUARE;
        }
        if ("ijlftrI .,:-·".indexOf(point) >= 0) {
            return THIN;
        }
        return Character.isUpperCase(point) || point == 'm' || point == 'w' ? BROAD : USUAL;
    }

    static String number(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills a template, in which {@code {{name}}} is escaped. */
    static void fill(String template, Map<String, Object> values, Writer out) throws IOException {
        try {
            Mustache.compiler()
                    .withEscaper(Markup::escape)
                    .compile(resource(template))
                    .execute(values, out);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e;
        }
    }
}
