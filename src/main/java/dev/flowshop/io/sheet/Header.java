package dev.flowshop.io.sheet;

import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.ReadLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The top of a table.
 *
 * @param headings numbers if the table has no header
 * @param firstLine where the data begin
 */
record Header(List<Heading> headings, boolean isPresent, int firstLine) {
    /** Finds the header, and a row of units below it if there is one. */
    static Header find(Sheet sheet, TableOptions options, ReadLog log) {
        Integer headerLine = options.headerLine();
        int from = Objects.requireNonNullElse(headerLine, 0);
        List<Row> rows = rowsFrom(sheet, from);
        var finder = new HeaderFinder(rows, options.jobsAcross());
        int header = headerLine == null ? finder.header() : Math.min(from, 1) - 1;
        int top = header >= 0 ? header : headerLine == null && finder.hasNumbers() ? finder.firstDataRow() : 0;
        Row first = rows.get(top);
        if (top > 0) {
            log.notice("%s: Skipped the title above line %d, from %s on."
                    .formatted(sheet.source(), first.line(), rows.get(0).first().quoted()));
        }
        if (headerLine == null && finder.isHeaderByCounting(top)) {
            log.doubt(("%s: Line %d has numbers like names, and was taken for %s. If it is the header, give"
                            + " --header-row %2$d." + " If it holds times, give --header-row 0.")
                    .formatted(sheet.source(), first.line(), header < 0 ? "times" : "the header"));
        }
        log.explain(sheet.source() + ": " + explanation(header < 0 ? null : first, headerLine != null));
        Header found = header < 0
                ? new Header(numbered(first), false, first.line())
                : withUnits(rows.subList(top, rows.size()), sheet, log);
        return new Header(
                HeadingUnits.settle(found.headings, options.units(), sheet.source(), log),
                found.isPresent,
                found.firstLine);
    }

    private static String explanation(@Nullable Row header, boolean isGiven) {
        String given = "as --header-row says";
        return header == null
                ? "There is no header, %s.".formatted(isGiven ? given : "since no row above the numbers could be one")
                : "Line %d is the header, %s."
                        .formatted(header.line(), isGiven ? given : "as the fullest row above the data");
    }

    /** The rows begin with the header. */
    private static Header withUnits(List<Row> rows, Sheet sheet, ReadLog log) {
        Row first = rows.get(0);

        List<Heading> headings = headingsOf(first);
        int last = first.line();
        if (rows.size() > 1 && rows.get(1).filled().allMatch(cell -> isUnitCell(cell, first))) {
            Row units = rows.get(1);
            headings = headings.stream()
                    .map(heading -> Heading.isUnitText(
                                    units.cell(heading.index()).text())
                            ? heading.withUnitText(units.cell(heading.index()).text())
                            : heading)
                    .toList();
            last = units.line();
            log.explain("%s: Line %d gives the columns' units, since it holds nothing else."
                    .formatted(sheet.source(), last));
        }
        headings = ShownUnits.addTo(headings, rows.subList(1, rows.size()));
        return new Header(headings, true, last + 1);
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

    static List<Heading> headingsOf(Row header) {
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
}
