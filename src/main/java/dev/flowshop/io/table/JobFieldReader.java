package dev.flowshop.io.table;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.io.plant.JobRoutes;
import dev.flowshop.io.routing.OperationWords;
import dev.flowshop.io.routing.Sample;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a job's fields, other than its id and times, from a table row. A field has a {@link ColumnRole} and a component
 * of {@link Values}; it is parsed in {@link #read} and set in {@link Values#toJob}.
 */
final class JobFieldReader {
    /**
     * A job's fields. Each is null if it was not given. {@link JobCollector} parses {@code after}, as that needs all
     * ids.
     */
    record Values(
            @Nullable String family,
            @Nullable BigDecimal release,
            @Nullable BigDecimal due,
            @Nullable BigDecimal weight,
            @Nullable Integer quantity,
            @Nullable BigDecimal latestEnd,
            @Nullable Cell after) {
        static final Values NONE = new Values(null, null, null, null, null, null, null);

        Job toJob(String id, JobRoutes routes) {
            Job job = routes.toJob(id);
            job = family == null ? job : job.withFamily(family);
            job = release == null ? job : job.withRelease(release);
            job = due == null ? job : job.withDue(due);
            job = latestEnd == null ? job : job.withLatestEnd(latestEnd);
            return weight == null ? job : job.withWeight(weight);
        }
    }

    private final Table table;
    private final ColumnAssignment columns;
    private final TimeParser times;

    JobFieldReader(Table table, ColumnAssignment columns, TimeParser times) {
        this.table = table;
        this.columns = columns;
        this.times = times;
    }

    static Sample sample(Table table) {
        return new Sample(table.sample().stream()
                .filter(row -> !ColumnHints.isTotal(row.first()))
                .toList());
    }

    /** Assigns the fields that a heading alone settles. */
    static void assignFields(ColumnAssignment columns, boolean lots) {
        columns.assignByHeading(List.of(
                ColumnRole.RELEASE,
                ColumnRole.DUE,
                ColumnRole.WEIGHT,
                ColumnRole.FAMILY,
                ColumnRole.LATEST_END,
                ColumnRole.QUANTITY));
        if (lots && columns.get(ColumnRole.QUANTITY) == null) {
            columns.unassigned().stream()
                    .filter(OperationWords::saysLotSize)
                    .findFirst()
                    .ifPresent(heading -> columns.assign(ColumnRole.QUANTITY, heading));
        }
    }

    /** A job's time on a machine, which it may skip. */
    ProcessingTime time(Row row, Heading column, @Nullable Heading setupColumn, String jobId, boolean blankSkips) {
        Cell cell = row.cell(column.index());
        if (!cell.isBlank() && !cell.isSkip()) {
            return ProcessingTime.of(times.duration(table, column, cell));
        }
        if (setupColumn != null && setup(row, setupColumn).signum() > 0) {
            throw table.error(
                    cell,
                    "Job %s has a setup here, but no time. Write 0 if it takes none, or clear the setup."
                            .formatted(Messages.quote(jobId)));
        }
        if (cell.isBlank() && !blankSkips) {
            throw table.error(
                    cell,
                    ("The time is blank. Write 0 if it takes none. If job %s skips the machine, write a dash,"
                                    + " or give --blank skip.")
                            .formatted(Messages.quote(jobId)));
        }
        return ProcessingTime.SKIP;
    }

    /** A blank or a dash is no setup. */
    BigDecimal setup(Row row, Heading column) {
        Cell cell = row.cell(column.index());
        return cell.isBlank() || cell.isSkip() ? BigDecimal.ZERO : times.duration(table, column, cell);
    }

    /** Lets the row inform the choice of decimal separator and date order, before any row is read. */
    void observe(Row row) {
        for (ColumnRole role : List.of(
                ColumnRole.RELEASE, ColumnRole.DUE, ColumnRole.LATEST_END, ColumnRole.WEIGHT, ColumnRole.QUANTITY)) {
            Cell cell = columns.filledCell(role, row);
            if (cell != null) {
                times.observe(table, cell);
            }
        }
    }

    /**
     * Merges a row's values with those from the job's earlier rows. A value that differs from an earlier one is
     * refused.
     */
    Values read(Row row, Values earlier) {
        return new Values(
                value(ColumnRole.FAMILY, row, earlier.family(), (heading, cell) -> cell.name()),
                value(
                        ColumnRole.RELEASE,
                        row,
                        earlier.release(),
                        (heading, cell) -> times.readyTime(table, heading, cell)),
                value(ColumnRole.DUE, row, earlier.due(), (heading, cell) -> times.dueTime(table, heading, cell)),
                value(ColumnRole.WEIGHT, row, earlier.weight(), (heading, cell) -> weight(cell)),
                value(
                        ColumnRole.QUANTITY,
                        row,
                        earlier.quantity(),
                        (heading, cell) -> table.numbers().count(cell)),
                value(
                        ColumnRole.LATEST_END,
                        row,
                        earlier.latestEnd(),
                        (heading, cell) -> times.latestEnd(table, heading, cell)),
                afterCell(row, earlier.after()));
    }

    private @Nullable Cell afterCell(Row row, @Nullable Cell earlier) {
        if (earlier == null) {
            return columns.filledCell(ColumnRole.AFTER, row);
        }
        // Refuses a later row of the job that names other predecessors.
        value(ColumnRole.AFTER, row, earlier.name(), (heading, cell) -> cell.name());
        return earlier;
    }

    private BigDecimal weight(Cell cell) {
        BigDecimal weight = table.numbers().number(cell).stripTrailingZeros();
        if (weight.signum() < 0 || weight.scale() > 3) {
            throw new IllegalArgumentException(
                    cell.quoted() + " is not a weight. Weights are 0 or more, with up to three decimals.");
        }
        return weight;
    }

    private <T> @Nullable T value(ColumnRole role, Row row, @Nullable T earlier, BiFunction<Heading, Cell, T> parser) {
        Heading heading = columns.get(role);
        Cell cell = columns.filledCell(role, row);
        if (heading == null || cell == null) {
            return earlier;
        }
        T value = table.at(cell, () -> parser.apply(heading, cell));
        if (earlier != null && !earlier.equals(value)) {
            throw table.error(
                    cell, "%s differs from the %s in an earlier row of this job.".formatted(cell.quoted(), role.id()));
        }
        return value;
    }
}
