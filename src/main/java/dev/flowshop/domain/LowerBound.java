package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * A value that no sequence can beat, given the pinned jobs. It is the larger of two relaxations: each job runs next as
 * if it were the only one, or one machine alone holds jobs up. Times are in units of the score.
 */
final class LowerBound {
    private final List<Machine> machines;
    private final boolean flowtime;
    private final int decimals;
    private final long pinnedValue;
    /** When each machine is free of the pinned jobs. */
    private final long[] free;
    /** The times of the other jobs. */
    private final long[][] times;

    LowerBound(FlowShopSchedule schedule) {
        machines = schedule.getMachines();
        flowtime = schedule.getObjective() == Objective.FLOWTIME;
        decimals = schedule.getScoreDecimals();
        List<Job> pinned = schedule.getSequence().subList(0, schedule.getLine().getPinnedCount());
        var timetable = new Timetable(machines, pinned);
        pinnedValue = units(timetable.valueOf(schedule.getObjective()));
        List<Operation> operations = timetable.getOperations();
        free = new long[machines.size()];
        for (int k = 0; k < free.length && !pinned.isEmpty(); k++) {
            free[k] = units(operations.get(operations.size() - free.length + k).getMachineFree());
        }
        Set<Job> done = new HashSet<>(pinned);
        times = schedule.getJobs().stream()
                .filter(job -> !done.contains(job))
                .map(job -> job.getTimes().stream().mapToLong(this::units).toArray())
                .toArray(long[][]::new);
    }

    private long units(BigDecimal time) {
        return time.movePointRight(decimals).longValueExact();
    }

    BigDecimal value() {
        long bound = times.length == 0 ? 0 : boundOfOpenJobs();
        return Job.plain(BigDecimal.valueOf(flowtime ? pinnedValue + bound : Math.max(pinnedValue, bound), decimals));
    }

    private long boundOfOpenJobs() {
        long[] clocks = new long[times.length];
        long[] rests =
                Arrays.stream(times).mapToLong(job -> LongStream.of(job).sum()).toArray();
        long bound = 0;
        for (int k = 0; k < free.length; k++) {
            for (int job = 0; job < times.length; job++) {
                clocks[job] = Math.max(clocks[job], free[k]);
            }
            bound = Math.max(
                    bound, boundOfMachine(k, LongStream.of(clocks).min().orElseThrow(), rests));
            for (int job = 0; job < times.length; job++) {
                clocks[job] += times[job][k];
                rests[job] -= times[job][k];
            }
        }
        LongStream completions = LongStream.of(clocks);
        return Math.max(bound, flowtime ? completions.sum() : completions.max().orElseThrow());
    }

    /** {@code rests} holds each job's time from its start on this machine to its completion. */
    private long boundOfMachine(int machine, long firstStart, long[] rests) {
        boolean holdsTwo = machine + 1 < free.length
                && switch (machines.get(machine).getBlocking()) {
                    case WB, RSB -> false;
                    case RCB_STAR, RCB -> true;
                };
        long[] holds = new long[times.length];
        long shortestTail = Long.MAX_VALUE;
        for (int job = 0; job < times.length; job++) {
            holds[job] = times[job][machine] + (holdsTwo ? times[job][machine + 1] : 0);
            shortestTail = Math.min(shortestTail, rests[job] - holds[job]);
        }
        // Shortest first gives the least sum of starts.
        Arrays.sort(holds);
        long start = firstStart;
        long starts = 0;
        for (long hold : holds) {
            starts += start;
            start += hold;
        }
        return flowtime ? starts + LongStream.of(rests).sum() : start + shortestTail;
    }
}
