package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.FamilyPair;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads setup times: a row per pair of families, or a matrix with a row per previous family and a column per next one.
 * Without a column of machines, they hold for every machine. The word "forbidden" in place of a time forbids the pair.
 */
public final class SetupTableReader {
    private static final String EXPECTED_COLUMNS =
            "Setups have the columns machine, from, to and time, or a column per family.";

    private final Table table;
    private final PlantParts plant;
    private final TimeParser times;
    private final ColumnAssignment columns;
    private final Map<String, Map<String, Map<String, BigDecimal>>> byMachine = new LinkedHashMap<>();
    private final Set<FamilyPair> forbidden = new LinkedHashSet<>();
    private long count;

    private SetupTableReader(Table table, PlantParts plant, TimeParser times) {
        this.table = table;
        this.plant = plant;
        this.times = times;
        columns = new ColumnAssignment(table);
    }

    /** Sets the setups of the line's machines, and returns the pairs that the table forbids. */
    public static Set<FamilyPair> apply(Table table, PlantParts plant, TimeParser times, ReadLog log) {
        var rows = new SetupTableReader(table, plant, times);
        rows.read();
        for (Machine machine : plant.machines()) {
            var setups = rows.byMachine.get(machine.getId());
            if (setups != null) {
                plant.replace(table.at(table.usedHeadings().get(0).cell(), () -> machine.withSetups(setups)));
            }
        }
        log.summary("Read %s: setups of %s."
                .formatted(
                        table.source(),
                        rows.columns.get(ColumnRole.MACHINE) == null
                                ? "every machine, since it has no column \"machine\""
                                : rows.byMachine.isEmpty()
                                        ? "no machine"
                                        : Messages.named("machine", rows.byMachine.keySet())));
        if (!rows.forbidden.isEmpty()) {
            log.summary(ForbiddenTableReader.describe(table, rows.forbidden));
        }
        return rows.forbidden;
    }

    private void read() {
        if (!table.hasHeader()) {
            throw table.error("The header is missing. " + EXPECTED_COLUMNS);
        }
        columns.assignByHeading(List.of(ColumnRole.MACHINE, ColumnRole.FROM, ColumnRole.TO));
        Heading to = columns.get(ColumnRole.TO);
        List<Heading> timeColumns = to == null ? matrixColumns() : List.of(timeColumn());
        Heading from = columns.require(ColumnRole.FROM, EXPECTED_COLUMNS);
        table.forEach(row -> {
            count += (long) timeColumns.size() * machinesOf(row).size();
            if (count > FileLimits.SETUPS) {
                throw table.error(row.first(), FileLimits.exceeded(FileLimits.SETUPS, "setup time"));
            }
            timeColumns.forEach(heading -> table.numbers().observe(row.cell(heading.index())));
        });
        table.forEach(row -> {
            String previous = table.name(row.cell(from.index()), "previous family");
            for (Heading heading : timeColumns) {
                Cell cell = row.cell(heading.index());
                // In a matrix, a blank cell or a dash means that the pair needs no setup.
                if (to != null || !(cell.isBlank() || cell.text().equals("-"))) {
                    String next = table.name(to == null ? heading.cell() : row.cell(to.index()), "next family");
                    if (cell.text().equalsIgnoreCase("forbidden")) {
                        forbid(cell, previous, next);
                    } else {
                        put(row, cell, previous, next, times.duration(table, heading, cell));
                    }
                }
            }
        });
    }

    private Heading timeColumn() {
        columns.assignByHeading(List.of(ColumnRole.TIME));
        Heading time = columns.require(ColumnRole.TIME, EXPECTED_COLUMNS);
        columns.refuseUnassigned("machine, from, to, time");
        return time;
    }

    /** The columns of the next families. Each heading is a name in full; the unit comes from the corner cell. */
    private List<Heading> matrixColumns() {
        if (columns.get(ColumnRole.FROM) == null && !columns.unassigned().isEmpty()) {
            columns.assign(ColumnRole.FROM, columns.unassigned().get(0));
        }
        String unit = columns.require(ColumnRole.FROM, EXPECTED_COLUMNS).unitText();
        return columns.unassigned().stream()
                .map(heading -> heading.withUnitText(unit))
                .toList();
    }

    private List<Machine> machinesOf(Row row) {
        Heading names = columns.get(ColumnRole.MACHINE);
        return names == null ? plant.machines() : List.of(plant.find(table, row.cell(names.index())));
    }

    private void forbid(Cell cell, String previous, String next) {
        forbidden.add(table.at(cell, () -> FamilyPair.of(previous, next)));
        if (columns.get(ColumnRole.MACHINE) != null) {
            table.notice(ForbiddenTableReader.WHOLE_LINE);
        }
    }

    private void put(Row row, Cell cell, String previous, String next, BigDecimal time) {
        for (Machine machine : machinesOf(row)) {
            BigDecimal earlier = byMachine
                    .computeIfAbsent(machine.getId(), id -> new LinkedHashMap<>())
                    .computeIfAbsent(previous, id -> new LinkedHashMap<>())
                    .put(next, time);
            if (earlier != null) {
                throw table.error(
                        cell, "The setup from %s to %s was given before.".formatted(quote(previous), quote(next)));
            }
        }
    }
}
