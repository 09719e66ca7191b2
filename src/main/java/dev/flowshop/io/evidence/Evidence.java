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
        int last = reasons.size() - 1;
        return last < 0
                ? none
                : last == 0
                        ? reasons.get(0)
                        : String.join(", ", reasons.subList(0, last)) + ", and " + reasons.get(last);
    }
}
