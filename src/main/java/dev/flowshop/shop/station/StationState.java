package dev.flowshop.shop.station;

import dev.flowshop.shop.time.CalendarCursor;
import java.util.Arrays;

/** When the stations and buffer places of a line are free, and the choice of a station for an operation. */
final class StationState {
    /** Stands for the free time of a buffer place whose job has no start on its next machine yet. */
    static final long OCCUPIED = Long.MAX_VALUE;

    /** Above any time. */
    private static final long FORBIDDEN = 1L << 61;

    /** By station. For a held station it is its job's end, before which it cannot be free. */
    final long[] free;

    /** By station, that of its last job. */
    final int[] families;

    /** By machine, a bit for each station whose free time depends on a start that is still open. */
    final long[] held;

    /** By machine, the latest free time that a held station has got since the line was last empty. */
    final long[] lastFreed;

    /** By machine, the start that was settled last. */
    final long[] lastStart;

    final long[] placeFree;

    /** By station. Empty if there are no calendars or longest waits. */
    final CalendarCursor[] calendars;

    long makespan;
    long setupTime;
    long forbiddenPairs;

    /** The times of the last {@link #choose}. */
    long chosenStart;

    long chosenEnd;

    private final Stations line;
    private final StationLayout layout;
    private final boolean familiesMatter;

    StationState(Stations line) {
        this.line = line;
        layout = line.layout;
        familiesMatter = line.families.matter();
        free = line.start.free().clone();
        families = line.start.families().clone();
        placeFree = line.start.placeFree().clone();
        makespan = line.start.makespan();
        held = new long[layout.machines];
        lastStart = new long[layout.machines];
        lastFreed = new long[layout.machines];
        calendars = new CalendarCursor[layout.hasCalendars || layout.hasMaxWaits ? layout.stations : 0];
        Arrays.setAll(calendars, station -> new CalendarCursor(layout.timeRules[station].calendar()));
    }

    void copyFrom(StationState other) {
        System.arraycopy(other.free, 0, free, 0, free.length);
        System.arraycopy(other.families, 0, families, 0, families.length);
        System.arraycopy(other.held, 0, held, 0, held.length);
        System.arraycopy(other.lastStart, 0, lastStart, 0, lastStart.length);
        System.arraycopy(other.lastFreed, 0, lastFreed, 0, lastFreed.length);
        System.arraycopy(other.placeFree, 0, placeFree, 0, placeFree.length);
        makespan = other.makespan;
        setupTime = other.setupTime;
        forbiddenPairs = other.forbiddenPairs;
    }

    long setup(int station, int family) {
        return familiesMatter ? line.families.setup(families[station], family, layout.machineOfStation[station]) : 0;
    }

    /**
     * The station of a machine on which a job would end first, among those where it makes no forbidden pair if there
     * are any. Ties go to one that is not held, then to the shorter setup, then to the one that has been idle the
     * least.
     */
    int choose(int job, int machine, long earliest) {
        StationJob data = line.jobs[job];
        int first = layout.firstStation[machine];
        int best = first;
        long bestRank = Long.MAX_VALUE;
        for (long rest = line.eligible[job * layout.machines + machine]; rest != 0; rest &= rest - 1) {
            int station = first + Long.numberOfTrailingZeros(rest);
            long time = data.times()[station];
            long setup = setup(station, data.family());
            long from = Math.max(free[station], data.notBefore());
            if ((held[machine] & Long.lowestOneBit(rest)) != 0) {
                from = Math.max(from, lastFreed[machine]);
            }
            long start;
            long end;
            if (layout.hasCalendars) {
                CalendarCursor calendar = calendars[station];
                start = calendar.firstStart(
                        Math.max(calendar.after(from, setup), earliest), time, layout.timeRules[station].pausable());
                end = calendar.after(start, time);
            } else {
                start = Math.max(from + setup, earliest);
                end = start + time;
            }
            long rank = isForbidden(station, data.family()) ? FORBIDDEN + end : end;
            if (rank < bestRank || (rank == bestRank && winsTie(station, best, machine, data.family()))) {
                best = station;
                bestRank = rank;
                chosenStart = start;
                chosenEnd = end;
            }
        }
        return best;
    }

    private boolean isForbidden(int station, int family) {
        return familiesMatter && line.families.isForbidden(families[station], family);
    }

    private boolean winsTie(int station, int other, int machine, int family) {
        boolean otherIsHeld = (held[machine] & layout.bit(other)) != 0;
        if (((held[machine] & layout.bit(station)) != 0) != otherIsHeld) {
            return otherIsHeld;
        }
        long longerSetup = setup(station, family) - setup(other, family);
        return longerSetup == 0 ? free[station] > free[other] : longerSetup < 0;
    }

    /** Runs a job of a family on a station, and returns the setup time. */
    long occupy(int station, int family, long end) {
        long setup = setup(station, family);
        setupTime += setup;
        forbiddenPairs += isForbidden(station, family) ? 1 : 0;
        families[station] = family;
        free[station] = end;
        return setup;
    }

    /** The place after a machine that is free first, or −1 if all are {@link #OCCUPIED}. */
    int firstFreePlace(int machine) {
        int best = -1;
        long earliest = OCCUPIED;
        for (int place = layout.firstPlace[machine]; place < layout.firstPlace[machine + 1]; place++) {
            if (placeFree[place] < earliest) {
                best = place;
                earliest = placeFree[place];
            }
        }
        return best;
    }
}
