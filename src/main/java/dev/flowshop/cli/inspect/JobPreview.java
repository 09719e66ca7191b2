package dev.flowshop.cli.inspect;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.report.ScheduleView;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of the first jobs, with their times and each field that any job has. */
final class JobPreview {
    private static final int MAX_JOBS = 8;
    private static final int MAX_MACHINES = 10;
    private static final int MAX_OTHER_LINES = 3;
    private static final int MAX_CELL_LENGTH = 40;

    /** A job's own row has no line. Each line on which it has other times gets a further row. */
    private record Row(Job job, @Nullable String lineId) {
        List<ProcessingTime> times() {
            return lineId == null ? job.getProcessingTimes() : job.getProcessingTimes(lineId);
        }
    }

    private final ScheduleView view;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final List<Row> rows = new ArrayList<>();

    /** Each begins with its heading, and all its cells have one width. */
    private final List<List<String>> columns = new ArrayList<>();

    JobPreview(ScheduleView view) {
        this.view = view;
        jobs = view.schedule().getJobs();
        machines = view.schedule().getMachines();
        for (Job job : jobs.subList(0, Math.min(jobs.size(), MAX_JOBS))) {
            rows.add(new Row(job, null));
            job.getTimesOn().keySet().stream().limit(MAX_OTHER_LINES).forEach(id -> rows.add(new Row(job, id)));
        }
        addColumn("job", false, row -> row.lineId() == null ? row.job().getId() : "  on " + row.lineId());
        addTimes();
        addField("family", false, Job::getFamily);
        addField("release", true, job -> job.getRelease().signum() == 0 ? null : moment(job.getRelease()));
        addField("due", true, job -> moment(job.getDue()));
        addField(
                "weight",
                true,
                job -> job.getWeight().compareTo(BigDecimal.ONE) == 0
                        ? null
                        : job.getWeight().toPlainString());
        addField("latestEnd", true, job -> moment(job.getLatestEnd()));
        addField("after", false, job -> joined(job.getAfter()));
        addField("lines", false, job -> joined(job.getLines()));
    }

    String title() {
        return (jobs.size() > MAX_JOBS ? "The first %d of %d jobs".formatted(MAX_JOBS, jobs.size()) : "Jobs")
                + (machines.size() > MAX_MACHINES
                        ? ", on %d of %d machines".formatted(MAX_MACHINES, machines.size())
                        : "");
    }

    List<String> lines() {
        return IntStream.rangeClosed(0, rows.size())
                .mapToObj(row -> columns.stream()
                        .map(column -> column.get(row))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    /** The last machine always shows, since a column of totals would stand there. */
    private void addTimes() {
        int last = machines.size() - 1;
        IntStream.range(0, Math.min(last, MAX_MACHINES - 1)).forEach(this::addTimesOn);
        if (machines.size() > MAX_MACHINES) {
            addColumn("…", false, row -> "…");
        }
        addTimesOn(last);
    }

    private void addTimesOn(int machine) {
        addColumn(
                machines.get(machine).getId(), true, row -> describe(row.times().get(machine)));
    }

    private String describe(ProcessingTime time) {
        if (time.isSkip()) {
            return "skips";
        }
        return time.getByStation().isEmpty()
                ? view.formatDuration(time.getShortest())
                : time.getByStation().entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + view.formatDuration(entry.getValue()))
                        .collect(Collectors.joining(", "));
    }

    private @Nullable String moment(@Nullable BigDecimal time) {
        if (time == null) {
            return null;
        }
        return view.hasDates() ? view.formatTime(time) : view.formatDuration(time);
    }

    private static @Nullable String joined(List<String> ids) {
        return ids.isEmpty() ? null : String.join(", ", ids);
    }

    /** The value is null for a job that has the default. */
    private void addField(String heading, boolean alignRight, Function<Job, @Nullable String> value) {
        if (view.anyJob(job -> value.apply(job) != null)) {
            String byDefault = switch (heading) {
                case "weight" -> "1";
                case "release" -> Objects.requireNonNull(moment(BigDecimal.ZERO));
                default -> "-";
            };
            addColumn(
                    heading,
                    alignRight,
                    row -> row.lineId() == null ? Objects.requireNonNullElse(value.apply(row.job()), byDefault) : "");
        }
    }

    private void addColumn(String heading, boolean alignRight, Function<Row, String> value) {
        List<String> cells = Stream.concat(Stream.of(heading), rows.stream().map(value))
                .map(JobPreview::shortened)
                .toList();
        int width = cells.stream().mapToInt(JobPreview::length).max().orElseThrow();
        columns.add(cells.stream()
                .map(cell -> {
                    String padding = " ".repeat(width - length(cell));
                    return alignRight ? padding + cell : cell + padding;
                })
                .toList());
    }

    private static String shortened(String cell) {
        return length(cell) <= MAX_CELL_LENGTH
                ? cell
                : cell.substring(0, cell.offsetByCodePoints(0, MAX_CELL_LENGTH - 1)) + "…";
    }

    private static int length(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
