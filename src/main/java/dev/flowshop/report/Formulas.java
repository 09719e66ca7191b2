package dev.flowshop.report;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a name in a CSV file. */
public final class Formulas {
    private static final Pattern START = Pattern.compile("[\\t\\r]|\\s*+[-+=@]");

    private Formulas() {}

    /** Puts an apostrophe before a text that starts as a formula does. */
    public static String disarm(String text) {
        return START.matcher(text).lookingAt() ? "'" + text : text;
    }
}
