package dev.flowshop.bound;

import dev.flowshop.shop.JobCosts;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** Lower bounds for one or more tasks that share a single machine. Each takes O(n log n). */
final class SingleMachineBounds {

    /** How many sets of earliest-due tasks the tardiness bound tries. */
    private static final int URGENT_SETS = 8;

    /** By ascending head. */
    private final List<Task> tasks;

    /**
     * A task starts no sooner than {@code head}, and completes {@code deliveryTime} after its end. Its cost counts from
     * {@code target}, which may be {@link JobCosts#NEVER_DUE}.
     */
    record Task(long head, long length, long deliveryTime, long weight, long target) {
        long latestEnd() {
            return target - deliveryTime;
        }
    }

    /** A task that may be interrupted. */
    private static final class Run {
        final Task task;
        long left;
        /** Twice the integral of the clock over the pieces before the last. */
        BigInteger moment = BigInteger.ZERO;

        Run(Task task) {
            this.task = task;
            left = task.length();
        }

        void work(long from, long length) {
            moment = moment.add(BigInteger.valueOf(length).multiply(BigInteger.valueOf(2 * from + length)));
            left -= length;
        }

        /** The end of an unbroken run with the same mean busy time, rounded down. */
        long meanEnd(long from) {
            if (left == task.length()) {
                return from + left;
            }
            work(from, left);
            var length = BigInteger.valueOf(task.length());
            // Division rounds toward 0, and a head may be negative.
            BigInteger[] end = moment.add(length.pow(2)).divideAndRemainder(length.shiftLeft(1));
            return end[0].longValueExact() + Math.min(0, end[1].signum());
        }
    }

    SingleMachineBounds(Task[] tasks) {
        this.tasks =
                Stream.of(tasks).sorted(Comparator.comparingLong(Task::head)).toList();
    }

    /**
     * max(E, first head + Σ length + extraWork) + least delivery time, where E is the end of the tasks in order of
     * their heads. That order minimises the last end, and some task's delivery time follows it.
     *
     * @param extraWork work that the machine must do at some time between its first and last task
     */
    long makespan(long extraWork) {
        long end = Long.MIN_VALUE;
        long unbroken = tasks.get(0).head() + extraWork;
        for (Task task : tasks) {
            end = Math.max(end, task.head()) + task.length();
            unbroken += task.length();
        }
        return Math.max(end, unbroken)
                + tasks.stream().mapToLong(Task::deliveryTime).min().orElseThrow();
    }

    /**
     * The fewest late tasks if all could start at the first head, by the rule of Moore and Hodgson: add the tasks by
     * ascending latest end, and whenever the last one is late, drop the longest so far.
     */
    long lateTasks() {
        var onTime = new PriorityQueue<Long>(Comparator.reverseOrder());
        List<Task> dated = tasks.stream()
                .filter(task -> task.target() != JobCosts.NEVER_DUE)
                .toList();
        long end = dated.isEmpty() ? 0 : dated.get(0).head();
        for (Task task :
                dated.stream().sorted(Comparator.comparingLong(Task::latestEnd)).toList()) {
            onTime.add(task.length());
            end += task.length();
            if (end > task.latestEnd()) {
                end -= onTime.remove();
            }
        }
        return (long) dated.size() - onTime.size();
    }

    /** A lower bound on Σ weight · (completion − target). With releases as targets, that is the flowtime. */
    long weightedLateness() {
        return weightedLateness(tasks);
    }

    /**
     * For any set S of tasks, Σ weight · tardiness ≥ Σ over S of weight · lateness, since tardiness is at least
     * lateness and at least 0. The sets tried are the tasks with the earliest {@code latestEnd}s.
     */
    long latenessOfUrgentSets() {
        long[] ends = urgentLatestEnds();
        long bound = 0;
        for (int set = 1; set <= URGENT_SETS && ends.length > 0; set++) {
            long latest = ends[(set * ends.length - 1) / URGENT_SETS];
            bound = Math.max(
                    bound,
                    weightedLateness(tasks.stream()
                            .filter(task -> task.latestEnd() <= latest)
                            .toList()));
        }
        return bound;
    }

    long weightedTardiness() {
        return Math.max(latenessOfUrgentSets(), matchedTardiness());
    }

    /** Those before the machine's last end, ascending. */
    private long[] urgentLatestEnds() {
        long lastEnd = makespan(0);
        return tasks.stream()
                .mapToLong(Task::latestEnd)
                .filter(end -> end < lastEnd)
                .sorted()
                .toArray();
    }

    /**
     * least weight × Σ max(0, E(i) − L(i)). The i-th task to end does so no sooner than E(i), the first head plus the i
     * shortest lengths. L(i) is the i-th lowest latest end. max(0, x) is convex, so matching both in ascending order
     * gives the least sum.
     */
    long matchedTardiness() {
        long[] latestEnds = urgentLatestEnds();
        long last = latestEnds.length == 0 ? Long.MIN_VALUE : latestEnds[latestEnds.length - 1];
        List<Task> urgent =
                tasks.stream().filter(task -> task.latestEnd() <= last).toList();
        long[] lengths = urgent.stream().mapToLong(Task::length).toArray();
        Arrays.sort(lengths);
        long end = urgent.isEmpty() ? 0 : urgent.get(0).head();
        long tardiness = 0;
        for (int i = 0; i < lengths.length; i++) {
            end += lengths[i];
            tardiness += Math.max(0, end - latestEnds[i]);
        }
        return tardiness * urgent.stream().mapToLong(Task::weight).min().orElse(0);
    }

    /**
     * The mean busy time bound. A task's mean busy time M is the mean of the moments at which it runs, so without
     * interruptions it ends at M + length / 2. Among all schedules with interruptions, always running the available
     * task with the highest weight per length (Smith's rule) minimises Σ weight · M. So no schedule without
     * interruptions has a lower Σ weight · end than that one's Σ weight · (M + length / 2).
     */
    private static long weightedLateness(List<Task> byHead) {
        var waiting = new PriorityQueue<Run>((first, second) -> bySmithsRule(first.task, second.task));
        long sum = 0;
        long clock = 0;
        int next = 0;
        while (next < byHead.size() || !waiting.isEmpty()) {
            clock = waiting.isEmpty() ? byHead.get(next).head() : clock;
            for (; next < byHead.size() && byHead.get(next).head() <= clock; next++) {
                Task task = byHead.get(next);
                if (task.length() > 0) {
                    waiting.add(new Run(task));
                } else {
                    sum += task.weight() * (task.head() - task.latestEnd());
                }
            }
            Run run = waiting.peek();
            if (run != null) {
                long length = next == byHead.size()
                        ? run.left
                        : Math.min(run.left, byHead.get(next).head() - clock);
                if (length == run.left) {
                    sum += run.task.weight() * (waiting.remove().meanEnd(clock) - run.task.latestEnd());
                } else {
                    run.work(clock, length);
                }
                clock += length;
            }
        }
        return sum;
    }

    private static int bySmithsRule(Task first, Task second) {
        return Long.compare(first.length() * second.weight(), second.length() * first.weight());
    }
}
