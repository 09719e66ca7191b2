package dev.flowshop.shop.station;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable problem on a line with parallel stations, or with jobs that skip a machine. */
public final class Stations {
    private static final int CELLS_PER_OPERATION = 40;
    private static final int CELLS_PER_STATION = 2;

    final StationLayout layout;
    final Families families;
    final StationJob[] jobs;

    /** At {@code job * machines + machine}, a bit for each station that the job may use there. */
    final long[] eligible;

    /** At {@code job * (machines + 1) + machine}, the first machine from there on that the job visits. */
    private final int[] nextMachines;

    /** In the same layout, each {@link #load}. */
    private final double[] loads;

    final LinkedJobs linked;
    final Start start;

    final @Nullable IdenticalStations identical;

    private final int cellsPerJob;

    /** The state before the first job: by station, by buffer place, and the last completion so far. */
    @SuppressWarnings("ArrayRecordComponent")
    record Start(long[] free, int[] families, long[] placeFree, long makespan) {}

    /** @param availableFrom by station */
    public Stations(StationLayout layout, Families families, List<StationJob> jobs, long[] availableFrom) {
        this(
                layout,
                families,
                jobs,
                new Start(availableFrom, new int[layout.stations], new long[layout.firstPlace[layout.machines]], 0));
    }

    private Stations(StationLayout layout, Families families, List<StationJob> jobList, Start start) {
        this.layout = layout;
        this.families = families;
        this.start = start;
        jobs = jobList.toArray(StationJob[]::new);
        linked = new LinkedJobs(jobs);
        int machines = layout.machines;
        eligible = new long[jobs.length * machines];
        nextMachines = new int[jobs.length * (machines + 1)];
        loads = new double[nextMachines.length];
        for (int job = 0; job < jobs.length; job++) {
            for (int station = 0; station < layout.stations; station++) {
                long time = jobs[job].times()[station];
                if (time != StationJob.NOT_ELIGIBLE && layout.hasRoomFor(station, time)) {
                    eligible[job * machines + layout.machineOf(station)] |= layout.bit(station);
                }
            }
            int at = job * (machines + 1);
            nextMachines[at + machines] = machines;
            for (int k = machines - 1; k >= 0; k--) {
                nextMachines[at + k] = eligible[job * machines + k] == 0 ? nextMachines[at + k + 1] : k;
                loads[at + k] = loads[at + k + 1] + pooledTime(job, k) / machines;
            }
        }
        IdenticalStations found = IdenticalStations.of(this);
        identical = found != null && RecurrenceDispatcher.supports(found) ? found : null;
        cellsPerJob = identical == null
                ? CELLS_PER_OPERATION * machines + CELLS_PER_STATION * layout.stations
                : CELLS_PER_STATION * (machines + layout.stations);
    }

    /**
     * The harmonic mean of a job's times on a machine, since faster stations get more jobs, divided by the stations.
     */
    private double pooledTime(int job, int machine) {
        double rate = 0;
        long stations = eligible[job * layout.machines + machine];
        for (long rest = stations; rest != 0; rest &= rest - 1) {
            rate += 1.0 / jobs[job].times()[layout.firstStation[machine] + Long.numberOfTrailingZeros(rest)];
        }
        return stations == 0 ? 0 : Long.bitCount(stations) / rate / layout.stationCount(machine);
    }

    public StationLayout layout() {
        return layout;
    }

    /** Whether any job must follow another of these jobs. */
    public boolean hasArcs() {
        return linked.count > 0;
    }

    public StationJob job(int job) {
        return jobs[job];
    }

    /** The first machine from this one on that a job visits, or else the number of machines. */
    public int nextMachine(int job, int machine) {
        return nextMachines[job * (layout.machines + 1) + machine];
    }

    /** About what a job that loses no time adds to the {@link Dispatcher#meanFreeTime}, from a machine on. */
    public double load(int job, int machine) {
        return loads[job * (layout.machines + 1) + machine];
    }

    /** The work of dispatching one job, in the cells of a plain line. */
    public int cellsPerJob() {
        return cellsPerJob;
    }

    /** A dispatcher for an empty line, by the rule that suits this one. */
    public Dispatcher newDispatcher(Dispatcher.Listener listener) {
        return layout.hasMaxWaits ? new JobByJobDispatcher(this, listener) : new FirstComeDispatcher(this, listener);
    }

    /** One that may report nothing but completions, and is then quicker. */
    public Dispatcher newCompletionDispatcher(Dispatcher.Listener listener) {
        return identical == null ? newDispatcher(listener) : new RecurrenceDispatcher(this, identical, listener);
    }

    /** Whether some choice of stations lets a job keep the shifts and each longest wait. */
    public boolean fits(int job) {
        return !layout.hasMaxWaits || !layout.hasCalendars || new RouteSearch(this).find(job).length > 0;
    }

    /** The problem that is left once the pinned jobs {@code done} have run. Its job i is {@code remaining[i]}. */
    public Stations after(int[] done, int[] remaining) {
        var dispatcher = (BlockingDispatcher) newDispatcher((job, time) -> {});
        IntStream.of(done).forEach(dispatcher::enter);
        dispatcher.drain();
        int[] numbers = new int[jobs.length];
        Arrays.fill(numbers, -1);
        for (int i = 0; i < remaining.length; i++) {
            numbers[remaining[i]] = i;
        }
        List<StationJob> rest = IntStream.of(remaining)
                .mapToObj(number -> {
                    StationJob job = jobs[number];
                    long[] earliestStarts =
                            new long[job.after().length + job.earliestStarts().length == 0 ? 0 : layout.machines];
                    Arrays.setAll(earliestStarts, k -> dispatcher.arcs.earliestStart(number, k));
                    int[] after = IntStream.of(job.after())
                            .map(first -> numbers[first])
                            .filter(first -> first >= 0)
                            .toArray();
                    return new StationJob(
                            job.times(),
                            job.family(),
                            job.release(),
                            job.notBefore(),
                            job.group(),
                            after,
                            earliestStarts);
                })
                .toList();
        StationState state = dispatcher.state;
        return new Stations(
                layout, families, rest, new Start(state.free, state.families, state.placeFree, state.makespan));
    }
}
