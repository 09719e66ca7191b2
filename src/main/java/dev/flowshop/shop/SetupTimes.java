package dev.flowshop.shop;

import java.util.Arrays;

/**
 * The table of setup times. A row has a time per machine. Each pair of families with any setup has a row of its own,
 * and all other pairs share row 0, which holds zeros.
 */
public final class SetupTimes {
    private final long[] times;
    private final long longest;

    private final int machines;
    private final int familyCount;
    private final int[] rowOfPair;
    /** The family of job j is at j + 1. At 0 is the family that the machines are set up for at the start. */
    private final int[] families;

    SetupTimes(long[] times, int machines, int familyCount, int[] rowOfPair, int[] families) {
        this.times = times;
        this.machines = machines;
        this.familyCount = familyCount;
        this.rowOfPair = rowOfPair;
        this.families = families;
        longest = Arrays.stream(times).max().orElse(0);
    }

    /** Where the row between two jobs begins in {@link #times}. Either may be {@link Shop#NO_JOB}. */
    public int at(int previous, int job) {
        return row(previous, job) * machines;
    }

    /** The rows, one after the other. For hot loops, which must not change it. */
    public long[] times() {
        return times;
    }

    public long longest() {
        return longest;
    }

    /** Writes one time per machine, plus the machine's setup between two jobs, to {@code sums}. */
    public void addTo(long[] values, int valuesAt, int previous, int job, long[] sums) {
        int at = at(previous, job);
        for (int k = 0; k < machines; k++) {
            sums[k] = values[valuesAt + k] + times[at + k];
        }
    }

    public int row(int previous, int job) {
        return job == Shop.NO_JOB ? 0 : rowOfPair[families[previous + 1] * familyCount + families[job + 1]];
    }

    public int family(int job) {
        return families[job + 1];
    }

    SetupTimes project(LineLayout from, LineLayout to) {
        return new SetupTimes(from.project(times, to), to.machineCount(), familyCount, rowOfPair, families);
    }

    /** For the shop whose job i is {@code remaining[i]}, and that starts behind job {@code last}. */
    public SetupTimes after(int last, int[] remaining) {
        int[] rest = new int[remaining.length + 1];
        Arrays.setAll(rest, i -> family(i == 0 ? last : remaining[i - 1]));
        return new SetupTimes(times, machines, familyCount, rowOfPair, rest);
    }

    /** For each row, the sum over the machines. */
    public long[] rowSums() {
        long[] sums = new long[times.length / machines];
        for (int i = 0; i < times.length; i++) {
            sums[i / machines] += times[i];
        }
        return sums;
    }

    /** With more jobs, which have no family. */
    SetupTimes padded(int jobs) {
        return new SetupTimes(times, machines, familyCount, rowOfPair, Arrays.copyOf(families, jobs + 1));
    }

    /** The setup on a machine between two families, as {@link ShopBuilder#families} numbers them. */
    public long betweenFamilies(int from, int to, int machine) {
        return longest == 0 ? 0 : times[rowOfPair[from * familyCount + to] * machines + machine];
    }
}
