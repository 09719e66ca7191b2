package dev.flowshop.domain.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks and looks up the ids of jobs, machines, families and enum constants. */
public final class Ids {
    private Ids() {}

    public static String requireText(String id, String kind) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("A %s has a blank id. Give it a name.".formatted(kind));
        }
        if (id.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new IllegalArgumentException("A %s's id holds half of a Unicode character.".formatted(kind));
        }
        return id;
    }

    public static <T> Map<String, T> index(List<T> items, Function<T, String> idOf, String kind) {
        Map<String, T> byId = new HashMap<>();
        for (T item : items) {
            if (byId.put(idOf.apply(item), item) != null) {
                throw new IllegalArgumentException(
                        "Two %ss have the id \"%s\". Give each its own.".formatted(kind, idOf.apply(item)));
            }
        }
        return byId;
    }

    public static <T> T find(T[] choices, Function<T, String> idOf, String kind, String id) {
        for (T choice : choices) {
            if (idOf.apply(choice).equalsIgnoreCase(id)) {
                return choice;
            }
        }
        String valid = Arrays.stream(choices).map(idOf).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("Unknown %s \"%s\". Use one of: %s.".formatted(kind, id, valid));
    }
}
