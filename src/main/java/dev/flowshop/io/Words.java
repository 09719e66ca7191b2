package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names and counts in messages. */
final class Words {
    private static final int MOST_NAMES = 12;

    private Words() {}

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The first few names, and a count of the rest. */
    static String list(Collection<String> names) {
        String first = names.stream()
                .limit(MOST_NAMES)
                .map(FlowShopFileException::quote)
                .collect(Collectors.joining(", "));
        return names.size() > MOST_NAMES ? first + " and " + (names.size() - MOST_NAMES) + " more" : first;
    }

    /** Such as {@code columns "A", "B"}. */
    static String named(String noun, Collection<String> names) {
        return noun + (names.size() == 1 ? " " : "s ") + list(names);
    }

    static <T> T choose(T[] choices, Function<T, String> idOf, String kind, String id) {
        return Stream.of(choices)
                .filter(choice -> idOf.apply(choice).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown %s %s. Use one of: %s."
                        .formatted(kind, quote(id), Stream.of(choices).map(idOf).collect(Collectors.joining(", ")))));
    }
}
