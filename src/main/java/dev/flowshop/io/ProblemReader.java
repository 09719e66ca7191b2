package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.TimeAxis;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a problem from its file, and from the tables of settings beside it or inside it. */
final class ProblemReader {
    private final Path file;
    private final ReadOptions options;
    private final Notes notes = new Notes();
    private Times times;

    private ProblemReader(Path file, ReadOptions options) {
        this.file = file;
        this.options = options;
        times = new Times(options, notes);
    }

    static FlowShopSchedule read(Path file, ReadOptions options) {
        var reader = new ProblemReader(file, options);
        FlowShopSchedule problem = reader.read();
        reader.notes.tell(options.notes);
        return problem;
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private FlowShopSchedule read() {
        TextFile text = textOrNull(file);
        FileKind kind = text == null ? FileKind.WORKBOOK : FileKind.ofText(text, options);
        checkOptions(kind);
        if (text == null) {
            return readWorkbook();
        }
        FlowShopSchedule problem = switch (kind) {
            case TABLE -> readJobs(CsvSheet.of(text, options.delimiter));
            case DOCUMENT -> readDocument(text);
            default -> MatrixReader.read(text, options, notes);
        };
        if (kind != FileKind.TABLE) {
            times.assumePlainNumbers();
        }
        return withSettings(problem, Optional.empty(), Optional.empty());
    }

    /** Null for a workbook. */
    private @Nullable TextFile textOrNull(Path source) {
        byte[] bytes = Bytes.read(source);
        return FileKind.isWorkbook(source, bytes) ? null : TextFile.of(source, bytes, options.encoding, notes);
    }

    private void checkOptions(FileKind kind) {
        boolean table = kind == FileKind.TABLE || kind == FileKind.WORKBOOK;
        refuse(options.sheet != null && kind != FileKind.WORKBOOK, "--sheet is for workbooks");
        refuse(options.layout != null && kind == FileKind.DOCUMENT, "--layout is for tables and matrices");
        refuse(options.layout == Layout.PAIRS && table, "--layout pairs is for research files with spaces");
        boolean aboutColumns = !options.machines.isEmpty() || !options.ignored.isEmpty() || !options.columns.isEmpty();
        refuse(
                !table && (aboutColumns || options.headerRow != null),
                "--machines, --ignore, --column and --header-row are for tables");
    }

    private void refuse(boolean misplaced, String purpose) {
        if (misplaced) {
            throw new FlowShopFileException(file, purpose + ", and this file is not one.");
        }
    }

    private FlowShopSchedule readDocument(TextFile text) {
        FlowShopSchedule problem = DocumentReader.read(text);
        checkInstance(problem);
        notes.found(Notes.read(file.toString(), problem, "a JSON document"));
        TimeAxis axis = problem.getTimeAxis();
        if (axis != null) {
            ReadOptions merged = options.withUnit(Objects.requireNonNullElse(options.unit, axis.getUnit()));
            if (axis.getStartAt() != null) {
                merged = merged.withStartAt(Objects.requireNonNullElse(options.startAt, axis.getStartAt()));
            }
            if (merged.unit != axis.getUnit()
                    || (axis.getStartAt() != null && !axis.getStartAt().equals(merged.startAt))) {
                notes.add("The document's numbers stay as they are, so its releases and due dates move with the new"
                        + " --start-at or --unit.");
            }
            times = new Times(merged, notes);
        }
        return problem;
    }

    private FlowShopSchedule readWorkbook() {
        try (WorkbookFile workbook = WorkbookFile.open(file)) {
            var sheets = new SheetChoice(file, workbook.sheets());
            WorkbookSheet jobs = sheets.jobs(options.sheet);
            FlowShopSchedule problem = readJobs(jobs);
            if (jobs.hiddenRows() > 0) {
                notes.add("%s: %s read too."
                        .formatted(jobs.source(), jobs.hiddenRows() == 1 ? "A hidden row was" : "Hidden rows were"));
            }
            problem = withSettings(
                    problem,
                    options.setups == null ? sheets.named(SheetChoice.SETUPS) : Optional.empty(),
                    options.line == null ? sheets.named(SheetChoice.LINE) : Optional.empty());
            sheets.noteRest(notes);
            return problem;
        }
    }

    private FlowShopSchedule readJobs(Sheet sheet) {
        Table table = Table.of(sheet, options.headerRow, options, notes);
        Layout layout = Objects.requireNonNullElseGet(options.layout, () -> layoutOf(table));
        TableContent content = switch (layout) {
            case OPERATIONS -> new OperationRows(table, options, times).read();
            case MACHINE_ROWS -> new JobRows(table.transposed(options), options, times).read();
            default -> new JobRows(table, options, times).read();
        };
        FlowShopSchedule problem = build(() -> FlowShopSchedule.builder()
                .name(stem(file))
                .machines(content.machines())
                .jobs(content.jobs()));
        checkInstance(problem);
        notes.found(Notes.read(sheet.source(), problem, layout.description()));
        notes.found("The line is %s.%s"
                .formatted(
                        Words.list(
                                content.machines().stream().map(Machine::getId).toList()),
                        content.fields().isEmpty() ? "" : " Jobs also have " + Words.list(content.fields()) + "."));
        if (!table.hasHeader() && options.layout == null) {
            notes.add(Table.NO_HEADER);
        }
        return problem;
    }

    private Layout layoutOf(Table table) {
        if (OperationRows.fits(table, options)) {
            return Layout.OPERATIONS;
        }
        return Field.MACHINE.matches(table.usedHeadings().get(0)) ? Layout.MACHINE_ROWS : Layout.JOB_ROWS;
    }

    private void checkInstance(FlowShopSchedule problem) {
        String instance = options.instance;
        if (instance != null && !instance.equals("1") && !instance.equalsIgnoreCase(problem.getName())) {
            throw new FlowShopFileException(
                    file, "It has no instance %s: it holds one problem.".formatted(quote(instance)));
        }
    }

    private FlowShopSchedule withSettings(
            FlowShopSchedule problem, Optional<WorkbookSheet> setups, Optional<WorkbookSheet> settings) {
        var line = new Line(problem.getMachines());
        Consumer<Sheet> readSetups =
                sheet -> SetupRows.apply(Table.of(sheet, null, options, notes), line, times, notes);
        Consumer<Sheet> readLine = sheet -> LineRows.apply(Table.of(sheet, null, options, notes), line, times, notes);
        setups.ifPresent(readSetups);
        readBeside(options.setups, SheetChoice.SETUPS, "setups", readSetups);
        settings.ifPresent(readLine);
        readBeside(options.line, SheetChoice.LINE, "line", readLine);
        return build(() -> problem.toBuilder().machines(line.machines()).timeAxis(times.axis()));
    }

    private void readBeside(@Nullable Path source, Set<String> sheetKeys, String sheetName, Consumer<Sheet> reader) {
        if (source == null) {
            return;
        }
        TextFile text = textOrNull(source);
        if (text != null) {
            reader.accept(CsvSheet.of(text, options.delimiter));
            return;
        }
        try (WorkbookFile workbook = WorkbookFile.open(source)) {
            reader.accept(new SheetChoice(source, workbook.sheets()).namedOrOnly(sheetKeys, sheetName));
        }
    }

    private FlowShopSchedule build(Supplier<FlowShopSchedule.Builder> builder) {
        try {
            return builder.get().build();
        } catch (IllegalArgumentException e) {
            throw new FlowShopFileException(file, String.valueOf(e.getMessage()));
        }
    }
}
