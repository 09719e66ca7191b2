package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.TimeAxis;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.date.ClockText;
import dev.flowshop.io.date.DateResolver;
import dev.flowshop.io.evidence.ClockDurations;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.NumberParser;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.sheet.UnitNames;
import dev.flowshop.io.text.ParseCache;
import dev.flowshop.io.text.ReadLog;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns cells into times in one unit, across all tables of a problem. The unit is that of {@code --unit}, or else of
 * the machines' headings, or else it follows from the first cell that shows one, such as 1:30.
 */
public final class TimeParser {
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}[0-9])\\h?([a-zA-Z]{1,7})\\.?");

    private static final String BLANK = "The time is blank. Write 0 if it takes none.";
    private static final String JOB_ROUNDING = "releases up, due dates down";
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private final @Nullable LocalDateTime startAt;
    private final DateResolver dates;
    private final ReadLog log;
    private final TimePrecision precision;
    private final ParseCache<BigDecimal> cache = new ParseCache<>();
    private final ClockDurations clocks;
    private @Nullable Unit unit;

    /**
     * A plain number is one with no unit in its cell or heading. If this is false, it cannot be mixed with times that
     * have one.
     */
    private boolean unitAppliesToPlainNumbers;

    private boolean plainNumberSeen;

    public TimeParser(TimeOptions options, ReadLog log) {
        unit = options.unit();
        unitAppliesToPlainNumbers = unit != null;
        startAt = options.startAt();
        clocks = new ClockDurations(options.clockIsMinutesAndSeconds());
        dates = new DateResolver(startAt, options.dateOrder(), log);
        this.log = log;
        precision = new TimePrecision(options.round(), log);
    }

    /** Takes the smallest unit that the machines' headings state, unless a unit is already known. */
    void takeUnitFrom(List<Heading> machines) {
        Set<Unit> stated = machines.stream()
                .map(Heading::unit)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        if (unit == null && !stated.isEmpty()) {
            unit = stated.iterator().next();
            unitAppliesToPlainNumbers = stated.size() == 1;
        }
    }

    /** Where the jobs' times show no unit and a column of another table does, takes that unit for them too. */
    public void assumeUnitOf(Table table, Heading heading) {
        Unit stated = heading.unit();
        if (unit == null && plainNumberSeen && stated != null) {
            unit = stated;
            unitAppliesToPlainNumbers = true;
            table.doubt(("The jobs' times show no unit, and were taken to have that of the column %s. If they do, give"
                            + " --unit %s. Otherwise give theirs with --unit.")
                    .formatted(heading.cell().quoted(), stated.getId()));
        }
    }

    /** Declares that the problem's processing times, which another reader parsed, count as plain numbers. */
    public void assumePlainNumbers() {
        plainNumberSeen = true;
    }

    /** Lets a cell inform the choice of decimal separator and date order, before any cell is parsed. */
    public void observe(Table table, Cell cell) {
        table.numbers().observe(cell);
        dates.observe(cell);
    }

    public boolean hasStart() {
        return startAt != null;
    }

    @Nullable
    public TimeAxis axis() {
        if (unit == null && startAt != null) {
            throw new IllegalArgumentException(
                    "--start-at needs to know what a time of 1 is. Give --unit, such as min.");
        }
        TimeAxis axis = unit == null ? null : TimeAxis.of(unit);
        return axis == null || startAt == null ? axis : axis.withStartAt(startAt);
    }

    /** A processing time, a setup time or a wait. */
    public BigDecimal duration(Table table, Heading heading, Cell cell) {
        return table.at(cell, () -> {
            if (cell.isBlank()) {
                throw new IllegalArgumentException(BLANK);
            }
            BigDecimal time =
                    nonNegative(parseTime(table.numbers(), heading, cell, "a time, such as 12, 7.5 or 1:30"), cell);
            clocks.doubt(table, heading, cell);
            return cache.get(time.toString(), text -> time);
        });
    }

    /** A job's release, or the availability of a machine, station or line. A date before the start counts as time 0. */
    public BigDecimal readyTime(Table table, Heading heading, Cell cell) {
        return table.at(cell, () -> {
            LocalDateTime date = date(cell, null);
            if (date == null) {
                return nonNegative(parseTime(table.numbers(), heading, cell, "a time or a date"), cell);
            }
            BigDecimal time = sinceStart(date, RoundingMode.CEILING, JOB_ROUNDING);
            if (time.signum() < 0) {
                table.notice("Dates in %s before --start-at count as that.".formatted(quote(heading.name())));
            }
            return toPrecision(time.max(BigDecimal.ZERO), cell);
        });
    }

    BigDecimal dueTime(Table table, Heading heading, Cell cell) {
        return table.at(cell, () -> endTime(table.numbers(), heading, cell, "due date"));
    }

    BigDecimal latestEnd(Table table, Heading heading, Cell cell) {
        return table.at(cell, () -> endTime(table.numbers(), heading, cell, "latest end"));
    }

    /** The beginning or end of a break. A date is rounded so that the break does not get shorter. */
    public BigDecimal breakTime(Table table, Heading heading, Cell cell, boolean end) {
        return table.at(cell, () -> {
            LocalDateTime date = date(cell, end ? "break's end" : null);
            RoundingMode rounding = end ? RoundingMode.CEILING : RoundingMode.FLOOR;
            return date == null
                    ? parseTime(table.numbers(), heading, cell, "a time or a date")
                    : toPrecision(sinceStart(date, rounding, "breaks outward"), cell);
        });
    }

    /**
     * Reads a flag's value as a cell would be read. Like {@link #now} and {@link #waitTime}, it throws an {@link
     * IllegalArgumentException} for a bad one.
     */
    public BigDecimal latestEnd(String text) {
        Flag flag = flag(text);
        return endTime(flag.numbers(), flag.heading(), flag.cell(), "latest end");
    }

    /** A date before the start counts as time 0. */
    public BigDecimal now(String text) {
        Flag flag = flag(text);
        LocalDateTime date = date(flag.cell(), null);
        if (date == null) {
            return nonNegative(parseTime(flag.numbers(), flag.heading(), flag.cell(), "a time or a date"), flag.cell());
        }
        BigDecimal time = sinceStart(date, RoundingMode.CEILING, "--now up");
        if (time.signum() < 0) {
            log.notice("--now is before the start of the line, and counts as that.");
        }
        return toPrecision(time.max(BigDecimal.ZERO), flag.cell());
    }

    public BigDecimal waitTime(String text) {
        Flag flag = flag(text);
        return nonNegative(parseTime(flag.numbers(), flag.heading(), flag.cell(), "a time or none"), flag.cell());
    }

    private record Flag(NumberParser numbers, Heading heading, Cell cell) {}

    private Flag flag(String text) {
        var cell = new Cell(text, false, 0, 0);
        var numbers = new NumberParser(null, null);
        numbers.observe(cell);
        dates.observe(cell);
        return new Flag(numbers, new Heading(0, cell, "", "", ""), cell);
    }

    private BigDecimal endTime(NumberParser numbers, Heading heading, Cell cell, String field) {
        LocalDateTime date = date(cell, field);
        return date == null
                ? parseTime(numbers, heading, cell, "a time or a date")
                : toPrecision(sinceStart(date, RoundingMode.FLOOR, JOB_ROUNDING), cell);
    }

    private @Nullable LocalDateTime date(Cell cell, @Nullable String endField) {
        return dates.resolve(cell, endField, unit != null);
    }

    /** @param directions says for the notice which way such dates are rounded */
    private BigDecimal sinceStart(LocalDateTime date, RoundingMode rounding, String directions) {
        Unit known = Objects.requireNonNull(axis()).getUnit();
        var seconds = BigDecimal.valueOf(
                Duration.between(Objects.requireNonNull(startAt), date).toSeconds());
        var size = BigDecimal.valueOf(known.getSeconds());
        BigDecimal time = seconds.divide(size, TimePrecision.DECIMALS, rounding);
        if (time.multiply(size).compareTo(seconds) != 0) {
            log.notice("Some dates were rounded to 0.001 %s: %s.".formatted(known.getId(), directions));
        }
        return time;
    }

    /** Parses a number, a clock time such as 1:30, or a number with a unit such as 2h. */
    private BigDecimal parseTime(NumberParser numbers, Heading heading, Cell cell, String expected) {
        BigDecimal number = numbers.parse(cell.text(), cell.storedAsNumber());
        if (number != null) {
            Unit stated = heading.unitOf(cell);
            return toPrecision(stated == null ? plain(number, cell) : converted(number, stated, cell), cell);
        }
        ClockText clock = ClockText.parse(cell.text());
        if (clock != null) {
            return toPrecision(converted(clocks.seconds(clock, heading), Unit.SECONDS, cell), cell);
        }
        Matcher parts = WITH_UNIT.matcher(cell.text());
        Unit own = parts.matches() ? UnitNames.parse(parts.group(2)) : null;
        number = own == null ? null : numbers.parse(parts.group(1), false);
        if (own == null || number == null) {
            throw new IllegalArgumentException("%s is not %s.".formatted(cell.quoted(), expected));
        }
        return toPrecision(converted(number, own, cell), cell);
    }

    private BigDecimal plain(BigDecimal number, Cell cell) {
        if (number.signum() != 0 && !unitAppliesToPlainNumbers) {
            if (unit != null) {
                throw new IllegalArgumentException(
                        cell.quoted() + " shows no unit, but other times do. Give its unit, as with --unit min.");
            }
            plainNumberSeen = true;
        }
        return number;
    }

    private BigDecimal converted(BigDecimal number, Unit from, Cell cell) {
        BigDecimal seconds = number.multiply(BigDecimal.valueOf(from.getSeconds()));
        if (unit == null) {
            if (plainNumberSeen) {
                throw new IllegalArgumentException(
                        cell.quoted() + " has a unit, but other times show none. Give theirs, as with --unit min.");
            }
            unit = seconds.remainder(SIXTY).signum() == 0 || from != Unit.SECONDS ? Unit.MINUTES : Unit.SECONDS;
        }
        if (from == unit) {
            return number;
        }
        BigDecimal time = seconds.divide(BigDecimal.valueOf(unit.getSeconds()), MathContext.DECIMAL128);
        return precision.fit(time, cell, unit);
    }

    private BigDecimal toPrecision(BigDecimal time, Cell cell) {
        return precision.fit(time, cell, unit);
    }

    private static BigDecimal nonNegative(BigDecimal time, Cell cell) {
        if (time.signum() < 0) {
            throw new IllegalArgumentException(cell.quoted() + " is negative. Times are 0 or more.");
        }
        return time;
    }
}
