package dev.flowshop.solver;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Checks the values given to a component's setters, and remembers them as Timefold custom properties. That lets one
 * set of setters serve both solver XML and typed Java.
 */
final class Settings {
    private final Map<String, String> properties = new LinkedHashMap<>();

    int atLeast(int least, String name, int value) {
        return record(name, value, value >= least, least + " or more");
    }

    int between(int least, int most, String name, int value) {
        return record(name, value, value >= least && value <= most, "from %d to %d".formatted(least, most));
    }

    double share(String name, double value) {
        return record(name, value, value >= 0 && value <= 1, "from 0 to 1");
    }

    double notNegative(String name, double value) {
        return record(name, value, value >= 0 && Double.isFinite(value), "0 or more");
    }

    boolean flag(String name, boolean value) {
        return record(name, value, true, "");
    }

    Map<String, String> toProperties() {
        return new LinkedHashMap<>(properties);
    }

    private <T> T record(String name, T value, boolean valid, String range) {
        if (!valid) {
            throw new IllegalArgumentException("The %s (%s) must be %s.".formatted(name, value, range));
        }
        properties.put(name, value.toString());
        return value;
    }
}
