package dev.flowshop.cli.option;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings a file's stations or lines to the number that a flag asks for. */
final class Numbered {
    private Numbered() {}

    /**
     * As many entries as {@code numbered} has: first the given ones, and then those with the highest numbers that are
     * not the id of a given one. So a third beside "Old" and "New" is "3".
     */
    static <T> List<T> fill(List<T> given, List<T> numbered, Function<T, String> idOf) {
        List<T> kept = given.subList(0, Math.min(given.size(), numbered.size()));
        Set<String> taken = kept.stream().map(idOf).collect(Collectors.toSet());
        List<T> free = numbered.stream()
                .filter(each -> !taken.contains(idOf.apply(each)))
                .toList();
        int missing = numbered.size() - kept.size();
        return Stream.concat(kept.stream(), free.stream().skip((long) free.size() - missing))
                .toList();
    }
}
