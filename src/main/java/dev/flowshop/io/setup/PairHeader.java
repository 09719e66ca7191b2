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
        boolean startsWithFamily = families.knows(top.get(0).name());
        boolean namesAgree = !startsWithFamily
                && !keys(firstColumn).contains(JobFamilies.key(top.get(0).name()))
                && keys(firstColumn).equals(keys(top.subList(1, top.size())));
        boolean isPair = startsWithFamily
                && !ColumnRole.FROM.matches(Heading.of(0, top.get(0)))
                && !keys(firstColumn).equals(keys(top.subList(1, top.size())))
                && (top.size() == 2
                        || top.get(top.size() - 1).isNumeric()
                        || top.get(top.size() - 1).text().equalsIgnoreCase("forbidden"));
        boolean namesFamilies = !top.get(0).isNumeric()
                && !startsWithFamily
                && !firstColumn.isEmpty()
                && firstColumn.stream().allMatch(Cell::isNumeric);
        boolean isHeader = namesAgree || namesFamilies || (trial.hasHeader() && !isPair);
        boolean isFirst = sheet.rows(1, 1).get(0).line() == line;
        if ((isHeader == trial.hasHeader() && trialLog.doubts().isEmpty()) || (!isHeader && !isFirst)) {
            return Table.of(sheet, options, log);
        }
        if (!isFirst) {
            log.notice("%s: Skipped the title above line %d.".formatted(sheet.source(), line));
        }
        return Table.of(sheet, options.withHeaderLine(isHeader ? line : 0, "by the names of the families"), log);
    }

    private static Set<String> keys(List<Cell> cells) {
        return cells.stream().map(cell -> JobFamilies.key(cell.name())).collect(Collectors.toSet());
    }
}
