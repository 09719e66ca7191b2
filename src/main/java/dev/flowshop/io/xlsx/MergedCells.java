package dev.flowshop.io.xlsx;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Heading;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Gives the value of a merged range to its other cells, row by row. A range may also be mere layout, so there are
 * exceptions: a title or remark stays one cell, and a range adds no row, nor a column that has had no cell of its own.
 * The work thus depends on the size of the table, and not on that of the ranges.
 */
final class MergedCells {
    private record Range(Cell value, CellReference last) {}

    private final Map<CellReference, CellReference> lastByFirst;

    /** The ranges that reach the current row, by first column. */
    private final Map<Integer, Range> open = new TreeMap<>();

    private final BitSet ownColumns = new BitSet();
    private final GroupHeadings groups = new GroupHeadings();
    private boolean numberSeen;

    MergedCells(Map<CellReference, CellReference> lastByFirst) {
        this.lastByFirst = lastByFirst;
    }

    GroupHeadings groups() {
        return groups;
    }

    /** Takes and returns the cells with content of one row. Rows must come in order. */
    List<Cell> fill(List<Cell> stored) {
        if (lastByFirst.isEmpty()) {
            return stored;
        }
        int line = stored.get(0).line();
        var row = new TreeMap<Integer, Cell>();
        stored.forEach(cell -> row.put(cell.column(), cell));
        updateRanges(row, line);
        if (row.isEmpty()) {
            return List.of();
        }
        boolean hasTime = row.values().stream().anyMatch(MergedCells::mayBeTime);
        // A title may hold numbers too. The header then shows by being wider than all above it.
        if (!hasTime && row.size() > 1 && lastColumn(row) >= ownColumns.length()) {
            numberSeen = false;
        }
        boolean inHeader = !numberSeen;
        numberSeen |= hasTime && row.size() + open.size() > 1;
        // Below a heading that is merged downwards, a row of units must hold nothing else.
        if (!inHeader || !row.values().stream().allMatch(cell -> Heading.isUnitText(cell.text()))) {
            open.forEach((column, range) -> row.put(column, range.value().at(line, column)));
        }
        row.keySet().forEach(ownColumns::set);
        if (inHeader) {
            groups.applyTo(row);
        }
        if (!numberSeen) {
            open.values().stream()
                    .filter(range -> range.last().line() == line)
                    .forEach(range -> groups.add(range.value(), range.last().column()));
        } else if (row.size() > 1) {
            fillAcross(row, line);
        }
        return List.copyOf(row.values());
    }

    private int lastColumn(NavigableMap<Integer, Cell> row) {
        return open.values().stream().mapToInt(range -> range.last().column()).reduce(row.lastKey(), Math::max);
    }

    /** The work that the last row took, apart from its own cells. */
    int openRanges() {
        return open.size();
    }

    private static boolean mayBeTime(Cell cell) {
        return cell.isNumeric() || cell.isSkip() || cell.fault() != null;
    }

    /** Also drops the values that a range covers: a file may keep them, but nobody sees them. */
    private void updateRanges(NavigableMap<Integer, Cell> row, int line) {
        open.values().removeIf(range -> range.last().line() < line);
        open.forEach(
                (column, range) -> row.subMap(column, range.last().column() + 1).clear());
        for (Integer column = row.ceilingKey(0); column != null; column = row.higherKey(column)) {
            CellReference last = lastByFirst.get(new CellReference(line, column));
            if (last != null && last.column() >= column && last.column() <= CellReference.COLUMNS) {
                open.put(column, new Range(Objects.requireNonNull(row.get(column)), last));
                row.subMap(column + 1, last.column() + 1).clear();
            }
        }
    }

    private void fillAcross(Map<Integer, Cell> row, int line) {
        int filled = 0;
        for (Range range : open.values()) {
            int column = ownColumns.nextSetBit(Math.max(filled, range.value().column()) + 1);
            for (; column > 0 && column <= range.last().column(); column = ownColumns.nextSetBit(column + 1)) {
                row.put(column, range.value().at(line, column));
                filled = column;
            }
        }
    }
}
