package dev.flowshop.check.calendar;

import dev.flowshop.domain.Shift;
import dev.flowshop.domain.TimeAxis;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A clock that runs only during weekly shifts, with the methods of {@link PausingClock}. It holds the week that begins
 * at time 0, and reaches any other by division.
 */
final class ShiftClock {
    /** With no shifts the clock never pauses, and any length serves as the week. */
    static final ShiftClock ALWAYS = new ShiftClock(BigDecimal.ONE, List.of());

    private static final int DECIMALS = 3;
    private static final int DAYS = 7;

    private final BigDecimal week;
    private final PausingClock firstWeek;
    private final BigDecimal workPerWeek;

    private ShiftClock(BigDecimal week, List<Stretch> pauses) {
        this.week = week;
        firstWeek = new PausingClock(pauses);
        workPerWeek = firstWeek.reading(week);
    }

    /**
     * A bound that three decimals cannot hold is rounded into its shift. Shifts are joined first, so that rounding
     * opens no gap between two that touch.
     */
    static ShiftClock of(List<Shift> shifts, TimeAxis axis) {
        var unit = BigDecimal.valueOf(axis.getUnit().getSeconds());
        BigDecimal week =
                BigDecimal.valueOf(Duration.ofDays(DAYS).toSeconds()).divide(unit, 0, RoundingMode.UNNECESSARY);
        List<Stretch> pauses = new ArrayList<>();
        BigDecimal closedFrom = BigDecimal.ZERO;
        for (Stretch work : Stretch.union(secondsAroundFirstWeek(shifts, Objects.requireNonNull(axis.getStartAt())))) {
            BigDecimal opens = work.from().divide(unit, DECIMALS, RoundingMode.CEILING);
            pauses.add(new Stretch(closedFrom, opens.min(week)));
            closedFrom = work.to().divide(unit, DECIMALS, RoundingMode.FLOOR).max(BigDecimal.ZERO);
        }
        pauses.add(new Stretch(closedFrom, week));
        return new ShiftClock(week, pauses);
    }

    /** In seconds from time 0. A shift that begins on the day before may reach into the first week. */
    private static List<Stretch> secondsAroundFirstWeek(List<Shift> shifts, LocalDateTime zero) {
        List<Stretch> work = new ArrayList<>();
        for (int day = -1; day <= DAYS; day++) {
            LocalDate date = zero.toLocalDate().plusDays(day);
            DayOfWeek weekday = date.getDayOfWeek();
            for (Shift shift : shifts) {
                if (shift.getDays().contains(weekday)) {
                    LocalDate endDate = shift.getTo().isAfter(shift.getFrom()) ? date : date.plusDays(1);
                    work.add(new Stretch(
                            seconds(zero, date.atTime(shift.getFrom())), seconds(zero, endDate.atTime(shift.getTo()))));
                }
            }
        }
        return work;
    }

    private static BigDecimal seconds(LocalDateTime from, LocalDateTime to) {
        return BigDecimal.valueOf(Duration.between(from, to).toSeconds());
    }

    BigDecimal reading(BigDecimal time) {
        BigDecimal weeks = time.divide(week, 0, RoundingMode.FLOOR);
        return weeks.multiply(workPerWeek).add(firstWeek.reading(time.subtract(weeks.multiply(week))));
    }

    BigDecimal firstTime(BigDecimal reading) {
        BigDecimal weeks = reading.divide(workPerWeek, 0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        return weeks.multiply(week).add(firstWeek.firstTime(reading.subtract(weeks.multiply(workPerWeek))));
    }

    BigDecimal lastTime(BigDecimal reading) {
        BigDecimal weeks = reading.divide(workPerWeek, 0, RoundingMode.FLOOR);
        return weeks.multiply(week).add(firstWeek.lastTime(reading.subtract(weeks.multiply(workPerWeek))));
    }

    /** The clock must be running at the given time. */
    @Nullable
    BigDecimal nextPause(BigDecimal time) {
        BigDecimal weekStart = time.divide(week, 0, RoundingMode.FLOOR).multiply(week);
        BigDecimal inThisWeek = firstWeek.nextPause(time.subtract(weekStart));
        if (inThisWeek != null) {
            return weekStart.add(inThisWeek);
        }
        BigDecimal inNextWeek = firstWeek.nextPause(week.negate());
        return inNextWeek == null ? null : weekStart.add(week).add(inNextWeek);
    }
}
