package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import dev.flowshop.domain.Machine;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads setup times: a row per pair of families, or a matrix with a row per previous family and a column per next one.
 * Without a column of machines, they hold for every machine.
 */
final class SetupRows {
    private static final String FORMS = "Setups have the columns machine, from, to and time, or a column per family.";

    private final Table table;
    private final Line line;
    private final Times times;
    private final Columns columns;
    private final Map<String, Map<String, Map<String, BigDecimal>>> byMachine = new LinkedHashMap<>();
    private long count;

    private SetupRows(Table table, Line line, Times times) {
        this.table = table;
        this.line = line;
        this.times = times;
        columns = new Columns(table);
    }

    static void apply(Table table, Line line, Times times, Notes notes) {
        var rows = new SetupRows(table, line, times);
        rows.read();
        for (Machine machine : line.machines()) {
            var setups = rows.byMachine.get(machine.getId());
            if (setups != null) {
                line.replace(table.at(table.usedHeadings().get(0).cell(), () -> machine.withSetups(setups)));
            }
        }
        notes.found("Read %s: setups of %s."
                .formatted(
                        table.source(),
                        rows.columns.get(Field.MACHINE) == null
                                ? "every machine, since it has no column \"machine\""
                                : rows.byMachine.isEmpty()
                                        ? "no machine"
                                        : Words.named("machine", rows.byMachine.keySet())));
    }

    private void read() {
        if (!table.hasHeader()) {
            throw table.error("The header is missing. " + FORMS);
        }
        columns.assignByHeading(List.of(Field.MACHINE, Field.FROM, Field.TO));
        Heading to = columns.get(Field.TO);
        List<Heading> timeColumns = to == null ? matrixColumns() : List.of(timeColumn());
        Heading from = columns.require(Field.FROM, FORMS);
        table.forEach(row -> {
            count += (long) timeColumns.size() * machinesOf(row).size();
            if (count > FileLimits.SETUPS) {
                throw table.error(row.first(), FileLimits.exceeded(FileLimits.SETUPS, "setup time"));
            }
            timeColumns.forEach(heading -> table.notation().observe(row.cell(heading.index())));
        });
        table.forEach(row -> {
            String previous = table.name(row.cell(from.index()), "previous family");
            for (Heading heading : timeColumns) {
                Cell cell = row.cell(heading.index());
                // A matrix leaves out the pairs that need no setup.
                if (to != null || !(cell.isBlank() || cell.text().equals("-"))) {
                    String next = table.name(to == null ? heading.cell() : row.cell(to.index()), "next family");
                    put(row, cell, previous, next, times.duration(table, heading, cell));
                }
            }
        });
    }

    private Heading timeColumn() {
        columns.assignByHeading(List.of(Field.TIME));
        Heading time = columns.require(Field.TIME, FORMS);
        columns.refuseRest("machine, from, to, time");
        return time;
    }

    /** A family's name is its whole heading, and the corner may state the unit. */
    private List<Heading> matrixColumns() {
        if (columns.get(Field.FROM) == null && !columns.free().isEmpty()) {
            columns.assign(Field.FROM, columns.free().get(0));
        }
        String unit = columns.require(Field.FROM, FORMS).suffix();
        return columns.free().stream().map(heading -> heading.withSuffix(unit)).toList();
    }

    private List<Machine> machinesOf(Row row) {
        Heading names = columns.get(Field.MACHINE);
        return names == null ? line.machines() : List.of(line.find(table, row.cell(names.index())));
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
