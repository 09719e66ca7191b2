package dev.flowshop.io.sheet;

import static dev.flowshop.io.text.Messages.quote;

import java.text.Normalizer;

/**
 * A cell of a table, with surrounding white space removed. Line number and column count from 1.
 *
 * @param storedAsNumber whether a workbook stored it as a number, so that a point in it is a decimal point
 */
public record Cell(String text, boolean storedAsNumber, int line, int column) {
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
