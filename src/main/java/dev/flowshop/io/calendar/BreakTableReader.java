package dev.flowshop.io.calendar;

import dev.flowshop.domain.Break;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Reads breaks: a row per break, with the times or dates at which it begins and ends. */
public final class BreakTableReader {
    private static final List<ColumnRole> BOUNDS = List.of(ColumnRole.BEGINNING, ColumnRole.END);

    private BreakTableReader() {}

    /**
     * Adds the breaks that the plant, line, machine or station does not have yet.
     *
     * @param ofPlant the plant's breaks, which this changes
     */
    public static void apply(Table table, List<Break> ofPlant, PlantParts plant, TimeParser times, ReadLog log) {
        var rows = new CalendarTable(table, OtherColumns.Kind.BREAKS, BOUNDS);
        BOUNDS.forEach(role -> times.assumeUnitOf(table, rows.heading(role)));
        table.forEach(row -> BOUNDS.forEach(role -> times.observe(table, rows.cell(role, row))));
        CalendarTable.Entries<Break> breaks =
                rows.read(plant, row -> read(table, rows, row, times), FileLimits.BREAKS, "break");
        log.summary("Read %s: %s.".formatted(table.source(), Messages.count(breaks.count(), "break")));
        List<Break> all = union(ofPlant, breaks.ofPlant());
        ofPlant.clear();
        ofPlant.addAll(all);
        breaks.byOwner().forEach((owner, own) -> owner.changeBreaks(plant, old -> union(old, own)));
    }

    private static Break read(Table table, CalendarTable rows, Row row, TimeParser times) {
        Cell from = rows.cell(ColumnRole.BEGINNING, row);
        Cell to = rows.cell(ColumnRole.END, row);
        BigDecimal beginning = times.breakTime(table, rows.heading(ColumnRole.BEGINNING), from, false);
        BigDecimal end = times.breakTime(table, rows.heading(ColumnRole.END), to, true);
        // Two dates in the wrong order on consecutive days give a break of no length, since the end is that of its day.
        if (end.compareTo(beginning) <= 0) {
            throw table.error(
                    to,
                    "The break from %s to %s does not end after it begins. Give a later end."
                            .formatted(from.quoted(), to.quoted()));
        }
        return table.at(to, () -> Break.of(beginning, end));
    }

    private static List<Break> union(List<Break> first, List<Break> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
