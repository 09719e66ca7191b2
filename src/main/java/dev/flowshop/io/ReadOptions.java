package dev.flowshop.io;

import dev.flowshop.domain.Unit;
import dev.flowshop.io.setup.PairOptions;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.CsvSheet;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.text.Messages;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Options for reading a file: what it leaves open, such as its unit or layout. Immutable. Each method corresponds to a
 * command-line flag, and messages name the flag: {@code --start-at} means {@link #withStartAt}.
 */
public final class ReadOptions extends ReadSettings {
    private ReadOptions() {}

    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Which problem of a file that holds several: its name, or its number from 1. */
    public ReadOptions withInstance(String value) {
        return with(copy -> copy.instance = value);
    }

    /** The name of the workbook's sheet that has the jobs. */
    public ReadOptions withSheet(String value) {
        return with(copy -> copy.sheet = value);
    }

    public ReadOptions withLayout(Layout value) {
        return with(copy -> copy.layout = value == null ? null : value.rows);
    }

    /** A table with a row per job and its fields, such as due dates, for a file that holds the times. */
    public ReadOptions withJobs(Path value) {
        return with(copy -> copy.jobs = value);
    }

    /** A table of setup times. */
    public ReadOptions withSetups(Path value) {
        return with(copy -> copy.setups = value);
    }

    /** A table of the settings of machines, such as rules, buffers, waits and stations. It may also list lines. */
    public ReadOptions withLine(Path value) {
        return with(copy -> copy.line = value);
    }

    /**
     * Whether the jobs' columns "lines" and "current line" count even if no table lists lines, as with {@code --lines}.
     */
    public ReadOptions withSeveralLines(boolean value) {
        return with(copy -> copy.severalLines = value);
    }

    /** A table of forbidden pairs of families. They are added to those that the problem's file has. */
    public ReadOptions withForbidden(Path value) {
        return with(copy -> copy.forbidden = value);
    }

    /** A table of shifts. They need a unit and a start, from the problem's file or from these options. */
    public ReadOptions withShifts(Path value) {
        return with(copy -> copy.shifts = value);
    }

    /** A table of breaks. They are added to those that the problem's file has. */
    public ReadOptions withBreaks(@Nullable Path value) {
        return with(copy -> copy.breaks = value);
    }

    /** The unit of the schedule, and of the numbers that show no unit. */
    public ReadOptions withUnit(Unit value) {
        return with(copy -> copy.unit = value);
    }

    /** Whether a table's times are rounded to three decimals, instead of refused if they have more. */
    public ReadOptions withRound(boolean value) {
        return with(copy -> copy.round = value);
    }

    /** Whether a doubt about its reading is a reason to refuse the file. */
    public ReadOptions withStrict(boolean value) {
        return with(copy -> copy.strict = value);
    }

    /** Whether a quantity makes one job, which takes its setup and then its time for each piece. */
    public ReadOptions withLots(boolean value) {
        return with(copy -> copy.lots = value);
    }

    /**
     * How setups and forbidden pairs name jobs: by families spelt {@code exact}ly as theirs, or by their {@code ids}.
     */
    public ReadOptions withFamilies(String value) {
        var chosen = new PairOptions(choose("way to match families", value, "exact", "ids"), pairs.reverse());
        return with(copy -> copy.pairs = chosen);
    }

    /** The setup of a pair that is given only in the other direction: the {@code same}, or {@code none}. */
    public ReadOptions withReverseSetups(String value) {
        var chosen = new PairOptions(pairs.families(), choose("reverse setup", value, "same", "none"));
        return with(copy -> copy.pairs = chosen);
    }

    /** What a blank time means: {@code skip} for a skipped machine, or {@code refuse}, the default. */
    public ReadOptions withBlank(String value) {
        boolean skips = choose("meaning of a blank", value, "refuse", "skip").equals("skip");
        return with(copy -> copy.blankSkips = skips);
    }

    /** What a duration such as 1:30 is, where its heading does not say: {@code h:mm} or {@code mm:ss}. */
    public ReadOptions withClock(String value) {
        boolean minutes = choose("clock format", value, "h:mm", "mm:ss").equals("mm:ss");
        return with(copy -> copy.clockIsMinutesAndSeconds = minutes);
    }

    /** The unit of a column, whatever its heading says: s, min, h, d, h:mm, mm:ss or none. */
    public ReadOptions withColumnUnit(String heading, String unit) {
        Map<String, String> more = new LinkedHashMap<>(columnUnits);
        more.put(heading, choose("unit", unit, "s", "min", "h", "d", "h:mm", "mm:ss", "none"));
        return with(copy -> copy.columnUnits = more);
    }

    private static String choose(String kind, String value, String... choices) {
        return Messages.choose(choices, choice -> choice, kind, value);
    }

    /** The date and time that time 0 stands for. */
    public ReadOptions withStartAt(LocalDateTime value) {
        return with(copy -> copy.startAt = value);
    }

    public ReadOptions withDateOrder(DateOrder value) {
        return with(copy -> copy.dateOrder = value);
    }

    /** The decimal separator: a point or a comma. */
    public ReadOptions withDecimal(char value) {
        if (value != '.' && value != ',') {
            throw new IllegalArgumentException("The decimal separator must be a point or a comma.");
        }
        return with(copy -> copy.decimal = value);
    }

    /** The character between the cells of a text table. */
    public ReadOptions withDelimiter(char value) {
        if (!CsvSheet.isValidDelimiter(value)) {
            throw new IllegalArgumentException("The delimiter cannot be a letter, digit, quote or line break.");
        }
        return with(copy -> copy.delimiter = value);
    }

    /** The encoding of text files that have no byte-order mark. */
    public ReadOptions withEncoding(Charset value) {
        return with(copy -> copy.encoding = value);
    }

    /** The line number of the job table's header, from 1, or 0 if it has none. */
    public ReadOptions withHeaderRow(int value) {
        if (value < 0) {
            throw new IllegalArgumentException("The header row must be 1 or more, or 0 for none.");
        }
        return with(copy -> copy.headerRow = value);
    }

    /** The job table's machines, in line order. Columns that are neither these nor a job's field are skipped. */
    public ReadOptions withMachines(List<String> names) {
        return with(copy -> copy.machines = List.copyOf(names));
    }

    /** The headings of columns to skip. */
    public ReadOptions withIgnore(List<String> headings) {
        return with(copy -> copy.ignored = List.copyOf(headings));
    }

    /**
     * Names the job table's column for a field.
     *
     * @param field job, release, due, weight, family, latestEnd, after, quantity, lines, currentLine, machine, station,
     *     time or step. For another table, put its name first, as in {@code setups.time}.
     */
    public ReadOptions withColumn(String field, String heading) {
        if (field.contains(".")) {
            OtherColumns more = otherColumns.with(field, heading);
            return with(copy -> copy.otherColumns = more);
        }
        Map<ColumnRole, String> more = new TreeMap<>(columns);
        more.put(
                Messages.choose(ColumnRole.OF_OPERATIONS.toArray(ColumnRole[]::new), ColumnRole::id, "field", field),
                heading);
        return with(copy -> copy.columns = more);
    }

    /**
     * The listener gets messages that say what was read, and then one for each thing that was skipped or assumed.
     * Without a listener, the latter are logged as warnings.
     */
    public ReadOptions withNotes(Consumer<String> value) {
        return with(copy -> copy.notes = value);
    }

    /**
     * The listener is told what each sheet, row and column was taken for, and why. That goes for a refused file too.
     */
    public ReadOptions withExplanations(Consumer<String> value) {
        return with(copy -> copy.explanations = value);
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        var copy = new ReadOptions();
        copy.copyFrom(this);
        change.accept(copy);
        return copy;
    }
}
