package dev.flowshop.domain;

import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.StationLayout;
import dev.flowshop.shop.station.Stations;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives the {@link JobTimes} on one line of a plant, for the score of your own model. Make one for each line, and keep
 * it for as long as the plant stays the same. Thread-safe.
 *
 * <pre>
 * LineTimer timer = LineTimer.of(plant, "North");
 * List&lt;JobTimes&gt; times = timer.timesOf(sequence, pinnedCount);
 * </pre>
 *
 * <p>The plant's own sequences and pins do not count. A job on a line that it may not use is timed like any other,
 * except that it takes no time there if the line has shifts or breaks.
 */
public final class LineTimer {

    private final FlowShopSchedule plant;
    private final int index;
    private final CompiledLine line;
    private final IdentityHashMap<Job, Integer> numbers = new IdentityHashMap<>();
    private final long thousandthsPerUnit;

    /** For the latest pinned jobs, since pins change the dispatch. Threads may race to set it. */
    private volatile @Nullable Pinned pinned;

    private record Pinned(List<Job> jobs, Stations stations) {}

    private LineTimer(FlowShopSchedule plant, int index) {
        // A solver may change its working schedule, so this keeps a copy.
        this.plant = plant.toBuilder().pinnedCount(0).sequence(List.of()).build();
        this.index = index;
        line = CompiledLine.of(this.plant, index);
        plant.getJobs().forEach(job -> numbers.put(job, numbers.size()));
        thousandthsPerUnit = CompiledLine.Thousandths.of(BigDecimal.valueOf(1, this.plant.getTimeDecimals()));
    }

    /**
     * For a plant with one line.
     *
     * @param plant the machines, time axis, calendars, now and forbidden pairs. With stations or skips, it needs all
     *     jobs too.
     */
    public static LineTimer of(FlowShopSchedule plant) {
        return new LineTimer(plant, onlyLine(plant));
    }

    /** As {@link #of(FlowShopSchedule)}, for the line with this id: with its calendar, and the jobs' times on it. */
    public static LineTimer of(FlowShopSchedule plant, String lineId) {
        int index =
                plant.getLines().stream().map(ProductionLine::getId).toList().indexOf(lineId);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "The plant has no line \"%s\". Use one of %s.".formatted(lineId, plant.getLines()));
        }
        return new LineTimer(plant, index);
    }

    static int onlyLine(FlowShopSchedule plant) {
        if (plant.getLines().size() > 1) {
            throw new IllegalArgumentException("The plant has the lines %s. Name one, with LineTimer.of(plant, lineId)."
                    .formatted(plant.getLines()));
        }
        return 0;
    }

    /**
     * One job's times, as from {@link JobTimes#of(FlowShopSchedule, Job, JobTimes, boolean)}, for a cascading shadow
     * variable.
     *
     * @throws IllegalArgumentException if the line has several stations on a machine, or a job skips a machine
     */
    public JobTimes timesOf(Job job, @Nullable JobTimes previous, boolean isPinned) {
        return JobTimes.on(line, job, previous, isPinned);
    }

    /**
     * The times of all jobs of a sequence, by position, as in a {@link Timetable}. With stations or skips they follow
     * the dispatch rule. It takes time in proportion to jobs × stations, and more for the first call with other pinned
     * jobs.
     *
     * @param sequence some or all jobs. With stations or skips, they must be the plant's own {@link Job} objects.
     * @param pinnedCount how many jobs at its start are pinned. They may start before now, and no later job overtakes
     *     them.
     */
    public List<JobTimes> timesOf(List<Job> sequence, int pinnedCount) {
        if (pinnedCount < 0 || pinnedCount > sequence.size()) {
            throw new IllegalArgumentException("The pinnedCount is %d. Use 0 to %d, the length of the sequence."
                    .formatted(pinnedCount, sequence.size()));
        }
        if (line.allowsOvertaking()) {
            return dispatch(sequence, pinnedCount);
        }
        List<JobTimes> times = new ArrayList<>(sequence.size());
        JobTimes previous = null;
        for (Job job : sequence) {
            previous = timesOf(job, previous, times.size() < pinnedCount);
            times.add(previous);
        }
        return Collections.unmodifiableList(times);
    }

    private List<JobTimes> dispatch(List<Job> sequence, int pinnedCount) {
        int[] order = numbersOf(sequence);
        Stations stations = stationsWith(sequence.subList(0, pinnedCount));
        var recorder = new Recorder(stations.layout(), order);
        Dispatcher dispatcher = stations.newDispatcher(recorder);
        for (int job : order) {
            dispatcher.enter(job);
        }
        dispatcher.drain();
        List<JobTimes> times = new ArrayList<>(order.length);
        for (Job job : sequence) {
            times.add(recorder.timesOf(job, order[times.size()]));
        }
        return Collections.unmodifiableList(times);
    }

    private int[] numbersOf(List<Job> sequence) {
        int[] order = new int[sequence.size()];
        var seen = new BitSet(numbers.size());
        int position = 0;
        for (Job job : sequence) {
            Integer number = numbers.get(job);
            if (number == null) {
                throw new IllegalArgumentException(
                        ("Job \"%s\" is not one of the plant's own Job objects. With stations or skips,"
                                        + " give the plant all jobs, and pass those.")
                                .formatted(job));
            }
            if (seen.get(number)) {
                throw new IllegalArgumentException("Job \"%s\" is in the sequence twice. Remove one.".formatted(job));
            }
            seen.set(number);
            order[position++] = number;
        }
        return order;
    }

    private Stations stationsWith(List<Job> pinnedJobs) {
        Pinned known = pinned;
        if (known == null || !known.jobs().equals(pinnedJobs)) {
            String lineId = plant.getLines().get(index).getId();
            FlowShopSchedule schedule = plant.toBuilder()
                    .sequence(lineId, pinnedJobs.stream().map(Job::getId).toList())
                    .pinnedCount(lineId, pinnedJobs.size())
                    .build();
            Shop shop = ShopConversion.relaxed(schedule, index, Criterion.MAKESPAN);
            known = new Pinned(List.copyOf(pinnedJobs), Objects.requireNonNull(shop.stations()));
            pinned = known;
        }
        return known.stations();
    }

    /** Collects the times of one dispatch in thousandths, by job number. */
    private final class Recorder implements Dispatcher.Listener {

        private final StationLayout layout;
        private final long[][] events = new long[numbers.size()][];
        private final JobTimes.Route[] routes = new JobTimes.Route[numbers.size()];

        Recorder(StationLayout layout, int[] order) {
            this.layout = layout;
            int machines = layout.machineCount();
            for (int job : order) {
                events[job] = new long[2 * machines];
                routes[job] = new JobTimes.Route(new int[machines], new long[machines]);
                Arrays.fill(routes[job].stations(), JobTimes.Route.SKIPPED);
            }
        }

        @Override
        public void completed(int job, long time) {
            // The last operation's end gives it.
        }

        @Override
        public void started(int job, int station, long setup, long start, long end) {
            int machine = layout.machineOf(station);
            events[job][2 * machine] = thousandths(start);
            events[job][2 * machine + 1] = thousandths(end);
            routes[job].stations()[machine] = station - layout.firstStation(machine);
            freed(job, station, end);
        }

        @Override
        public void freed(int job, int station, long time) {
            routes[job].freeTimes()[layout.machineOf(station)] = thousandths(time);
        }

        private long thousandths(long time) {
            return Math.multiplyExact(time, thousandthsPerUnit);
        }

        JobTimes timesOf(Job job, int number) {
            for (int k = 1; k < layout.machineCount(); k++) {
                if (routes[number].stations()[k] == JobTimes.Route.SKIPPED) {
                    Arrays.fill(events[number], 2 * k, 2 * k + 2, events[number][2 * k - 1]);
                }
            }
            return new JobTimes(line, job, events[number], 0, routes[number]);
        }
    }
}
