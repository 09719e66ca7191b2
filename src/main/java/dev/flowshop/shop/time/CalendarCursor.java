package dev.flowshop.shop.time;

/**
 * A calendar with the stretch of working time that was used last, within which every answer takes O(1). One thread owns
 * it.
 */
public final class CalendarCursor {
    private final WorkingCalendar calendar;
    private long from;
    private long to;
    private long workedAtFrom;

    public CalendarCursor(WorkingCalendar calendar) {
        this.calendar = calendar;
        moveTo(0);
    }

    /** Goes to the stretch that holds a time, or else the next. Returns the first working moment from that time on. */
    private long moveTo(long time) {
        return moveToWork(calendar.worked(time));
    }

    private long moveToWork(long work) {
        long open = calendar.startOf(work);
        from = calendar.withinStretchBefore(open);
        to = calendar.stretchEnd(open);
        workedAtFrom = work - (open - from);
        return open;
    }

    /** The first working moment from a time on. */
    private long nextOpen(long time) {
        return time >= from && time < to ? time : moveTo(time);
    }

    /** The first moment from a time on at which this work fits in one stretch. The weekly pattern must have room. */
    private long nextFit(long time, long work) {
        long start = nextOpen(time);
        while (work > to - start) {
            start = moveTo(to);
        }
        return start;
    }

    /** The first start of an operation from a time on. One that takes no time may start while the machine is closed. */
    public long firstStart(long time, long work, boolean pausable) {
        if (work == 0) {
            return time;
        }
        return pausable ? nextOpen(time) : nextFit(time, work);
    }

    /** When some work that may begin at a time is done, with pauses. */
    public long after(long time, long work) {
        if (work == 0) {
            return time;
        }
        return time >= from && work <= to - time ? time + work : endOf(worked(time) + work);
    }

    /** As {@link WorkingCalendar#worked}. */
    public long worked(long time) {
        long open = nextOpen(time);
        return workedAtFrom + (open - from);
    }

    /** As {@link WorkingCalendar#endOf}. */
    public long endOf(long work) {
        if (work > workedAtFrom && work - workedAtFrom <= to - from) {
            return from + (work - workedAtFrom);
        }
        return work <= 0 ? 0 : moveToWork(work - 1) + 1;
    }

    /** The first start from which some work, with pauses, ends no sooner than {@code end}. */
    long startToEndAt(long end, long work) {
        return calendar.startOf(Math.max(0, worked(end - 1) + 1 - work));
    }
}
