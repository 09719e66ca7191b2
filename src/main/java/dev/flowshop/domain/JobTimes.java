package dev.flowshop.domain;

import dev.flowshop.domain.CompiledLine.Thousandths;
import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.Timing;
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
 * move has no more effect. Flowtime and tardiness are not weighted. For a plant with stations, skips or several lines,
 * get them from a {@link LineTimer}.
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

    /**
     * Null unless jobs can overtake. Then a skipped machine's events are the end of the job's operation before it, or
     * 0.
     */
    private final @Nullable Route route;

    /** By machine: the index of the job's station or {@link #SKIPPED}, and when that station is free. */
    @SuppressWarnings("ArrayRecordComponent")
    record Route(int[] stations, long[] freeTimes) {

        static final int SKIPPED = -1;

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Route that
                    && Arrays.equals(stations, that.stations)
                    && Arrays.equals(freeTimes, that.freeTimes);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(freeTimes);
        }
    }

    JobTimes(CompiledLine line, Job job, long[] events, int decimals, @Nullable Route route) {
        this.route = route;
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
     *     another number of machines or buffer places, if the buffers have more than 2,000 places in all, if a machine
     *     has shifts or several stations, or if the job skips a machine or has times by line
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
     * @throws IllegalArgumentException also if the job can never fit into the shifts, or if there are several lines
     */
    public static JobTimes of(FlowShopSchedule line, Job job, @Nullable JobTimes previous, boolean pinned) {
        return on(line.compiledLine(), job, previous, pinned);
    }

    static JobTimes on(CompiledLine line, Job job, @Nullable JobTimes previous, boolean pinned) {
        Thousandths data = line.timesOf(job);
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
            decimals = Math.max(Math.max(rules.leastDecimals(), job.decimals()), decimalsAfter(previous));
            events = rules.events(free, setups, line, job, pinned, decimals);
        }
        var times = new JobTimes(line, job, events, decimals, null);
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

    /**
     * The id of the job's station on the machine with this index, from 0. Null if the machine has none, or if the job
     * skips it.
     */
    public @Nullable String getStation(int machine) {
        int index = line.indexOf(machine);
        List<Station> stations = line.machine(machine).getStations();
        int station = route == null ? 0 : route.stations()[index];
        return stations.isEmpty() || station == Route.SKIPPED
                ? null
                : stations.get(station).getId();
    }

    private int indexOfVisited(int machine) {
        int index = line.indexOf(machine);
        if (route != null && route.stations()[machine] == Route.SKIPPED) {
            throw new IllegalArgumentException(
                    "Job \"%s\" skips machine \"%s\", so it has no times there. Check ProcessingTime.isSkip first."
                            .formatted(job, line.machine(machine)));
        }
        return index;
    }

    /**
     * The start on the machine with this index, from 0. A machine that the job skips is refused, as in the next two.
     */
    public BigDecimal getStart(int machine) {
        return exact(events[2 * indexOfVisited(machine)]);
    }

    /** The end on the machine with this index, from 0. */
    public BigDecimal getEnd(int machine) {
        return exact(events[2 * indexOfVisited(machine) + 1]);
    }

    /** When the machine with this index can take the next job. From the end until then, it is blocked. */
    public BigDecimal getMachineFree(int machine) {
        int index = indexOfVisited(machine);
        return exact(route == null ? line.freeTime(events, index) : route.freeTimes()[index]);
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
                && Objects.equals(route, that.route)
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
        int first = 0;
        while (route != null && route.stations()[first] == Route.SKIPPED) {
            first++;
        }
        return "%s from %s to %s".formatted(job, getStart(first), getCompletion());
    }
}
