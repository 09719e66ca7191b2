package dev.flowshop.io;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.Machine;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads the line's settings: a row per machine, with its rule, buffer and time of availability. */
final class LineRows {
    private static final String COLUMNS = "machine, blocking, buffer, availableFrom";

    private LineRows() {}

    static void apply(Table table, Line line, Times times, Notes notes) {
        var columns = new Columns(table);
        columns.assignByHeading(List.of(Field.MACHINE, Field.BLOCKING, Field.BUFFER, Field.AVAILABLE_FROM));
        Heading names = columns.require(Field.MACHINE, "The line's settings have the columns " + COLUMNS + ".");
        columns.refuseRest(COLUMNS);
        Set<String> seen = new HashSet<>();
        table.forEach(row -> {
            Cell name = row.cell(names.index());
            if (!seen.add(line.find(table, name).getId())) {
                throw table.error(name, "An earlier row is about machine %s too.".formatted(name.quoted()));
            }
            Optional.ofNullable(columns.filled(Field.AVAILABLE_FROM, row))
                    .ifPresent(cell -> times.observe(table, cell));
        });
        table.forEach(row ->
                line.replace(changed(line.find(table, row.cell(names.index())), table, columns, row, times)));
        notes.found("Read %s: settings of %s.".formatted(table.source(), Words.count(seen.size(), "machine")));
    }

    private static Machine changed(Machine machine, Table table, Columns columns, Row row, Times times) {
        Cell rule = columns.filled(Field.BLOCKING, row);
        Cell buffer = columns.filled(Field.BUFFER, row);
        Cell available = columns.filled(Field.AVAILABLE_FROM, row);
        // A rule and a buffer describe the same gap, so either replaces both.
        Machine cleared =
                rule == null && buffer == null ? machine : machine.withBuffer(0).withBlocking(BlockingRule.RSB);
        Machine ruled =
                rule == null ? cleared : table.at(rule, () -> cleared.withBlocking(BlockingRule.fromId(rule.text())));
        Machine buffered = buffer == null
                ? ruled
                : table.at(buffer, () -> ruled.withBuffer(table.notation().count(buffer)));
        return available == null
                ? buffered
                : buffered.withAvailableFrom(
                        times.earliest(table, Objects.requireNonNull(columns.get(Field.AVAILABLE_FROM)), available));
    }
}
