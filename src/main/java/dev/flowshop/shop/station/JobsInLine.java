package dev.flowshop.shop.station;

import java.util.Arrays;

/**
 * The jobs that have entered a line and have an operation with no start yet. Each has a <em>slot</em>, its index in the
 * arrays here, which a later job reuses. So a copy takes time only for the jobs that are in the line together.
 */
final class JobsInLine {
    static final int NONE = -1;

    int[] job = {};
    int[] position = {};

    /** The machine of the job's next operation, or {@link #NONE} in an unused slot. */
    int[] machine = {};

    /** The earliest start of that operation. */
    long[] earliest = {};

    /** The station of its last operation while it holds that, or else {@link #NONE}. */
    int[] station = {};

    /** The same for the operation before, under the rule RCb. */
    int[] earlierStation = {};

    /** The buffer place that it is in, or {@link #NONE}. */
    int[] place = {};

    /** The machine of its last operation. */
    int[] lastMachine = {};

    /** The next slot in whichever list this one is in. */
    int[] next = {};

    private int used;
    private int firstUnused = NONE;

    int add(int number, int itsPosition, int firstMachine, long earliestStart) {
        int slot = firstUnused;
        if (slot == NONE) {
            slot = used++;
            ensureCapacity();
        } else {
            firstUnused = next[slot];
        }
        job[slot] = number;
        position[slot] = itsPosition;
        machine[slot] = firstMachine;
        earliest[slot] = earliestStart;
        station[slot] = NONE;
        earlierStation[slot] = NONE;
        place[slot] = NONE;
        return slot;
    }

    void remove(int slot) {
        machine[slot] = NONE;
        next[slot] = firstUnused;
        firstUnused = slot;
    }

    /** The sum of their {@linkplain Stations#load loads} from their next machines on. */
    double loadToStart(Stations line) {
        double load = 0;
        for (int slot = 0; slot < used; slot++) {
            load += machine[slot] == NONE ? 0 : line.load(job[slot], machine[slot]);
        }
        return load;
    }

    void copyFrom(JobsInLine other) {
        used = other.used;
        firstUnused = other.firstUnused;
        ensureCapacity();
        System.arraycopy(other.job, 0, job, 0, used);
        System.arraycopy(other.position, 0, position, 0, used);
        System.arraycopy(other.machine, 0, machine, 0, used);
        System.arraycopy(other.earliest, 0, earliest, 0, used);
        System.arraycopy(other.station, 0, station, 0, used);
        System.arraycopy(other.earlierStation, 0, earlierStation, 0, used);
        System.arraycopy(other.place, 0, place, 0, used);
        System.arraycopy(other.lastMachine, 0, lastMachine, 0, used);
        System.arraycopy(other.next, 0, next, 0, used);
    }

    private void ensureCapacity() {
        if (used > job.length) {
            int capacity = 2 * used;
            job = Arrays.copyOf(job, capacity);
            position = Arrays.copyOf(position, capacity);
            machine = Arrays.copyOf(machine, capacity);
            earliest = Arrays.copyOf(earliest, capacity);
            station = Arrays.copyOf(station, capacity);
            earlierStation = Arrays.copyOf(earlierStation, capacity);
            place = Arrays.copyOf(place, capacity);
            lastMachine = Arrays.copyOf(lastMachine, capacity);
            next = Arrays.copyOf(next, capacity);
        }
    }
}
