package dev.flowshop.io.evidence;

import java.util.ArrayList;
import java.util.List;

/** The reasons for one reading, and their total weight. */
public final class Evidence {
    private final List<String> reasons = new ArrayList<>();
    private int weight;

    Evidence() {}

    void add(boolean holds, int itsWeight, String reason) {
        if (holds) {
            weight += itsWeight;
            reasons.add(reason);
        }
    }

    public int weight() {
        return weight;
    }

    public String reasonsOr(String none) {
        return reasons.isEmpty() ? none : String.join(", and ", reasons);
    }
}
