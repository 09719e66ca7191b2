package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** When a station or a line can work, apart from what holds for the machine or plant that it belongs to. */
record Availability(BigDecimal from, List<Shift> shifts, List<Break> breaks) {
    static final Availability ALWAYS = new Availability(BigDecimal.ZERO, List.of(), List.of());

    static Availability of(Machine machine) {
        return new Availability(machine.getAvailableFrom(), machine.getShifts(), machine.getBreaks());
    }

    Availability withFrom(BigDecimal time, Supplier<String> owner) {
        return new Availability(Amounts.nonNegative(time, "availableFrom", owner), shifts, breaks);
    }

    Availability withShifts(List<Shift> value) {
        return new Availability(from, List.copyOf(value), breaks);
    }

    Availability withBreaks(List<Break> value) {
        return new Availability(from, shifts, List.copyOf(value));
    }

    /** For something that belongs to this one's owner. Its shifts replace these, and the breaks add up. */
    Availability with(Availability inner) {
        return new Availability(
                from.max(inner.from),
                inner.shifts.isEmpty() ? shifts : inner.shifts,
                Stream.concat(breaks.stream(), inner.breaks.stream()).toList());
    }

    boolean hasCalendar() {
        return !shifts.isEmpty() || !breaks.isEmpty();
    }
}
