package dev.flowshop.shop.station;

import dev.flowshop.shop.time.FreeingEvent;

/**
 * What both dispatch rules share: starting an operation, and freeing stations and buffer places by the blocking rules.
 */
abstract class BlockingDispatcher implements Dispatcher {
    static final int NONE = JobsInLine.NONE;

    final Stations line;
    final StationLayout layout;
    final StationState state;
    final ArcState arcs;
    final JobsInLine jobs = new JobsInLine();

    private final Listener listener;
    private int entered;

    BlockingDispatcher(Stations line, Listener listener) {
        this.line = line;
        this.listener = listener;
        layout = line.layout;
        state = new StationState(line);
        arcs = new ArcState(line);
    }

    /** Is told that a station of a machine, or a place in the buffer after it, has got its free time. */
    abstract void onFreed(int machine);

    /** Gives the next job of the sequence a slot. */
    final int add(int job) {
        arcs.enter(job, entered);
        StationJob data = line.jobs[job];
        return jobs.add(job, entered++, line.nextMachine(job, 0), Math.max(data.release(), data.notBefore()));
    }

    /** Starts a job's next operation, and tells whether it has another. If not, its slot is given up. */
    final boolean start(int slot, int station, long start, long end) {
        int job = jobs.job[slot];
        int machine = jobs.machine[slot];
        int nextMachine = line.nextMachine(job, machine + 1);
        boolean isLast = nextMachine == layout.machines;
        listener.started(job, station, state.occupy(station, line.jobs[job].family(), end), start, end);
        state.lastStart[machine] = start;
        freeEarlierStations(slot, start, end, isLast);
        if (arcs.isLinked(job)) {
            arcs.record(job, machine, start, isLast);
        }
        if (isLast) {
            state.makespan = Math.max(state.makespan, end);
            listener.completed(job, end);
            jobs.remove(slot);
            return false;
        }
        jobs.station[slot] = NONE;
        if (layout.rules[machine] != FreeingEvent.OWN_END) {
            jobs.station[slot] = station;
            state.held[machine] |= layout.bit(station);
        }
        jobs.lastMachine[slot] = machine;
        jobs.machine[slot] = nextMachine;
        jobs.earliest[slot] = end + layout.minWaits[machine];
        return true;
    }

    private void freeEarlierStations(int slot, long start, long end, boolean isLast) {
        if (jobs.earlierStation[slot] != NONE) {
            free(slot, jobs.earlierStation[slot], start);
            jobs.earlierStation[slot] = NONE;
        }
        int station = jobs.station[slot];
        int machine = jobs.lastMachine[slot];
        if (station != NONE) {
            FreeingEvent rule = layout.rules[machine];
            if (rule == FreeingEvent.NEXT_START) {
                if (!layout.hasBuffer(machine) || !moveToBuffer(slot, start)) {
                    free(slot, station, start);
                }
            } else if (rule == FreeingEvent.NEXT_END || isLast) {
                free(slot, station, end);
            } else {
                jobs.earlierStation[slot] = station;
            }
        }
        if (jobs.place[slot] != NONE) {
            state.placeFree[jobs.place[slot]] = start;
            jobs.place[slot] = NONE;
            onFreed(machine);
        }
    }

    /** Moves a job from the station that it holds to the place that is free first, if it gets there before a time. */
    final boolean moveToBuffer(int slot, long before) {
        int station = jobs.station[slot];
        int place = state.firstFreePlace(jobs.lastMachine[slot]);
        long time = place == NONE ? before : Math.max(state.free[station], state.placeFree[place]);
        if (time >= before) {
            return false;
        }
        state.placeFree[place] = StationState.OCCUPIED;
        jobs.place[slot] = place;
        jobs.station[slot] = NONE;
        jobs.earliest[slot] = Math.max(jobs.earliest[slot], time);
        free(slot, station, time);
        return true;
    }

    private void free(int slot, int station, long time) {
        int machine = layout.machineOfStation[station];
        state.free[station] = time;
        state.lastFreed[machine] = Math.max(state.lastFreed[machine], time);
        state.held[machine] &= ~layout.bit(station);
        listener.freed(jobs.job[slot], station, time);
        onFreed(machine);
    }

    @Override
    public void copyFrom(Dispatcher other) {
        var source = (BlockingDispatcher) other;
        state.copyFrom(source.state);
        arcs.copyFrom(source.arcs);
        jobs.copyFrom(source.jobs);
        entered = source.entered;
    }

    @Override
    public final long makespan() {
        return state.makespan;
    }

    @Override
    public final long setupTime() {
        return state.setupTime;
    }

    @Override
    public final long forbiddenPairs() {
        return state.forbiddenPairs;
    }

    @Override
    public final long brokenArcs() {
        return arcs.brokenArcs;
    }

    /** A station that has stood idle through a later start on its machine has lost that time. */
    @Override
    public final double meanFreeTime() {
        double mean = 0;
        for (int station = 0; station < layout.stations; station++) {
            mean += layout.shares[station]
                    * Math.max(state.free[station], state.lastStart[layout.machineOfStation[station]]);
        }
        return mean + jobs.loadToStart(line);
    }

    @Override
    public final long freeTime(int station) {
        return state.free[station];
    }
}
