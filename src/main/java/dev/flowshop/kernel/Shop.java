package dev.flowshop.kernel;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** An immutable problem instance. Its machines include the places of buffers; see {@link Layout}. */
public final class Shop {
    /** What lies before the first job and after the last. */
    public static final int NO_JOB = -1;

    final int jobs;
    final int machines;
    final long[] times;
    final int[] freeingEvent;
    final long[] firstRow;
    final Setups setups;
    final Charges charges;
    /** Whether every machine is held until the job starts on the next one. It has a loop of its own. */
    final boolean plainBlocking;
    /** Whether every machine is free when the job ends. It has a loop of its own too. */
    final boolean neverBlocking;
    /** Whether some gap has an unlimited buffer, behind which a change can take very long to wash out. */
    final boolean buffered;

    final boolean hasSetups;
    final boolean hasReleases;
    /** Whether there are no setups, releases, weights or due dates. Such a shop has the fastest scans. */
    final boolean bare;
    /** Whether int lanes can hold what a scan keeps in them. */
    final boolean fitsIntLanes;

    private final Layout layout;
    private final Goal goal;
    private final long[] totalTimes;
    private final long horizon;
    private final boolean dated;

    /** No job completes after {@code horizon}. */
    Shop(Layout layout, long[] times, Setups setups, Charges charges, Goal goal, long[] firstRow, long horizon) {
        this.layout = layout;
        this.times = times;
        this.setups = setups;
        this.charges = charges;
        this.goal = goal;
        this.firstRow = firstRow;
        this.horizon = horizon;
        machines = layout.machines;
        jobs = times.length / machines;
        totalTimes = new long[jobs];
        Arrays.setAll(
                totalTimes,
                job -> Arrays.stream(times, job * machines, (job + 1) * machines)
                        .sum());
        freeingEvent = layout.freeingEvent;
        plainBlocking = layout.freesAllAt(2);
        neverBlocking = !layout.blocks();
        buffered = layout.queues;
        hasSetups = setups.longest > 0;
        hasReleases = Arrays.stream(charges.releases).anyMatch(release -> release > 0);
        dated = hasReleases
                || charges.lateFactor > 0
                || Arrays.stream(charges.weights).anyMatch(weight -> weight != 1);
        bare = !hasSetups && !dated;
        // The lanes of a bare shop add two costs, each at most jobs × horizon. The others hold only times.
        fitsIntLanes = Math.multiplyExact(bare ? 2L * jobs : 1, horizon) < Integer.MAX_VALUE;
    }

    /** The shop that is left once {@code done} have run in that order. Its job i is {@code remaining[i]}. */
    public Shop after(int[] done, int[] remaining) {
        long[] row = firstRow.clone();
        var recurrence = new Recurrence(this);
        int last = NO_JOB;
        for (int job : done) {
            recurrence.advance(row, 0, last, job, row, 0);
            last = job;
        }
        long[] rest = new long[remaining.length * machines];
        for (int i = 0; i < remaining.length; i++) {
            System.arraycopy(times, remaining[i] * machines, rest, i * machines, machines);
        }
        return new Shop(layout, rest, setups.after(last, remaining), charges.of(remaining), goal, row, horizon);
    }

    /** The same shop, where a buffer of {@code leastPlaces} or more never fills. No sequence costs more there. */
    public Shop withUnlimitedBuffers(int leastPlaces) {
        Layout smaller = layout.withUnlimitedBuffers(leastPlaces);
        return new Shop(
                smaller,
                layout.project(times, smaller),
                setups.project(layout, smaller),
                charges,
                goal,
                layout.project(firstRow, smaller),
                horizon);
    }

    public int jobCount() {
        return jobs;
    }

    public int machineCount() {
        return machines;
    }

    public Layout layout() {
        return layout;
    }

    public Goal goal() {
        return goal;
    }

    public Charges charges() {
        return charges;
    }

    /** No job completes later, in any sequence. */
    public long horizon() {
        return horizon;
    }

    public boolean hasSetups() {
        return hasSetups;
    }

    public boolean hasReleases() {
        return hasReleases;
    }

    /** Whether releases, weights or due dates make some jobs more urgent than others. */
    public boolean isDated() {
        return dated;
    }

    public boolean isBare() {
        return bare;
    }

    public long time(int job, int machine) {
        return times[job * machines + machine];
    }

    public long totalTime(int job) {
        return totalTimes[job];
    }

    /** The first job's {@code previous} is {@link #NO_JOB}. */
    public long setup(int previous, int job, int machine) {
        return setups.times[setups.at(previous, job) + machine];
    }

    /** Each row of setup times as one weighted sum; see {@link #setupRow}. */
    public double[] weighSetups(double[] weights) {
        double[] sums = new double[setups.times.length / machines];
        for (int i = 0; i < setups.times.length; i++) {
            sums[i / machines] += weights[i % machines] * setups.times[i];
        }
        return sums;
    }

    /** The number of the row of setups between two jobs, either of which may be {@link #NO_JOB}. */
    public int setupRow(int previous, int job) {
        return setups.row(previous, job);
    }

    /** Equal for two jobs that need and cause the same setups because of their family. */
    public int family(int job) {
        return setups.family(job);
    }

    /** How long the job keeps the machine from the next job, if nothing holds it up. */
    public long hold(int job, int machine) {
        long hold = 0;
        for (int k = machine; 2 * k < freeingEvent[machine]; k++) {
            hold += time(job, k);
        }
        return hold;
    }

    /** For each job, the lowest job that it can trade places with in any sequence at no cost. */
    public int[] kinds() {
        record Kind(LongBuffer times, int family, long release, long due, long weight) {}
        Map<Kind, Integer> firsts = new HashMap<>();
        int[] kinds = new int[jobs];
        Arrays.setAll(
                kinds,
                job -> firsts.computeIfAbsent(
                        new Kind(
                                LongBuffer.wrap(times, job * machines, machines),
                                family(job),
                                charges.release(job),
                                charges.due(job),
                                charges.weight(job)),
                        key -> job));
        return kinds;
    }

    /** A copy of the row that the first job meets. */
    public long[] firstRow() {
        return firstRow.clone();
    }
}
