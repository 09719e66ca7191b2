package dev.flowshop.bound;

import dev.flowshop.shop.station.StationJob;
import java.util.Arrays;

/**
 * The least times of one open job if no other open job is in its way. Each is the least over the stations and lines
 * that the job may use, taken on its own, so it holds wherever the job runs. The arrays are by machine.
 */
final class JobAlone {
    /** Stands for a choice of stations. */
    static final int SEVERAL = -1;

    private static final int UNSEEN = -2;

    /** Its earliest start. */
    final long[] heads;

    /** Its processing time. */
    final long[] times;

    /** From its start to the earliest event that can free the station. */
    final long[] occupations;

    /** From that event to its completion. */
    final long[] tails;

    /** The one station that it may use, numbered over all lines, or {@link #SEVERAL}. */
    final int[] onlyStations;

    private final boolean[] maySkip;
    private final int job;
    private long completion = Long.MAX_VALUE;

    JobAlone(int job, int machines) {
        this.job = job;
        heads = new long[machines];
        Arrays.fill(heads, Long.MAX_VALUE);
        times = heads.clone();
        occupations = heads.clone();
        tails = heads.clone();
        onlyStations = new int[machines];
        Arrays.fill(onlyStations, UNSEEN);
        maySkip = new boolean[machines];
    }

    int job() {
        return job;
    }

    long completion() {
        return completion;
    }

    /** Whether it visits a machine on every line that it may use. */
    boolean visits(int machine) {
        return !maySkip[machine];
    }

    /**
     * Takes in one more line that the job may use.
     *
     * @param heldThroughNext by machine, whether a job holds its station until its next operation has ended
     */
    void allow(LineStart line, int lineNumber, boolean[] heldThroughNext) {
        long[] shortest = new long[heads.length];
        long arrival = line.entry(job);
        long end = arrival;
        for (int k = 0; k < heads.length; k++) {
            shortest[k] = Long.MAX_VALUE;
            long earliestEnd = Long.MAX_VALUE;
            for (int station = line.firstStation[k]; station < line.firstStation[k + 1]; station++) {
                long time = line.time(job, station);
                if (time != StationJob.NOT_ELIGIBLE) {
                    long ready = Math.max(arrival, line.free[station]);
                    // The first unit of work ends one step after the first working moment.
                    heads[k] = Math.min(heads[k], time == 0 ? ready : line.afterWork(station, ready, 1) - 1);
                    earliestEnd = Math.min(earliestEnd, line.afterWork(station, ready, time));
                    shortest[k] = Math.min(shortest[k], time);
                    onlyStations[k] = onlyStations[k] == UNSEEN ? lineNumber * line.free.length + station : SEVERAL;
                }
            }
            if (earliestEnd != Long.MAX_VALUE) {
                end = earliestEnd;
                arrival = end + line.minWait(k);
            }
        }
        completion = Math.min(completion, end);
        lowerTails(line, shortest, heldThroughNext);
    }

    private void lowerTails(LineStart line, long[] shortest, boolean[] heldThroughNext) {
        int next = -1;
        long afterNext = 0;
        for (int k = heads.length - 1; k >= 0; k--) {
            if (shortest[k] == Long.MAX_VALUE) {
                maySkip[k] = true;
                continue;
            }
            long toNextEnd = next < 0 ? 0 : line.minWait(k) + shortest[next];
            times[k] = Math.min(times[k], shortest[k]);
            occupations[k] = Math.min(occupations[k], shortest[k] + (heldThroughNext[k] ? toNextEnd : 0));
            tails[k] = Math.min(tails[k], afterNext + (heldThroughNext[k] ? 0 : toNextEnd));
            afterNext += toNextEnd;
            next = k;
        }
    }
}
