package dev.flowshop.io.setup;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.HeaderFinder;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.sheet.TableOptions;
import dev.flowshop.io.text.ReadLog;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the header of a table of pairs. Families may be numbers, so it takes the jobs' families to tell it from a row.
 */
public final class PairHeader {
    private PairHeader() {}

    public static Table open(Sheet sheet, TableOptions options, JobFamilies families, ReadLog log) {
        var trialLog = new ReadLog();
        Table trial = Table.of(sheet, options, trialLog);
        List<Heading> headings = trial.usedHeadings();
        if (headings.size() < 2) {
            return Table.of(sheet, options, log);
        }
        int line = headings.get(0).cell().line();
        List<Row> rows = sheet.rows(line, HeaderFinder.SAMPLE_ROWS);
        List<Cell> top = headings.stream()
                .map(heading -> rows.get(0).cell(heading.index()))
                .toList();
        List<Cell> firstColumn = rows.stream()
                .skip(1)
                .map(row -> row.cell(headings.get(0).index()))
                .toList();
        boolean isHeader =
                headsFamilies(top, firstColumn, families) || (trial.hasHeader() && !isPair(top, firstColumn, families));
        boolean isFirst = sheet.rows(1, 1).get(0).line() == line;
        if ((isHeader == trial.hasHeader() && trialLog.doubts().isEmpty()) || (!isHeader && !isFirst)) {
            return Table.of(sheet, options, log);
        }
        if (!isFirst) {
            log.notice("%s: Skipped the title above line %d.".formatted(sheet.source(), line));
        }
        return Table.of(sheet, options.withHeaderLine(isHeader ? line : 0, "by the names of the families"), log);
    }

    /** Whether the top row starts with a heading, above a matrix's names or above families that are numbers. */
    private static boolean headsFamilies(List<Cell> top, List<Cell> firstColumn, JobFamilies families) {
        Cell corner = top.get(0);
        if (families.knows(corner.name())) {
            return false;
        }
        boolean namesAgree =
                !keys(firstColumn).contains(JobFamilies.key(corner.name())) && repeatsFirstColumn(top, firstColumn);
        boolean headsNumbers = !corner.isNumeric()
                && !firstColumn.isEmpty()
                && firstColumn.stream().allMatch(Cell::isNumeric);
        return namesAgree || headsNumbers;
    }

    /** Whether the top row is already a pair of families. */
    private static boolean isPair(List<Cell> top, List<Cell> firstColumn, JobFamilies families) {
        Cell last = top.get(top.size() - 1);
        return families.knows(top.get(0).name())
                && !ColumnRole.FROM.matches(Heading.of(0, top.get(0)))
                && !repeatsFirstColumn(top, firstColumn)
                && (top.size() == 2 || last.isNumeric() || last.text().equalsIgnoreCase("forbidden"));
    }

    private static boolean repeatsFirstColumn(List<Cell> top, List<Cell> firstColumn) {
        return keys(firstColumn).equals(keys(top.subList(1, top.size())));
    }

    private static Set<String> keys(List<Cell> cells) {
        return cells.stream().map(cell -> JobFamilies.key(cell.name())).collect(Collectors.toSet());
    }
}
