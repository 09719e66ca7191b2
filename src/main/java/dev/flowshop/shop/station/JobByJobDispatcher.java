package dev.flowshop.shop.station;

import dev.flowshop.shop.time.JobTimer;
import java.util.HashMap;
import java.util.Map;

/**
 * The rule for a line with a longest wait, which first come, first served cannot promise. Each job gets all its times
 * before the next job gets any, and goes behind the earlier jobs on each station.
 *
 * <p>Its <em>route</em> has, machine by machine, the station on which it would end first if it could wait without
 * limit. On that route it gets the earliest times that keep the limits. If those would put it off by more than a week,
 * it takes a route that is known to fit the shifts.
 */
final class JobByJobDispatcher extends BlockingDispatcher {
    private final JobTimer timer;
    private final int[] route;
    private final long[] times;
    private final RouteSearch routeSearch;

    /** By job, filled on demand. */
    private final Map<Integer, int[]> fittingRoutes = new HashMap<>();

    JobByJobDispatcher(Stations line, Listener listener) {
        super(line, listener);
        timer = new JobTimer(layout.machines);
        route = new int[layout.machines];
        times = new long[layout.machines];
        routeSearch = new RouteSearch(line);
    }

    @Override
    public void enter(int job) {
        int slot = add(job);
        int operations = 0;
        long ready = jobs.earliest[slot];
        for (int k = jobs.machine[slot]; k < layout.machines; k = line.nextMachine(job, k + 1)) {
            route[operations++] = state.choose(job, k, Math.max(ready, arcs.earliestStart(job, k)));
            ready = state.chosenEnd + layout.minWaits[k];
        }
        if (!findTimes(slot, operations, routeSearch.mostDelay)) {
            System.arraycopy(fittingRoutes.computeIfAbsent(job, routeSearch::find), 0, route, 0, operations);
            findTimes(slot, operations, Long.MAX_VALUE);
        }
        for (int i = 0; i < operations; i++) {
            start(slot, route[i], timer.starts[i], timer.ends[i]);
        }
    }

    private boolean findTimes(int slot, int operations, long mostDelay) {
        int job = jobs.job[slot];
        StationJob data = line.jobs[job];
        for (int i = 0; i < operations; i++) {
            int station = route[i];
            times[i] = data.times()[station];
            timer.setRules(i, state.calendars[station], layout.timeRules[station]);
            timer.setReady(i, Math.max(state.free[station], data.notBefore()), state.setup(station, data.family()));
            timer.starts[i] = Math.max(timer.starts[i], arcs.earliestStart(job, layout.machineOf(station)));
        }
        // A wait for a busy station is no sign that the route cannot fit.
        long busyUntil = 0;
        for (int i = 0; i < operations; i++) {
            busyUntil = Math.max(busyUntil, timer.starts[i]);
        }
        long busy = Math.max(0, busyUntil - Math.max(timer.starts[0], jobs.earliest[slot]));
        return timer.run(times, operations, jobs.earliest[slot], Math.min(mostDelay, Long.MAX_VALUE - busy) + busy);
    }

    @Override
    public void drain() {
        // No time is open once a job has entered.
    }

    @Override
    void onFreed(int machine) {
        // No job waits.
    }
}
