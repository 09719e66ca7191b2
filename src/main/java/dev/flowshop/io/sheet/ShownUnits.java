package dev.flowshop.io.sheet;

import java.util.List;

/** Gives a heading with no unit the one that a workbook shows with all of its numbers, or else above it. */
final class ShownUnits {
    private ShownUnits() {}

    static List<Heading> addTo(List<Heading> headings, List<Row> rows) {
        return headings.stream()
                .map(heading -> heading.unitText().isEmpty() ? withUnit(heading, rows) : heading)
                .toList();
    }

    private static Heading withUnit(Heading heading, List<Row> rows) {
        List<String> units = rows.stream()
                .map(row -> row.cell(heading.index()))
                .filter(Cell::storedAsNumber)
                .map(Cell::unit)
                .distinct()
                .toList();
        String unit = units.size() == 1 && !units.get(0).isEmpty()
                ? units.get(0)
                : heading.cell().unit();
        // A job's weight may well be a share, or a price for being late.
        boolean isFactor = unit.matches("[%€$£]|eur|usd") && ColumnRole.WEIGHT.matches(heading);
        return unit.isEmpty() || isFactor ? heading : heading.withUnitText(unit);
    }
}
