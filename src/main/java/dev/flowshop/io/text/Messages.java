package dev.flowshop.io.text;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the names, counts and quotations in error messages and notices. */
public final class Messages {
    private static final int MAX_NAMES = 12;

    private static final int LONGEST_QUOTE = 40;

    private Messages() {}

    /** Quotes text from a file: shortened, and with control characters replaced so that a terminal can print it. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{C}", "?") + '"';
    }

    /** A flag with its value, in full, and in quotes if a shell needs them. */
    public static String flag(String name, String value) {
        String shown = value.replaceAll("\\p{C}", "?");
        if (shown.matches("[\\p{L}\\p{N}_.,:=/+-]+") && !shown.endsWith(".")) {
            return name + " " + shown;
        }
        return shown.matches("[^\"$`\\\\!]*")
                ? name + " \"" + shown + '"'
                : name + " '" + shown.replace("'", "'\\''") + "'";
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The first few names, and a count of the rest. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MAX_NAMES).map(Messages::quote).collect(Collectors.joining(", "));
        return names.size() > MAX_NAMES ? first + " and " + (names.size() - MAX_NAMES) + " more" : first;
    }

    /** Such as {@code columns "A", "B"}. */
    public static String named(String noun, Collection<String> names) {
        return noun + (names.size() == 1 ? " " : "s ") + list(names);
    }

    /** The choice that has this id in any letter case. The error for an unknown id lists the valid ones. */
    public static <T> T choose(T[] choices, Function<T, String> idOf, String kind, String id) {
        return Stream.of(choices)
                .filter(choice -> idOf.apply(choice).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown %s %s. Use one of: %s."
                        .formatted(kind, quote(id), Stream.of(choices).map(idOf).collect(Collectors.joining(", ")))));
    }
}
