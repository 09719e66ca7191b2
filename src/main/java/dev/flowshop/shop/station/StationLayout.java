package dev.flowshop.shop.station;

import dev.flowshop.shop.time.FreeingEvent;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WorkingCalendar;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A line's machines with their stations and buffers. Stations and buffer places are numbered along the whole line. */
public final class StationLayout {
    /** The stations of one machine are the bits of a long. */
    public static final int MOST_STATIONS = Long.SIZE;

    final int machines;
    final int stations;

    /** By machine, and at the end the number of all. */
    final int[] firstStation;

    final int[] firstPlace;
    final int[] machineOfStation;
    final FreeingEvent[] rules;

    /** By station, its part in a mean in which each machine counts alike. */
    final double[] shares;

    /** By station. */
    final TimeRules.OfMachine[] timeRules;

    final boolean hasCalendars;
    final boolean hasMaxWaits;
    final long[] minWaits;

    /**
     * The arrays have an entry per machine.
     *
     * @param places of the buffer after each machine
     * @param rulesOfStations with one entry per station, or none
     */
    public StationLayout(int[] stationCounts, FreeingEvent[] rules, int[] places, TimeRules rulesOfStations) {
        machines = stationCounts.length;
        firstStation = offsets(stationCounts);
        firstPlace = offsets(places);
        stations = firstStation[machines];
        this.rules = rules;
        machineOfStation = IntStream.range(0, machines)
                .flatMap(k -> IntStream.generate(() -> k).limit(stationCounts[k]))
                .toArray();
        shares = IntStream.of(machineOfStation)
                .mapToDouble(k -> 1.0 / machines / stationCounts[k])
                .toArray();
        var none = new TimeRules.OfMachine(WorkingCalendar.ALWAYS, true, 0, TimeRules.NO_LIMIT);
        timeRules = new TimeRules.OfMachine[stations];
        Arrays.setAll(
                timeRules,
                station -> rulesOfStations.machines().isEmpty()
                        ? none
                        : rulesOfStations.machines().get(station));

        hasCalendars = rulesOfStations.hasCalendars();
        hasMaxWaits = IntStream.range(0, machines - 1)
                .anyMatch(k -> timeRules[firstStation[k]].maxWait() != TimeRules.NO_LIMIT);
        minWaits = IntStream.range(0, machines)
                .mapToLong(k -> timeRules[firstStation[k]].minWait())
                .toArray();
    }

    private static int[] offsets(int[] counts) {
        int[] offsets = new int[counts.length + 1];
        for (int k = 0; k < counts.length; k++) {
            offsets[k + 1] = offsets[k] + counts[k];
        }
        return offsets;
    }

    public int machineCount() {
        return machines;
    }

    public int stationCount(int machine) {
        return firstStation[machine + 1] - firstStation[machine];
    }

    public int firstStation(int machine) {
        return firstStation[machine];
    }

    public int machineOf(int station) {
        return machineOfStation[station];
    }

    /** Whether some machine keeps a finished job while the next one is busy. */
    public boolean hasBlocking() {
        return IntStream.range(0, machines - 1).anyMatch(k -> rules[k] != FreeingEvent.OWN_END);
    }

    public int stationCount() {
        return stations;
    }

    boolean hasBuffer(int machine) {
        return firstPlace[machine + 1] > firstPlace[machine];
    }

    /** One bit for each station of a machine. */
    long allStations(int machine) {
        return -1L >>> (Long.SIZE - stationCount(machine));
    }

    /** A station's bit among those of its machine. */
    long bit(int station) {
        return 1L << (station - firstStation[machineOfStation[station]]);
    }

    /** Whether a station's shifts ever leave room for an operation. */
    boolean hasRoomFor(int station, long time) {
        return timeRules[station].pausable()
                || time <= timeRules[station].calendar().weekly().longestStretch();
    }

    /** By station. */
    public List<TimeRules.OfMachine> timeRules() {
        return List.of(timeRules);
    }
}
