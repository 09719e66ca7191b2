package dev.flowshop.io.sheet;

import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a sheet from its header down: headings, data rows, and errors that name a cell's location. */
public final class Table {

    private final Sheet sheet;
    private final @Nullable Character decimal;
    private final ReadLog log;
    private final int firstLine;
    private final boolean hasHeader;
    private final List<Heading> headings;
    private final NumberParser numbers;

    private Table(
            Sheet sheet,
            @Nullable Character decimal,
            ReadLog log,
            int firstLine,
            boolean hasHeader,
            List<Heading> headings) {
        this.sheet = sheet;
        this.log = log;
        this.firstLine = firstLine;
        this.hasHeader = hasHeader;
        this.headings = headings;
        this.decimal = decimal;
        numbers = new NumberParser(decimal, sheet.delimiter());
    }

    /**
     * Finds the header, and a row of units below it if there is one.
     *
     * @param headerLine the header's line number, 0 if there is no header, or null to find it
     * @param decimal the decimal separator, or null to infer it
     */
    public static Table of(Sheet sheet, @Nullable Integer headerLine, @Nullable Character decimal, ReadLog log) {
        int from = Objects.requireNonNullElse(headerLine, 0);
        List<Row> rows = rowsFrom(sheet, from);
        var finder = new HeaderFinder(rows);
        int header = headerLine == null ? finder.header() : Math.min(from, 1) - 1;
        int top = header >= 0 ? header : headerLine == null && finder.hasNumbers() ? finder.firstDataRow() : 0;
        if (top > 0) {
            log.notice("%s: Skipped the title above line %d, from %s on."
                    .formatted(
                            sheet.source(),
                            rows.get(top).line(),
                            rows.get(0).first().quoted()));
        }
        Row first = rows.get(top);
        if (header < 0) {
            return new Table(sheet, decimal, log, first.line(), false, numbered(first));
        }
        List<Heading> headings = headingsOf(first);
        int last = first.line();
        if (top + 1 < rows.size() && rows.get(top + 1).filled().allMatch(cell -> isUnitCell(cell, first))) {
            Row units = rows.get(top + 1);
            headings = headings.stream()
                    .map(heading -> Heading.isUnitText(
                                    units.cell(heading.index()).text())
                            ? heading.withUnitText(units.cell(heading.index()).text())
                            : heading)
                    .toList();
            last = units.line();
        }
        return new Table(sheet, decimal, log, last + 1, true, headings);
    }

    private static List<Row> rowsFrom(Sheet sheet, int line) {
        List<Row> rows = sheet.rows(line, HeaderFinder.SAMPLE_ROWS);
        if (line > 0 && (rows.isEmpty() || rows.get(0).line() != line)) {
            throw new FileException(sheet.source() + " line " + line, "--header-row names an empty line.");
        }
        if (rows.isEmpty()) {
            throw new FileException(sheet.source() + " line 1", "The file is empty.");
        }
        return rows;
    }

    private static boolean isUnitCell(Cell cell, Row header) {
        // The first column holds ids, and a job may be called "S" or "H". One letter is therefore no unit there.
        return cell.column() > header.first().column()
                ? Heading.isUnitText(cell.text()) || cell.text().equals("-")
                : cell.text().matches("(?i)units?|-|[(\\[].*")
                        || (Heading.isUnitText(cell.text()) && cell.text().length() > 1);
    }

    private static List<Heading> headingsOf(Row header) {
        return IntStream.range(0, header.cells().size())
                .mapToObj(i -> Heading.of(i, header.cell(i)))
                .toList();
    }

    /** Headings for a table that has none: numbers, after a column of names if there is one. */
    private static List<Heading> numbered(Row first) {
        List<Heading> headings = new ArrayList<>();
        int start = first.cells().indexOf(first.first());
        int number = 0;
        for (int i = 0; i < first.cells().size(); i++) {
            Cell cell = first.cell(i);
            String name = cell.isBlank()
                    ? ""
                    : i == start && !cell.isNumeric() && !cell.isSkip() ? "job" : String.valueOf(++number);
            headings.add(Heading.of(i, new Cell(name, false, cell.line(), cell.column())));
        }
        return headings;
    }

    /** The table with rows and columns exchanged. Each cell keeps its location in the file, for messages. */
    public Table transposed() {
        List<Heading> used = usedHeadings();
        int[] count = {0};
        forEach(row -> {
            if (++count[0] > FileLimits.MACHINES + ColumnRole.OF_JOBS.size()) {
                throw error(row.first(), FileLimits.exceeded(FileLimits.MACHINES, "machine"));
            }
        });
        if (used.size() > FileLimits.JOBS + 1) {
            throw error(used.get(FileLimits.JOBS + 1).cell(), FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        List<Row> rows = new ArrayList<>();
        forEach(rows::add);
        boolean named = !rows.isEmpty()
                && (isCorner(used.get(0)) || !rows.get(0).first().isNumeric());
        List<Cell> top = new ArrayList<>(List.of(new Cell("job", false, firstLine - 1, 1)));
        for (Row row : rows) {
            top.add(named ? row.cell(used.get(0).index()) : new Cell("" + top.size(), false, row.line(), 1));
        }
        List<Row> columns = used.stream()
                .skip(named ? 1 : 0)
                .map(heading -> new Row(
                        1,
                        Stream.concat(Stream.of(heading.cell()), rows.stream().map(row -> row.cell(heading.index())))
                                .toList()))
                .toList();
        return new Table(new TransposedSheet(sheet, columns), decimal, log, 1, true, headingsOf(new Row(0, top)));
    }

    private static boolean isCorner(Heading heading) {
        return heading.name().isEmpty() || ColumnRole.MACHINE.matches(heading) || ColumnRole.JOB.matches(heading);
    }

    public String source() {
        return sheet.source();
    }

    public boolean hasHeader() {
        return hasHeader;
    }

    public NumberParser numbers() {
        return numbers;
    }

    /** The columns that have a heading, or content in their first rows. */
    public List<Heading> usedHeadings() {
        List<Row> sample = sample();
        return headings.stream()
                .filter(heading -> !heading.name().isEmpty()
                        || sample.stream()
                                .anyMatch(row -> !row.cell(heading.index()).isBlank()))
                .toList();
    }

    /** The first rows below the header. */
    public List<Row> sample() {
        return sheet.rows(firstLine, HeaderFinder.SAMPLE_ROWS);
    }

    /** Visits the data rows. Skips comment rows, and refuses a row whose cells do not match the header's columns. */
    public void forEach(Consumer<Row> action) {
        List<Heading> used = usedHeadings();
        var allowed = new BitSet();
        used.forEach(heading -> allowed.set(heading.index()));
        sheet.visit(row -> {
            if (row.line() < firstLine) {
                return true;
            }
            if (row.first().text().startsWith("# ") && row.filled().count() == 1) {
                log.notice(source() + ": Skipped the lines that start with #.");
                return true;
            }
            checkCellCount(row, allowed);
            action.accept(row);
            return true;
        });
    }

    private void checkCellCount(Row row, BitSet allowed) {
        int length = row.cells().size();
        // A short row is an error only in a text file: a workbook does not store trailing empty cells.
        if (length < allowed.length() && sheet.delimiter() != null) {
            throw error(
                    row.cell(allowed.nextSetBit(length)),
                    "The row ends after %s, and the table has %d."
                            .formatted(Messages.count(length, "cell"), allowed.length()));
        }
        for (int i = allowed.nextClearBit(0); i < length; i = allowed.nextClearBit(i + 1)) {
            if (!row.cell(i).isBlank()) {
                throw error(
                        row.cell(i),
                        row.cell(i).quoted() + " is in a column that has no heading."
                                + (Objects.equals(sheet.delimiter(), ',')
                                        ? " Put a cell with a comma in quotes."
                                        : ""));
            }
        }
    }

    public FileException error(Cell cell, String problem) {
        int index = cell.column() - 1;
        String heading = hasHeader && index < headings.size()
                ? headings.get(index).cell().text()
                : "";
        return new FileException(sheet.place(cell, heading), problem);
    }

    /** An error that concerns the whole table, located at its header. */
    public FileException error(String problem) {
        return new FileException(source() + " line " + headings.get(0).cell().line(), problem);
    }

    /** Runs the action, and turns its {@link IllegalArgumentException} into an error located at the cell. */
    public <T> T at(Cell cell, Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw error(cell, String.valueOf(e.getMessage()));
        }
    }

    /** The name in a cell. A blank cell is refused. */
    public String name(Cell cell, String kind) {
        if (cell.isBlank()) {
            throw error(cell, "The cell is blank. Name the %s.".formatted(kind));
        }
        return cell.name();
    }

    public void notice(String line) {
        log.notice(source() + ": " + line);
    }
}
