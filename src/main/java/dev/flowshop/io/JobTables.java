package dev.flowshop.io;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.sheet.TableOptions;
import dev.flowshop.io.table.JobTableReader;
import dev.flowshop.io.table.OrderTableReader;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.xlsx.SheetSelector;
import dev.flowshop.io.xlsx.WorkbookSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the jobs from their table of times, and from a table of orders if a flag or a second sheet gives one. */
record JobTables(Path file, TableFiles tables, PlantNames names, TimeParser times) {
    /**
     * The workbook's sheet of orders, if it holds no times and another sheet does. One unknown column of numbers does
     * not
     * make it a table of times beside a sheet called "routings" or the like.
     */
    static @Nullable WorkbookSheet ordersSheet(SheetSelector sheets, ReadOptions options) {
        if (options.jobs != null) {
            return null;
        }
        var probe = new TableOptions(null, options.decimal, Map.of(), false);
        return sheets.ordersBesideTimes(
                        options.sheet,
                        (sheet, besideRoutings) ->
                                OrderTableReader.countTimeColumns(Table.of(sheet, probe, new ReadLog()))
                                        <= (besideRoutings ? 1 : 0))
                .orElse(null);
    }

    FlowShopSchedule read(Table table, @Nullable WorkbookSheet ordersSheet) {
        Path source = tables.options().jobs;
        if (source == null) {
            return ordersSheet == null
                    ? JobTableReader.read(
                            file, table, tables.options().jobTableOptions(), names, times, null, tables.log())
                    : join(table, tables.table(ordersSheet));
        }
        List<FlowShopSchedule> problem = new ArrayList<>();
        tables.read(source, SheetSelector.ORDERS, "jobs", orders -> problem.add(join(table, orders)));
        return problem.get(0);
    }

    /** {@code --ignore} holds for both tables. */
    private FlowShopSchedule join(Table table, Table orders) {
        ReadOptions options = tables.options();
        List<String> ofOrders =
                options.ignored.stream().filter(name -> has(orders, name)).toList();
        List<String> ofTimes = options.ignored.stream()
                .filter(name -> has(table, name) || !ofOrders.contains(name))
                .toList();
        boolean quantityNamed = options.otherColumns
                .headings()
                .getOrDefault(OtherColumns.Kind.JOBS, Map.of())
                .containsKey(ColumnRole.QUANTITY);
        var reader = new OrderTableReader(
                tables.named(OtherColumns.Kind.JOBS, orders), ofOrders, options.lots, quantityNamed, names, times);
        return JobTableReader.read(
                file, table, options.withIgnore(ofTimes).jobTableOptions(), names, times, reader, tables.log());
    }

    private static boolean has(Table table, String name) {
        return table.usedHeadings().stream().anyMatch(heading -> heading.isCalled(name));
    }
}
