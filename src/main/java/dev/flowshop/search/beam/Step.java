package dev.flowshop.search.beam;

import dev.flowshop.kernel.Recurrence;
import dev.flowshop.kernel.Shop;

/** The job that makes a child of a node. One thread owns it, and sets it for each child. */
final class Step {
    int job;
    /** The last job at the node's front. */
    int previous;

    boolean back;

    private final Recurrence recurrence;

    Step(Shop shop) {
        recurrence = new Recurrence(shop);
    }

    /** Writes the row behind the job, and returns its completion. */
    long advance(long[] parents, int parentAt, long[] nodes, int at) {
        return recurrence.advance(parents, parentAt, previous, job, nodes, at);
    }

    /** Only a bare shop grows at the back. */
    void retreat(long[] parents, int parentAt, long[] nodes, int at) {
        recurrence.runBack(parents, parentAt, job, 1, nodes, at);
    }
}
