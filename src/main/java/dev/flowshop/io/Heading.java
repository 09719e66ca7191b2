package dev.flowshop.io;

import dev.flowshop.domain.Unit;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The head of a column.
 *
 * @param index the column's position in a row, from 0
 * @param name the text without its unit
 * @param key the name's letters and digits in lower case, for comparing
 * @param suffix the unit as written, such as {@code min} in {@code Bake (min)}, or empty
 */
record Heading(int index, Cell cell, String name, String key, String suffix) {
    private static final Pattern BRACKETS = Pattern.compile("(?s)(.+)[(\\[（]([^()\\[\\]]{1,12})[)\\]）]");
    private static final Pattern CLOCK = Pattern.compile("h{1,2}:mm(:ss)?|m{1,2}:ss");
    private static final Set<String> MEASURES =
            Set.of("kg", "g", "t", "lb", "lbs", "mm", "cm", "m", "l", "pcs", "%", "€", "$", "£", "eur", "usd");
    private static final int LONGEST_WITH_UNIT = 200;

    static Heading of(int index, Cell cell) {
        Matcher parts = BRACKETS.matcher(cell.name());
        if (cell.text().length() <= LONGEST_WITH_UNIT && parts.matches() && isSuffix(parts.group(2))) {
            String name = parts.group(1).strip();
            return new Heading(index, cell, name, keyOf(name), "").withSuffix(parts.group(2));
        }
        return new Heading(index, cell, cell.name(), keyOf(cell.text()), "");
    }

    static String keyOf(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    static boolean isSuffix(String text) {
        String bare = bare(text);
        return Notation.unit(bare) != null || CLOCK.matcher(bare).matches() || MEASURES.contains(bare);
    }

    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]. ]", "");
    }

    Heading withSuffix(String text) {
        return new Heading(index, cell, name, key, bare(text));
    }

    @Nullable
    Unit unit() {
        return Notation.unit(suffix.isEmpty() && (key.equals("minutes") || key.equals("hours")) ? key : suffix);
    }

    /** Whether 1:30 is a minute and a half. */
    boolean isMinutesAndSeconds() {
        return suffix.endsWith("m:ss") && !suffix.startsWith("h");
    }

    /** Whether its unit is one of mass, length, count or money. */
    boolean measuresNoTime() {
        return MEASURES.contains(suffix);
    }

    /** Whether a user means this column by the text. */
    boolean isCalled(String text) {
        String wanted = new Cell(text, false, 0, 0).name();
        return !wanted.isEmpty()
                && (name.equalsIgnoreCase(wanted) || cell.name().equalsIgnoreCase(wanted));
    }
}
