package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Job;
import dev.flowshop.io.plant.JobRoutes;
import dev.flowshop.io.sheet.Cell;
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

/** Collects the jobs of a table. It keeps their ids unique, and turns a quantity into that many jobs. */
final class JobCollector {
    /** What the rows read so far say about one job. */
    static final class PartialJob {
        final Cell idCell;
        final JobRoutes routes;
        JobFieldReader.Values values = JobFieldReader.Values.NONE;

        PartialJob(Cell idCell, int machines) {
            this.idCell = idCell;
            routes = new JobRoutes(machines);
        }
    }

    private final Table table;
    private final LineColumns lines;
    private final Map<String, List<String>> sequences = new LinkedHashMap<>();
    private final Map<String, Cell> idCells = new HashMap<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<String> zeroQuantityIds = new ArrayList<>();
    private final Map<String, List<String>> jobsByName = new HashMap<>();

    /** The cells of the column {@code after}, by the id in their row. */
    private final Map<String, Cell> afterCells = new LinkedHashMap<>();

    JobCollector(Table table, LineColumns lines) {
        this.table = table;
        this.lines = lines;
    }

    /** Adds a job, or as many identical jobs as its quantity says. */
    void add(String id, PartialJob partial) {
        Cell idCell = partial.idCell;
        JobFieldReader.Values values = partial.values;
        int quantity = Objects.requireNonNullElse(values.quantity(), 1);
        if (quantity > FileLimits.JOBS - jobs.size()) {
            throw table.error(
                    idCell, FileLimits.exceeded(FileLimits.JOBS, "job") + " Each piece of a quantity is one.");
        }
        reserveId(id, idCell);
        if (quantity == 0) {
            zeroQuantityIds.add(id);
        } else if (quantity > 1) {
            table.notice("A quantity above 1 makes that many equal jobs, whose ids end in #1, #2 and so on.");
        }
        List<String> pieces = new ArrayList<>();
        for (int piece = 1; piece <= quantity; piece++) {
            String name = quantity == 1 ? id : reserveId(id + "#" + piece, idCell);
            jobs.add(table.at(idCell, () -> values.toJob(name, partial.routes)));
            pieces.add(name);
            jobsByName.put(name, List.of(name));
        }
        jobsByName.put(id, pieces);
        lines.currentLine(id, partial.routes)
                .ifPresent(line -> sequences
                        .computeIfAbsent(line, key -> new ArrayList<>())
                        .addAll(pieces));
        if (values.after() != null) {
            afterCells.put(id, values.after());
        }
    }

    private String reserveId(String id, Cell idCell) {
        Cell earlier = idCells.put(id, idCell);
        if (earlier != null) {
            throw table.error(
                    idCell,
                    "The job on line %d has the id %s too. Give each its own.".formatted(earlier.line(), quote(id)));
        }
        return id;
    }

    /** The ids of the jobs that have a current line, by that line, in the order of their rows. */
    Map<String, List<String>> sequences() {
        return sequences;
    }

    List<Job> jobs() {
        if (!zeroQuantityIds.isEmpty()) {
            table.notice("Skipped the %s, with a quantity of 0.".formatted(Messages.named("job", zeroQuantityIds)));
        }
        Map<String, List<String>> predecessors = predecessorsByJob();
        return jobs.stream()
                .map(job -> predecessors.containsKey(job.getId()) ? job.withAfter(predecessors.get(job.getId())) : job)
                .toList();
    }

    private Map<String, List<String>> predecessorsByJob() {
        var parser = new PredecessorParser(table, jobsByName);
        Map<String, List<String>> byJob = new HashMap<>();
        long count = 0;
        for (var entry : afterCells.entrySet()) {
            List<String> pieces = Objects.requireNonNull(jobsByName.get(entry.getKey()));
            List<String> ids = pieces.isEmpty() ? List.of() : parser.parse(entry.getValue());
            count += (long) pieces.size() * ids.size();
            if (count > FileLimits.PREDECESSORS) {
                throw table.error(entry.getValue(), FileLimits.exceeded(FileLimits.PREDECESSORS, "predecessor"));
            }
            if (!Collections.disjoint(new HashSet<>(pieces), ids)) {
                throw table.error(
                        entry.getValue(),
                        "Job %s cannot follow itself. Remove its id from this cell.".formatted(quote(entry.getKey())));
            }
            pieces.forEach(piece -> byJob.put(piece, ids));
        }
        return byJob;
    }
}
