package dev.flowshop.shop.station;

/**
 * One job of a line with stations. It keeps the arrays that it is given.
 *
 * @param times by station, with {@link #NOT_ELIGIBLE} where it may not run. It skips a machine where it has no time.
 * @param notBefore the time before which neither it nor a setup for it may start
 * @param group jobs of one group are dispatched together, and those of later groups do not change their times
 * @param after the jobs that it must follow
 * @param earliestStarts by machine, the latest start of a job that it must follow and that has left the problem. Empty
 *     if there is none.
 */
@SuppressWarnings("ArrayRecordComponent")
public record StationJob(
        long[] times, int family, long release, long notBefore, int group, int[] after, long[] earliestStarts) {
    public static final long NOT_ELIGIBLE = -1;
}
