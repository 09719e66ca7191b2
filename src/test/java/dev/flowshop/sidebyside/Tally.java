package dev.flowshop.sidebyside;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** One rival against auto on the instances of one row. An instance counts only if the rival has a value for it. */
final class Tally {
    private final String failure;
    private final List<Double> percents = new ArrayList<>();
    private int failures;

    /** The failure is the word for a run without a complete sequence. */
    Tally(String failure) {
        this.failure = failure;
    }

    void add(OptionalLong rival, long auto) {
        if (rival.isEmpty()) {
            failures++;
        } else {
            // Both can have a tardiness of 0.
            percents.add(rival.getAsLong() == auto ? 0 : 100.0 * (rival.getAsLong() - auto) / auto);
        }
    }

    String cell() {
        List<String> parts = new ArrayList<>();
        if (!percents.isEmpty()) {
            double mean = percents.stream().mapToDouble(p -> p).average().orElseThrow();
            long wins = percents.stream().filter(percent -> percent > 0).count();
            long ties = percents.stream().filter(percent -> percent == 0).count();
            parts.add(String.format(
                    Locale.ROOT,
                    "%+.2f%% (%d/%d%s)",
                    mean,
                    wins,
                    percents.size(),
                    ties > 0 ? ", " + ties + " tied" : ""));
        }
        if (failures > 0) {
            parts.add(failure + " in " + failures + " of " + (failures + percents.size()));
        }
        return String.join("; ", parts);
    }
}
