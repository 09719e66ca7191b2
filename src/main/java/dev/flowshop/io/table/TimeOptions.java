package dev.flowshop.io.table;

import dev.flowshop.domain.Unit;
import dev.flowshop.io.date.DayMonthOrder;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about times and dates. Null means not said.
 *
 * @param unit the unit of the schedule, and of numbers that show none
 * @param startAt the date of time 0
 * @param round whether a time with more than three decimals is rounded instead of refused
 * @param clockIsMinutesAndSeconds whether a duration of 1:30 is 90 seconds, and not 90 minutes
 */
public record TimeOptions(
        @Nullable Unit unit,
        @Nullable LocalDateTime startAt,
        @Nullable DayMonthOrder dateOrder,
        boolean round,
        @Nullable Boolean clockIsMinutesAndSeconds) {}
