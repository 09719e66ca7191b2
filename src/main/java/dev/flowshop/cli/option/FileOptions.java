package dev.flowshop.cli.option;

import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.DateOrder;
import dev.flowshop.io.Layout;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.date.DayMonthOrder;
import dev.flowshop.io.table.TimeOptions;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.ReadLog;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read the problem file, and which further tables belong to it. */
final class FileOptions {
    @Option(
            names = "--jobs",
            paramLabel = "FILE",
            description = "A table of the jobs' fields, such as due dates, for a file of times.")
    private @Nullable Path jobsFile;

    @Option(names = "--setups", paramLabel = "FILE", description = "A table of setup times: machine, from, to, time.")
    private @Nullable Path setupsFile;

    @Option(
            names = "--line",
            paramLabel = "FILE",
            description =
                    "A table of the machines: machine, blocking, buffer, availableFrom, minWait, maxWait, pausable.")
    private @Nullable Path lineFile;

    @Option(
            names = "--forbidden",
            paramLabel = "FILE",
            description = "A table of forbidden pairs of families: from, to.")
    private @Nullable Path forbiddenFile;

    @Option(
            names = "--shifts",
            paramLabel = "FILE",
            description = "A table of weekly shifts: machine (optional), days, from, to. Needs a unit and a start.")
    private @Nullable Path shiftsFile;

    @Option(
            names = "--breaks",
            paramLabel = "FILE",
            description = "A table of holidays and maintenance: machine (optional), from, to.")
    private @Nullable Path breaksFile;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of all times: s, min, h or d.")
    private @Nullable Unit unit;

    @Option(names = "--round", description = "Round a table's times to three decimals.")
    private boolean round;

    @Option(
            names = "--start-at",
            paramLabel = "DATE",
            description = "When the line starts, such as \"2027-01-04 06:00\". Allows dates in the input and output.")
    private @Nullable String startAt;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Whether 03/04/2027 is in April or March.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--layout", paramLabel = "NAME", description = "job-rows, machine-rows, operations or pairs.")
    private @Nullable Layout layout;

    @Option(names = "--instance", paramLabel = "NAME|N", description = "Which instance, if the file holds several.")
    private @Nullable String instance;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet that has the jobs.")
    private @Nullable String sheet;

    @Option(names = "--header-row", paramLabel = "N", description = "The header's row number, or 0 for none.")
    private @Nullable Integer headerRow;

    @Option(
            names = "--machines",
            split = ",",
            paramLabel = "NAME",
            description = "The machines in line order. Other columns are skipped.")
    private List<String> machines = new ArrayList<>();

    @Option(names = "--ignore", split = ",", paramLabel = "HEADING", description = "Columns to skip.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "The column for job, release, due, weight, family, latestEnd, after, quantity, lines,"
                    + " currentLine, machine, station, time or step. For another table, as in setups.time.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--column-unit",
            paramLabel = "HEADING=UNIT",
            description = "A column's unit: s, min, h, d, h:mm, mm:ss or none.")
    private Map<String, String> columnUnits = new LinkedHashMap<>();

    @Option(names = "--clock", paramLabel = "h:mm|mm:ss", description = "What a duration such as 1:30 is.")
    private @Nullable String clock;

    @Option(names = "--blank", paramLabel = "skip|refuse", description = "Whether a blank time skips the machine.")
    private @Nullable String blank;

    @Option(
            names = "--families",
            paramLabel = "exact|ids",
            description = "Whether setups and forbidden pairs name families exactly, or jobs.")
    private @Nullable String families;

    @Option(
            names = "--reverse-setups",
            paramLabel = "same|none",
            description = "The setup of a pair that is given only in the other direction.")
    private @Nullable String reverseSetups;

    @Option(names = "--lots", description = "A quantity makes one job, which takes setup + quantity × time.")
    private boolean lots;

    @Option(names = "--strict", description = "Refuse a file whose reading is in doubt.")
    private boolean strict;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal separator.")
    private @Nullable String decimal;

    @Option(names = "--delimiter", paramLabel = "CHAR|tab", description = "The character that separates cells.")
    private @Nullable String delimiter;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1250.")
    private @Nullable String encoding;

    boolean isStrict() {
        return strict;
    }

    boolean hasBreaks() {
        return breaksFile != null;
    }

    /** The files that these flags name. */
    Stream<Path> files() {
        return Stream.of(jobsFile, setupsFile, lineFile, forbiddenFile, shiftsFile, breaksFile)
                .filter(Objects::nonNull);
    }

    /** Reads a time in a flag as the problem's table would: in its unit, and with dates counted from its start. */
    TimeParser timeParser(@Nullable TimeAxis axis, ReadLog log) {
        var times = new TimeParser(
                new TimeOptions(
                        axis == null ? null : axis.getUnit(),
                        axis == null ? null : axis.getStartAt(),
                        dateOrder == null ? null : DayMonthOrder.valueOf(dateOrder.name()),
                        round,
                        clock == null ? null : clock.equalsIgnoreCase("mm:ss")),
                log);
        times.assumePlainNumbers();
        return times;
    }

    ReadOptions toReadOptions() {
        ReadOptions options = ReadOptions.defaults()
                .withMachines(machines)
                .withIgnore(ignored)
                .withRound(round)
                .withLots(lots)
                .withStrict(strict);
        options = with(options, jobsFile, ReadOptions::withJobs);
        options = with(options, clock, ReadOptions::withClock);
        options = with(options, blank, ReadOptions::withBlank);
        options = with(options, families, ReadOptions::withFamilies);
        options = with(options, reverseSetups, ReadOptions::withReverseSetups);
        options = with(options, setupsFile, ReadOptions::withSetups);
        options = with(options, lineFile, ReadOptions::withLine);
        options = with(options, forbiddenFile, ReadOptions::withForbidden);
        options = with(options, shiftsFile, ReadOptions::withShifts);
        options = with(options, breaksFile, ReadOptions::withBreaks);
        options = with(options, unit, ReadOptions::withUnit);
        options = with(options, startAt, (current, text) -> current.withStartAt(parseStart(text)));
        options = with(options, dateOrder, ReadOptions::withDateOrder);
        options = with(options, layout, ReadOptions::withLayout);
        options = with(options, instance, ReadOptions::withInstance);
        options = with(options, sheet, ReadOptions::withSheet);
        options = with(options, headerRow, ReadOptions::withHeaderRow);
        options = with(options, decimal, (current, text) -> current.withDecimal(character(text, "--decimal")));
        options = with(options, delimiter, (current, text) -> current.withDelimiter(character(text, "--delimiter")));
        options = with(options, encoding, (current, text) -> current.withEncoding(charset(text)));
        for (var column : columns.entrySet()) {
            options = with(options, column, (current, entry) -> current.withColumn(entry.getKey(), entry.getValue()));
        }
        for (var column : columnUnits.entrySet()) {
            options =
                    with(options, column, (current, entry) -> current.withColumnUnit(entry.getKey(), entry.getValue()));
        }
        return options;
    }

    private static <T> ReadOptions with(
            ReadOptions options, @Nullable T value, BiFunction<ReadOptions, T, ReadOptions> setter) {
        return value == null ? options : BadInputException.rethrowing(() -> setter.apply(options, value));
    }

    /** Accepts ISO 8601, and also a space for the T, an hour of one digit, or a date alone. */
    private static LocalDateTime parseStart(String text) {
        String iso = text.strip().replaceFirst("[ T](?=\\d:)", "T0").replace(' ', 'T');
        try {
            return iso.contains("T")
                    ? LocalDateTime.parse(iso)
                    : LocalDate.parse(iso).atStartOfDay();
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "--start-at \"%s\" is not a local date and time such as \"2027-01-04 06:00\".".formatted(text));
        }
    }

    private static char character(String text, String flag) {
        String named = switch (text.toLowerCase(Locale.ROOT)) {
            case "point" -> ".";
            case "comma" -> ",";
            case "semicolon" -> ";";
            case "space" -> " ";
            case "tab", "\\t" -> "\t";
            default -> text;
        };
        if (named.length() != 1) {
            throw new BadInputException(
                    "%s \"%s\" is not one character, or its name such as comma.".formatted(flag, text));
        }
        return named.charAt(0);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--encoding \"%s\" is unknown. Try UTF-8 or windows-1252.".formatted(name));
        }
    }
}
