package dev.flowshop.io.research;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.FileNames;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.RowLayout;
import dev.flowshop.io.text.TextFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a research file. Each instance has a header with its two sizes, optionally followed by a seed and bounds, and
 * then rows of times. Prose may stand before and after a header. A file with one instance may lack the header.
 */
public final class MatrixReader {

    private static final int SAMPLE_LINES = 200;

    private record Instance(
            FlowShopSchedule problem,
            MatrixShape shape,
            InstanceExtras extras,
            @Nullable String title,
            String sizes) {}

    private final TextFile text;
    private final @Nullable RowLayout givenLayout;
    private final @Nullable String wantedInstance;
    private final TextLineReader lines;
    private final MatrixRowReader rowReader;
    private final List<String> names = new ArrayList<>();
    private final ProseReader prose;

    private MatrixReader(TextFile text, @Nullable RowLayout givenLayout, @Nullable String wantedInstance, ReadLog log) {
        this.text = text;
        this.givenLayout = givenLayout;
        this.wantedInstance = wantedInstance;
        lines = new TextLineReader(text);
        rowReader = new MatrixRowReader(text.file(), lines);
        prose = new ProseReader(lines, log);
    }

    public static FlowShopSchedule read(
            TextFile text, @Nullable RowLayout givenLayout, @Nullable String wantedInstance, ReadLog log) {
        if (givenLayout == RowLayout.OPERATIONS) {
            throw new FileException(
                    text.file(), "--layout operations needs a table with the columns job, machine and time.");
        }
        var reader = new MatrixReader(text, givenLayout, wantedInstance, log);
        Instance chosen = reader.readAll();
        String source = reader.names.size() == 1
                ? text.file().toString()
                : "%s, instance %s".formatted(text.file(), chosen.problem().getName());
        log.summary(ReadLog.describe(
                source, chosen.problem(), chosen.shape().layout().description()));
        log.explain(chosen.sizes());
        log.explain("The times have %s, %s."
                .formatted(
                        chosen.shape().layout().description(),
                        givenLayout != null
                                ? "as --layout says"
                                : chosen.shape().ambiguity() != null
                                        ? "which is the usual reading"
                                        : "as the header and the rows show"));
        if (chosen.shape().labelled()) {
            log.explain("Each row starts with its name or number, which is no time.");
        }
        chosen.extras().report(log);
        if (chosen.shape().ambiguity() != null) {
            log.doubt(chosen.shape().ambiguity());
        }
        return chosen.problem();
    }

    private Instance readAll() {
        TextLine first = lines.peek(0);
        Instance chosen = null;
        prose.skip(-1);
        for (TextLine start = lines.peek(0); start != null; start = lines.peek(0)) {
            if (names.size() == FileLimits.INSTANCES) {
                throw error(start, FileLimits.exceeded(FileLimits.INSTANCES, "instance"));
            }
            Instance instance = readInstance(start);
            String name = String.valueOf(instance.problem().getName());
            names.add(name);
            String wanted = Objects.requireNonNullElse(wantedInstance, name);
            if (chosen == null
                    && (wanted.equalsIgnoreCase(name)
                            || wanted.equalsIgnoreCase(instance.title())
                            || wanted.equals(String.valueOf(names.size())))) {
                chosen = instance;
            }
            prose.skip(instance.shape().jobs());
            instance.extras().refuseUnlabelledRow(instance.shape().jobs());
        }
        if (names.isEmpty()) {
            throw first == null ? new FileException(text.file(), 1, "The file is empty.") : notAHeader(first);
        }
        String choices = "a number from 1 to %d, or a name (%s).".formatted(names.size(), Messages.list(names));
        if (chosen == null) {
            throw new FileException(
                    text.file(), "It has no instance %s. Choose %s".formatted(quote("" + wantedInstance), choices));
        }
        if (wantedInstance == null && names.size() > 1) {
            throw new FileException(
                    text.file(),
                    "It holds %d instances. Choose one with --instance: %s".formatted(names.size(), choices));
        }
        return chosen;
    }

    private Instance readInstance(TextLine start) {
        ProseReader.Preamble preamble = prose.takePreamble();
        var extras = new InstanceExtras(text.file(), lines);
        var headerless = new HeaderlessMatrix(text, lines);
        long seed = 0;
        String sizes = "Line %d starts the header, with the numbers of jobs and machines.".formatted(start.number());
        MatrixShape shape;
        if (preamble.hasSizes() && startsRows(start, preamble)) {
            sizes = "The text above line %d states the numbers of jobs and machines.".formatted(start.number());
            shape = shapeOf(new MatrixShape.Header(preamble.jobs(), preamble.machines(), false, true));
        } else if (names.isEmpty() && headerless.startsAt(start)) {
            sizes = "Line %d is already a row of times: it states no sizes that fit the rows below."
                    .formatted(start.number());
            shape = headerless.shape(start, givenLayout);
        } else {
            MatrixShape.Header header = readHeader(start);
            seed = header.hasMoreNumbers() ? Long.parseLong(start.words().get(2)) : 0;
            extras.readBeforeTimes(header);
            if (header.first() > 0) {
                prose.skip(-1);
            }
            shape = shapeOf(header);
        }
        checkSize(start, shape.jobs(), shape.machines());
        String stem = FileNames.stem(text.file()) + (names.isEmpty() ? "" : "-" + (names.size() + 1));
        String statedName = Objects.requireNonNullElse(
                prose.takePreamble().name(), Objects.requireNonNullElse(preamble.name(), stem));
        var builder = FlowShopSchedule.builder()
                .name(TaillardBenchmark.nameOf(shape.jobs(), shape.machines(), seed)
                        .orElse(statedName));
        try {
            readContent(shape, extras, builder);
            return new Instance(builder.build(), shape, extras, preamble.title(), sizes);
        } catch (IllegalArgumentException e) {
            throw error(start, String.valueOf(e.getMessage()));
        }
    }

    private MatrixShape shapeOf(MatrixShape.Header header) {
        MatrixShape shape = MatrixShape.of(header, givenLayout, lines);
        return shape.ambiguity() == null ? shape : MatrixShape.of(header, prose.layoutByHeadings(), lines);
    }

    private void readContent(MatrixShape shape, InstanceExtras extras, FlowShopSchedule.Builder builder) {
        BigDecimal[][] byJob = rowReader.read(shape);
        boolean byMachine = shape.layout() == RowLayout.MACHINE_ROWS;
        List<Machine> machines = new ArrayList<>();
        IntStream.range(0, shape.machines()).forEach(k -> machines.add(Machine.of(rowReader.id(k, byMachine))));
        List<Job> jobs = new ArrayList<>();
        IntStream.range(0, shape.jobs()).forEach(j -> jobs.add(Job.of(rowReader.id(j, !byMachine), List.of(byJob[j]))));
        extras.readAfterTimes(jobs, machines);
        builder.machines(machines).jobs(jobs);
        if (extras.factories() > 1) {
            builder.lines(extras.factories());
        }
    }

    /** Whether the rows follow sizes in words directly, with no header that repeats them. */
    private boolean startsRows(TextLine start, ProseReader.Preamble preamble) {
        int n = preamble.jobs();
        int m = preamble.machines();
        if (start.width() < 2 || start.width() > MatrixShape.Header.MAX_NUMBERS || !start.isWholeNumbers()) {
            return start.width() > 1 || Math.min(n, m) == 1;
        }
        boolean repeats = (start.size(0) == n && start.size(1) == m) || (start.size(0) == m && start.size(1) == n);
        int rows = start.width() == n ? m : n;
        return !repeats || (lines.hasRows(0, rows, start.width()) && !lines.hasRow(rows, start.width()));
    }

    private MatrixShape.Header readHeader(TextLine start) {
        lines.next();
        List<String> words = new ArrayList<>(start.words());
        TextLine between = lines.peek(0);
        boolean hasCaption = start.width() == 1 && between != null && between.isProse() && lines.hasRow(1, 1);
        if (hasCaption) {
            lines.next();
        }
        boolean onTwoLines = start.width() == 1 && lines.hasRow(0, 1);
        if (onTwoLines) {
            boolean jobsLast = hasCaption && between != null && Labels.saysJob(between.text());
            words.addAll(jobsLast ? 0 : 1, Objects.requireNonNull(lines.next()).words());
        }
        var sizes = new TextLine(start.number(), start.text(), words);
        if (!sizes.isWholeNumbers() || words.size() < 2 || words.size() > MatrixShape.Header.MAX_NUMBERS) {
            throw notAHeader(start);
        }
        // The sizes may be in either order, and are checked once that is known.
        if (sizes.size(1) == 0) {
            throw error(start, "A line cannot have %s jobs on 0 machines.".formatted(words.get(0)));
        }
        return new MatrixShape.Header(sizes.size(0), sizes.size(1), words.size() > 2, onTwoLines);
    }

    private void checkSize(TextLine header, int jobs, int machines) {
        if (jobs > FileLimits.JOBS) {
            throw error(header, FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        if (machines > FileLimits.MACHINES) {
            throw error(header, FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
    }

    private FileException notAHeader(TextLine line) {
        String expected = names.isEmpty()
                ? "Expected a table, or the numbers of jobs and machines such as \"20 5\","
                : "Expected the end of the file or the header of another instance,";
        return error(line, "%s but found %s.".formatted(expected, quote(String.join(" ", line.words()))));
    }

    private FileException error(TextLine line, String problem) {
        return new FileException(text.file(), line.number(), problem);
    }

    /**
     * Whether the file starts like a research file: with a text line of only numbers, and no tab-separated header above
     * it.
     */
    public static boolean recognizes(TextFile text) {
        var lines = new TextLineReader(text);
        for (int i = 0; i < SAMPLE_LINES; i++) {
            TextLine line = lines.next();
            if (line != null && ProseReader.statesSizes(line) && line.text().contains("=")) {
                return true;
            }
            if (line == null || (!line.isNumbers() && line.text().strip().indexOf('\t') >= 0)) {
                return false;
            }
            if (line.isNumbers()) {
                return true;
            }
        }
        return false;
    }
}
