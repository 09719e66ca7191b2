package dev.flowshop.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Collects the violations and notes of one check. */
final class Findings {
    private final List<String> violations = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    void violation(String kind, String template, Object... values) {
        violations.add(kind + ": " + format(template, values));
    }

    void note(String template, Object... values) {
        notes.add(format(template, values));
    }

    Checker.Verdict verdict() {
        return new Checker.Verdict(List.copyOf(violations), List.copyOf(notes));
    }

    /** Like {@link String#formatted}, but writes decimals without an exponent or trailing zeros. */
    static String format(String template, Object... values) {
        return template.formatted(Arrays.stream(values)
                .map(value -> value instanceof BigDecimal number
                        ? number.stripTrailingZeros().toPlainString()
                        : value)
                .toArray());
    }

    static String quote(String id) {
        return '"' + id + '"';
    }

    /** What follows the word "machine" in a message, such as {@code "Bake" (station "Old", line "North")}. */
    static String place(String machine, @Nullable String station, @Nullable String line) {
        var details = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (station != null) {
            details.add("station " + quote(station));
        }
        if (line != null) {
            details.add("line " + quote(line));
        }
        return quote(machine) + details;
    }
}
