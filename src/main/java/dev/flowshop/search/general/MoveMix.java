package dev.flowshop.search.general;

import java.util.Arrays;

/**
 * Shares work among kinds of move by what they achieve on this shop, at this temperature: the sizes of their accepted
 * changes in cost, per work. Each kind keeps a least share, since it may make moves that no other can.
 */
public final class MoveMix {
    private static final double LEAST_SHARE = 0.3;

    /** The weight of what was seen before the last update. */
    private static final double MEMORY = 0.9;

    private static final int TRIALS_PER_UPDATE = 64;

    private final double[] changes;
    private final double[] work;
    private final double[] shares;

    /** Each kind's work so far, divided by its share at the time. The lowest goes next. */
    private final double[] loads;

    private int trials;

    public MoveMix(int kinds) {
        changes = new double[kinds];
        work = new double[kinds];
        shares = new double[kinds];
        Arrays.fill(shares, 1);
        loads = new double[kinds];
    }

    public int next() {
        int next = 0;
        for (int kind = 1; kind < loads.length; kind++) {
            next = loads[kind] < loads[next] ? kind : next;
        }
        return next;
    }

    /** Takes the outcome of one trial. A move that changes no cost counts a little, since it crosses a plateau. */
    public void record(int kind, long cells, boolean moved, long change) {
        changes[kind] += moved ? 1 + Math.abs((double) change) : 0;
        work[kind] += cells;
        loads[kind] += (1 + cells) / shares[kind];
        if (++trials % (TRIALS_PER_UPDATE * loads.length) == 0) {
            update();
        }
    }

    private void update() {
        double total = Double.MIN_NORMAL;
        for (int kind = 0; kind < shares.length; kind++) {
            shares[kind] = changes[kind] / (1 + work[kind]);
            total += shares[kind];
            changes[kind] *= MEMORY;
            work[kind] *= MEMORY;
        }
        for (int kind = 0; kind < shares.length; kind++) {
            shares[kind] = LEAST_SHARE + shares.length * shares[kind] / total;
        }
    }
}
