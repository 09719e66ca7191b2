package dev.flowshop.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects violations and notes, with every time written in plain digits. */
final class Findings {
    private final List<String> violations = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    void violation(String kind, String sentence, Object... values) {
        violations.add(kind + ": " + fill(sentence, values));
    }

    void note(String sentence, Object... values) {
        notes.add(fill(sentence, values));
    }

    Checker.Verdict verdict() {
        return new Checker.Verdict(List.copyOf(violations), List.copyOf(notes));
    }

    static String fill(String sentence, Object... values) {
        return sentence.formatted(Arrays.stream(values)
                .map(value -> value instanceof BigDecimal number
                        ? number.stripTrailingZeros().toPlainString()
                        : value)
                .toArray());
    }

    static String quote(String id) {
        return '"' + id + '"';
    }
}
