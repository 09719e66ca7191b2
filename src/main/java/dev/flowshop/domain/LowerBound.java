package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A value that no sequence can beat, given the pinned jobs. It is the largest of some relaxations: each job runs next
 * as if it were the only one, or one machine alone holds jobs up.
 */
final class LowerBound {
    private final List<Machine> machines;
    private final Objective objective;
    private final int timeDecimals;
    private final int weightDecimals;
    private final List<Job> pinned;
    private final Timetable pinnedTimes;
    private final List<Job> open;

    /** The objective is the schedule's own, or flowtime if that is tardiness. */
    LowerBound(FlowShopSchedule schedule, Objective objective) {
        this.objective = objective;
        machines = schedule.getMachines();
        timeDecimals = schedule.getTimeDecimals();
        weightDecimals = schedule.getScoreDecimals() - timeDecimals;
        pinned = schedule.getSequence().subList(0, schedule.getPinnedCount());
        pinnedTimes = new Timetable(machines, pinned);
        Set<Job> done = new HashSet<>(pinned);
        open = schedule.getJobs().stream().filter(job -> !done.contains(job)).toList();
    }

    BigDecimal value() {
        BigDecimal done = pinnedTimes.getValue(objective);
        var rest = BigDecimal.valueOf(open.isEmpty() ? 0 : boundOfOpenJobs(), timeDecimals + weightDecimals);
        return Amounts.plain(objective == Objective.MAKESPAN ? done.max(rest) : done.add(rest));
    }

    private long boundOfOpenJobs() {
        long[] clocks = open.stream().mapToLong(job -> units(job.getRelease())).toArray();
        long[] rests = open.stream()
                .mapToLong(job -> job.getTimes().stream().mapToLong(this::units).sum())
                .toArray();
        var setups = new LeastSetups(open, pinned, timeDecimals);
        long[] weights = new long[open.size()];
        long[] targets = new long[open.size()];
        if (objective != Objective.MAKESPAN) {
            Arrays.setAll(weights, job -> Amounts.units(open.get(job).getWeight(), weightDecimals));
            Arrays.setAll(targets, job -> target(open.get(job)));
        }
        long bound = 0;
        for (int k = 0; k < machines.size(); k++) {
            setups.select(machines.get(k));
            var tasks = new OneMachine.Task[open.size()];
            long free = units(
                    pinned.isEmpty()
                            ? machines.get(k).getAvailableFrom()
                            : pinnedTimes.operation(pinned.size() - 1, k).getMachineFree());
            for (int job = 0; job < tasks.length; job++) {
                // The very first job needs no setup. Letting it have one before the machine is free changes nothing.
                long setup = setups.of(job);
                long start = Math.max(clocks[job], pinned.isEmpty() ? free : free + setup);
                long time = time(job, k);
                long hold = time + (holdsTwo(k) ? time(job, k + 1) : 0);
                tasks[job] =
                        new OneMachine.Task(start - setup, setup + hold, rests[job] - hold, weights[job], targets[job]);
                clocks[job] = start + time;
                rests[job] -= time;
            }
            bound = Math.max(bound, boundOfMachine(new OneMachine(tasks), setups));
        }
        long alone = 0;
        for (int job = 0; job < clocks.length; job++) {
            alone = objective == Objective.MAKESPAN
                    ? Math.max(alone, clocks[job])
                    : alone + weights[job] * Math.max(0, clocks[job] - targets[job]);
        }
        return Math.max(bound, alone);
    }

    private long boundOfMachine(OneMachine machine, LeastSetups setups) {
        return switch (objective) {
            case FLOWTIME -> machine.weightedLateness();
            case MAKESPAN -> machine.makespan(setups.familyChanges());
            case TARDINESS -> machine.weightedTardiness();
        };
    }

    /** The time from which a job's completion costs. */
    private long target(Job job) {
        BigDecimal target = objective == Objective.FLOWTIME ? job.getRelease() : job.getDue();
        return target == null ? OneMachine.NEVER : units(target);
    }

    private boolean holdsTwo(int machine) {
        return machine + 1 < machines.size()
                && switch (machines.get(machine).getBlocking()) {
                    case WB, RSB -> false;
                    case RCB_STAR, RCB -> true;
                };
    }

    private long time(int job, int machine) {
        return units(open.get(job).getTimes().get(machine));
    }

    private long units(BigDecimal time) {
        return Amounts.units(time, timeDecimals);
    }
}
