package dev.flowshop.io.table;

import dev.flowshop.io.evidence.Evidence;
import dev.flowshop.io.evidence.MachineOrder;
import dev.flowshop.io.evidence.NumberColumns;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Acts on the evidence against columns that were only inferred to be machines. */
final class MachineDoubts {
    private MachineDoubts() {}

    /** Takes out of the list those that clearly hold no times, and raises one doubt for all that may not. */
    static void weigh(Table table, ColumnAssignment columns, List<Heading> machines, List<Row> rows) {
        List<Heading> all = List.copyOf(machines);
        var numbers = new NumberColumns(table, all, rows);
        List<Evidence> against =
                IntStream.range(0, all.size()).mapToObj(numbers::against).toList();
        boolean someAreTimes = against.stream().anyMatch(evidence -> evidence.weight() == 0);
        List<Heading> doubted = new ArrayList<>();
        var message = new StringBuilder();
        for (int i = 0; i < all.size(); i++) {
            Heading column = all.get(i);
            Evidence evidence = against.get(i);
            String reasons = evidence.reasonsOr("it holds numbers, and nothing speaks against it");
            boolean isSkipped = someAreTimes && evidence.weight() >= NumberColumns.CLEAR;
            if (isSkipped) {
                machines.remove(column);
            }
            columns.explain(
                    column,
                    isSkipped ? "skipped" : "a machine",
                    (isSkipped || evidence.weight() == 0 ? "since " : "although ") + reasons);
            if (evidence.weight() > 0) {
                doubted.add(column);
                message.append("The %s %s was %s %s. "
                        .formatted(
                                table.columnWord(),
                                column.cell().quoted(),
                                isSkipped ? "skipped, since" : "taken for a machine, but",
                                reasons));
            }
        }
        if (!doubted.isEmpty()) {
            table.doubt(message
                    + ("If %s, give %s. If all are machines, give %s. To use one as a field, give"
                                    + " --column FIELD=HEADING.")
                            .formatted(
                                    doubted.size() == 1 ? "it is no machine" : "they are no machines",
                                    listing("--ignore", doubted),
                                    listing("--machines", all)));
        }
        MachineOrder.check(table, machines.stream().map(Heading::name).toList());
    }

    static String listing(String flag, List<Heading> headings) {
        return Messages.flag(flag, headings.stream().map(Heading::name).collect(Collectors.joining(",")));
    }
}
