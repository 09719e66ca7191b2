package dev.flowshop.io.calendar;

import dev.flowshop.domain.Shift;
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
import dev.flowshop.io.text.ShiftText;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads shifts: a row per shift, with its days of the week and the times of day at which it begins and ends. */
public final class ShiftTableReader {
    private static final Pattern RANGE = Pattern.compile("(?i) ?[-–—] ?| to ");
    private static final Pattern SEPARATORS = Pattern.compile("[ ,;/|+&]+");

    private ShiftTableReader() {}

    /**
     * Replaces the shifts of each line, machine and station that has a row, and the plant's if a row names none.
     *
     * @param ofPlant the plant's shifts, which this changes
     */
    public static void apply(Table table, List<Shift> ofPlant, PlantParts plant, TimeParser times, ReadLog log) {
        var rows = new CalendarTable(
                table, OtherColumns.Kind.SHIFTS, List.of(ColumnRole.DAYS, ColumnRole.BEGINNING, ColumnRole.END));
        CalendarTable.Entries<Shift> shifts =
                rows.read(plant, row -> shift(table, rows, row), FileLimits.SHIFTS, "shift");
        if (shifts.count() == 0) {
            throw table.error("There is no shift, and so no working time. Add a row such as Mon-Fri, 06:00, 22:00.");
        }
        if (!times.hasStart()) {
            throw table.error(
                    "Shifts need to know when the line starts, as with --start-at \"2027-01-04 06:00\" --unit min.");
        }
        log.summary("Read %s: %s.".formatted(table.source(), Messages.count(shifts.count(), "shift")));
        if (!shifts.ofPlant().isEmpty()) {
            if (!ofPlant.isEmpty() && !ofPlant.equals(shifts.ofPlant())) {
                table.notice("Replaced the document's shifts of the plant.");
            }
            ofPlant.clear();
            ofPlant.addAll(shifts.ofPlant());
        }
        shifts.byOwner().forEach((owner, own) -> {
            if (!owner.shifts(plant).isEmpty() && !owner.shifts(plant).equals(own)) {
                table.notice("Replaced the document's shifts of %s.".formatted(owner.describe()));
            }
            owner.replaceShifts(plant, own);
        });
    }

    private static Shift shift(Table table, CalendarTable rows, Row row) {
        Cell days = rows.cell(ColumnRole.DAYS, row);
        Cell from = rows.cell(ColumnRole.BEGINNING, row);
        Cell to = rows.cell(ColumnRole.END, row);
        return Shift.of(
                table.at(days, () -> days(days.text())),
                table.at(from, () -> ShiftText.from(from.text())),
                table.at(to, () -> ShiftText.to(to.text())));
    }

    /** A list of days and ranges, such as "Mon-Wed, Fri". A range may run over the end of the week. */
    private static Set<DayOfWeek> days(String text) {
        if (text.equalsIgnoreCase("daily")) {
            return EnumSet.allOf(DayOfWeek.class);
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : SEPARATORS.split(
                RANGE.matcher(text.replaceAll("[\\h\\v]+", " ")).replaceAll("-"), -1)) {
            String[] ends = part.split("-", 2);
            DayOfWeek last = ShiftText.day(ends[ends.length - 1]);
            for (DayOfWeek day = ShiftText.day(ends[0]); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days;
    }
}
