package dev.flowshop.shop.station;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The {@link FirstComeDispatcher}'s times on {@link IdenticalStations} with no blocking, sooner still than a {@link
 * RecurrenceDispatcher}. No machine waits for a later one there, so it dispatches one machine after another. It keeps a
 * base order, and times one candidate at a time.
 *
 * <p>A <em>key</em> is a time in the upper bits and a job's position in the lower, so keys sort as events do. A machine
 * takes the keys of its arrivals in rising order, and puts each job on the station with the least key. That key's job
 * is the next to arrive at the following machine, since every operation that starts later also ends later. So nothing
 * has to be sorted.
 */
public final class StageDispatcher {
    private final int machines;
    private final int positionBits;
    private final int[] stationCounts;

    /** By machine and job, shifted to the upper bits. */
    private final int[][] times;

    private final int[] releases;

    /** By machine and arrival, the key of the job's end. */
    private final int[][] ends;

    /**
     * By machine, the keys in the order in which the jobs leave it. A 0 for each station comes first. The last row has
     * the candidate's arrivals at the first machine.
     */
    private final int[][] departures;

    private final int[][] baseEnds;
    private final int[][] baseDepartures;

    /** By machine, the candidate's first arrival that may differ from the base's. */
    private final int[] firstChanges;

    /** The keys of one machine's stations, in rising order. */
    private final int[] keys = new int[StationLayout.MOST_STATIONS];

    private int size;

    public StageDispatcher(Stations stations) {
        IdenticalStations line = Objects.requireNonNull(stations.identical);
        int jobs = line.releases.length;
        machines = line.layout.machines;
        positionBits = line.jobBits;
        stationCounts =
                IntStream.range(0, machines).map(line.layout::stationCount).toArray();
        times = new int[machines][jobs];
        for (int at = 0; at < line.times.length; at++) {
            times[at % machines][at / machines] = (int) line.times[at] << positionBits;
        }
        releases = LongStream.of(line.releases)
                .mapToInt(release -> (int) release << positionBits)
                .toArray();
        ends = new int[machines][jobs];
        baseEnds = new int[machines][jobs];
        departures = new int[machines + 1][jobs + StationLayout.MOST_STATIONS];
        baseDepartures = new int[machines][jobs + StationLayout.MOST_STATIONS];
        firstChanges = new int[machines];
    }

    /** The line must be empty at the start, and its keys must fit an int. */
    public static boolean supports(Stations stations) {
        IdenticalStations line = stations.identical;
        return line != null
                && line.timeBits + line.jobBits < Integer.SIZE
                && IntStream.range(0, line.layout.machines).noneMatch(line::blocks)
                && LongStream.of(line.start.free()).allMatch(time -> time == 0);
    }

    /**
     * Times a candidate that equals the base before position {@code from}. Returns how many operations it dispatched.
     */
    public int dispatch(int[] order, int count, int from) {
        size = count;
        int[] entries = departures[machines];
        for (int position = from; position < count; position++) {
            entries[position] = releases[order[position]] | position;
        }
        int operations = 0;
        int first = from;
        for (int k = 0; k < machines; k++) {
            firstChanges[k] = first;
            operations += count - first;
            restoreKeys(k, first);
            int[] arrivals = k == 0 ? entries : departures[k - 1];
            int offset = k == 0 ? 0 : stationCounts[k - 1];
            if (stationCounts[k] <= 3) {
                runFewStations(k, order, arrivals, offset, first);
            } else {
                runManyStations(k, order, arrivals, offset, first);
            }
            System.arraycopy(keys, 0, departures[k], count, stationCounts[k]);
            first = Math.max(0, first - stationCounts[k]);
            int[] left = departures[k];
            while (first < from
                    && left[first + stationCounts[k]] == baseDepartures[k][first + stationCounts[k]]
                    && position(left[first + stationCounts[k]]) < from) {
                first++;
            }
        }
        return operations;
    }

    /** The stations hold those of the base's earlier ends that have not departed. */
    private void restoreKeys(int machine, int arrival) {
        int stations = stationCounts[machine];
        int departed = arrival == 0 ? 0 : baseDepartures[machine][arrival - 1];
        Arrays.fill(keys, 0, stations, 0);
        for (int earlier = arrival - 1; earlier >= 0 && keys[0] == 0; earlier--) {
            if (baseEnds[machine][earlier] > departed) {
                replaceLeast(baseEnds[machine][earlier], stations);
            }
        }
    }

    private void replaceLeast(int key, int stations) {
        int rising = key;
        for (int station = 1; station < stations; station++) {
            keys[station - 1] = Math.min(keys[station], rising);
            rising = Math.max(keys[station], rising);
        }
        keys[stations - 1] = rising;
    }

    private void runManyStations(int machine, int[] order, int[] arrivals, int offset, int first) {
        for (int i = first; i < size; i++) {
            departures[machine][i] = keys[0];
            ends[machine][i] = end(keys[0], arrivals[offset + i], times[machine], order);
            replaceLeast(ends[machine][i], stationCounts[machine]);
        }
    }

    /** The same with the keys in registers, which is about twice as fast. */
    private void runFewStations(int machine, int[] order, int[] arrivals, int offset, int first) {
        int least = keys[0];
        int middle = stationCounts[machine] > 1 ? keys[1] : Integer.MAX_VALUE;
        int most = stationCounts[machine] > 2 ? keys[2] : Integer.MAX_VALUE;
        int[] left = departures[machine];
        int[] ended = ends[machine];
        int[] timesHere = times[machine];
        for (int i = first; i < size; i++) {
            left[i] = least;
            int end = end(least, arrivals[offset + i], timesHere, order);
            ended[i] = end;
            least = Math.min(middle, end);
            int rising = Math.max(middle, end);
            middle = Math.min(most, rising);
            most = Math.max(most, rising);
        }
        keys[0] = least;
        keys[1] = middle;
        keys[2] = most;
    }

    private int end(int free, int arrival, int[] timesHere, int[] order) {
        int position = position(arrival);
        return (Math.max(free, arrival) & -1 << positionBits) + (timesHere[order[position]] + position);
    }

    private int position(int key) {
        return key & (1 << positionBits) - 1;
    }

    /** Makes the candidate the base. */
    public void accept() {
        for (int k = 0; k < machines; k++) {
            int first = firstChanges[k];
            System.arraycopy(ends[k], first, baseEnds[k], first, size - first);
            System.arraycopy(departures[k], first, baseDepartures[k], first, size - first + stationCounts[k]);
        }
    }

    /** Reports the candidate's completions. */
    public void reportCompletions(int[] order, Dispatcher.Listener listener) {
        int last = machines - 1;
        for (int i = 0; i < size; i++) {
            int key = (i < firstChanges[last] ? baseEnds : ends)[last][i];
            listener.completed(order[position(key)], key >> positionBits);
        }
    }

    /** Of the candidate. */
    public long makespan() {
        return departures[machines - 1][size + stationCounts[machines - 1] - 1] >> positionBits;
    }

    /** When the candidate's stations are done, as the mean over the machines of the mean over their stations. */
    public double meanFreeTime() {
        double sum = 0;
        for (int k = 0; k < machines; k++) {
            long times = 0;
            for (int station = 0; station < stationCounts[k]; station++) {
                times += departures[k][size + station] >> positionBits;
            }
            sum += (double) times / stationCounts[k];
        }
        return sum / machines;
    }
}
