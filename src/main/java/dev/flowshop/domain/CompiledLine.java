package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.LineLayout;
import dev.flowshop.shop.time.FreeingEvent;
import dev.flowshop.shop.time.TimeRules;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line's machines for {@link JobTimes}, with no jobs. Its arrays are in thousandths, and have an entry for each
 * machine and buffer place; see {@link LineLayout}. Thread-safe.
 */
final class CompiledLine {
    /** Each place costs as much time and memory per job as a machine. */
    private static final int MOST_PLACES = 2_000;

    private final Machine[] machines;

    /** Null unless the schedule has lines. */
    private final @Nullable String lineId;

    /** If jobs can overtake, it has neither buffer places nor time rules, and serves only to read their times. */
    private final boolean allowsOvertaking;

    private final long[] initialFreeTimes;
    private final int[] places;
    private final LineLayout layout;
    private final long[] noSetups;
    private final boolean hasSetups;
    private final boolean isMachinesOnly;
    private final @Nullable CompiledTimeRules timeRules;

    /** By the previous job's family, then by the next job's. Filled on demand. */
    private final Map<String, Map<String, long[]>> setups = new ConcurrentHashMap<>();

    /** A job's times on one line and its dates, in thousandths, in which every time is whole. */
    static final class Thousandths {

        static final int DECIMALS = 3;
        static final long PER_UNIT = 1000;
        private static final int MOST_KNOWN_FITS = 100;

        final List<BigDecimal> exactTimes;
        final long[] times;
        final long release;
        final long due;
        final boolean skips;
        private final Map<String, Thousandths> onLines;

        /** The weekly rules that the job has passed {@link TimeChecks.WeeklyFit} for, which saves repeating it. */
        private volatile TimeRules[] fitting = {};

        Thousandths(Job job) {
            this(job, job.getProcessingTimes(), job.getTimesOn());
        }

        private Thousandths(Job job, List<ProcessingTime> own, Map<String, List<ProcessingTime>> others) {
            exactTimes = own.stream().map(ProcessingTime::getShortest).toList();
            times = exactTimes.stream().mapToLong(Thousandths::of).toArray();
            skips = own.stream().anyMatch(ProcessingTime::isSkip);
            release = of(job.getRelease());
            BigDecimal dueDate = job.getDue();
            due = dueDate == null ? JobCosts.NEVER_DUE : of(dueDate);
            onLines = others.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, line -> new Thousandths(job, line.getValue(), Map.of())));
        }

        @SuppressWarnings("ReferenceEquality")
        boolean isKnownToFit(TimeRules weekly) {
            for (TimeRules known : fitting) {
                if (known == weekly) {
                    return true;
                }
            }
            return false;
        }

        /** Threads may race here, which at worst repeats a check. */
        void setKnownToFit(TimeRules weekly) {
            fitting = Stream.concat(Stream.of(weekly), Stream.of(fitting))
                    .limit(MOST_KNOWN_FITS)
                    .toArray(TimeRules[]::new);
        }

        static long of(BigDecimal time) {
            return Amounts.units(time, DECIMALS);
        }
    }

    /** A line with no plant around it. */
    static CompiledLine of(List<Machine> line) {
        if (line.isEmpty()) {
            throw new IllegalArgumentException("The line has no machines. Give it at least one.");
        }
        LineStations stations = LineStations.of(ProductionLine.of(ProductionLine.DEFAULT_ID), line);
        for (Machine machine : stations.calendars()) {
            if (!machine.getShifts().isEmpty() && !stations.allowsOvertaking(List.of())) {
                throw new IllegalArgumentException(
                        ("Machine \"%s\" has shifts, which need the unit of the times and the date of time 0. Pass"
                                        + " JobTimes.of a FlowShopSchedule with the machines and a time axis.")
                                .formatted(machine));
            }
        }
        return new CompiledLine(line, stations, null);
    }

    /** One line of a schedule, by its index. */
    static CompiledLine of(FlowShopSchedule schedule, int line) {
        return new CompiledLine(schedule.getMachines(), schedule.lineStations(line), schedule);
    }

    private CompiledLine(List<Machine> line, LineStations stations, @Nullable FlowShopSchedule schedule) {
        machines = line.toArray(new Machine[0]);
        lineId = schedule != null && schedule.hasLines() ? stations.lineId() : null;
        allowsOvertaking = stations.allowsOvertaking(schedule == null ? List.of() : schedule.getJobs());
        places = new int[machines.length - 1];
        Arrays.setAll(places, k -> allowsOvertaking ? 0 : machines[k].getBuffer());
        long allPlaces = Arrays.stream(places).asLongStream().sum();
        if (allPlaces > MOST_PLACES) {
            throw new IllegalArgumentException(
                    "The buffers have %d places in all, and JobTimes allows %d. Use the rule Wb for the largest."
                            .formatted(allPlaces, MOST_PLACES));
        }
        var rules = new FreeingEvent[places.length];
        Arrays.setAll(rules, k -> ShopConversion.freeingEventOf(machines[k].getBlocking()));
        layout = LineLayout.of(rules, places);
        noSetups = new long[layout.machineCount()];
        hasSetups = line.stream().anyMatch(machine -> machine.longestSetup().signum() > 0);
        isMachinesOnly = schedule == null;
        List<Machine> calendars = stations.calendars();
        initialFreeTimes = allowsOvertaking
                ? new long[0]
                : spread(calendars.stream()
                        .map(Machine::getAvailableFrom)
                        .mapToLong(Thousandths::of)
                        .toArray());
        timeRules = allowsOvertaking
                ? null
                : schedule == null ? timeRulesOf(calendars, layout) : timeRulesOf(schedule, calendars, layout);
    }

    private static @Nullable CompiledTimeRules timeRulesOf(List<Machine> line, LineLayout layout) {
        if (!PlantTime.NONE.isUsedWith(line)) {
            return null;
        }
        int decimals = line.stream().mapToInt(Machine::decimals).reduce(PlantTime.NONE.decimals(line, null), Math::max);
        return new CompiledTimeRules(line, PlantTime.NONE, null, layout, decimals);
    }

    private static @Nullable CompiledTimeRules timeRulesOf(
            FlowShopSchedule schedule, List<Machine> calendars, LineLayout layout) {
        if (!schedule.hasTimeRules()) {
            return null;
        }
        var plant = new PlantTime(schedule.getShifts(), schedule.getBreaks(), schedule.getNow());
        return new CompiledTimeRules(calendars, plant, schedule.getTimeAxis(), layout, schedule.getTimeDecimals());
    }

    @Nullable
    CompiledTimeRules timeRules() {
        return timeRules;
    }

    /** The job's times on this line. It refuses a job that cannot be timed from the one before it alone. */
    Thousandths timesOf(Job job) {
        Thousandths data = job.thousandths();
        if (!data.onLines.isEmpty()) {
            if (lineId == null) {
                throw new IllegalArgumentException(
                        ("Job \"%s\" has other times on some lines. Give the plant its lines,"
                                        + " and use LineTimer.of(plant, lineId).")
                                .formatted(job));
            }
            data = data.onLines.getOrDefault(lineId, data);
        }
        if (allowsOvertaking || data.skips) {
            throw new IllegalArgumentException(
                    ("Job \"%s\" cannot be timed job by job: with stations or skips, jobs overtake each"
                                    + " other. Use LineTimer.timesOf(sequence, pinnedCount),"
                                    + " for a plant that has all jobs.")
                            .formatted(job));
        }
        if (data.times.length != machines.length) {
            throw new IllegalArgumentException("Job \"%s\" has %d times for %d machines. Give it one time per machine."
                    .formatted(job, data.times.length, machines.length));
        }
        return data;
    }

    boolean allows(Job job) {
        return lineId == null || job.mayUseLine(lineId);
    }

    boolean allowsOvertaking() {
        return allowsOvertaking;
    }

    Machine machine(int index) {
        return machines[index];
    }

    int machineCount() {
        return machines.length;
    }

    /** Whether it was compiled from these very objects, and nothing else. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(List<Machine> line) {
        if (!isMachinesOnly || line.size() != machines.length) {
            return false;
        }
        for (int k = 0; k < machines.length; k++) {
            if (line.get(k) != machines[k]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the arrays of both lines have their entries for the same machines and buffer places. */
    boolean hasPlacesOf(CompiledLine other) {
        return allowsOvertaking == other.allowsOvertaking && Arrays.equals(places, other.places);
    }

    /** Whether the same free times give a job the same times on both lines. */
    @SuppressWarnings("ReferenceEquality")
    boolean timesAlike(CompiledLine other) {
        if (this == other || (other.isMachinesOnly && isOf(Arrays.asList(other.machines)))) {
            return true;
        }
        boolean alike = hasPlacesOf(other) && Arrays.equals(layout.freeingEvents(), other.layout.freeingEvents());
        for (int k = 0; alike && k < machines.length; k++) {
            alike = machines[k].getSetups().equals(other.machines[k].getSetups());
        }
        return alike
                && ((timeRules == null || other.timeRules == null)
                        ? timeRules == other.timeRules
                        : timeRules.isLike(other.timeRules));
    }

    int indexOf(int machine) {
        if (machine < 0 || machine >= machines.length) {
            throw new IndexOutOfBoundsException(
                    "No machine has the index %d. Use 0 to %d.".formatted(machine, machines.length - 1));
        }
        return layout.indexOf(machine);
    }

    long[] initialFreeTimes() {
        return initialFreeTimes.clone();
    }

    /** A new array of the free times after the job with these events. */
    long[] freeTimes(long[] events) {
        long[] free = new long[layout.machineCount()];
        for (int k = 0; k < free.length; k++) {
            free[k] = freeTime(events, k);
        }
        return free;
    }

    long freeTime(long[] events, int index) {
        return events[layout.freeingEvents()[index]];
    }

    /** The setup times between two families. The array is shared. */
    long[] setups(@Nullable String from, @Nullable String to) {
        if (!hasSetups || from == null || to == null) {
            return noSetups;
        }
        return setups.computeIfAbsent(from, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(to, key -> perMachine(machine -> machine.getSetup(from, to)));
    }

    private long[] perMachine(Function<Machine, BigDecimal> time) {
        long[] values = new long[machines.length];
        Arrays.setAll(values, k -> Thousandths.of(time.apply(machines[k])));
        return spread(values);
    }

    /** One value per machine, with 0 added for each buffer place. With no places, it is the same array. */
    long[] spread(long[] values) {
        if (values.length == layout.machineCount()) {
            return values;
        }
        long[] spread = new long[layout.machineCount()];
        layout.spread(values, 0, spread, 0);
        return spread;
    }
}
