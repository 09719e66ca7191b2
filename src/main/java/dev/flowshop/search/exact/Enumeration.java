package dev.flowshop.search.exact;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;

/** Tries every order of a tiny shop, for those that no branch and bound supports. */
public final class Enumeration {
    /** With the separators between lines. */
    public static final int MOST_JOBS = 8;

    private Enumeration() {}

    /** Once this returns, no order is better than the search's best. */
    public static void run(Search search) {
        permute(search, search.newSequence(), Orders.identity(search.shop().jobCount()), 0);
    }

    private static void permute(Search search, Sequence sequence, int[] order, int fixed) {
        if (fixed == order.length) {
            sequence.set(order, fixed);
            search.offer(sequence);
        }
        for (int next = fixed; next < order.length; next++) {
            Orders.swap(order, fixed, next);
            permute(search, sequence, order, fixed + 1);
            Orders.swap(order, fixed, next);
        }
    }
}
