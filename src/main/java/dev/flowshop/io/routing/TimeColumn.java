package dev.flowshop.io.routing;

import static dev.flowshop.io.routing.OperationWords.flag;

import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells which columns may hold the operations' times, and reports where the choice among them is not clear. */
final class TimeColumn {
    private final Table table;
    private final Sample sample;
    private final Predicate<Heading> isDescriptive;

    TimeColumn(Table table, Sample sample, Predicate<Heading> isDescriptive) {
        this.table = table;
        this.sample = sample;
        this.isDescriptive = isDescriptive;
    }

    List<Heading> candidates(List<Heading> open) {
        return open.stream()
                .filter(heading -> sample.isNumeric(heading)
                        && !isDescriptive.test(heading)
                        && !OperationWords.saysNoTime(heading))
                .toList();
    }

    /** Refuses a table that has candidates, of which none was chosen. */
    void refuseUnclear(List<Heading> numbers) {
        if (numbers.isEmpty()) {
            return;
        }
        if (numbers.stream().allMatch(OperationWords::saysOtherAmount)) {
            throw table.error(("Each row seems to be an operation, but no column says how long it takes: the %s"
                            + " seems to hold something else. Add a column \"time\", or name one with --column"
                            + " time=HEADING.")
                    .formatted(Messages.named("column", List.of(numbers.get(0).name()))));
        }
        throw table.error("Each row seems to be an operation, but several columns may hold its time. Give %s."
                .formatted(numbers.stream()
                        .limit(4)
                        .map(heading -> flag(ColumnRole.TIME, heading))
                        .collect(Collectors.joining(" or "))));
    }

    /** @param numbers the candidates that were skipped */
    void doubtSkipped(Heading time, List<Heading> numbers) {
        if (!numbers.isEmpty()) {
            List<String> names = numbers.stream().map(Heading::name).toList();
            table.doubt(("The times are those of %s, and the numbers in the %s were skipped. If they do not"
                            + " matter, give %s."
                            + " To use one, give --column FIELD=HEADING, with a field such as time,"
                            + " step, quantity or due.")
                    .formatted(
                            time.cell().quoted(),
                            Messages.named("column", names),
                            Messages.flag("--ignore", String.join(",", names))));
        }
    }
}
