package dev.flowshop.check;

import dev.flowshop.check.calendar.MachineCalendar;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One station on one line. A machine without stations counts as one station, whose id is null.
 *
 * @param machine the index of its machine
 * @param name as {@link Findings#place} gives it
 * @param availableFrom the latest of its own, its machine's and its line's
 */
record CheckedStation(
        int machine, @Nullable String id, String name, BigDecimal availableFrom, MachineCalendar calendar) {}
