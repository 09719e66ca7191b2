package dev.flowshop.kernel;

import java.util.Arrays;

/** The setup times between jobs: a row per pair of families that has any, and a row of zeros for the others. */
final class Setups {
    final long[] times;
    final long longest;

    private final int machines;
    private final int familyCount;
    private final int[] rowOfPair;
    /** At a job's number plus 1. Before them is the family that the machines are set up for at the start. */
    private final int[] families;

    Setups(long[] times, int machines, int familyCount, int[] rowOfPair, int[] families) {
        this.times = times;
        this.machines = machines;
        this.familyCount = familyCount;
        this.rowOfPair = rowOfPair;
        this.families = families;
        longest = Arrays.stream(times).max().orElse(0);
    }

    /** Where the row between two jobs begins in {@link #times}. Either may be {@link Shop#NO_JOB}. */
    int at(int previous, int job) {
        return row(previous, job) * machines;
    }

    int row(int previous, int job) {
        return job == Shop.NO_JOB ? 0 : rowOfPair[families[previous + 1] * familyCount + families[job + 1]];
    }

    int family(int job) {
        return families[job + 1];
    }

    Setups project(Layout from, Layout to) {
        return new Setups(from.project(times, to), to.machines, familyCount, rowOfPair, families);
    }

    /** For the shop whose job i is {@code remaining[i]}, and that starts behind job {@code last}. */
    Setups after(int last, int[] remaining) {
        int[] rest = new int[remaining.length + 1];
        Arrays.setAll(rest, i -> family(i == 0 ? last : remaining[i - 1]));
        return new Setups(times, machines, familyCount, rowOfPair, rest);
    }
}
