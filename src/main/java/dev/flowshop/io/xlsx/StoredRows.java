package dev.flowshop.io.xlsx;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** One pass over the rows of a sheet as they are stored. A row or cell with no reference follows the one before it. */
final class StoredRows implements AutoCloseable {
    private final WorkbookFile workbook;
    private final XmlPart xml;
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private int line;
    private int hiddenRows;
    private boolean zeroFormulaSeen;

    StoredRows(WorkbookFile workbook, String part) {
        this.workbook = workbook;
        xml = WorkbookFile.parse(workbook.path(), () -> workbook.openPart(part));
    }

    /** The cells with content of the next row that has any, or none at the end of the sheet. */
    List<Cell> next() {
        return WorkbookFile.parse(workbook.path(), () -> {
            while (xml.nextWithin("sheetData")) {
                if (xml.is("col") && xml.flag("hidden")) {
                    int last = Math.min(xml.number("max", 0), CellReference.COLUMNS);
                    hiddenColumns.set(Math.min(xml.number("min", 0), last), last + 1);
                } else if (xml.is("row")) {
                    List<Cell> cells = readRow();
                    if (!cells.isEmpty()) {
                        return cells;
                    }
                }
            }
            return List.of();
        });
    }

    private List<Cell> readRow() throws IOException, XMLStreamException {
        boolean numbered = !xml.attribute("r").isEmpty();
        boolean hidden = xml.flag("hidden");
        line = xml.number("r", line + 1);
        List<Cell> cells = new ArrayList<>();
        int column = 0;
        while (xml.nextWithin("row")) {
            if (!xml.is("c")) {
                continue;
            }
            String reference = xml.attribute("r");
            var place = reference.isEmpty() ? new CellReference(line, column + 1) : CellReference.parse(reference);
            line = numbered || column > 0 ? line : Math.max(line, place.line());
            column = place.column();
            if (column < 1 || column > CellReference.COLUMNS) {
                throw new XMLStreamException("A cell is outside the sheet.");
            }
            StoredCell stored = StoredCell.read(xml);
            Cell cell = workbook.toCell(stored, line, column);
            if (!cell.isBlank()) {
                cells.add(cell);
                filledColumns.set(column);
                zeroFormulaSeen |= cell.fault() == null && stored.mayBePlaceholder();
            }
        }
        hiddenRows += hidden && !cells.isEmpty() ? 1 : 0;
        return cells;
    }

    /** What the user may not expect of the rows so far. */
    List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (hiddenRows > 0) {
            notices.add("%s read too.".formatted(hiddenRows == 1 ? "A hidden row was" : "Hidden rows were"));
        }
        List<String> columns = hiddenColumns.stream()
                .filter(filledColumns::get)
                .mapToObj(CellReference::letters)
                .toList();
        if (!columns.isEmpty()) {
            notices.add("Hidden columns count like any other: %s.".formatted(Messages.list(columns)));
        }
        return notices;
    }

    /** Whether a formula in the rows so far was saved as 0 in a workbook that asks to be computed again. */
    boolean mayLackResults() {
        return zeroFormulaSeen && workbook.asksToBeComputed();
    }

    @Override
    public void close() {
        try {
            xml.close();
        } catch (IOException e) {
            throw new FileException(workbook.path(), "read", e);
        }
    }
}
