package dev.flowshop.cli.output;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.report.BlockingSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Words counts and lists of names for messages. */
public final class Phrases {
    private static final int MAX_NAMES = 5;

    private Phrases() {}

    /** Replaces control characters by spaces, so that names from a file cannot send commands to the terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** Such as {@code 1 job} or {@code 3 jobs}. */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code jobs "A" and "B"}. */
    public static String named(String noun, List<String> names) {
        return noun + (names.size() == 1 ? " " : "s ") + quoted(names, "and");
    }

    /** Such as {@code "A", "B" or "C"}. A long list ends with a count of the rest. It must not be empty. */
    public static String quoted(List<String> names, String conjunction) {
        List<String> parts = names.stream()
                .limit(MAX_NAMES)
                .map(name -> '"' + name + '"')
                .collect(Collectors.toCollection(ArrayList::new));
        String last = names.size() > MAX_NAMES ? names.size() - MAX_NAMES + " more" : parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " " + conjunction + " " + last;
    }

    /** A line for each label and its value, with the values below each other. */
    public static List<String> aligned(Map<String, String> rows) {
        int width = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
        return rows.entrySet().stream()
                .map(row ->
                        row.getKey() + ": " + " ".repeat(width - row.getKey().length()) + row.getValue())
                .toList();
    }

    /** The blocking rules in words and, if one was assumed, the flag for the usual alternative. */
    public static String blocking(FlowShopSchedule schedule) {
        return BlockingSummary.of(schedule)
                + (BlockingSummary.isAssumed(schedule) ? "; for unlimited buffers, give --blocking Wb" : "");
    }

    /** A doubt as standard error shows it. */
    public static String warning(String doubt) {
        return "Warning: " + printable(doubt);
    }
}
