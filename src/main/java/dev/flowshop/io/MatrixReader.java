package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.WordLines.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the research layouts: for each instance a header with its two sizes and optionally seed and bounds, then rows
 * of numbers. Lines of prose may stand around a header. One matrix may also come without a header.
 */
final class MatrixReader {
    private static final Pattern WHOLE = Pattern.compile("[0-9]{1,18}");
    private static final int MOST_HEADER_NUMBERS = 5;

    private record Instance(FlowShopSchedule problem, MatrixShape shape) {}

    private final TextFile text;
    private final ReadOptions options;
    private final WordLines lines;
    private final Interner<BigDecimal> times = new Interner<>();
    private final List<String> names = new ArrayList<>();
    private @Nullable String captionName;

    private MatrixReader(TextFile text, ReadOptions options) {
        this.text = text;
        this.options = options;
        lines = new WordLines(text);
    }

    static FlowShopSchedule read(TextFile text, ReadOptions options, Notes notes) {
        if (options.layout == Layout.OPERATIONS) {
            throw new FlowShopFileException(
                    text.file(), "--layout operations needs a table with the columns job, machine and time.");
        }
        var reader = new MatrixReader(text, options);
        Instance chosen = reader.readAll();
        String source = reader.names.size() == 1
                ? text.file().toString()
                : "%s, instance %s".formatted(text.file(), chosen.problem().getName());
        notes.found(Notes.read(source, chosen.problem(), chosen.shape().layout().description()));
        if (chosen.shape().doubt() != null) {
            notes.add(chosen.shape().doubt());
        }
        return chosen.problem();
    }

    private Instance readAll() {
        Line first = lines.peek(0);
        Instance chosen = null;
        for (Line start = skipCaptions(); start != null; start = skipCaptions()) {
            if (names.size() == FileLimits.INSTANCES) {
                throw error(start, FileLimits.exceeded(FileLimits.INSTANCES, "instance"));
            }
            Instance instance = readInstance(start);
            String name = String.valueOf(instance.problem().getName());
            names.add(name);
            String wanted = Objects.requireNonNullElse(options.instance, name);
            if (chosen == null && (wanted.equalsIgnoreCase(name) || wanted.equals(String.valueOf(names.size())))) {
                chosen = instance;
            }
        }
        if (names.isEmpty()) {
            throw first == null ? new FlowShopFileException(text.file(), 1, "The file is empty.") : notAHeader(first);
        }
        String choices = "a number from 1 to %d, or a name (%s).".formatted(names.size(), Words.list(names));
        if (chosen == null) {
            throw new FlowShopFileException(
                    text.file(), "It has no instance %s. Choose %s".formatted(quote("" + options.instance), choices));
        }
        if (options.instance == null && names.size() > 1) {
            throw new FlowShopFileException(
                    text.file(),
                    "It holds %d instances. Choose one with --instance: %s".formatted(names.size(), choices));
        }
        return chosen;
    }

    /** The next line of numbers, which stays unread. */
    private @Nullable Line skipCaptions() {
        Line line = lines.peek(0);
        while (line != null && line.isCaption()) {
            if (line.width() == 2 && line.words().get(0).equalsIgnoreCase("instance")) {
                captionName = line.words().get(1);
            }
            lines.next();
            line = lines.peek(0);
        }
        return line;
    }

    private Instance readInstance(Line start) {
        long seed = 0;
        MatrixShape shape;
        if (names.isEmpty() && lacksHeader(start)) {
            shape = bareShape(start);
        } else {
            MatrixShape.Header header = readHeader(start);
            seed = header.hasMoreNumbers() ? Long.parseLong(start.words().get(2)) : 0;
            if (header.first() > 0) {
                skipCaptions();
            }
            shape = MatrixShape.of(header, options.layout, lines);
        }
        checkSize(start, shape.jobs(), shape.machines());
        String stem = ProblemReader.stem(text.file()) + (names.isEmpty() ? "" : "-" + (names.size() + 1));
        var builder = FlowShopSchedule.builder()
                .name(Taillard.benchmarkName(shape.jobs(), shape.machines(), seed)
                        .orElse(Objects.requireNonNullElse(captionName, stem)));
        captionName = null;
        IntStream.rangeClosed(1, shape.machines()).forEach(k -> builder.addMachine(Machine.of(String.valueOf(k))));
        BigDecimal[][] byJob = readRows(shape);
        for (int job = 0; job < shape.jobs(); job++) {
            builder.addJob(Job.of(String.valueOf(job + 1), List.of(byJob[job])));
        }
        try {
            return new Instance(builder.build(), shape);
        } catch (IllegalArgumentException e) {
            throw error(start, String.valueOf(e.getMessage()));
        }
    }

    /** Whether the first line is as wide as the second, and fits it as no header would. */
    private boolean lacksHeader(Line first) {
        Line second = lines.peek(1);
        if (second == null || second.width() != first.width() || first.width() <= 2) {
            return false;
        }
        String width = String.valueOf(first.width());
        return first.width() > MOST_HEADER_NUMBERS
                || !(first.words().subList(0, 2).contains(width)
                        || first.words()
                                .get(1)
                                .equals(String.valueOf(first.width() / 2.0).replace(".0", "")));
    }

    private MatrixShape bareShape(Line first) {
        var counter = new WordLines(text);
        int rows = 0;
        for (Line line = counter.next(); line != null && rows <= FileLimits.JOBS; line = counter.next()) {
            rows += line.isCaption() ? 0 : 1;
        }
        if (options.layout == Layout.MACHINE_ROWS) {
            return new MatrixShape(first.width(), rows, Layout.MACHINE_ROWS, null);
        }
        return options.layout == Layout.PAIRS
                ? new MatrixShape(rows, first.width() / 2, Layout.PAIRS, null)
                : new MatrixShape(
                        rows, first.width(), Layout.JOB_ROWS, options.layout == null ? Table.NO_HEADER : null);
    }

    private MatrixShape.Header readHeader(Line start) {
        lines.next();
        List<String> words = new ArrayList<>(start.words());
        Line second = lines.peek(0);
        boolean onTwoLines = start.width() == 1 && second != null && second.width() == 1;
        if (onTwoLines) {
            words.addAll(Objects.requireNonNull(lines.next()).words());
        }
        if (!words.stream().allMatch(WHOLE.asMatchPredicate())
                || words.size() < 2
                || words.size() > MOST_HEADER_NUMBERS) {
            throw notAHeader(start);
        }
        // The sizes may be in either order, and are checked once that is known.
        int[] sizes = words.stream()
                .limit(2)
                .mapToInt(word -> (int) Math.min(Long.parseLong(word), FileLimits.JOBS + 1))
                .toArray();
        if (sizes[1] == 0) {
            throw error(start, "A line cannot have %s jobs on 0 machines.".formatted(words.get(0)));
        }
        return new MatrixShape.Header(sizes[0], sizes[1], words.size() > 2, onTwoLines);
    }

    private void checkSize(Line header, int jobs, int machines) {
        if (jobs > FileLimits.JOBS) {
            throw error(header, FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        if (machines > FileLimits.MACHINES) {
            throw error(header, FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
    }

    private BigDecimal[][] readRows(MatrixShape shape) {
        var byJob = new BigDecimal[shape.jobs()][shape.machines()];
        boolean byMachine = shape.layout() == Layout.MACHINE_ROWS;
        int stride = shape.layout() == Layout.PAIRS ? 2 : 1;
        for (int row = 0; row < shape.rows(); row++) {
            Line line = nextRow(shape, row);
            for (int i = 0; i < shape.width() / stride; i++) {
                if (stride == 2) {
                    checkMachineNumber(line, i);
                }
                int job = byMachine ? i : row;
                byJob[job][byMachine ? row : i] = time(line, stride * (i + 1) - 1, job);
            }
        }
        return byJob;
    }

    private Line nextRow(MatrixShape shape, int row) {
        Line line = lines.next();
        String reading = "%s × %s, %s"
                .formatted(
                        Words.count(shape.jobs(), "job"),
                        Words.count(shape.machines(), "machine"),
                        shape.layout().description());
        if (line == null) {
            throw new FlowShopFileException(
                    text.file(),
                    lines.linesRead(),
                    "The file ends after %d of %d rows, for %s.".formatted(row, shape.rows(), reading));
        }
        if (line.width() != shape.width()) {
            throw new FlowShopFileException(
                    text.file(),
                    line.number(),
                    line.width() > shape.width()
                            ? line.columnOf(shape.width())
                            : line.text().length() + 1,
                    "The row has %s. It needs %d, for %s."
                            .formatted(Words.count(line.width(), "number"), shape.width(), reading));
        }
        return line;
    }

    private void checkMachineNumber(Line line, int machine) {
        int expected = machine + (line.words().get(0).equals("0") ? 0 : 1);
        String found = line.words().get(2 * machine);
        if (!found.equals(String.valueOf(expected))) {
            throw new FlowShopFileException(
                    text.file(),
                    line.number(),
                    line.columnOf(2 * machine),
                    "Expected machine %d, but found %s. In a flow shop, every job visits the machines in order."
                            .formatted(expected, quote(found)));
        }
    }

    private BigDecimal time(Line line, int word, int job) {
        try {
            return times.get(line.words().get(word), written -> {
                if (!WordLines.isNumber(written)) {
                    throw new IllegalArgumentException(
                            "The time of job %d, %s, is not a number.".formatted(job + 1, quote(written)));
                }
                // The job holds the rules for a time; asking it here puts the place into the message.
                return Job.of(String.valueOf(job + 1), List.of(new BigDecimal(written)))
                        .getTimes()
                        .get(0);
            });
        } catch (IllegalArgumentException e) {
            throw new FlowShopFileException(
                    text.file(), line.number(), line.columnOf(word), String.valueOf(e.getMessage()));
        }
    }

    private FlowShopFileException notAHeader(Line line) {
        String expected = names.isEmpty()
                ? "Expected a table, or the numbers of jobs and machines such as \"20 5\","
                : "Expected the end of the file or the header of another instance,";
        return error(line, "%s but found %s.".formatted(expected, quote(String.join(" ", line.words()))));
    }

    private FlowShopFileException error(Line line, String problem) {
        return new FlowShopFileException(text.file(), line.number(), problem);
    }
}
