package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.routing.OperationWords;
import dev.flowshop.io.routing.Routes;
import dev.flowshop.io.routing.Sample;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of orders whose times stand in another table. An order finds its times there by its own id, or by a
 * product that it names.
 */
public final class OrderTableReader {
    private final Table table;
    private final Sample sample;
    private final ColumnAssignment columns;
    private final LineColumns lines;
    private final JobFieldReader fields;
    private final boolean quantityConfirmed;

    /** @param ignored the headings for {@code --ignore} that this table has */
    public OrderTableReader(
            Table table,
            List<String> ignored,
            boolean lots,
            boolean quantityConfirmed,
            PlantNames plant,
            TimeParser times) {
        this.quantityConfirmed = quantityConfirmed;
        this.table = table;
        sample = JobFieldReader.sample(table);
        columns = new ColumnAssignment(table);
        ignored.forEach(name -> columns.explain(columns.take(name, "--ignore"), "skipped", "as --ignore says"));
        columns.assignByHeading(List.of(ColumnRole.JOB, ColumnRole.AFTER));
        JobFieldReader.assignFields(columns, lots);
        lines = new LineColumns(table, columns, plant);
        fields = new JobFieldReader(table, columns, times);
        table.forEach(fields::observe);
    }

    /** How many columns may hold a machine's times. A table of orders alone has none. */
    public static long countTimeColumns(Table table) {
        Sample sample = JobFieldReader.sample(table);
        return table.usedHeadings().stream()
                .filter(heading -> sample.isNumeric(heading)
                        && ColumnRole.OF_JOBS.stream().noneMatch(role -> role.matches(heading))
                        && !ColumnHints.isDescriptive(heading)
                        && !ColumnHints.isLabel(heading)
                        && (!ColumnHints.isAmbiguous(heading) || ColumnRole.TIME.matches(heading)))
                .count();
    }

    /** Whether {@code --column} named the quantity. */
    boolean isQuantityConfirmed() {
        return quantityConfirmed;
    }

    Table table() {
        return table;
    }

    ColumnAssignment columns() {
        return columns;
    }

    LineColumns lines() {
        return lines;
    }

    /** Passes on each order with its times, in the order of the rows. */
    void join(
            Table timeTable,
            @Nullable Heading timeIds,
            Map<String, JobCollector.PartialJob> routings,
            BiConsumer<String, JobCollector.PartialJob> action) {
        Heading key = keyColumn(timeTable, timeIds, routings.keySet());
        Heading ids = idColumn(key);
        skipOtherColumns(routings.values());
        Set<String> unused = new LinkedHashSet<>(routings.keySet());
        table.forEach(row -> {
            if (ColumnHints.isTotal(row.first())) {
                table.notice("Skipped the row %s.".formatted(row.first().quoted()));
                return;
            }
            Cell id = row.cell(ids.index());
            Cell name = row.cell(key.index());
            JobCollector.PartialJob routing = routings.get(table.name(name, key.equals(ids) ? "job" : "product"));
            if (routing == null) {
                throw table.error(name, noTimes(name, timeTable, routings.keySet()));
            }
            unused.remove(name.name());
            var order = new JobCollector.PartialJob(id, routing);
            order.values = fields.read(row, routing.values);
            order.allowedLines = lines.read(row, table.name(id, "job"));
            action.accept(id.name(), order);
        });
        if (unused.size() == routings.size()) {
            throw table.error("There are no jobs below this header.");
        }
        if (!unused.isEmpty() && key.equals(ids) && ColumnRole.JOB.matches(key)) {
            Cell cell = Objects.requireNonNull(routings.get(unused.iterator().next())).idCell;
            throw timeTable.error(
                    cell,
                    "Job %s has no row in %s. Add one there, or delete its times."
                            .formatted(cell.quoted(), table.source()));
        }
        if (!unused.isEmpty()) {
            timeTable.notice("Skipped the %s, which no order names.".formatted(Messages.named("product", unused)));
        }
    }

    /** The column that is headed like the ids of the times, or else the one that holds the most of them. */
    private Heading keyColumn(Table timeTable, @Nullable Heading timeIds, Set<String> known) {
        Set<String> spellings = known.stream().map(Routes::spelling).collect(Collectors.toSet());
        ToLongFunction<Heading> matches = heading -> sample.values(heading).stream()
                .map(Routes::spelling)
                .filter(spellings::contains)
                .count();
        Predicate<Heading> headedAlike =
                heading -> timeIds != null && heading.key().equals(timeIds.key());
        return Stream.concat(
                        Stream.of(ColumnRole.JOB, ColumnRole.FAMILY)
                                .map(columns::get)
                                .filter(Objects::nonNull),
                        columns.unassigned().stream())
                .filter(heading -> matches.applyAsLong(heading) > 0)
                .max(Comparator.comparing(headedAlike::test).thenComparingLong(matches))
                .orElseThrow(() -> table.error("No column names the jobs or products of %s, which are %s."
                        .formatted(timeTable.source(), Messages.list(known))));
    }

    private Heading idColumn(Heading key) {
        if (columns.unassigned().contains(key)) {
            columns.explain(columns.take(key), "the name under which the times stand", "by its cells");
        }
        if (columns.get(ColumnRole.JOB) == null) {
            columns.unassigned().stream()
                    .filter(heading -> (ColumnHints.isLabel(heading) || heading.index() == 0)
                            && Set.copyOf(sample.values(heading)).size()
                                    == sample.rows().size())
                    .findFirst()
                    .ifPresent(heading ->
                            columns.assign(ColumnRole.JOB, heading, "since it has a different name in each row"));
        }
        return Objects.requireNonNullElse(columns.get(ColumnRole.JOB), key);
    }

    private void skipOtherColumns(Collection<JobCollector.PartialJob> routings) {
        for (Heading heading : columns.unassigned()) {
            if (sample.isNumeric(heading) && !ColumnHints.isDescriptive(heading) && !ColumnHints.isLabel(heading)) {
                table.doubt("The numbers in the column %s were skipped. If they do not matter, give %s.%s"
                        .formatted(
                                heading.cell().quoted(),
                                Messages.flag("--ignore", heading.name()),
                                adviceOnField(heading, routings)));
            }
            columns.skip(heading);
        }
        columns.reportSkipped("");
    }

    /** Names the field that the heading suggests, unless either table gives it already. */
    private String adviceOnField(Heading heading, Collection<JobCollector.PartialJob> routings) {
        ColumnRole field = OperationWords.saysLotSize(heading)
                ? ColumnRole.QUANTITY
                : heading.key().contains("prio") ? ColumnRole.WEIGHT : ColumnRole.DUE;
        boolean taken = columns.get(field) != null
                || routings.stream().map(routing -> routing.values).anyMatch(values -> switch (field) {
                    case QUANTITY -> values.quantity() != null;
                    case WEIGHT -> values.weight() != null;
                    default -> values.due() != null;
                });
        return taken
                ? " To use them, head the column with the name of a field that has none yet."
                : " If each is %s%s, give %s."
                        .formatted(
                                field.description(),
                                field == ColumnRole.WEIGHT ? ", so that a larger one counts for more" : "",
                                Messages.flag("--column", "jobs." + field.id() + "=" + heading.name()));
    }

    private static String noTimes(Cell name, Table timeTable, Set<String> known) {
        String spelling = Routes.spelling(name.name());
        return "%s has no times in %s. ".formatted(name.quoted(), timeTable.source())
                + known.stream()
                        .filter(id -> Routes.spelling(id).equals(spelling))
                        .findFirst()
                        .map(id -> "If it is %s, spell them alike.".formatted(quote(id)))
                        .orElse("Add them there, or delete this row.");
    }
}
