package dev.flowshop.io.sheet;

import dev.flowshop.domain.Unit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The heading of a column, split into its name and its unit.
 *
 * @param index the column's index in a row, from 0
 * @param name the text without its unit
 * @param key the letters and digits in lower case and with no unit, for comparing
 * @param unitText the unit in lower case, such as {@code min} for {@code Bake (min)}, or empty
 */
public record Heading(int index, Cell cell, String name, String key, String unitText) {
    private static final Pattern BRACKETS = Pattern.compile("(?s)(.+)[(\\[（]([^()\\[\\]]{1,12})[)\\]）]");
    static final Pattern SYMBOL = Pattern.compile("(?<=.)[(\\[](\\p{L}_?[ijk]{0,2})[)\\]]$");
    private static final Pattern PER_PIECE = Pattern.compile("/(pcs?|piece|unit|part|job|ea|stk|stück|片|件)$");
    private static final Pattern CLOCK = Pattern.compile("h{1,2}:mm(:ss)?|m{1,2}:ss");
    private static final Set<String> NON_TIME_UNITS =
            Set.of("kg", "g", "t", "lb", "lbs", "mm", "cm", "m", "l", "pcs", "%", "€", "$", "£", "eur", "usd");
    private static final int LONGEST_WITH_UNIT = 200;

    public static Heading of(int index, Cell cell) {
        Matcher parts = BRACKETS.matcher(cell.name());
        if (cell.text().length() <= LONGEST_WITH_UNIT && parts.matches() && isUnitText(parts.group(2))) {
            String name = parts.group(1).strip();
            return new Heading(index, cell, name, keyOf(name), "").withUnitText(parts.group(2));
        }
        Heading whole = withNoUnit(index, cell);
        if (cell.text().length() <= LONGEST_WITH_UNIT && parts.matches()) {
            String unit = UnitNames.usualSpelling(
                    PER_PIECE.matcher(normalized(parts.group(2))).replaceFirst(""));
            if (UnitNames.parse(unit) != null) {
                return new Heading(index, cell, cell.name(), keyOf(parts.group(1)), unit);
            }
        }
        List<String> words = whole.words();
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        return words.size() > 1
                        && !words.get(words.size() - 2).equals("per")
                        && last.length() > 1
                        && !last.equals("day")
                        && !last.equals("second")
                        && UnitNames.parse(last) != null
                ? whole.withLastWordAsUnit()
                : whole;
    }

    static Heading withNoUnit(int index, Cell cell) {
        return new Heading(index, cell, cell.name(), keyOf(cell.text()), "");
    }

    /** For a heading such as "saw_time_min". Its name keeps the unit, since other tables refer to it by that. */
    Heading withLastWordAsUnit() {
        List<String> words = new ArrayList<>(words());
        String unit = words.remove(words.size() - 1);
        return new Heading(index, cell, name, String.join("", words), unit);
    }

    /** The words of its name in lower case, with no unit, no symbol such as "(P)", and no "in", "of" or "the". */
    public List<String> words() {
        Matcher parts = BRACKETS.matcher(name);
        if (!unitText.isEmpty() && name.length() <= LONGEST_WITH_UNIT && parts.matches()) {
            return Labels.words(parts.group(1));
        }
        List<String> words = Labels.words(SYMBOL.matcher(name).replaceFirst(""));
        boolean endsInUnit = words.size() > 1 && words.get(words.size() - 1).equals(unitText);
        return endsInUnit ? words.subList(0, words.size() - 1) : words;
    }

    /** Whether it says h:mm, or hours. */
    public boolean isHoursAndMinutes() {
        return unitText.startsWith("h");
    }

    public static String keyOf(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Whether the text is a unit of time, a clock format such as {@code h:mm}, or another known unit. */
    public static boolean isUnitText(String text) {
        String normalized = normalized(text);
        return UnitNames.parse(normalized) != null
                || CLOCK.matcher(normalized).matches()
                || NON_TIME_UNITS.contains(normalized);
    }

    private static String normalized(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]. ]", "");
    }

    public Heading withUnitText(String text) {
        return new Heading(index, cell, name, key, normalized(text));
    }

    @Nullable
    public Unit unit() {
        return UnitNames.parse(unitText.isEmpty() && (key.equals("minutes") || key.equals("hours")) ? key : unitText);
    }

    /** The unit of a number in this column: the one that the cell shows, or else the heading's. */
    public @Nullable Unit unitOf(Cell number) {
        Unit shown = number.unit().isEmpty() ? null : UnitNames.parse(number.unit());
        return shown == null ? unit() : shown;
    }

    /** Whether the unit is {@code mm:ss}, so that 1:30 means 90 seconds instead of 90 minutes. */
    public boolean isMinutesAndSeconds() {
        return unitText.endsWith("m:ss") && !unitText.startsWith("h");
    }

    /** Whether its unit is one of mass, length, count or money. */
    public boolean hasNonTimeUnit() {
        return NON_TIME_UNITS.contains(unitText);
    }

    /** Whether the text of an option names this column: with or without its unit, in any letter case. */
    public boolean isCalled(String text) {
        String wanted = new Cell(text, false, 0, 0).name();
        return !wanted.isEmpty()
                && (name.equalsIgnoreCase(wanted) || cell.name().equalsIgnoreCase(wanted));
    }
}
