package dev.flowshop.domain;

import dev.flowshop.domain.JobTimes.Thousandths;
import dev.flowshop.shop.LineLayout;
import dev.flowshop.shop.time.FreeingEvent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A line's machines for {@link JobTimes}, with no jobs. Its arrays are in thousandths, and have an entry for each
 * machine and buffer place; see {@link LineLayout}. Thread-safe.
 */
final class CompiledLine {
    /** Each place costs as much time and memory per job as a machine. */
    private static final int MOST_PLACES = 2_000;

    private final Machine[] machines;
    private final int[] places;
    private final LineLayout layout;
    private final long[] noSetups;
    private final boolean hasSetups;
    private final boolean isMachinesOnly;
    private final @Nullable CompiledTimeRules timeRules;

    /** By the previous job's family, then by the next job's. Filled on demand. */
    private final Map<String, Map<String, long[]>> setups = new ConcurrentHashMap<>();

    /** A line with no plant around it. */
    static CompiledLine of(List<Machine> line) {
        for (Machine machine : line) {
            if (!machine.getShifts().isEmpty()) {
                throw new IllegalArgumentException(
                        ("Machine \"%s\" has shifts, which need the unit of the times and the date of time 0. Pass"
                                        + " JobTimes.of a FlowShopSchedule with the machines and a time axis.")
                                .formatted(machine));
            }
        }
        return new CompiledLine(line, null);
    }

    /** @param schedule the one that the machines are of, if any */
    CompiledLine(List<Machine> line, @Nullable FlowShopSchedule schedule) {
        if (line.isEmpty()) {
            throw new IllegalArgumentException("The line has no machines. Give it at least one.");
        }
        machines = line.toArray(new Machine[0]);
        places = new int[machines.length - 1];
        Arrays.setAll(places, k -> machines[k].getBuffer());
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
        timeRules = schedule == null ? timeRulesOf(line, layout) : timeRulesOf(schedule, layout);
    }

    private static @Nullable CompiledTimeRules timeRulesOf(List<Machine> line, LineLayout layout) {
        if (!PlantTime.NONE.isUsedWith(line)) {
            return null;
        }
        int decimals = line.stream().mapToInt(Machine::decimals).reduce(PlantTime.NONE.decimals(line, null), Math::max);
        return new CompiledTimeRules(line, PlantTime.NONE, null, layout, decimals);
    }

    private static @Nullable CompiledTimeRules timeRulesOf(FlowShopSchedule schedule, LineLayout layout) {
        if (!schedule.hasTimeRules()) {
            return null;
        }
        var plant = new PlantTime(schedule.getShifts(), schedule.getBreaks(), schedule.getNow());
        return new CompiledTimeRules(
                schedule.getMachines(), plant, schedule.getTimeAxis(), layout, schedule.getTimeDecimals());
    }

    @Nullable
    CompiledTimeRules timeRules() {
        return timeRules;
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
        return Arrays.equals(places, other.places);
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
        return perMachine(Machine::getAvailableFrom);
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
