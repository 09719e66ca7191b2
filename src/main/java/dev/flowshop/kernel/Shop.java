package dev.flowshop.kernel;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** An immutable problem instance. */
public final class Shop {
    final int jobs;
    final int machines;
    final long[] times;
    final int[] freeingEvent;
    final long[] firstRow;
    /** Whether every machine is held until the job starts on the next one. It has a loop of its own. */
    final boolean plainBlocking;
    /** Whether every machine is free when the job ends. It has a loop of its own too. */
    final boolean neverBlocking;
    /** Whether some gap has a buffer, behind which a change can take very long to wash out. */
    final boolean buffered;
    /** Whether every cost fits in an int with room for sums of differences. */
    final boolean fitsIntLanes;

    private final Gap[] gaps;
    private final Goal goal;
    private final long[] totalTimes;

    /** A shop whose machines are free at time 0; {@code gaps} has one entry fewer than there are machines. */
    public Shop(long[][] timesByJob, Gap[] gaps, Goal goal) {
        this(timesByJob, gaps, goal, new long[gaps.length + 1]);
    }

    private Shop(long[][] timesByJob, Gap[] gaps, Goal goal, long[] firstRow) {
        this.jobs = timesByJob.length;
        this.machines = gaps.length + 1;
        this.gaps = gaps.clone();
        this.goal = goal;
        this.firstRow = firstRow;
        times = new long[Math.multiplyExact(jobs, machines)];
        totalTimes = new long[jobs];
        long horizon = firstRow[machines - 1];
        for (int job = 0; job < jobs; job++) {
            System.arraycopy(timesByJob[job], 0, times, job * machines, machines);
            totalTimes[job] = Arrays.stream(timesByJob[job]).reduce(0, Math::addExact);
            horizon = Math.addExact(horizon, totalTimes[job]);
        }
        // A swap's bound adds two costs, each at most jobs × horizon.
        fitsIntLanes = Math.multiplyExact(2L * jobs, horizon) < Integer.MAX_VALUE;
        freeingEvent = new int[machines];
        Arrays.setAll(freeingEvent, k -> (k < gaps.length ? gaps[k] : Gap.OWN_END).freeingEvent(k, machines));
        plainBlocking = Arrays.stream(gaps).allMatch(gap -> gap == Gap.NEXT_START);
        neverBlocking = Arrays.stream(gaps).allMatch(gap -> gap == Gap.OWN_END);
        buffered = Arrays.stream(gaps).anyMatch(gap -> gap == Gap.OWN_END);
    }

    /** The shop that is left once {@code done} have run in that order. Its job i is {@code remaining[i]}. */
    public Shop after(int[] done, int[] remaining) {
        long[] row = firstRow.clone();
        var recurrence = new Recurrence(this);
        for (int job : done) {
            recurrence.advance(row, 0, job, row, 0);
        }
        long[][] remainingTimes = new long[remaining.length][];
        Arrays.setAll(
                remainingTimes, i -> Arrays.copyOfRange(times, remaining[i] * machines, (remaining[i] + 1) * machines));
        return new Shop(remainingTimes, gaps, goal, row);
    }

    public int jobCount() {
        return jobs;
    }

    public int machineCount() {
        return machines;
    }

    public Goal goal() {
        return goal;
    }

    public long time(int job, int machine) {
        return times[job * machines + machine];
    }

    public long totalTime(int job) {
        return totalTimes[job];
    }

    /** How long the job keeps the machine from the next job, if nothing holds it up. */
    public long hold(int job, int machine) {
        long hold = 0;
        for (int k = machine; 2 * k < freeingEvent[machine]; k++) {
            hold += time(job, k);
        }
        return hold;
    }

    /** How many of the gaps between machines have a buffer. */
    public int bufferCount() {
        return (int) Arrays.stream(gaps).filter(gap -> gap == Gap.OWN_END).count();
    }

    /** For each job, the lowest job that it can trade places with in any sequence at no cost. */
    public int[] kinds() {
        Map<LongBuffer, Integer> firsts = new HashMap<>();
        int[] kinds = new int[jobs];
        Arrays.setAll(
                kinds, job -> firsts.computeIfAbsent(LongBuffer.wrap(times, job * machines, machines), key -> job));
        return kinds;
    }

    /** A copy of the row that the first job meets. */
    public long[] firstRow() {
        return firstRow.clone();
    }
}
