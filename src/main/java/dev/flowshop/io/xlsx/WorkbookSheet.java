package dev.flowshop.io.xlsx;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.HeaderFinder;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook. A formula is read as the value that was saved with it. */
public final class WorkbookSheet implements Sheet {
    /**
     * A row is padded up to its last cell, to at most 16,384 cells. A small file can thus have very many cells, and
     * they
     * need a limit of their own.
     */
    private static final int MAX_CELLS = 50_000_000;

    private final WorkbookFile workbook;
    private final String name;
    private final String part;
    private final boolean hidden;
    private @Nullable Map<CellReference, CellReference> mergedRanges;
    private List<String> notices = List.of();
    private @Nullable String headerDoubt;
    private boolean mayLackResults;

    WorkbookSheet(WorkbookFile workbook, String name, String part, boolean hidden) {
        this.workbook = workbook;
        this.name = name;
        this.part = part;
        this.hidden = hidden;
    }

    String name() {
        return name;
    }

    String part() {
        return part;
    }

    boolean isHidden() {
        return hidden;
    }

    boolean hasContent() {
        try (var rows = new StoredRows(workbook, part)) {
            return !rows.next().isEmpty();
        }
    }

    /** Whether it looks like a table of times, or may be one once its formulas have results. */
    boolean hasNumbers() {
        List<Row> sample = rows(1, HeaderFinder.SAMPLE_ROWS);
        return new HeaderFinder(sample).hasNumbers()
                || sample.stream()
                                        .filter(row -> row.cells().stream().anyMatch(cell -> cell.fault() != null))
                                        .count()
                                * 2
                        >= sample.size();
    }

    /** Tells of what was hidden, or may not be computed, in the last visit of all rows. */
    public void report(ReadLog log) {
        if (hidden) {
            log.notice(source() + ": This hidden sheet was read.");
        }
        notices.forEach(notice -> log.notice(source() + ": " + notice));
        if (mayLackResults) {
            log.doubt(source() + ": Some formulas were saved as 0 and were taken for 0, but the workbook asks to be"
                    + " computed again. Open it in a spreadsheet program, recalculate all formulas, and save it.");
        }
    }

    /** For the sheet of the jobs, once it is read and unless the user has named its header. */
    public void doubtHeader(ReadLog log) {
        if (headerDoubt != null) {
            log.doubt(source() + ": " + headerDoubt);
        }
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        if (mergedRanges == null) {
            mergedRanges = WorkbookFile.parse(workbook.path(), () -> workbook.mergedRanges(part));
        }
        var merged = new MergedCells(mergedRanges);
        long cells = 0;
        try (var rows = new StoredRows(workbook, part)) {
            for (List<Cell> stored = rows.next(); !stored.isEmpty(); stored = rows.next()) {
                Row row = padded(stored.get(0).line(), merged.fill(stored));
                cells += merged.openRanges()
                        + Math.max(
                                row.cells().size(),
                                stored.get(stored.size() - 1).column());
                if (cells > MAX_CELLS) {
                    throw new FileException(source(), FileLimits.exceeded(MAX_CELLS, "cell"));
                }
                if (!row.isBlank() && !visitor.test(row)) {
                    return;
                }
            }
            notices = rows.notices();
            mayLackResults = rows.mayLackResults();
            headerDoubt = merged.groups().doubt();
        }
    }

    private static Row padded(int line, List<Cell> filled) {
        List<Cell> cells = new ArrayList<>(filled.size());
        for (Cell cell : filled) {
            while (cells.size() < cell.column() - 1) {
                cells.add(new Cell("", false, line, cells.size() + 1));
            }
            if (cells.size() < cell.column()) {
                cells.add(cell);
            } else {
                cells.set(cell.column() - 1, cell);
            }
        }
        return new Row(line, cells);
    }

    @Override
    public String source() {
        return "%s, sheet %s".formatted(workbook.path(), Messages.quote(name));
    }

    @Override
    public @Nullable Character delimiter() {
        return null;
    }

    @Override
    public String place(Cell cell, String heading) {
        return "%s line %d, column %s%s"
                .formatted(
                        source(),
                        cell.line(),
                        CellReference.letters(cell.column()),
                        heading.isEmpty() ? "" : " (" + Messages.quote(heading) + ")");
    }
}
