package dev.flowshop.search.score;

import dev.flowshop.shop.Shop;

/** A user's score, for one thread. */
@FunctionalInterface
public interface FullScore {
    /**
     * The penalties, most important first, of the sequence that holds the pinned jobs and then only these. With several
     * lines, the order must be complete.
     */
    double[] penalties(int[] order, int count);

    default double[] penalties(int[] order) {
        return penalties(order, order.length);
    }

    /** About how much work the score of a complete sequence is, in cells. */
    static long cells(Shop shop) {
        return 1_000 + 200L * shop.jobCount();
    }
}
