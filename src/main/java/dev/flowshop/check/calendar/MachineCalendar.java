package dev.flowshop.check.calendar;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.TimeAxis;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When one machine or station works. Working time is the reading of a clock that pauses during breaks, and that is
 * driven by the clock of the shifts. Each method takes O(log shifts + log breaks), however late or long the times are.
 */
public final class MachineCalendar {
    private final ShiftClock shifts;

    /** Its times are readings of {@link #shifts}. */
    private final PausingClock breaks;

    /** With no shifts it works at any time outside the breaks. Shifts need an axis. */
    public MachineCalendar(List<Shift> weekly, List<Break> closed, @Nullable TimeAxis axis) {
        shifts = weekly.isEmpty() ? ShiftClock.ALWAYS : ShiftClock.of(weekly, Objects.requireNonNull(axis));
        breaks = new PausingClock(closed.stream()
                .map(each -> new Stretch(shifts.reading(each.getFrom()), shifts.reading(each.getTo())))
                .toList());
    }

    /** Negative if {@code to} is the earlier by some working time. */
    public BigDecimal workBetween(BigDecimal from, BigDecimal to) {
        return reading(to).subtract(reading(from));
    }

    /** When work that may begin at {@code from}, and may pause, is done. */
    public BigDecimal endOfWork(BigDecimal from, BigDecimal work) {
        return work.signum() == 0 ? from : firstTime(reading(from).add(work));
    }

    /** The last time at which work that may pause can begin, if it is to be done by {@code until}. */
    public BigDecimal latestStart(BigDecimal until, BigDecimal work) {
        return work.signum() == 0
                ? until
                : shifts.lastTime(breaks.lastTime(reading(until).subtract(work)));
    }

    /** The whole closed stretch that holds this time, or null at a working moment. */
    private @Nullable Stretch closedAt(BigDecimal time) {
        BigDecimal reading = reading(time);
        BigDecimal opens = shifts.lastTime(breaks.lastTime(reading));
        return opens.compareTo(time) > 0 ? new Stretch(firstTime(reading), opens) : null;
    }

    /** The first closed stretch that has a moment from {@code from} up to {@code to}, or null if there is none. */
    public @Nullable Stretch firstClosed(BigDecimal from, BigDecimal to) {
        if (from.compareTo(to) >= 0) {
            return null;
        }
        Stretch atStart = closedAt(from);
        if (atStart != null) {
            return atStart;
        }
        BigDecimal closes = Objects.requireNonNullElse(shifts.nextPause(from), to);
        BigDecimal nextBreak = breaks.nextPause(shifts.reading(from));
        if (nextBreak != null) {
            closes = closes.min(shifts.firstTime(nextBreak));
        }
        return closes.compareTo(to) < 0 ? closedAt(closes) : null;
    }

    private BigDecimal reading(BigDecimal time) {
        return breaks.reading(shifts.reading(time));
    }

    private BigDecimal firstTime(BigDecimal reading) {
        return shifts.firstTime(breaks.firstTime(reading));
    }
}
