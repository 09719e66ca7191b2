package dev.flowshop.io.sheet;

import static dev.flowshop.io.text.Messages.quote;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a table, with surrounding white space removed. Line number and column count from 1.
 *
 * @param storedAsNumber whether a workbook stored it as a number, so that a point in it is a decimal point
 * @param unit the unit that a workbook shows for it outside its text, as in its number format, or empty
 * @param fault why a workbook's cell has no value, or null. It is refused only where its value is needed.
 */
public record Cell(
        String text,
        boolean storedAsNumber,
        int line,
        int column,
        String unit,
        @Nullable String fault) {
    public Cell {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        text = text.substring(from, to);
    }

    public Cell(String text, boolean storedAsNumber, int line, int column) {
        this(text, storedAsNumber, line, column, "", null);
    }

    /** The same value in another place. */
    public Cell at(int otherLine, int otherColumn) {
        return new Cell(text, storedAsNumber, otherLine, otherColumn, unit, fault);
    }

    /** Includes no-break and zero-width spaces, which come with text that is pasted from a web page. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Whether it looks like a number, a duration or a date, rather than like a name. */
    public boolean isNumeric() {
        return NumberParser.isNumeric(text);
    }

    /** Whether it is a dash or the word "skip", which stand in place of a time where a job does not go. */
    public boolean isSkip() {
        return isDash() || text.equalsIgnoreCase("skip");
    }

    public boolean isDash() {
        return text.equals("-") || text.equals("–") || text.equals("—");
    }

    /** The text in Unicode's composed form, so that an accented letter compares equal however it was typed. */
    public String name() {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public String quoted() {
        return quote(text);
    }
}
