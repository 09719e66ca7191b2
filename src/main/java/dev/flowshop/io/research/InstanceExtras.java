package dev.flowshop.io.research;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ParseCache;
import dev.flowshop.io.text.ReadLog;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what benchmarks add to the processing times of one instance: a number of factories, machines per stage, due
 * dates and setups.
 */
final class InstanceExtras {
    private static final int DUE_BLOCK_WIDTH = 4;

    /** The due-date block marks an absent value with -1. */
    private static final BigDecimal ABSENT = BigDecimal.ONE.negate();

    private static final String DIAGONAL = "The diagonal of the setups is not used: the first job has no setup.";

    private final Path file;
    private final TextLineReader lines;
    private final ParseCache<BigDecimal> numbers = new ParseCache<>();
    private final List<String> explanations = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private int factories = 1;
    private @Nullable TextLine stations;
    private @Nullable TextLine dueDates;
    private @Nullable String benchmarkObjective;

    InstanceExtras(Path file, TextLineReader lines) {
        this.file = file;
        this.lines = lines;
    }

    /** Reads a row between the header and the times. Only its width, and that of the rows below, tells what it is. */
    void readBeforeTimes(MatrixShape.Header header) {
        TextLine line = lines.peek(0);
        if (line == null || !line.isNumbers() || header.first() < 2 || header.second() < 2 || header.hasMoreNumbers()) {
            return;
        }
        var row = new RowAboveTimes(lines, line, header);
        if (row.isFactoryCount()) {
            factories = line.size(0);
            found(line, "is the number of factories, each of which becomes a line", "makespan");
        } else if (row.hasStationCounts()) {
            stations = line;
            found(line, "is the number of parallel stations of each machine", "makespan");
        } else if (row.hasDueDates()) {
            dueDates = line;
            found(line, "has the jobs' due dates", "tardiness");
        } else {
            return;
        }
        lines.next();
    }

    /** Reads the blocks after the times, and puts everything that was read into the jobs and machines. */
    void readAfterTimes(List<Job> jobs, List<Machine> machines) {
        for (int k = 0; stations != null && k < machines.size(); k++) {
            if (stations.size(k) > 1) {
                machines.set(k, machines.get(k).withStations(stations.size(k)));
            }
        }
        if (dueDates != null) {
            setField(dueDates, jobs, Job::withDue);
        }
        for (TextLine line = lines.peek(0); line != null; line = lines.peek(0)) {
            String key = line.width() <= 2 ? Heading.keyOf(line.words().get(0)) : "";
            if (key.equals("reldue")) {
                found(line, "starts a row per job of release, due date, earliness weight and weight", "tardiness");
                lines.next();
                readDueBlock(jobs);
            } else if (key.equals("ssd") || atSetups(jobs.size())) {
                found(
                        line,
                        "starts a matrix of setups per machine, from the row's job to the column's. Each job"
                                + " is its own family",
                        "makespan");
                if (key.equals("ssd")) {
                    lines.next();
                }
                readSetups(line, jobs, machines);
            } else if (key.equals("lbcmax")) {
                lines.next();
            } else if (!readField(line, jobs)) {
                return;
            }
        }
    }

    /** Refuses a row with a number per job that follows the instance and is not the header of another. */
    void refuseUnlabelledRow(int jobs) {
        TextLine row = lines.peek(0);
        if (row != null && jobs > 1 && lines.hasRow(0, jobs) && !lines.mayBeAtHeader()) {
            throw new FileException(
                    file,
                    row.number(),
                    "This row follows the times and has a number per job, but no label. Start it with \"due dates:\","
                            + " \"releases:\" or \"weights:\". If it holds times, correct the sizes in the header.");
        }
    }

    /** Setups with no title show by their diagonal of zeros. */
    private boolean atSetups(int jobs) {
        return jobs > 1
                && IntStream.range(0, 2)
                        .allMatch(row -> lines.hasRow(row, jobs)
                                && Objects.requireNonNull(lines.peek(row))
                                        .words()
                                        .get(row)
                                        .equals("0"));
    }

    private void readDueBlock(List<Job> jobs) {
        boolean hasEarliness = false;
        for (int j = 0; j < jobs.size(); j++) {
            TextLine row = nextRow(DUE_BLOCK_WIDTH, "release, due date, earliness weight and weight of job " + (j + 1));
            Job job = jobs.get(j);
            job = number(row, 0).compareTo(ABSENT) == 0 ? job : with(job, Job::withRelease, row, 0);
            job = number(row, 1).compareTo(ABSENT) == 0 ? job : with(job, Job::withDue, row, 1);
            jobs.set(j, number(row, 3).compareTo(ABSENT) == 0 ? job : with(job, Job::withWeight, row, 3));
            hasEarliness |= number(row, 2).signum() > 0;
        }
        if (hasEarliness) {
            notices.add("The third number of each row under \"Reldue\" weighs earliness, which no objective counts.");
        }
    }

    private void readSetups(TextLine start, List<Job> jobs, List<Machine> machines) {
        int n = jobs.size();
        if ((long) n * (n - 1) * machines.size() > FileLimits.SETUPS) {
            throw new FileException(file, start.number(), FileLimits.exceeded(FileLimits.SETUPS, "setup time"));
        }
        jobs.replaceAll(job -> job.withFamily(job.getId()));
        int base = -1;
        for (int k = 0; k < machines.size(); k++) {
            TextLine title = lines.peek(0);
            if (title != null && title.width() == 1 && title.words().get(0).matches("[Mm][0-9]+")) {
                String number = title.words().get(0).substring(1);
                base = base >= 0 ? base : number.equals("1") ? 1 : 0;
                if (!number.equals(String.valueOf(k + base))) {
                    throw new FileException(
                            file,
                            title.number(),
                            "Expected the setups of M%d. List the machines in their order.".formatted(k + base));
                }
                lines.next();
            }
            Map<String, Map<String, BigDecimal>> setups = new LinkedHashMap<>();
            for (int from = 0; from < n; from++) {
                setups.put(jobs.get(from).getId(), readSetupRow(jobs, from, k));
            }
            try {
                machines.set(k, machines.get(k).withSetups(setups));
            } catch (IllegalArgumentException e) {
                throw new FileException(file, start.number(), String.valueOf(e.getMessage()));
            }
        }
    }

    private Map<String, BigDecimal> readSetupRow(List<Job> jobs, int from, int machine) {
        TextLine row = nextRow(jobs.size(), "setups after job %d on machine %d".formatted(from + 1, machine + 1));
        Map<String, BigDecimal> setups = new LinkedHashMap<>();
        for (int to = 0; to < jobs.size(); to++) {
            if (to != from) {
                setups.put(jobs.get(to).getId(), number(row, to));
            } else if (number(row, to).signum() > 0 && !notices.contains(DIAGONAL)) {
                notices.add(DIAGONAL);
            }
        }
        return setups;
    }

    /** Reads a row such as "due dates: 7 12 6", whose numbers may also stand on the next text line. */
    private boolean readField(TextLine line, List<Job> jobs) {
        TextLine.Labelled row = line.labelled();
        Heading heading = Heading.of(0, new Cell(row == null ? line.text() : row.label(), false, 0, 0));
        Heading singular = Heading.of(0, new Cell(heading.key().replaceFirst("s$", ""), false, 0, 0));
        ColumnRole role = Stream.of(ColumnRole.DUE, ColumnRole.RELEASE, ColumnRole.WEIGHT)
                .filter(field -> field.matches(heading) || field.matches(singular))
                .findFirst()
                .orElse(null);
        if (role == null) {
            return false;
        }
        lines.next();
        String what = "%s of each job".formatted(role == ColumnRole.DUE ? "due date" : role.id());
        TextLine values = row == null ? nextRow(jobs.size(), what) : checkWidth(row.values(), jobs.size(), what);
        setField(
                values,
                jobs,
                switch (role) {
                    case DUE -> Job::withDue;
                    case RELEASE -> Job::withRelease;
                    default -> Job::withWeight;
                });
        explanations.add("Line %d has the %s, as its label says.".formatted(values.number(), what));
        return true;
    }

    private void setField(TextLine values, List<Job> jobs, BiFunction<Job, BigDecimal, Job> field) {
        for (int j = 0; j < jobs.size(); j++) {
            jobs.set(j, with(jobs.get(j), field, values, j));
        }
    }

    private Job with(Job job, BiFunction<Job, BigDecimal, Job> field, TextLine row, int word) {
        try {
            return field.apply(job, number(row, word));
        } catch (IllegalArgumentException e) {
            throw new FileException(file, row.number(), row.columnOf(word), String.valueOf(e.getMessage()));
        }
    }

    private BigDecimal number(TextLine row, int word) {
        return numbers.get(row.words().get(word), written -> {
            if (!TextLine.isNumber(written)) {
                throw new FileException(
                        file, row.number(), row.columnOf(word), Messages.quote(written) + " is not a number.");
            }
            return new BigDecimal(written);
        });
    }

    private TextLine nextRow(int width, String what) {
        TextLine row = lines.next();
        if (row == null) {
            throw new FileException(file, lines.linesRead(), "The file ends before the %s.".formatted(what));
        }
        return checkWidth(row, width, what);
    }

    private TextLine checkWidth(TextLine row, int width, String what) {
        if (row.width() != width) {
            throw new FileException(
                    file,
                    row.number(),
                    "The row has %s. It needs %d, for the %s."
                            .formatted(Messages.count(row.width(), "number"), width, what));
        }
        return row;
    }

    private void found(TextLine line, String meaning, String objective) {
        explanations.add("Line %d %s.".formatted(line.number(), meaning));
        if (line.isNumbers()) {
            notices.add(explanations.get(explanations.size() - 1));
        }
        benchmarkObjective = "tardiness".equals(benchmarkObjective) ? benchmarkObjective : objective;
    }

    int factories() {
        return factories;
    }

    void report(ReadLog log) {
        explanations.forEach(log::explain);
        notices.forEach(log::notice);
        if (benchmarkObjective != null) {
            log.notice(
                    "Published results for this layout are for unlimited buffers, as with --blocking Wb --objective %s."
                            .formatted(benchmarkObjective));
        }
    }
}
