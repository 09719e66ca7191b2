package dev.flowshop.cli;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Objective;
import dev.flowshop.io.FlowShopFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file, and the flags that override it. */
final class ProblemOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "A table of jobs (.csv, .tsv, .xlsx), a JSON document or a research instance.")
    private @Nullable Path file;

    @Option(names = "--objective", paramLabel = "NAME", description = "flowtime (default), makespan or tardiness.")
    private @Nullable Objective objective;

    @Mixin
    private BlockingOption blocking = new BlockingOption();

    @Option(
            names = "--sequence",
            split = ",",
            paramLabel = "JOB",
            description = "Job ids in order, instead of the file's sequence. The file's pinned jobs stay pinned if it"
                    + " begins with them.")
    private @Nullable List<String> sequence;

    @ArgGroup(validate = false, heading = "%nReading the file:%n")
    private FileOptions fileOptions = new FileOptions();

    /** They wait for {@link #describe}, so that bad input gets its one message and nothing else. */
    private final List<String> notes = new ArrayList<>();

    /** The problem, with the given number of pinned jobs or else the file's. */
    FlowShopSchedule read(@Nullable Integer pinnedCount) {
        Path path = Objects.requireNonNull(file);
        FlowShopSchedule problem =
                FlowShopFiles.read(path, fileOptions.toReadOptions().withNotes(notes::add));
        FlowShopSchedule.Builder builder = problem.toBuilder();
        if (objective != null) {
            builder.objective(objective);
        }
        builder.machines(blocking.applyTo(problem.getMachines(), notes::add));
        List<String> filePins = pinnedIds(problem);
        if (sequence != null) {
            // The file's count is about the file's jobs, and must not pass to others.
            builder.sequence(sequence).pinnedCount(startsWith(sequence, filePins) ? filePins.size() : 0);
        }
        if (pinnedCount != null) {
            builder.pinnedCount(pinnedCount);
            if (sequence == null && problem.getSequence().isEmpty() && pinnedCount > 0) {
                builder.sequence(problem.getJobs().stream()
                        .limit(pinnedCount)
                        .map(Job::getId)
                        .toList());
            }
        }
        FlowShopSchedule result = BadInputException.check(builder::build);
        List<String> pins = pinnedIds(result);
        if (!startsWith(pins, filePins)) {
            notes.add("The file pins %s, but with %s, %s pinned."
                    .formatted(
                            Output.named("job", filePins),
                            pinnedCount == null ? "a --sequence that begins otherwise" : "--pin " + pinnedCount,
                            pins.isEmpty()
                                    ? "no job is"
                                    : Output.named("job", pins) + (pins.size() == 1 ? " is" : " are")));
        }
        return result;
    }

    List<Path> inputs() {
        return Stream.concat(Stream.of(Objects.requireNonNull(file)), fileOptions.files())
                .toList();
    }

    private static List<String> pinnedIds(FlowShopSchedule problem) {
        return problem.getSequence().stream()
                .limit(problem.getPinnedCount())
                .map(Job::getId)
                .toList();
    }

    private static boolean startsWith(List<String> ids, List<String> prefix) {
        return ids.size() >= prefix.size() && ids.subList(0, prefix.size()).equals(prefix);
    }

    /** Tells what was read, what the flags overrode, and what has no effect. */
    void describe(FlowShopSchedule problem, Output output) {
        notes.forEach(output::note);
        IdleFields.inTiming(problem, output::note);
        IdleFields.inObjective(problem, output::note);
    }
}
