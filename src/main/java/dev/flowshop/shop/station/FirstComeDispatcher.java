package dev.flowshop.shop.station;

import java.util.Arrays;

/**
 * First come, first served. Jobs arrive at their first machines in the order of the sequence, each once the one before
 * has started. They arrive at each later machine when they are ready for it. A job takes the station on which it ends
 * first.
 *
 * <p>The free time of a held station is not known yet. It is taken to be its job's end, or the latest time at which
 * another job is known to leave that machine. If that station
 * could be the best, the job <em>queues</em> until the time is known, and then chooses again. It loses nothing by that,
 * since its start may lie before the event at which it is settled. A later job passes it only for a station that it may
 * not use.
 *
 * <p>There is no deadlock. Take a job that holds a station or place, and has come furthest among those: to machine k.
 * No station beyond k is held, so only a job that it must follow can keep it from its next start. That job has a start
 * on k or beyond already, so the same holds for it, and it entered earlier. So some job can always start.
 */
final class FirstComeDispatcher extends BlockingDispatcher {
    /** An event is twice the slot, plus this if the job ends before a buffer and has a least wait to pass. */
    private static final int ENDS = 1;

    private final EventQueue events = new EventQueue();

    /** By machine, the first and the last slot of its queue. */
    private final int[] queueHeads;

    private final int[] queueTails;

    /** By station, the slot of a job that has ended there and waits for a buffer place. */
    private final int[] waitingForPlace;

    /** The machines that have had a station or place freed since they were last served. */
    private final int[] toServe;

    private final boolean[] isToServe;
    private int toServeCount;

    /** The first slot of the list of jobs that wait for a job that they must follow. */
    private int heldBack = NONE;

    /** The slot of the latest job while it has no start. */
    private int entering = NONE;

    private long lastEntry;
    private int group;

    FirstComeDispatcher(Stations line, Listener listener) {
        super(line, listener);
        queueHeads = new int[layout.machines];
        queueTails = new int[layout.machines];
        waitingForPlace = new int[layout.stations];
        toServe = new int[layout.machines];
        isToServe = new boolean[layout.machines];
        Arrays.fill(queueHeads, NONE);
        Arrays.fill(waitingForPlace, NONE);
    }

    @Override
    public void enter(int job) {
        if (line.jobs[job].group() != group) {
            group = line.jobs[job].group();
            drain();
        }
        entering = add(job);
        events.add(Math.max(lastEntry, jobs.earliest[entering]), jobs.position[entering], 2 * entering);
        while (entering != NONE) {
            handleNextEvent();
        }
    }

    @Override
    public void drain() {
        while (!events.isEmpty()) {
            handleNextEvent();
        }
        lastEntry = 0;
        Arrays.fill(state.lastFreed, 0);
    }

    private void handleNextEvent() {
        int event = events.removeFirst();
        int slot = event >> 1;
        boolean started = false;
        if ((event & ENDS) == 0) {
            started = arrive(slot);
        } else {
            events.add(jobs.earliest[slot], jobs.position[slot], 2 * slot);
        }
        if (!started && jobs.station[slot] != NONE && layout.hasBuffer(jobs.lastMachine[slot])) {
            waitingForPlace[jobs.station[slot]] = slot;
            onFreed(jobs.lastMachine[slot]);
        }
        while (toServeCount > 0) {
            int machine = toServe[--toServeCount];
            if (layout.hasBuffer(machine)) {
                serveBuffer(machine);
            }
            isToServe[machine] = false;
            serveQueue(machine);
        }
    }

    /** Starts a job on its next machine, or else makes it wait and returns false. */
    private boolean arrive(int slot) {
        int job = jobs.job[slot];
        int machine = jobs.machine[slot];
        if (arcs.isLinked(job) && !arcs.mayStart(job, machine)) {
            jobs.next[slot] = heldBack;
            heldBack = slot;
            return false;
        }
        if (arcs.isLinked(job) || line.jobs[job].earliestStarts().length > 0) {
            jobs.earliest[slot] = Math.max(jobs.earliest[slot], arcs.earliestStart(job, machine));
        }
        if (queueHeads[machine] == NONE) {
            int station = choose(slot, state.held[machine]);
            if (station != NONE) {
                startChosen(slot, station);
                return true;
            }
            queueHeads[machine] = slot;
        } else {
            jobs.next[queueTails[machine]] = slot;
            onFreed(machine);
        }
        jobs.next[slot] = NONE;
        queueTails[machine] = slot;
        return false;
    }

    /** The job's best station, or {@link #NONE} if that is one of these. */
    private int choose(int slot, long unavailable) {
        int job = jobs.job[slot];
        int machine = jobs.machine[slot];
        if ((line.eligible[job * layout.machines + machine] & ~unavailable) == 0) {
            return NONE;
        }
        int station = state.choose(job, machine, jobs.earliest[slot]);
        return (unavailable & layout.bit(station)) == 0 ? station : NONE;
    }

    private void serveQueue(int machine) {
        long reserved = 0;
        int before = NONE;
        int slot = queueHeads[machine];
        while (slot != NONE && (state.held[machine] | reserved) != layout.allStations(machine)) {
            int behind = jobs.next[slot];
            int station = choose(slot, state.held[machine] | reserved);
            if (station == NONE) {
                reserved |= line.eligible[jobs.job[slot] * layout.machines + machine];
                before = slot;
            } else {
                if (before == NONE) {
                    queueHeads[machine] = behind;
                } else {
                    jobs.next[before] = behind;
                }
                queueTails[machine] = behind == NONE ? before : queueTails[machine];
                startChosen(slot, station);
            }
            slot = behind;
        }
    }

    /** Gives the places that have a free time to the jobs that ended first. */
    private void serveBuffer(int machine) {
        while (true) {
            int first = NONE;
            for (int station = layout.firstStation[machine]; station < layout.firstStation[machine + 1]; station++) {
                if (waitingForPlace[station] != NONE && (first == NONE || state.free[station] < state.free[first])) {
                    first = station;
                }
            }
            if (first == NONE || !moveToBuffer(waitingForPlace[first], Long.MAX_VALUE)) {
                return;
            }
            waitingForPlace[first] = NONE;
        }
    }

    private void startChosen(int slot, int station) {
        int machine = jobs.machine[slot];
        long end = state.chosenEnd;
        if (slot == entering) {
            entering = NONE;
            lastEntry = state.chosenStart;
        } else if (jobs.station[slot] != NONE) {
            waitingForPlace[jobs.station[slot]] = NONE;
        }
        if (arcs.isLinked(jobs.job[slot])) {
            for (; heldBack != NONE; heldBack = jobs.next[heldBack]) {
                events.add(jobs.earliest[heldBack], jobs.position[heldBack], 2 * heldBack);
            }
        }
        if (start(slot, station, state.chosenStart, end)) {
            boolean endsFirst = layout.minWaits[machine] > 0 && layout.hasBuffer(machine);
            events.add(endsFirst ? end : jobs.earliest[slot], jobs.position[slot], 2 * slot + (endsFirst ? ENDS : 0));
        }
    }

    @Override
    void onFreed(int machine) {
        if (!isToServe[machine] && (queueHeads[machine] != NONE || layout.hasBuffer(machine))) {
            isToServe[machine] = true;
            toServe[toServeCount++] = machine;
        }
    }

    @Override
    public void copyFrom(Dispatcher other) {
        super.copyFrom(other);
        var source = (FirstComeDispatcher) other;
        events.copyFrom(source.events);
        System.arraycopy(source.queueHeads, 0, queueHeads, 0, queueHeads.length);
        System.arraycopy(source.queueTails, 0, queueTails, 0, queueTails.length);
        System.arraycopy(source.waitingForPlace, 0, waitingForPlace, 0, waitingForPlace.length);
        heldBack = source.heldBack;
        lastEntry = source.lastEntry;
        group = source.group;
    }
}
