package dev.flowshop.io;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.FamilyPair;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Shift;
import dev.flowshop.io.calendar.BreakTableReader;
import dev.flowshop.io.calendar.CalendarTable;
import dev.flowshop.io.calendar.ShiftTableReader;
import dev.flowshop.io.line.LineTable;
import dev.flowshop.io.line.LineTableReader;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.setup.ForbiddenTableReader;
import dev.flowshop.io.setup.JobFamilies;
import dev.flowshop.io.setup.SetupTableReader;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.CostTableReader;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Prices;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.xlsx.SheetSelector;
import dev.flowshop.io.xlsx.WorkbookSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Applies the setups, line settings, forbidden pairs, costs, shifts and breaks from other sheets or separate files. */
final class SettingsReader {

    private final FlowShopSchedule problem;
    private final ReadOptions options;
    private final Function<Set<String>, Optional<WorkbookSheet>> sheets;
    private final TimeParser times;
    private final ReadLog log;
    private final TableFiles tables;
    private final PlantParts plant;
    private final FlowShopSchedule.Builder builder;

    /** @param sheets finds the workbook's sheet that has one of the given names */
    SettingsReader(
            FlowShopSchedule problem,
            ReadOptions options,
            Function<Set<String>, Optional<WorkbookSheet>> sheets,
            TimeParser times,
            ReadLog log) {
        this.problem = problem;
        this.options = options;
        this.sheets = sheets;
        this.times = times;
        this.log = log;
        tables = new TableFiles(options, log);
        plant = new PlantParts(problem);
        builder = problem.toBuilder();
    }

    /** A mistake that belongs to no one table is thrown as an {@link IllegalArgumentException}. */
    FlowShopSchedule read(PlantNames names, List<LineTable> lineTables) {
        Set<FamilyPair> forbidden = new LinkedHashSet<>(problem.getForbidden());
        var families = new JobFamilies(problem.getJobs(), options.pairs);
        Consumer<Sheet> readSetups = sheet -> forbidden.addAll(SetupTableReader.apply(
                tables.pairs(OtherColumns.Kind.SETUPS, sheet, families), families, options.pairs, plant, times, log));
        if (options.setups == null) {
            sheets.apply(SheetSelector.SETUPS).ifPresent(readSetups);
        }
        tables.readSheet(options.setups, SheetSelector.SETUPS, "setups", readSetups);

        plant.addLines(names.lines());
        Map<String, Integer> pinnedCounts = new HashMap<>();
        lineTables.forEach(table -> pinnedCounts.putAll(LineTableReader.apply(table, plant, times, log)));

        Consumer<Sheet> readForbidden = sheet -> forbidden.addAll(ForbiddenTableReader.read(
                tables.pairs(OtherColumns.Kind.FORBIDDEN, sheet, families), families, plant, log));
        sheets.apply(SheetSelector.FORBIDDEN).ifPresent(readForbidden);
        tables.readSheet(options.forbidden, SheetSelector.FORBIDDEN, "forbidden", readForbidden);
        if (forbidden.size() > FileLimits.FORBIDDEN_PAIRS) {
            throw new IllegalArgumentException(FileLimits.exceeded(FileLimits.FORBIDDEN_PAIRS, "forbidden pair"));
        }
        sheets.apply(SheetSelector.COSTS).ifPresent(this::readCosts);
        readCalendars();

        if (!plant.lines().isEmpty()) {
            builder.lines(plant.lines());
        }
        pinnedCounts.forEach(builder::pinnedCount);
        return builder.machines(plant.machines())
                .jobs(families.jobs())
                .forbidden(forbidden)
                .timeAxis(times.axis())
                .build();
    }

    private void readCosts(Sheet sheet) {
        if (CostTableReader.recognizes(sheet)) {
            builder.costs(CostTableReader.read(tables.table(sheet), log));
        } else {
            log.notice("%s: Skipped this sheet, since no row begins with a kind of cost: %s."
                    .formatted(sheet.source(), Prices.KINDS));
        }
    }

    private void readCalendars() {
        List<Shift> shifts = new ArrayList<>(problem.getShifts());
        List<Break> breaks = new ArrayList<>(problem.getBreaks());
        Consumer<Table> readShifts = table ->
                ShiftTableReader.apply(tables.named(OtherColumns.Kind.SHIFTS, table), shifts, plant, times, log);
        Consumer<Table> readBreaks = table ->
                BreakTableReader.apply(tables.named(OtherColumns.Kind.BREAKS, table), breaks, plant, times, log);
        if (options.shifts == null) {
            sheets.apply(SheetSelector.SHIFTS)
                    .ifPresent(sheet -> readCalendar(OtherColumns.Kind.SHIFTS, sheet, readShifts));
        }
        tables.read(options.shifts, SheetSelector.SHIFTS, "shifts", readShifts);
        sheets.apply(SheetSelector.BREAKS)
                .ifPresent(sheet -> readCalendar(OtherColumns.Kind.BREAKS, sheet, readBreaks));
        tables.read(options.breaks, SheetSelector.BREAKS, "breaks", readBreaks);
        builder.shifts(shifts).breaks(breaks);
    }

    private void readCalendar(OtherColumns.Kind kind, Sheet sheet, Consumer<Table> reader) {
        Table table = tables.table(sheet);
        if (CalendarTable.recognizes(tables.named(kind, table))) {
            reader.accept(table);
        } else {
            CalendarTable.reportSkipped(table, kind);
        }
    }
}
