package dev.flowshop.evaluation;

import dev.flowshop.shop.Shop;
import java.util.Arrays;

/**
 * An order of some or all jobs, with cached times. Edits are cheap; the cache is updated when a cost is next needed.
 * Only the {@link Evaluator} that made it, or another for the same shop, can evaluate moves on it.
 */
public abstract class Sequence {
    protected final int[] order;
    protected int size;

    protected Sequence(int jobCount) {
        order = new int[jobCount];
    }

    /** The one number that moves are compared by. It rises with the hard cost first, as far as a long has room. */
    public abstract long cost();

    /** The more important of the two exact costs: that of the hard rules if there are any, and else the tardiness. */
    public abstract long hardCost();

    /** The exact cost that decides among sequences of equal {@link #hardCost}. */
    public abstract long softCost();

    public abstract long completion(int position);

    /** The last completion, or 0 with no jobs. */
    public long makespan() {
        return size == 0 ? 0 : completion(size - 1);
    }

    /** The job's position, or -1 if it is not in the sequence. */
    public abstract int positionOf(int job);

    /** Is told that the order has changed from this position on. */
    protected abstract void invalidate(int position);

    /** The job before a position, or {@link Shop#NO_JOB}. */
    public final int previous(int position) {
        return position == 0 ? Shop.NO_JOB : order[position - 1];
    }

    public final int size() {
        return size;
    }

    public final int job(int position) {
        return order[position];
    }

    public final int[] toArray() {
        return Arrays.copyOf(order, size);
    }

    public final void copyJobs(int from, int count, int[] target) {
        System.arraycopy(order, from, target, 0, count);
    }

    public final boolean matches(int[] other, int count) {
        return Arrays.equals(order, 0, size, other, 0, count);
    }

    /** Becomes the first {@code count} of {@code other}, and keeps the cache for the common prefix. */
    public final void set(int[] other, int count) {
        int first = Arrays.mismatch(order, 0, size, other, 0, count);
        if (first >= 0) {
            System.arraycopy(other, first, order, first, count - first);
            size = count;
            invalidate(first);
        }
    }

    public final void set(Sequence other) {
        set(other.order, other.size);
    }

    public final void insert(int position, int[] block, int length) {
        System.arraycopy(order, position, order, position + length, size - position);
        System.arraycopy(block, 0, order, position, length);
        size += length;
        invalidate(position);
    }

    public final void remove(int position, int length) {
        System.arraycopy(order, position + length, order, position, size - position - length);
        size -= length;
        invalidate(position);
    }

    /** Moves one job so that it ends up at {@code to}. */
    public final void move(int from, int to) {
        int job = order[from];
        remove(from, 1);
        System.arraycopy(order, to, order, to + 1, size++ - to);
        order[to] = job;
        invalidate(to);
    }

    public final void swap(int first, int second) {
        int job = order[first];
        order[first] = order[second];
        order[second] = job;
        invalidate(Math.min(first, second));
    }
}
