package dev.flowshop.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An order of some or all jobs, with the row before each position cached. Edits are cheap; the cache catches up from
 * the first edited position when a cost is next needed.
 */
public final class Sequence {
    final Shop shop;
    final int[] jobs;
    /** Row p, at {@code p * machines}, is what the job at position p meets. */
    final long[] rows;
    /** The sum of completion times before each position. */
    final long[] flowBefore;

    private final WorkMeter meter;
    private final Recurrence recurrence;
    private final int[] positions;
    private int size;
    /** Rows 0 to this one are up to date. */
    private int freshRows;

    private @Nullable Tails tails;
    private @Nullable Columns columns;

    public Sequence(Shop shop, WorkMeter meter) {
        this.shop = shop;
        this.meter = meter;
        recurrence = new Recurrence(shop);
        jobs = new int[shop.jobs];
        positions = new int[shop.jobs];
        rows = Arrays.copyOf(shop.firstRow, (shop.jobs + 1) * shop.machines);
        flowBefore = new long[shop.jobs + 1];
    }

    public int size() {
        return size;
    }

    public int job(int position) {
        return jobs[position];
    }

    /** The job's position, or -1 if it is not in the sequence. */
    public int positionOf(int job) {
        refresh();
        int position = positions[job];
        return position < size && jobs[position] == job ? position : -1;
    }

    public int[] toArray() {
        return Arrays.copyOf(jobs, size);
    }

    public void copyJobs(int from, int count, int[] target) {
        System.arraycopy(jobs, from, target, 0, count);
    }

    public boolean matches(int[] order, int count) {
        return Arrays.equals(jobs, 0, size, order, 0, count);
    }

    public long cost() {
        refresh();
        return shop.goal() == Goal.FLOWTIME ? flowBefore[size] : rows[(size + 1) * shop.machines - 1];
    }

    public long completion(int position) {
        refresh();
        return flowBefore[position + 1] - flowBefore[position];
    }

    /** Becomes the first {@code count} of {@code order}, and keeps the rows of the common prefix. */
    public void set(int[] order, int count) {
        int first = Arrays.mismatch(jobs, 0, size, order, 0, count);
        if (first >= 0) {
            System.arraycopy(order, first, jobs, first, count - first);
            size = count;
            invalidate(first);
        }
    }

    public void set(Sequence other) {
        set(other.jobs, other.size);
    }

    public void insert(int position, int[] block, int length) {
        System.arraycopy(jobs, position, jobs, position + length, size - position);
        System.arraycopy(block, 0, jobs, position, length);
        size += length;
        invalidate(position);
    }

    public void remove(int position, int length) {
        System.arraycopy(jobs, position + length, jobs, position, size - position - length);
        size -= length;
        invalidate(position);
    }

    /** Moves one job so that it ends up at {@code to}. */
    public void move(int from, int to) {
        int job = jobs[from];
        remove(from, 1);
        System.arraycopy(jobs, to, jobs, to + 1, size++ - to);
        jobs[to] = job;
        invalidate(to);
    }

    public void swap(int first, int second) {
        int job = jobs[first];
        jobs[first] = jobs[second];
        jobs[second] = job;
        invalidate(Math.min(first, second));
    }

    private void invalidate(int position) {
        freshRows = Math.min(freshRows, position);
        if (tails != null) {
            tails.invalidate();
        }
        if (columns != null) {
            columns.invalidate(position);
        }
    }

    void refresh() {
        if (freshRows < size) {
            meter.spend((long) (size - freshRows) * shop.machines);
            for (; freshRows < size; freshRows++) {
                computeRowAfter(freshRows);
                positions[jobs[freshRows]] = freshRows;
            }
        }
    }

    private void computeRowAfter(int position) {
        int at = position * shop.machines;
        flowBefore[position + 1] =
                flowBefore[position] + recurrence.advance(rows, at, jobs[position], rows, at + shop.machines);
    }

    /**
     * Becomes {@code source} without {@code length} jobs at {@code from}. Rows are computed only until the removal has
     * washed out, and the rest are copied with a shift. Leaves {@link #positionOf} undefined.
     */
    void setWithout(Sequence source, int from, int length, boolean withColumns) {
        source.refresh();
        int machines = shop.machines;
        size = source.size - length;
        System.arraycopy(source.jobs, 0, jobs, 0, from);
        System.arraycopy(source.jobs, from + length, jobs, from, size - from);
        System.arraycopy(source.rows, 0, rows, 0, (from + 1) * machines);
        System.arraycopy(source.flowBefore, 0, flowBefore, 0, from + 1);
        int settled = from;
        while (settled < size
                && !recurrence.isShifted(rows, settled * machines, source.rows, (settled + length) * machines)) {
            computeRowAfter(settled++);
        }
        long shift = rows[settled * machines] - source.rows[(settled + length) * machines];
        int restAt = (settled + 1) * machines;
        int end = (size + 1) * machines;
        System.arraycopy(source.rows, restAt + length * machines, rows, restAt, end - restAt);
        for (int i = restAt; i < end; i++) {
            rows[i] += shift;
        }
        for (int position = settled; position < size; position++) {
            flowBefore[position + 1] = flowBefore[position] + rows[(position + 2) * machines - 1];
        }
        invalidate(0);
        freshRows = size;
        if (withColumns) {
            ownColumns().setWithout(source.columns(), from, length, settled, (int) shift);
        }
        if (shop.goal() == Goal.MAKESPAN) {
            tails().setWithout(source.tails(), from, length, withColumns);
        }
    }

    Tails tails() {
        if (tails == null) {
            tails = new Tails(this);
        }
        return tails;
    }

    Columns columns() {
        refresh();
        Columns result = ownColumns();
        result.refresh();
        return result;
    }

    private Columns ownColumns() {
        if (columns == null) {
            columns = new Columns(this);
        }
        return columns;
    }
}
