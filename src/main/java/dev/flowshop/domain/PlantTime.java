package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WeeklyPattern;
import dev.flowshop.shop.time.WorkingCalendar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shifts and breaks of a whole plant, and the present time. With the machines' own, they give the {@link
 * TimeRules}.
 */
record PlantTime(
        List<Shift> shifts, List<Break> breaks, @Nullable BigDecimal now) {
    static final PlantTime NONE = new PlantTime(List.of(), List.of(), null);

    private static final int MOST_DECIMALS = 3;
    private static final long DAY = 86_400;
    private static final long WEEK = 7 * DAY;

    /** Whether any field about time is set, even one that has no effect. */
    boolean isUsedWith(List<Machine> machines) {
        return !equals(NONE)
                || machines.stream()
                        .anyMatch(machine -> !machine.getShifts().isEmpty()
                                || !machine.getBreaks().isEmpty()
                                || !machine.isPausable()
                                || machine.getMinWait().signum() > 0
                                || machine.getMaxWait() != null);
    }

    List<Shift> shiftsOf(Machine machine) {
        return machine.getShifts().isEmpty() ? shifts : machine.getShifts();
    }

    /** The decimals that now, the breaks and the shifts need. */
    int decimals(List<Machine> machines, @Nullable TimeAxis axis) {
        IntStream ofBreaks = Stream.concat(
                        breaks.stream(), machines.stream().flatMap(machine -> machine.getBreaks().stream()))
                .mapToInt(each -> Math.max(each.getFrom().scale(), each.getTo().scale()));
        IntStream ofShifts = machines.stream()
                .map(this::shiftsOf)
                .filter(own -> !own.isEmpty())
                .distinct()
                .flatMap(own -> seconds(own, Objects.requireNonNull(axis)).stream())
                .flatMapToLong(span -> LongStream.of(span.from(), span.to()))
                .mapToInt(second ->
                        decimalsOf(second, Objects.requireNonNull(axis).getUnit()));
        return IntStream.concat(ofBreaks, ofShifts).reduce(now == null ? 0 : now.scale(), Math::max);
    }

    private static int decimalsOf(long seconds, Unit unit) {
        int decimals = 0;
        for (long scaled = seconds; decimals < MOST_DECIMALS && scaled % unit.getSeconds() != 0; scaled *= 10) {
            decimals++;
        }
        return decimals;
    }

    /** In units of the last of these decimals. Machines with no calendar of their own share one object. */
    TimeRules rules(List<Machine> machines, @Nullable TimeAxis axis, int decimals) {
        Map<List<Object>, WorkingCalendar> calendars = new HashMap<>();
        return TimeRules.of(machines.stream()
                .map(machine -> {
                    BigDecimal maxWait = machine.getMaxWait();
                    return new TimeRules.OfMachine(
                            calendars.computeIfAbsent(
                                    List.of(machine.getShifts(), machine.getBreaks()),
                                    key -> calendarOf(machine, axis, decimals)),
                            machine.isPausable(),
                            Amounts.units(machine.getMinWait(), decimals),
                            maxWait == null ? TimeRules.NO_LIMIT : Amounts.units(maxWait, decimals));
                })
                .toList());
    }

    private WorkingCalendar calendarOf(Machine machine, @Nullable TimeAxis axis, int decimals) {
        return new WorkingCalendar(
                shiftsOf(machine).isEmpty()
                        ? WeeklyPattern.ALWAYS
                        : patternOf(machine, Objects.requireNonNull(axis), decimals),
                Stream.concat(breaks.stream(), machine.getBreaks().stream())
                        .map(each -> new WorkingCalendar.Span(
                                Amounts.units(each.getFrom(), decimals), Amounts.units(each.getTo(), decimals)))
                        .toList());
    }

    /** A bound that the decimals cannot hold, such as 06:20 in hours, is rounded into the shift. */
    private WeeklyPattern patternOf(Machine machine, TimeAxis axis, int decimals) {
        long scale = BigInteger.TEN.pow(decimals).longValueExact();
        long unit = axis.getUnit().getSeconds();
        List<WorkingCalendar.Span> spans = WorkingCalendar.merged(seconds(shiftsOf(machine), axis).stream()
                .map(span ->
                        new WorkingCalendar.Span(-Math.floorDiv(-span.from() * scale, unit), span.to() * scale / unit))
                .toList());
        if (spans.isEmpty()) {
            throw new IllegalArgumentException(
                    "The shifts of machine \"%s\" have no working time in steps of 0.001 %s. Use a smaller unit."
                            .formatted(machine, axis.getUnit().getId()));
        }
        return new WeeklyPattern(
                WEEK * scale / unit,
                spans.stream().mapToLong(WorkingCalendar.Span::from).toArray(),
                spans.stream().mapToLong(WorkingCalendar.Span::to).toArray());
    }

    /** The working time in the week that begins at time 0, in seconds from then. */
    private static List<WorkingCalendar.Span> seconds(List<Shift> shifts, TimeAxis axis) {
        LocalDateTime zero = Objects.requireNonNull(axis.getStartAt());
        long sinceMonday =
                (zero.getDayOfWeek().getValue() - 1L) * DAY + zero.toLocalTime().toSecondOfDay();
        List<WorkingCalendar.Span> spans = new ArrayList<>();
        for (Shift shift : shifts) {
            long length = 1
                    + Math.floorMod(
                            shift.getTo().toSecondOfDay() - shift.getFrom().toSecondOfDay() - 1L, DAY);
            for (DayOfWeek day : shift.getDays()) {
                long from = Math.floorMod(
                        (day.getValue() - 1L) * DAY + shift.getFrom().toSecondOfDay() - sinceMonday, WEEK);
                spans.add(new WorkingCalendar.Span(from, Math.min(WEEK, from + length)));
                spans.add(new WorkingCalendar.Span(0, from + length - WEEK));
            }
        }
        return WorkingCalendar.merged(spans);
    }
}
