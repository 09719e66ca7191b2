package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.Timing;
import dev.flowshop.shop.time.TimeRules;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The times of one job, as in a {@link Timetable}, for a shadow variable of your own model. Immutable.
 *
 * <pre>
 * &#64;CascadingUpdateShadowVariable(targetMethodName = "updateTimes")
 * JobTimes times;
 *
 * public void updateTimes() {
 *     times = JobTimes.of(machines, job, previous == null ? null : previous.times);
 * }
 * </pre>
 *
 * <p>Two are equal if they give the same figures and hold up the next job alike, so Timefold stops updating where a
 * move has no more effect. Flowtime and tardiness are not weighted.
 */
public final class JobTimes {
    /** Half the range of a long, which leaves room to add one more job before the check. */
    static final long LATEST = Long.MAX_VALUE / 2;

    private final CompiledLine line;
    private final Job job;

    /** In thousandths, as {@link Timing#events} gives them. */
    private final long[] events;

    /** Under time rules, the most decimals of the line and of the jobs up to this one. Otherwise 0. */
    private final int decimals;

    /** A job's times and dates in thousandths, in which every time is whole. */
    static final class Thousandths {
        private static final int DECIMALS = 3;
        private static final long PER_UNIT = 1000;

        private final long[] times;
        final long release;
        private final long due;
        private final int decimals;

        /** The weekly rules that the job last passed {@link TimeChecks.WeeklyFit} for, which saves repeating it. */
        private volatile @Nullable TimeRules fitting;

        Thousandths(Job job) {
            times = job.getTimes().stream().mapToLong(Thousandths::of).toArray();
            release = of(job.getRelease());
            BigDecimal dueDate = job.getDue();
            due = dueDate == null ? JobCosts.NEVER_DUE : of(dueDate);
            decimals = job.decimals();
        }

        @SuppressWarnings("ReferenceEquality")
        boolean isKnownToFit(TimeRules weekly) {
            return fitting == weekly;
        }

        void setKnownToFit(TimeRules weekly) {
            fitting = weekly;
        }

        static long of(BigDecimal time) {
            return Amounts.units(time, DECIMALS);
        }
    }

    private JobTimes(CompiledLine line, Job job, long[] events, int decimals) {
        this.decimals = decimals;
        this.line = line;
        this.job = job;
        this.events = events;
    }

    /**
     * Runs a job as early as possible after the previous one. It is fastest if you keep the {@link Machine} and {@link
     * Job} objects from call to call.
     *
     * @param machines in line order. Their waits and breaks count, but shifts need {@link #of(FlowShopSchedule, Job,
     *     JobTimes, boolean)}.
     * @param previous the times of the job directly before it, or null for the first job
     * @throws IllegalArgumentException if the job lacks one time per machine, if {@code previous} is of a line with
     *     another number of machines or buffer places, if the buffers have more than 2,000 places in all, or if a
     *     machine has shifts
     */
    public static JobTimes of(List<Machine> machines, Job job, @Nullable JobTimes previous) {
        CompiledLine line =
                previous != null && previous.line.isOf(machines) ? previous.line : CompiledLine.of(machines);
        return on(line, job, previous, false);
    }

    /**
     * As {@link #of(List, Job, JobTimes)}, and with the plant's shifts, breaks and now. Keep the schedule from call to
     * call.
     *
     * <p>Times go in steps of the smallest unit in the schedule and in the jobs up to this one. That matters only where
     * a maxWait puts off an operation that pauses. If only some jobs have decimals, put the jobs into the schedule too.
     *
     * @param line the machines, time axis, shifts, breaks and now. It needs no jobs.
     * @param pinned whether the job is pinned, and so may start before now
     * @throws IllegalArgumentException also if the job can never fit into the shifts
     */
    public static JobTimes of(FlowShopSchedule line, Job job, @Nullable JobTimes previous, boolean pinned) {
        return on(line.compiledLine(), job, previous, pinned);
    }

    private static JobTimes on(CompiledLine line, Job job, @Nullable JobTimes previous, boolean pinned) {
        Thousandths data = job.thousandths();
        if (data.times.length != line.machineCount()) {
            throw new IllegalArgumentException("Job \"%s\" has %d times for %d machines. Give it one time per machine."
                    .formatted(job, data.times.length, line.machineCount()));
        }
        if (previous != null && !line.hasPlacesOf(previous.line)) {
            throw new IllegalArgumentException(
                    "The times before job \"%s\" are of another line. Update all times, from the first job."
                            .formatted(job));
        }
        long[] free = previous == null ? line.initialFreeTimes() : previous.line.freeTimes(previous.events);
        long[] setups = line.setups(previous == null ? null : previous.job.getFamily(), job.getFamily());
        CompiledTimeRules rules = line.timeRules();
        int decimals = 0;
        long[] events;
        if (rules == null) {
            events = Timing.events(free, setups, data.release, line.spread(data.times));
        } else {
            decimals = Math.max(Math.max(rules.leastDecimals(), data.decimals), decimalsAfter(previous));
            events = rules.events(free, setups, job, line.spread(data.times), pinned, decimals);
        }
        var times = new JobTimes(line, job, events, decimals);
        if (times.completion() > LATEST) {
            throw endsTooLate(job);
        }
        return times;
    }

    /** Times from a line with no time rules do not keep their decimals, so those are read off the events. */
    private static int decimalsAfter(@Nullable JobTimes previous) {
        if (previous == null) {
            return 0;
        }
        return previous.line.timeRules() != null
                ? previous.decimals
                : Arrays.stream(previous.events)
                        .mapToInt(event -> exact(event).scale())
                        .max()
                        .orElseThrow();
    }

    static IllegalArgumentException endsTooLate(Job job) {
        return new IllegalArgumentException(
                "Job \"%s\" ends too late to be timed exactly. Use a larger unit.".formatted(job));
    }

    /** The start on the machine with this index, from 0. */
    public BigDecimal getStart(int machine) {
        return exact(events[2 * line.indexOf(machine)]);
    }

    /** The end on the machine with this index, from 0. */
    public BigDecimal getEnd(int machine) {
        return exact(events[2 * line.indexOf(machine) + 1]);
    }

    /** When the machine with this index can take the next job. From the end until then, it is blocked. */
    public BigDecimal getMachineFree(int machine) {
        return exact(line.freeTime(events, line.indexOf(machine)));
    }

    /** When the job leaves the last machine. */
    public BigDecimal getCompletion() {
        return exact(completion());
    }

    /** The time from the job's release to its completion. */
    public BigDecimal getFlowtime() {
        return exact(flowtime());
    }

    /** By how much the job completes after its due date. It is 0 if the job is on time or has none. */
    public BigDecimal getTardiness() {
        return exact(tardiness());
    }

    /** The completion for a long score. Throws an {@link ArithmeticException} if it is not whole. */
    public long getCompletionAsLong() {
        return whole(completion(), "completion");
    }

    /** The flowtime for a long score. Throws an {@link ArithmeticException} if it is not whole. */
    public long getFlowtimeAsLong() {
        return whole(flowtime(), "flowtime");
    }

    /** The tardiness for a long score. Throws an {@link ArithmeticException} if it is not whole. */
    public long getTardinessAsLong() {
        return whole(tardiness(), "tardiness");
    }

    private long completion() {
        return events[events.length - 1];
    }

    private long flowtime() {
        return completion() - job.thousandths().release;
    }

    private long tardiness() {
        long due = job.thousandths().due;
        return due == JobCosts.NEVER_DUE ? 0 : Math.max(0, completion() - due);
    }

    private static BigDecimal exact(long thousandths) {
        return thousandths % Thousandths.PER_UNIT == 0
                ? BigDecimal.valueOf(thousandths / Thousandths.PER_UNIT)
                : Amounts.plain(BigDecimal.valueOf(thousandths, Thousandths.DECIMALS));
    }

    private long whole(long thousandths, String figure) {
        if (thousandths % Thousandths.PER_UNIT != 0) {
            throw new ArithmeticException(
                    "The %s %s of job \"%s\" is not whole. Use a BigDecimal score, or a smaller unit."
                            .formatted(figure, exact(thousandths), job));
        }
        return thousandths / Thousandths.PER_UNIT;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobTimes that
                && Arrays.equals(events, that.events)
                && decimals == that.decimals
                && flowtime() == that.flowtime()
                && tardiness() == that.tardiness()
                && Objects.equals(job.getFamily(), that.job.getFamily())
                && line.timesAlike(that.line);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(events);
    }

    @Override
    public String toString() {
        return "%s from %s to %s".formatted(job, getStart(0), getCompletion());
    }
}
