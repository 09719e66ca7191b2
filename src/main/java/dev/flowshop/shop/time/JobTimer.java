package dev.flowshop.shop.time;

/**
 * Finds one job's earliest operations under {@link TimeRules}. It holds scratch space, so one thread owns it.
 *
 * <p>Each operation takes the first start that its machine's calendar allows, from when the machine is ready and the
 * least wait has passed. If the job would then have waited too long, the operation before must end later. So the timer
 * goes back, raises that one's start to the first that ends late enough, and goes on from there. Starts only rise, and
 * only as far as any timetable forces them to, so the result is the earliest.
 *
 * <p>A step back either settles a wait exactly or crosses a closed stretch. So the work depends on how many stretches
 * the job has to pass over, and not on the time at which it runs.
 */
public final class JobTimer {
    /** By operation. */
    public final long[] starts;

    public final long[] ends;

    private final CalendarCursor[] calendars;
    private final boolean[] pausable;
    private final long[] minWaits;
    private final long[] maxWaits;

    /** A timer for a line whose machines every job visits. */
    public JobTimer(TimeRules rules) {
        this(rules.machines().size());
        for (int k = 0; k < starts.length; k++) {
            setRules(
                    k,
                    new CalendarCursor(rules.machines().get(k).calendar()),
                    rules.machines().get(k));
        }
    }

    /** A timer for jobs with up to this many operations, each of which needs {@link #setRules}. */
    public JobTimer(int operations) {
        calendars = new CalendarCursor[operations];
        pausable = new boolean[operations];
        minWaits = new long[operations];
        maxWaits = new long[operations];
        starts = new long[operations];
        ends = new long[operations];
    }

    /** Sets where an operation runs. The cursor is on the calendar of those rules. */
    public void setRules(int operation, CalendarCursor calendar, TimeRules.OfMachine rules) {
        calendars[operation] = calendar;
        pausable[operation] = rules.pausable();
        minWaits[operation] = rules.minWait();
        maxWaits[operation] = rules.maxWait();
    }

    /** Sets when a machine is ready for the next job: once it is free, and the setup has had its working time. */
    public void setReady(int machine, long free, long setup) {
        starts[machine] = calendars[machine].after(free, setup);
    }

    /**
     * Schedules a job after {@link #setReady} for each machine. An operation that cannot pause must be no longer than
     * the longest stretch of its machine's weekly pattern.
     *
     * @param times by real machine
     * @return false if the limits on waiting would put off some operation by more than {@code mostDelay}
     */
    public boolean run(long[] times, long release, long mostDelay) {
        return run(times, starts.length, release, mostDelay);
    }

    /** As {@link #run(long[], long, long)}, for a job with only this many operations. */
    public boolean run(long[] times, int operations, long release, long mostDelay) {
        starts[0] = Math.max(starts[0], release);
        // Steps back never pass a wait with no limit. This is the machine behind the last such wait, and its first
        // start.
        int first = -1;
        long firstStart = 0;
        for (int k = 0; k < operations; ) {
            long start = k == 0 ? starts[0] : Math.max(starts[k], ends[k - 1] + minWaits[k - 1]);
            long time = times[k];
            start = calendars[k].firstStart(start, time, pausable[k]);
            starts[k] = start;
            if (k > first && (k == 0 || maxWaits[k - 1] == TimeRules.NO_LIMIT)) {
                first = k;
                firstStart = start;
            }
            if (k > first && start - ends[k - 1] > maxWaits[k - 1]) {
                k--;
                long end = start - maxWaits[k];
                starts[k] = pausable[k] && times[k] > 0 ? calendars[k].startToEndAt(end, times[k]) : end - times[k];
            } else if (starts[first] - firstStart > mostDelay) {
                return false;
            } else {
                ends[k] = calendars[k].after(start, time);
                k++;
            }
        }
        return true;
    }
}
