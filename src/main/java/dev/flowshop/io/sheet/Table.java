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
import java.util.stream.Stream;

/** The part of a sheet from its header down: headings, data rows, and errors that name a cell's location. */
public final class Table {

    private final Sheet sheet;
    private final TableOptions options;
    private final ReadLog log;
    private final int firstLine;
    private final boolean hasHeader;
    private final List<Heading> headings;
    private final NumberParser numbers;

    private Table(Sheet sheet, TableOptions options, ReadLog log, Header header) {
        this.sheet = sheet;
        this.options = options;
        this.log = log;
        firstLine = header.firstLine();
        hasHeader = header.isPresent();
        headings = header.headings();
        numbers = new NumberParser(options.decimal(), sheet.delimiter());
    }

    public static Table of(Sheet sheet, TableOptions options, ReadLog log) {
        return new Table(sheet, options, log, Header.find(sheet, options, log));
    }

    /** The table in which a column's heading names a role, and no other column's does. */
    public Table withRole(Heading column, ColumnRole role) {
        List<Heading> renamed = headings.stream()
                .map(heading -> heading.index() == column.index()
                        ? withKey(heading, role.usualKey())
                        : role.matches(heading) ? withKey(heading, "notes") : heading)
                .toList();
        return new Table(sheet, options, log, new Header(renamed, hasHeader, firstLine));
    }

    private static Heading withKey(Heading heading, String key) {
        return new Heading(heading.index(), heading.cell(), key, key, heading.unitText());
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
        List<Heading> across = HeadingUnits.settle(
                ShownUnits.addTo(Header.headingsOf(new Row(0, top)), columns), options.units(), source(), log);
        return new Table(new TransposedSheet(sheet, columns), options, log, new Header(across, true, 1));
    }

    private static boolean isCorner(Heading heading) {
        return heading.name().isEmpty() || ColumnRole.MACHINE.matches(heading) || ColumnRole.JOB.matches(heading);
    }

    public String source() {
        return sheet.source();
    }

    /** What a heading stands over in the file, for messages: a "column", or a "row" once transposed. */
    public String columnWord() {
        return sheet instanceof TransposedSheet ? "row" : "column";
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
        return new FileException(sheet.place(cell, heading), Objects.requireNonNullElse(cell.fault(), problem));
    }

    /** Refuses a workbook's cell that holds an error, or a formula with no result. */
    public Cell withValue(Cell cell) {
        if (cell.fault() != null) {
            throw error(cell, cell.fault());
        }
        return cell;
    }

    /** An error that concerns the whole table, located at its header. */
    public FileException error(String problem) {
        return new FileException(source() + " line " + headings.get(0).cell().line(), problem);
    }

    /** Runs the action, and turns its {@link IllegalArgumentException} into an error located at the cell. */
    public <T> T at(Cell cell, Supplier<T> action) {
        withValue(cell);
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
        return withValue(cell).name();
    }

    public void notice(String line) {
        log.notice(source() + ": " + line);
    }

    /** As {@link ReadLog#doubt}. */
    public void doubt(String message) {
        log.doubt(source() + ": " + message);
    }

    /** Such as: Column "Due" is the due date, by its heading. */
    public void explain(String message) {
        log.explain(source() + ": " + message);
    }
}
