package dev.flowshop.shop.station;

import java.util.Arrays;

/**
 * The {@link FirstComeDispatcher}'s completions on {@link IdenticalStations}, many times sooner. It reports nothing
 * else, and no job can enter once it is drained.
 *
 * <p>Take a machine with s stations that has just started a job, and has s jobs that have not left. The one that ends
 * first leaves first, since the next job starts only then and takes some time. So each job that enters a machine makes
 * one job leave it. The line follows the recurrence of a plain one, except that each machine keeps s − 1 jobs back and
 * passes on the earliest.
 *
 * <p>A job's <em>key</em> holds a time, its position and its number, from the upper bits down. So keys sort as events
 * do.
 */
final class RecurrenceDispatcher implements Dispatcher {
    private static final long EMPTY = -1;

    private final Stations stations;
    private final IdenticalStations line;
    private final Listener listener;
    private final int machines;
    private final int jobBits;
    private final int[] firstStation;

    /** By machine, the entry of {@link #state} that a start on it sets: the machine before's, or a spare one. */
    private final int[] freedByStart;

    /** At a machine's first station, when it is free for its next job. At the others, the keys that it keeps back. */
    private final long[] state;

    private long entered;
    private long makespan;
    private boolean isDrained;

    RecurrenceDispatcher(Stations stations, IdenticalStations line, Listener listener) {
        this.stations = stations;
        this.line = line;
        this.listener = listener;
        machines = line.layout.machines;
        jobBits = line.jobBits;
        firstStation = line.layout.firstStation;
        freedByStart = new int[machines];
        state = new long[line.layout.stations + 1];
        Arrays.fill(state, EMPTY);
        for (int k = 0; k < machines; k++) {
            freedByStart[k] = k > 0 && line.blocks(k - 1) ? firstStation[k - 1] : state.length - 1;
            state[firstStation[k]] = line.start.free()[firstStation[k]];
        }
        makespan = line.start.makespan();
    }

    static boolean supports(IdenticalStations line) {
        return line.timeBits + 2 * line.jobBits < Long.SIZE - 1;
    }

    @Override
    public void enter(int job) {
        pass(0, (line.releases[job] << jobBits | entered++) << jobBits | job);
    }

    /** A job arrives at a machine, and so one arrives at each later machine. */
    private void pass(int machine, long arrival) {
        long[] times = line.times;
        int timeShift = 2 * jobBits;
        int jobMask = (1 << jobBits) - 1;
        long key = arrival;
        long time = key >> timeShift;
        for (int k = machine; k < machines; k++) {
            int first = firstStation[k];
            time -= negativePart(time - state[first]);
            state[freedByStart[k]] = time;
            time += times[((int) key & jobMask) * machines + k];
            if (firstStation[k + 1] > first + 1) {
                key = earliest(first + 1, firstStation[k + 1], (time << timeShift) | (key & ((1L << timeShift) - 1)));
                if (key == EMPTY) {
                    return;
                }
                time = key >> timeShift;
            }
            state[first] = time;
        }
        makespan = Math.max(makespan, time);
        listener.completed((int) key & jobMask, time);
    }

    /** Adds a key to those in a range of {@link #state}, and takes out the least. */
    private long earliest(int from, int to, long key) {
        long least = key;
        for (int at = from; at < to; at++) {
            long less = negativePart(state[at] - least);
            state[at] -= less;
            least += less;
        }
        return least;
    }

    /** With no branch, since none could be predicted. */
    private static long negativePart(long value) {
        return value & (value >> (Long.SIZE - 1));
    }

    /** Leaves each station's free time in its entry. */
    @Override
    public void drain() {
        isDrained = true;
        for (int k = 0; k < machines; k++) {
            int first = firstStation[k];
            for (int station = first + 1; station < firstStation[k + 1]; station++) {
                long key = earliest(station + 1, firstStation[k + 1], state[station]);
                state[station] = state[first];
                if (key != EMPTY) {
                    state[first] = key >> (2 * jobBits);
                    pass(k + 1, key);
                }
            }
        }
    }

    @Override
    public void copyFrom(Dispatcher other) {
        var source = (RecurrenceDispatcher) other;
        System.arraycopy(source.state, 0, state, 0, state.length);
        entered = source.entered;
        isDrained = source.isDrained;
        makespan = source.makespan;
    }

    @Override
    public long makespan() {
        return makespan;
    }

    @Override
    public long setupTime() {
        return 0;
    }

    @Override
    public long forbiddenPairs() {
        return 0;
    }

    @Override
    public long brokenArcs() {
        return 0;
    }

    /** The general rule may share the same jobs otherwise among a machine's stations. */
    @Override
    public long freeTime(int station) {
        return state[station];
    }

    @Override
    public double meanFreeTime() {
        double mean = 0;
        for (int k = 0; k < machines; k++) {
            long sum = state[firstStation[k]];
            for (int at = firstStation[k] + 1; at < firstStation[k + 1]; at++) {
                if (isDrained) {
                    sum += state[at];
                } else if (state[at] != EMPTY) {
                    sum += state[at] >> (2 * jobBits);
                    mean += stations.load((int) state[at] & ((1 << jobBits) - 1), k + 1);
                }
            }
            mean += line.layout.shares[firstStation[k]] * sum;
        }
        return mean;
    }
}
