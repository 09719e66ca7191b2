package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Job;
import dev.flowshop.io.plant.JobRoutes;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the jobs of a table. It keeps their ids unique, and turns a quantity into that many jobs or into a lot. */
final class JobCollector {
    /** A quantity above this is more likely the size of a lot than a number of jobs. */
    private static final int MOST_LIKELY_PIECES = 50;

    /** What the rows read so far say about one job. */
    static final class PartialJob {
        final Cell idCell;
        final JobRoutes routes;
        final JobRoutes setups;

        /** Those that the table of orders allows, or none for any. */
        List<String> allowedLines = List.of();

        JobFieldReader.Values values = JobFieldReader.Values.NONE;

        PartialJob(Cell idCell, int machines) {
            this.idCell = idCell;
            routes = new JobRoutes(machines);
            setups = new JobRoutes(machines);
        }

        /** An order with the times of its routing. */
        PartialJob(Cell idCell, PartialJob routing) {
            this.idCell = idCell;
            routes = routing.routes;
            setups = routing.setups;
        }
    }

    /** The table whose rows are the jobs: that of the orders, if there is one. */
    private final Table table;

    private final Table timeTable;
    private final ColumnAssignment columns;
    private final JobTableOptions options;
    private final @Nullable OrderTableReader orders;

    /** The times that wait for their orders. */
    private final Map<String, PartialJob> routings = new LinkedHashMap<>();

    private final LineColumns lines;
    private final Map<String, List<String>> sequences = new LinkedHashMap<>();
    private final Map<String, Cell> idCells = new HashMap<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<String> zeroQuantityIds = new ArrayList<>();
    private final Map<String, List<String>> jobsByName = new HashMap<>();

    /** The cells of the column {@code after}, by the id in their row. */
    private final Map<String, Cell> afterCells = new LinkedHashMap<>();

    JobCollector(
            Table table,
            ColumnAssignment columns,
            LineColumns lines,
            JobTableOptions options,
            @Nullable OrderTableReader orders) {
        this.table = orders == null ? table : orders.table();
        timeTable = table;
        this.columns = columns;
        this.lines = lines;
        this.options = options;
        this.orders = orders;
    }

    private Stream<ColumnAssignment> allColumns() {
        return orders == null ? Stream.of(columns) : Stream.of(columns, orders.columns());
    }

    /** The headings of the optional fields that were read. */
    List<String> fieldHeadings() {
        return allColumns()
                .flatMap(each -> each.headingsOf(ColumnRole.OPTIONAL_JOB_FIELDS).stream())
                .toList();
    }

    /** Refuses {@code --lots} where it would change nothing. */
    void checkLots(boolean hasSetups) {
        if (options.lots() && !hasSetups && allColumns().allMatch(each -> each.get(ColumnRole.QUANTITY) == null)) {
            throw table.error("--lots needs a column of quantities. Name yours with --column %squantity=HEADING."
                    .formatted(orders == null ? "" : "jobs."));
        }
    }

    void add(String id, PartialJob partial) {
        if (orders == null) {
            addJobs(id, partial);
            return;
        }
        PartialJob earlier = routings.put(id, partial);
        if (earlier != null) {
            throw timeTable.error(partial.idCell, repeatedId(id, earlier.idCell));
        }
    }

    /** Adds a job, a lot, or as many identical jobs as its quantity says. */
    private void addJobs(String id, PartialJob partial) {
        Cell idCell = partial.idCell;
        JobFieldReader.Values values = partial.values;
        int size = Objects.requireNonNullElse(values.quantity(), 1);
        int quantity = options.lots() ? Math.min(size, 1) : size;
        JobRoutes routes = options.lots() ? partial.routes.ofLot(size, partial.setups) : partial.routes;
        if (quantity > FileLimits.JOBS - jobs.size()) {
            throw table.error(
                    idCell,
                    FileLimits.exceeded(FileLimits.JOBS, "job")
                            + " Each piece of a quantity is one, unless you give --lots.");
        }
        reserveId(id, idCell);
        if (quantity == 0) {
            zeroQuantityIds.add(id);
        } else if (quantity > 1) {
            table.notice("A quantity above 1 makes that many equal jobs, whose ids end in #1, #2 and so on.");
            doubtPieces(quantity);
        }
        List<String> pieces = new ArrayList<>();
        for (int piece = 1; piece <= quantity; piece++) {
            String name = quantity == 1 ? id : reserveId(id + "#" + piece, idCell);
            jobs.add(table.at(idCell, () -> onAllowedLines(values.toJob(name, routes), partial)));
            pieces.add(name);
            jobsByName.put(name, List.of(name));
        }
        jobsByName.put(id, pieces);
        lines.currentLine(id, routes)
                .or(() -> orders == null ? Optional.empty() : orders.lines().currentLine(id, routes))
                .ifPresent(line -> sequences
                        .computeIfAbsent(line, key -> new ArrayList<>())
                        .addAll(pieces));
        if (values.after() != null) {
            afterCells.put(id, values.after());
        }
    }

    private static Job onAllowedLines(Job job, PartialJob partial) {
        if (partial.allowedLines.isEmpty()) {
            return job;
        }
        List<String> usable =
                partial.allowedLines.stream().filter(partial.routes::mayUse).toList();
        if (usable.isEmpty()) {
            throw new IllegalArgumentException(
                    "This job has no times on any of its lines. Add them, or name another line.");
        }
        return job.withLines(usable);
    }

    private void doubtPieces(int quantity) {
        Heading heading = columns.get(ColumnRole.QUANTITY);
        if (quantity > MOST_LIKELY_PIECES
                && heading != null
                && !options.columns().containsKey(ColumnRole.QUANTITY)) {
            timeTable.doubt(("Each piece of a large quantity was taken for a job of its own. If so, give %s. If the"
                            + " pieces stay together, give --lots.")
                    .formatted(Messages.flag("--column", "quantity=" + heading.name())));
        } else if (quantity > MOST_LIKELY_PIECES
                && orders != null
                && heading == null
                && !orders.isQuantityConfirmed()) {
            table.doubt(("Each piece of an order was taken for a job of its own. If so, give %s. If the pieces"
                            + " stay together, give --lots.")
                    .formatted(Messages.flag(
                            "--column",
                            "jobs.quantity="
                                    + Objects.requireNonNull(orders.columns().get(ColumnRole.QUANTITY))
                                            .cell()
                                            .name())));
        }
    }

    private String reserveId(String id, Cell idCell) {
        Cell earlier = idCells.put(id, idCell);
        if (earlier != null) {
            throw table.error(idCell, repeatedId(id, earlier));
        }
        return id;
    }

    private static String repeatedId(String id, Cell earlier) {
        return "The job on line %d has the id %s too. Give each its own.".formatted(earlier.line(), quote(id));
    }

    /** The ids of the jobs that have a current line, by that line, in the order of their rows. */
    Map<String, List<String>> sequences() {
        return sequences;
    }

    /** Call it once, after the last {@link #add}. */
    List<Job> jobs() {
        if (orders != null) {
            orders.join(timeTable, columns.get(ColumnRole.JOB), routings, this::addJobs);
        }
        if (!zeroQuantityIds.isEmpty()) {
            table.notice("Skipped the %s, with a quantity of 0.".formatted(Messages.named("job", zeroQuantityIds)));
        }
        Map<String, List<String>> predecessors = predecessorsByJob();
        return jobs.stream()
                .map(job -> predecessors.containsKey(job.getId()) ? job.withAfter(predecessors.get(job.getId())) : job)
                .toList();
    }

    private Map<String, List<String>> predecessorsByJob() {
        Table source = columns.get(ColumnRole.AFTER) == null ? table : timeTable;
        var parser = new PredecessorParser(source, jobsByName);
        Map<String, List<String>> byJob = new HashMap<>();
        long count = 0;
        for (var entry : afterCells.entrySet()) {
            List<String> pieces = Objects.requireNonNull(jobsByName.get(entry.getKey()));
            List<String> ids = pieces.isEmpty() ? List.of() : parser.parse(entry.getValue());
            count += (long) pieces.size() * ids.size();
            if (count > FileLimits.PREDECESSORS) {
                throw source.error(entry.getValue(), FileLimits.exceeded(FileLimits.PREDECESSORS, "predecessor"));
            }
            if (!Collections.disjoint(new HashSet<>(pieces), ids)) {
                throw source.error(
                        entry.getValue(),
                        "Job %s cannot follow itself. Remove its id from this cell.".formatted(quote(entry.getKey())));
            }
            pieces.forEach(piece -> byJob.put(piece, ids));
        }
        return byJob;
    }
}
