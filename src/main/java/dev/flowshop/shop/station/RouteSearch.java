package dev.flowshop.shop.station;

import dev.flowshop.shop.time.CalendarCursor;
import dev.flowshop.shop.time.JobTimer;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WeeklyPattern;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for one station per operation with which a job keeps the weekly shifts and each longest wait. */
final class RouteSearch {
    private static final int MOST_TRIALS = 10_000;

    /** A route that puts a job off by more than this, apart from breaks, never fits. */
    final long mostDelay;

    private final Stations line;
    private final StationLayout layout;
    private int trials;

    RouteSearch(Stations line) {
        this.line = line;
        layout = line.layout;
        mostDelay = Stream.of(layout.timeRules)
                .map(rules -> rules.calendar().weekly())
                .filter(weekly -> !weekly.isAlwaysOpen())
                .mapToLong(WeeklyPattern::period)
                .max()
                .orElse(Long.MAX_VALUE);
    }

    /** The first route that fits, or an empty one if the trials find none. */
    int[] find(int job) {
        trials = 0;
        return extend(job, new int[0], line.nextMachine(job, 0));
    }

    private int[] extend(int job, int[] route, int machine) {
        if (machine == layout.machines) {
            return route;
        }
        Set<List<Object>> tried = new HashSet<>();
        for (long rest = line.eligible[job * layout.machines + machine];
                rest != 0 && trials < MOST_TRIALS;
                rest &= rest - 1) {
            int station = layout.firstStation[machine] + Long.numberOfTrailingZeros(rest);
            int[] longer = Arrays.copyOf(route, route.length + 1);
            longer[route.length] = station;
            if (tried.add(List.of(
                            layout.timeRules[station].calendar().weekly(),
                            line.jobs[job].times()[station]))
                    && fits(job, longer)) {
                int[] whole = extend(job, longer, line.nextMachine(job, machine + 1));
                if (whole.length > 0) {
                    return whole;
                }
            }
        }
        return new int[0];
    }

    private boolean fits(int job, int[] route) {
        trials++;
        var timer = new JobTimer(route.length);
        for (int i = 0; i < route.length; i++) {
            TimeRules.OfMachine rules = layout.timeRules[route[i]];
            timer.setRules(i, new CalendarCursor(rules.calendar().from(Long.MAX_VALUE)), rules);
        }
        return timer.run(
                IntStream.of(route)
                        .mapToLong(station -> line.jobs[job].times()[station])
                        .toArray(),
                0,
                mostDelay);
    }
}
