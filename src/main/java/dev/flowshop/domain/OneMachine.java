package dev.flowshop.domain;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/** Lower bounds for one or more tasks that share a machine. Each takes O(n log n). */
final class OneMachine {
    static final long NEVER = Long.MAX_VALUE;

    /** How many sets of urgent tasks the tardiness bound tries. */
    private static final int URGENT_SETS = 8;

    /** By ascending head. */
    private final List<Task> tasks;

    /** Starts no sooner than {@code head}, and completes {@code tail} after its end. The target may be NEVER. */
    record Task(long head, long length, long tail, long weight, long target) {
        long latestEnd() {
            return target - tail;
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

    OneMachine(Task[] tasks) {
        this.tasks =
                Stream.of(tasks).sorted(Comparator.comparingLong(Task::head)).toList();
    }

    /** {@code extraWork} is work that the machine must do at some time between its first and last task. */
    long makespan(long extraWork) {
        long end = Long.MIN_VALUE;
        long unbroken = tasks.get(0).head() + extraWork;
        for (Task task : tasks) {
            end = Math.max(end, task.head()) + task.length();
            unbroken += task.length();
        }
        return Math.max(end, unbroken)
                + tasks.stream().mapToLong(Task::tail).min().orElseThrow();
    }

    /** Σ weight · (completion − target). */
    long weightedLateness() {
        return weightedLateness(tasks);
    }

    /** Tardiness is at least the lateness of any set of tasks. The sets tried are those that must end first. */
    long weightedTardiness() {
        long lastEnd = makespan(0);
        long[] ends = tasks.stream()
                .mapToLong(Task::latestEnd)
                .filter(end -> end < lastEnd)
                .sorted()
                .toArray();
        long bound = 0;
        for (int set = 1; set <= URGENT_SETS && ends.length > 0; set++) {
            long latest = ends[(set * ends.length - 1) / URGENT_SETS];
            bound = Math.max(
                    bound,
                    weightedLateness(tasks.stream()
                            .filter(task -> task.latestEnd() <= latest)
                            .toList()));
        }
        return Math.max(bound, matchedTardiness(ends));
    }

    /** The i-th end is no sooner than the i shortest tasks take, and is best matched with the i-th latest end. */
    private long matchedTardiness(long[] latestEnds) {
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

    /** Smith's rule with interruptions minimises the weighted mean busy times, which unbroken runs cannot beat. */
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
