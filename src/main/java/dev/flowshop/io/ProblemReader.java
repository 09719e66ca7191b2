package dev.flowshop.io;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.io.json.DocumentReader;
import dev.flowshop.io.line.LineTable;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.research.MatrixReader;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.CsvSheet;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.sheet.TableOptions;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.RowLayout;
import dev.flowshop.io.text.TextFile;
import dev.flowshop.io.xlsx.SheetSelector;
import dev.flowshop.io.xlsx.WorkbookFile;
import dev.flowshop.io.xlsx.WorkbookSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a problem: picks the reader for the file's kind, then applies the settings from other sheets or separate files.
 * The tables of machines, stations and lines are opened first, since the table of jobs refers to their names.
 */
final class ProblemReader {
    private static final System.Logger LOG = System.getLogger(FlowShopFiles.class.getName());

    private final Path file;
    private final ReadOptions options;
    private final ReadLog log = new ReadLog();
    private final TableFiles tables;
    private final PlantNames names = new PlantNames();
    private final List<LineTable> lineTables = new ArrayList<>();

    private TimeParser times;

    private ProblemReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
        tables = new TableFiles(options, log);
        times = new TimeParser(options.timeOptions(), log);
        if (options.severalLines) {
            names.expectLines();
        }
    }

    static FlowShopSchedule read(Path file, ReadOptions options) {
        var reader = new ProblemReader(file, options);
        try {
            FlowShopSchedule problem = reader.read();
            reader.checkOptionsUsed();
            reader.publishLog();
            List<String> doubts = reader.log.doubts();
            return doubts.isEmpty()
                    ? problem
                    : problem.toBuilder().doubts(doubts).build();
        } finally {
            if (options.explanations != null) {
                reader.log.explanations().forEach(options.explanations);
            }
        }
    }

    private void checkOptionsUsed() {
        for (String heading : options.columnUnits.keySet()) {
            if (!log.wasUsed(heading)) {
                throw new FileException(file, "There is no column %s for --column-unit.".formatted(quote(heading)));
            }
        }
        try {
            options.otherColumns.checkUsed(log);
        } catch (IllegalArgumentException e) {
            throw new FileException(file, String.valueOf(e.getMessage()));
        }
    }

    private void publishLog() {
        if (options.strict && !log.doubts().isEmpty()) {
            String source = file + ": ";
            List<String> doubts = log.doubts().stream()
                    .map(doubt -> doubt.startsWith(source) ? doubt.substring(source.length()) : doubt)
                    .toList();
            throw new FileException(file, ReadLog.strictRefusal(doubts));
        }
        Consumer<String> listener = options.notes;
        if (listener == null) {
            log.summaries().forEach(message -> LOG.log(System.Logger.Level.DEBUG, message));
            log.notices().forEach(message -> LOG.log(System.Logger.Level.WARNING, message));
            log.doubts().forEach(message -> LOG.log(System.Logger.Level.WARNING, message));
        } else {
            log.summaries().forEach(listener);
            log.notices().forEach(listener);
            log.doubts().forEach(listener);
        }
    }

    private FlowShopSchedule read() {
        TextFile text = tables.textOrNull(file);
        FileKind kind = text == null ? FileKind.WORKBOOK : FileKind.ofText(text, options);
        checkOptions(kind);
        if (options.line == null) {
            return readProblem(text, kind);
        }
        TextFile settings = tables.textOrNull(options.line);
        if (settings != null) {
            addLineTable(lineTable(CsvSheet.of(settings, options.delimiter)));
            return readProblem(text, kind);
        }
        try (WorkbookFile workbook = WorkbookFile.open(options.line)) {
            var sheets = new SheetSelector(options.line, workbook.sheets(), log);
            addLineTable(lineTable(sheets.namedOrOnly(SheetSelector.LINE, "line")));
            addStationsAndLines(sheets, false);
            return readProblem(text, kind);
        }
    }

    private void addStationsAndLines(SheetSelector sheets, boolean jobsNameLines) {
        sheets.named(SheetSelector.STATIONS)
                .flatMap(sheet -> LineTable.recognize(tables.table(sheet), ColumnRole.STATION, false))
                .ifPresent(this::addLineTable);
        sheets.named(SheetSelector.LINES)
                .flatMap(sheet -> LineTable.recognize(tables.table(sheet), ColumnRole.LINES, jobsNameLines))
                .ifPresent(this::addLineTable);
    }

    private LineTable lineTable(Sheet sheet) {
        return new LineTable(tables.named(OtherColumns.Kind.LINE, tables.table(sheet)));
    }

    private void addLineTable(LineTable settings) {
        settings.addNamesTo(names);
        lineTables.add(settings);
    }

    private FlowShopSchedule readProblem(@Nullable TextFile text, FileKind kind) {
        if (text == null) {
            return readWorkbook();
        }
        FlowShopSchedule problem = switch (kind) {
            case TABLE -> readJobs(jobTable(FileKind.sheetOf(text, options)), null);
            case DOCUMENT -> readDocument(text);
            default -> MatrixReader.read(text, options.layout, options.instance, log);
        };
        if (kind != FileKind.TABLE) {
            times.assumePlainNumbers();
        }
        return withSettings(problem, keys -> Optional.empty());
    }

    private void checkOptions(FileKind kind) {
        boolean table = kind == FileKind.TABLE || kind == FileKind.WORKBOOK;
        refuse(options.sheet != null && kind != FileKind.WORKBOOK, "--sheet is for workbooks");
        refuse(options.layout != null && kind == FileKind.DOCUMENT, "--layout is for tables and matrices");
        refuse(options.layout == RowLayout.PAIRS && table, "--layout pairs is for research files with spaces");
        refuse(
                !table && (options.jobs != null || options.lots || options.blankSkips),
                "--jobs, --lots and --blank are for tables");
        boolean aboutColumns = !options.machines.isEmpty() || !options.ignored.isEmpty() || !options.columns.isEmpty();
        refuse(
                !table && (aboutColumns || options.headerRow != null),
                "--machines, --ignore, --column and --header-row are for tables");
    }

    private void refuse(boolean misplaced, String purpose) {
        if (misplaced) {
            throw new FileException(file, purpose + ", and this file is not one.");
        }
    }

    private FlowShopSchedule readDocument(TextFile text) {
        FlowShopSchedule problem =
                DocumentReader.read(text, new DocumentReader.Defaults(options.unit, options.startAt));
        checkInstance(problem);
        log.summary(ReadLog.describe(file.toString(), problem, "a JSON document"));
        TimeAxis axis = problem.getTimeAxis();
        if (axis != null) {
            ReadOptions merged = options.withUnit(Objects.requireNonNullElse(options.unit, axis.getUnit()));
            if (axis.getStartAt() != null) {
                merged = merged.withStartAt(Objects.requireNonNullElse(options.startAt, axis.getStartAt()));
            }
            if (merged.unit != axis.getUnit()
                    || (axis.getStartAt() != null && !axis.getStartAt().equals(merged.startAt))) {
                log.notice("The document's numbers stay as they are, so its %s move with the new --start-at or --unit."
                        .formatted(
                                problem.hasTimeRules()
                                        ? "releases, due dates, breaks and now"
                                        : "releases and due dates"));
            }
            times = new TimeParser(merged.timeOptions(), log);
        }
        return problem;
    }

    private FlowShopSchedule readWorkbook() {
        try (WorkbookFile workbook = WorkbookFile.open(file)) {
            var sheets = new SheetSelector(file, workbook.sheets(), log);
            WorkbookSheet orders = JobTables.ordersSheet(sheets, options);
            WorkbookSheet jobs = sheets.jobs(options.sheet);
            Table jobTable = jobTable(jobs);
            if (options.line == null) {
                sheets.named(SheetSelector.LINE).ifPresent(sheet -> addLineTable(lineTable(sheet)));
            }
            addStationsAndLines(
                    sheets,
                    jobTable.usedHeadings().stream()
                            .anyMatch(heading ->
                                    ColumnRole.LINES.matches(heading) || ColumnRole.CURRENT_LINE.matches(heading)));
            FlowShopSchedule problem = readJobs(jobTable, orders);
            if (options.headerRow == null) {
                jobs.doubtHeader(log);
            }
            problem = withSettings(problem, sheets::named);
            sheets.report();
            return problem;
        }
    }

    private Table jobTable(Sheet sheet) {
        return Table.of(
                sheet,
                new TableOptions(
                        options.headerRow,
                        options.decimal,
                        options.columnUnits,
                        options.layout == RowLayout.MACHINE_ROWS),
                log);
    }

    private FlowShopSchedule readJobs(Table table, @Nullable WorkbookSheet orders) {
        FlowShopSchedule problem = new JobTables(file, tables, names, times).read(table, orders);
        checkInstance(problem);
        return problem;
    }

    private void checkInstance(FlowShopSchedule problem) {
        String instance = options.instance;
        if (instance != null && !instance.equals("1") && !instance.equalsIgnoreCase(problem.getName())) {
            throw new FileException(file, "It has no instance %s: it holds one problem.".formatted(quote(instance)));
        }
    }

    private FlowShopSchedule withSettings(
            FlowShopSchedule problem, Function<Set<String>, Optional<WorkbookSheet>> sheets) {
        var settings = new SettingsReader(problem, options, sheets, times, log);
        try {
            FlowShopSchedule complete = settings.read(names, lineTables);
            describePlant(complete);
            return complete;
        } catch (IllegalArgumentException e) {
            throw new FileException(file, String.valueOf(e.getMessage()));
        }
    }

    private void describePlant(FlowShopSchedule problem) {
        for (Machine machine : problem.getMachines()) {
            if (!machine.getStations().isEmpty()) {
                log.summary("Machine %s has the %s."
                        .formatted(quote(machine.getId()), Messages.named("station", PlantParts.stationIds(machine))));
            }
        }
        if (problem.hasLines()) {
            List<String> ids =
                    problem.getLines().stream().map(ProductionLine::getId).toList();
            log.summary("The plant has the %s.".formatted(Messages.named("line", ids)));
        }
    }
}
