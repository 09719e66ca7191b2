package dev.flowshop.search.plant;

import dev.flowshop.general.LineCosts;
import dev.flowshop.search.Orders;
import java.util.random.RandomGenerator;

/**
 * One line of a {@link PlantChain}: its order, and one proposed change at a time. A proposal first has figures that may
 * be estimates, then {@linkplain #confirm exact ones}, and is then accepted or rejected.
 */
abstract class AnnealedLine {
    final LineCosts current = new LineCosts();
    final LineCosts proposed = new LineCosts();
    final int[] order;
    int size;

    /** The proposed order. */
    final int[] candidate;

    int candidateSize;

    AnnealedLine(int jobCount) {
        order = new int[jobCount];
        candidate = new int[jobCount];
    }

    /**
     * Proposes another order of the line's jobs, of which it has at least two. It may return false in place of one
     * whose soft cost, with the makespan's part, would rise by more than {@code mostRise}.
     */
    abstract boolean proposeReordering(int position, long mostRise, RandomGenerator random);

    /**
     * Proposes to put another line's segment in place of one of its own: at the best position if that is quick to find,
     * and else at the same one. It may return false as {@link #proposeReordering} does.
     */
    abstract boolean proposeExchange(Segment leaving, Segment coming, long mostRise);

    /** Makes the figures of {@link #candidate} exact, on a line that proposes estimates. */
    void confirm() {}

    /** Proposes whatever {@link #candidate} holds, with exact figures. */
    abstract void proposeCandidate();

    void accept() {
        size = candidateSize;
        System.arraycopy(candidate, 0, order, 0, size);
        current.set(proposed);
    }

    final void set(int[] jobs) {
        System.arraycopy(jobs, 0, candidate, 0, jobs.length);
        candidateSize = jobs.length;
        proposeCandidate();
        accept();
    }

    /** Writes the candidate in which some jobs stand in place of {@code removed} at a position. */
    final void writeExchange(int position, int removed, int[] jobs, int count) {
        System.arraycopy(order, 0, candidate, 0, position);
        System.arraycopy(jobs, 0, candidate, position, count);
        System.arraycopy(order, position + removed, candidate, position + count, size - position - removed);
        candidateSize = size - removed + count;
    }

    /** Writes the candidate in which the {@code length} jobs at one position stand at another. */
    final void writeShift(int from, int length, int to) {
        System.arraycopy(order, 0, candidate, 0, size);
        if (to < from) {
            System.arraycopy(order, to, candidate, to + length, from - to);
        } else {
            System.arraycopy(order, from + length, candidate, from, to - from);
        }
        System.arraycopy(order, from, candidate, to, length);
        candidateSize = size;
    }

    final void writeSwap(int first, int second) {
        System.arraycopy(order, 0, candidate, 0, size);
        Orders.swap(candidate, first, second);
        candidateSize = size;
    }
}
