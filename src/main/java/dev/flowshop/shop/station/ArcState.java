package dev.flowshop.shop.station;

import java.util.Arrays;

/** How far the {@link LinkedJobs} have come, and how many of their arcs are broken. */
final class ArcState {
    private static final long NO_START = -1;

    private static final int ABSENT = Integer.MAX_VALUE;

    long brokenArcs;

    private final Stations line;
    private final int[] numbers;
    private final int machines;

    /** At {@code number * machines + machine}. */
    private final long[] starts;

    /** By number, the last machine on which the job has a start, or the number of machines once it has all. */
    private final int[] reached;

    /** By number, how many jobs entered before it, or {@link #ABSENT}. */
    private final int[] positions;

    ArcState(Stations line) {
        this.line = line;
        numbers = line.linked.numbers;
        machines = line.layout.machines;
        starts = new long[line.linked.count * machines];
        reached = new int[line.linked.count];
        Arrays.fill(starts, NO_START);
        Arrays.fill(reached, -1);
        positions = new int[line.linked.count];
        Arrays.fill(positions, ABSENT);
    }

    void copyFrom(ArcState other) {
        System.arraycopy(other.starts, 0, starts, 0, starts.length);
        System.arraycopy(other.reached, 0, reached, 0, reached.length);
        System.arraycopy(other.positions, 0, positions, 0, positions.length);
        brokenArcs = other.brokenArcs;
    }

    boolean isLinked(int job) {
        return numbers[job] != LinkedJobs.NONE;
    }

    /** Whether every job that this one must follow, and that has entered before it, has a start here or further on. */
    boolean mayStart(int job, int machine) {
        for (int first : line.jobs[job].after()) {
            if (positions[numbers[first]] < positions[numbers[job]] && reached[numbers[first]] < machine) {
                return false;
            }
        }
        return true;
    }

    void enter(int job, int position) {
        if (isLinked(job)) {
            positions[numbers[job]] = position;
        }
    }

    /** The latest start on a machine among the jobs that this one must follow, as far as they have one. */
    long earliestStart(int job, int machine) {
        StationJob data = line.jobs[job];
        long earliest = data.earliestStarts().length == 0 ? 0 : data.earliestStarts()[machine];
        for (int first : data.after()) {
            earliest = Math.max(earliest, starts[numbers[first] * machines + machine]);
        }
        return earliest;
    }

    /** Records a linked job's start. With its last, the arcs to the jobs that have all their starts are judged. */
    void record(int job, int machine, long start, boolean isLast) {
        starts[numbers[job] * machines + machine] = start;
        reached[numbers[job]] = isLast ? machines : machine;
        if (isLast) {
            for (int first : line.jobs[job].after()) {
                brokenArcs += isBroken(numbers[first], numbers[job]) ? 1 : 0;
            }
            for (int second : line.linked.successors[job]) {
                brokenArcs += isBroken(numbers[job], numbers[second]) ? 1 : 0;
            }
        }
    }

    private boolean isBroken(int first, int second) {
        if (reached[first] < machines || reached[second] < machines) {
            return false;
        }
        for (int k = 0; k < machines; k++) {
            long start = starts[second * machines + k];
            if (start != NO_START && start < starts[first * machines + k]) {
                return true;
            }
        }
        return false;
    }
}
