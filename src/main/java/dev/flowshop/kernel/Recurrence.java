package dev.flowshop.kernel;

import java.util.Arrays;

/** The timing rules for one job, forward and backward. Holds scratch space, so one thread owns it. */
public final class Recurrence {
    private final Shop shop;
    private final long[] events;
    private final long[] ready;

    public Recurrence(Shop shop) {
        this.shop = shop;
        this.events = new long[2 * shop.machines];
        this.ready = new long[shop.machines];
    }

    /** Writes the row after {@code job}, which may overwrite the row before it, and returns the job's completion. */
    public long advance(long[] before, int beforeAt, int previous, int job, long[] after, int afterAt) {
        if (shop.bare) {
            return run(before, beforeAt, job, after, afterAt);
        }
        addSetups(before, beforeAt, previous, job);
        ready[0] = Math.max(ready[0], shop.charges.releases[job]);
        return run(ready, 0, job, after, afterAt);
    }

    private void addSetups(long[] row, int at, int previous, int job) {
        long[] setups = shop.setups.times;
        int setupAt = shop.setups.at(previous, job);
        for (int k = 0; k < ready.length; k++) {
            ready[k] = row[at + k] + setups[setupAt + k];
        }
    }

    /** As {@link #advance}, with no setup and no release. */
    public long run(long[] before, int beforeAt, int job, long[] after, int afterAt) {
        int machines = shop.machines;
        long[] times = shop.times;
        int timeAt = job * machines;
        long clock = before[beforeAt];
        if (shop.plainBlocking) {
            for (int k = 0; k < machines - 1; k++) {
                clock = Math.max(clock + times[timeAt + k], before[beforeAt + k + 1]);
                after[afterAt + k] = clock;
            }
            clock += times[timeAt + machines - 1];
            after[afterAt + machines - 1] = clock;
            return clock;
        }
        if (shop.neverBlocking) {
            for (int k = 0; k < machines; k++) {
                clock = Math.max(clock, before[beforeAt + k]) + times[timeAt + k];
                after[afterAt + k] = clock;
            }
            return clock;
        }
        for (int k = 0; k < machines; k++) {
            clock = Math.max(clock, before[beforeAt + k]);
            events[2 * k] = clock;
            clock += times[timeAt + k];
            events[2 * k + 1] = clock;
        }
        for (int k = 0; k < machines; k++) {
            after[afterAt + k] = events[shop.freeingEvent[k]];
        }
        return clock;
    }

    /**
     * Runs two jobs behind a row, and returns the sum of their completions. One job's cells each wait for the cell
     * before; the second job follows one machine behind and fills those waits.
     */
    long runTwo(long[] row, int firstJob, int secondJob) {
        int last = shop.machines - 1;
        if (!shop.plainBlocking || last == 0) {
            return run(row, 0, firstJob, row, 0) + run(row, 0, secondJob, row, 0);
        }
        long[] times = shop.times;
        int firstAt = firstJob * shop.machines;
        int secondAt = secondJob * shop.machines;
        long first = Math.max(row[0] + times[firstAt], row[1]);
        long second = first;
        for (int k = 1; k < last; k++) {
            first = Math.max(first + times[firstAt + k], row[k + 1]);
            second = Math.max(second + times[secondAt + k - 1], first);
            row[k - 1] = second;
        }
        first += times[firstAt + last];
        row[last - 1] = Math.max(second + times[secondAt + last - 1], first);
        row[last] = row[last - 1] + times[secondAt + last];
        return first + row[last];
    }

    /** Whether one row is the other plus a constant. */
    boolean isShifted(long[] row, int at, long[] other, int otherAt) {
        long shift = row[at] - other[otherAt];
        for (int k = shop.machines - 1; k > 0; k--) {
            if (row[at + k] - other[otherAt + k] != shift) {
                return false;
            }
        }
        return true;
    }

    /**
     * Writes the tails of {@code job} from those of the next, which they may overwrite. A machine's tail is the least
     * time from when it is set up for the job to the end of the schedule, releases aside.
     */
    public void retreat(long[] after, int afterAt, int job, int next, long[] before, int beforeAt) {
        if (shop.hasSetups) {
            addSetups(after, afterAt, job, next);
            runBack(ready, 0, job, 1, before, beforeAt);
        } else {
            runBack(after, afterAt, job, 1, before, beforeAt);
        }
    }

    /** As {@link #retreat}, with no setup, and with each of the job's times counted {@code factor} times. */
    public void runBack(long[] after, int afterAt, int job, long factor, long[] before, int beforeAt) {
        int machines = shop.machines;
        long[] times = shop.times;
        int timeAt = job * machines;
        long tail = 0;
        if (shop.neverBlocking) {
            for (int k = machines - 1; k >= 0; k--) {
                tail = Math.max(tail, after[afterAt + k]) + factor * times[timeAt + k];
                before[beforeAt + k] = tail;
            }
            return;
        }
        Arrays.fill(events, 0);
        for (int k = 0; k < machines; k++) {
            int event = shop.freeingEvent[k];
            events[event] = Math.max(events[event], after[afterAt + k]);
        }
        for (int k = machines - 1; k >= 0; k--) {
            tail = Math.max(tail, events[2 * k + 1]) + factor * times[timeAt + k];
            tail = Math.max(tail, events[2 * k]);
            before[beforeAt + k] = tail;
        }
    }
}
