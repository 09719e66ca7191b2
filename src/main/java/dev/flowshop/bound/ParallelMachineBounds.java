package dev.flowshop.bound;

import dev.flowshop.bound.SingleMachineBounds.Task;
import dev.flowshop.shop.JobCosts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/**
 * Lower bounds for one or more tasks that share s stations, as if any task could use any of them. Each takes O(n log
 * n). A task's length includes its least setup, and its head is that much before its earliest start.
 */
final class ParallelMachineBounds {
    /** Sums of times and weights on the fast machine have to stay below this. */
    private static final double MOST_SUM = 1e18;

    private final List<Task> tasks;

    /** No more stations than tasks can be in use. */
    private final int stations;

    /** Entry i is no later than the first head on the station that is the i-th to begin. */
    private final long[] firstHeads;

    /** Entry i is at most the i-th shortest of the times from a station's last task to the makespan. */
    private final long[] lastTails;

    /** Ascending. */
    private final long[] lengths;

    /** @param ready by station, ascending: a time before which it begins no task, setup included */
    ParallelMachineBounds(List<Task> tasks, long[] ready) {
        this.tasks = tasks;
        stations = Math.min(ready.length, tasks.size());
        lengths = sorted(Task::length);
        firstHeads = Arrays.copyOf(sorted(Task::head), stations);
        lastTails = Arrays.copyOf(sorted(Task::deliveryTime), stations);
        raiseFirstHeads(i -> ready[i]);
    }

    private long[] sorted(ToLongFunction<Task> value) {
        long[] values = tasks.stream().mapToLong(value).toArray();
        Arrays.sort(values);
        return values;
    }

    /** Takes in that no i + 1 stations can all have begun before {@code least(i)}, which must not fall with i. */
    void raiseFirstHeads(IntToLongFunction least) {
        Arrays.setAll(firstHeads, i -> Math.max(firstHeads[i], least.applyAsLong(i)));
    }

    /** The same for the time that is left after the last tasks of i + 1 stations. */
    void raiseLastTails(IntToLongFunction least) {
        Arrays.setAll(lastTails, i -> Math.max(lastTails[i], least.applyAsLong(i)));
    }

    /** @param changes ascending: for each family, the extra setup that it needs unless it is first on a station */
    long makespan(long[] changes) {
        return Math.max(
                Math.max(meanStationEnd(changes), longestTasks()),
                Math.max(lateSets(Task::head, Task::deliveryTime), lateSets(Task::deliveryTime, Task::head)));
    }

    /**
     * On each station in use, makespan ≥ first head + its work + last tail. Summed over u such stations, u · makespan ≥
     * the u least heads + all work + the u least tails. The work includes all changes but the u longest. A station may
     * stay unused, so the bound is the least over u.
     */
    private long meanStationEnd(long[] changes) {
        if ((double) stations * (Math.abs(firstHeads[stations - 1]) + lastTails[stations - 1]) > MOST_SUM) {
            return 0;
        }
        long sum = LongStream.of(lengths).sum() + LongStream.of(changes).sum();
        long bound = Long.MAX_VALUE;
        for (int used = 1; used <= stations; used++) {
            sum += firstHeads[used - 1] + lastTails[used - 1];
            sum -= used <= changes.length ? changes[changes.length - used] : 0;
            bound = Math.min(bound, dividedUp(sum, used));
        }
        return bound;
    }

    /** Some station runs c + 1 of the c · s + 1 longest tasks, which takes at least the c + 1 shortest of those. */
    private long longestTasks() {
        long[] sums = new long[lengths.length + 1];
        Arrays.setAll(sums, i -> i == 0 ? 0 : sums[i - 1] + lengths[i - 1]);
        long most = 0;
        for (int c = 0; c * stations < lengths.length; c++) {
            int shortest = lengths.length - 1 - c * stations;
            most = Math.max(most, sums[shortest + c + 1] - sums[shortest]);
        }
        return firstHeads[0] + most + lastTails[0];
    }

    /**
     * For any set of tasks, makespan ≥ least head + Σ length / s + least tail. The sets tried are the tasks with the
     * largest values at one of these two ends.
     */
    private long lateSets(ToLongFunction<Task> end, ToLongFunction<Task> otherEnd) {
        long work = 0;
        long leastOther = Long.MAX_VALUE;
        long bound = 0;
        for (Task task :
                tasks.stream().sorted(Comparator.comparingLong(end).reversed()).toList()) {
            work += task.length();
            leastOther = Math.min(leastOther, otherEnd.applyAsLong(task));
            bound = Math.max(bound, end.applyAsLong(task) + dividedUp(work, stations) + leastOther);
        }
        return bound;
    }

    /** A lower bound on Σ weight · (completion − target). With releases as targets, that is the flowtime. */
    long weightedLateness() {
        return Math.max(shortestFirst(), onFastMachine(true, SingleMachineBounds::weightedLateness));
    }

    long weightedTardiness() {
        return Math.max(
                onFastMachine(true, SingleMachineBounds::latenessOfUrgentSets),
                onFastMachine(false, SingleMachineBounds::matchedTardiness));
    }

    long lateTasks() {
        return onFastMachine(false, machine -> machine.lateTasks() * stations);
    }

    /**
     * With no heads but the stations' first ones, giving the shortest task to the station that is free first minimises
     * Σ end. That counts at the least weight. The rest of each weight counts at the task's own earliest end.
     */
    private long shortestFirst() {
        var free = new PriorityQueue<Long>(LongStream.of(firstHeads).boxed().toList());
        long leastWeight = tasks.stream().mapToLong(Task::weight).min().orElseThrow();
        long sum = 0;
        for (long length : lengths) {
            long end = free.remove() + length;
            free.add(end);
            sum += leastWeight * end;
        }
        for (Task task : tasks) {
            sum += (task.weight() - leastWeight) * (task.head() + task.length()) - task.weight() * task.latestEnd();
        }
        return sum;
    }

    /**
     * One machine that is s times as fast, and may share its time, can run each task just when the stations do. So its
     * bounds hold for them. Its clock counts in steps of 1 / s, which keeps the lengths whole.
     *
     * @param byMeanBusyTime whether the bound rests only on mean busy times. A station ends a task at least length / 2
     *     after that time, where the fast machine's bound counts length / 2s, so the difference is added. With equal
     *     heads this is the bound of Eastman, Even and Isaacs.
     */
    private long onFastMachine(boolean byMeanBusyTime, ToLongFunction<SingleMachineBounds> bound) {
        double weights = 1;
        double span = 0;
        double work = 0;
        for (Task task : tasks) {
            weights += task.weight();
            work += task.length();
            long target = task.target() == JobCosts.NEVER_DUE ? 0 : task.target();
            span = Math.max(span, (double) Math.abs(task.head()) + task.deliveryTime() + Math.abs(target));
        }
        if (weights * stations * (span + work) > MOST_SUM) {
            return 0;
        }
        var fast = new SingleMachineBounds(tasks.stream()
                .map(task -> new Task(
                        task.head() * stations,
                        task.length(),
                        task.deliveryTime() * stations + (byMeanBusyTime ? task.length() * (stations - 1) / 2 : 0),
                        task.weight(),
                        task.target() == JobCosts.NEVER_DUE ? JobCosts.NEVER_DUE : task.target() * stations))
                .toArray(Task[]::new));
        return dividedUp(bound.applyAsLong(fast), stations);
    }

    /** Every time and cost is whole, so a bound may be rounded up. */
    static long dividedUp(long value, int divisor) {
        return -Math.floorDiv(-value, (long) divisor);
    }
}
