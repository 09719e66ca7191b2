package dev.flowshop.io;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Parses each distinct text once. A large file repeats few numbers, which then also share their memory. */
final class Interner<T> {
    private static final int MOST = 100_000;

    private final Map<String, T> values = new HashMap<>();

    T get(String text, Function<String, T> parser) {
        T value = values.get(text);
        if (value == null) {
            value = parser.apply(text);
            if (values.size() < MOST) {
                values.put(text, value);
            }
        }
        return value;
    }
}
