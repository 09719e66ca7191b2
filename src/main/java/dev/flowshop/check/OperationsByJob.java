package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.check.TimedJob.Visit;
import dev.flowshop.domain.Job;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Groups the stated operations by job, finds each job's line, and reports operations that belong nowhere. */
final class OperationsByJob {
    /**
     * A job with the operations found for it.
     *
     * @param line null if no operation and no sequence tells it
     * @param visits by machine, with null where there is no operation
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Entry(
            Job job, @Nullable CheckedLine line, @Nullable Visit[] visits) {}

    private final List<CheckedLine> lines;
    private final Findings findings;
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Map<String, Integer> machines = new HashMap<>();
    private final Map<@Nullable String, CheckedLine> linesById = new HashMap<>();

    /** In the order in which the operations first name the jobs. */
    private final Map<Job, Entry> entries = new LinkedHashMap<>();

    private OperationsByJob(List<CheckedLine> lines, Findings findings) {
        this.lines = lines;
        this.findings = findings;
        lines.forEach(line -> linesById.put(line.id(), line));
        for (int k = 0; k < lines.get(0).size(); k++) {
            machines.put(lines.get(0).machine(k).getId(), k);
        }
    }

    /** One entry for each job. Its first operation decides its line, and of two on one machine the first is used. */
    static List<Entry> of(StatedTimetable stated, List<CheckedLine> lines, Findings findings) {
        var grouped = new OperationsByJob(lines, findings);
        stated.problem().getJobs().forEach(job -> grouped.jobs.put(job.getId(), job));
        stated.operations().forEach(grouped::locate);
        grouped.jobs.values().forEach(job -> grouped.entries.computeIfAbsent(job, grouped::withoutOperations));
        return List.copyOf(grouped.entries.values());
    }

    private Entry withoutOperations(Job job) {
        CheckedLine line = lines.stream()
                .filter(each -> lines.size() == 1 || each.lists(job))
                .findFirst()
                .orElse(null);
        return new Entry(job, line, new Visit[machines.size()]);
    }

    private void locate(StatedOperation operation) {
        Job job = jobs.get(operation.job());
        Integer machine = machines.get(operation.machine());
        CheckedLine line = linesById.get(operation.line());
        if (job == null) {
            reportUnknown(operation, "job", operation.job());
        } else if (machine == null) {
            reportUnknown(operation, "machine", operation.machine());
        } else if (line == null) {
            reportUnknown(operation, "line", operation.line());
        } else {
            line.stations(machine).stream()
                    .filter(station -> Objects.equals(station.id(), operation.station()))
                    .findFirst()
                    .ifPresentOrElse(
                            station -> add(job, line, new Visit(operation, station)),
                            () -> reportUnknown(operation, "station", operation.station()));
        }
    }

    private void reportUnknown(StatedOperation operation, String kind, @Nullable String id) {
        if (id == null) {
            findings.violation("missing", "%s, but the operation names no %s.", describe(operation), kind);
        } else {
            findings.violation("unknown", "%s, but the document has no such %s.", describe(operation), kind);
        }
    }

    private void add(Job job, CheckedLine line, Visit visit) {
        StatedOperation operation = visit.operation();
        int machine = visit.station().machine();
        Entry entry = entries.computeIfAbsent(job, unused -> new Entry(job, line, new Visit[machines.size()]));
        CheckedLine firstLine = Objects.requireNonNull(entry.line());
        Visit first = entry.visits()[machine];
        if (!firstLine.equals(line)) {
            findings.violation(
                    "line",
                    "%s, but it also runs on line %s, and a job stays on one line.",
                    describe(operation),
                    firstLine.name());
        } else if (line.times(job).get(machine).isSkip()) {
            findings.violation("skip", "%s, but it skips that machine.", describe(operation));
        } else if (first != null) {
            findings.violation(
                    "doubled",
                    "%s, and again from %s to %s.",
                    describe(first.operation()),
                    operation.start(),
                    operation.end());
        } else {
            entry.visits()[machine] = visit;
        }
    }

    private static String describe(StatedOperation operation) {
        return Findings.format(
                "Job %s is on machine %s from %s to %s",
                Findings.quote(operation.job()), operation.place(), operation.start(), operation.end());
    }
}
