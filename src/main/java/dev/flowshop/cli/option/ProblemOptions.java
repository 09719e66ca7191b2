package dev.flowshop.cli.option;

import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.cli.output.Output;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.solver.change.Breakdowns;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file, and the flags that override it. */
public final class ProblemOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "A table of jobs (.csv, .tsv, .xlsx), a JSON document or a research instance.")
    private @Nullable Path file;

    @Mixin
    private ObjectiveOptions objective = new ObjectiveOptions();

    @Mixin
    private StationsOption stations = new StationsOption();

    @Mixin
    private LinesOption lines = new LinesOption();

    @Mixin
    private BlockingOption blocking = new BlockingOption();

    @Mixin
    private TimeRuleOptions timeRules = new TimeRuleOptions();

    @Option(
            names = "--sequence",
            split = ",",
            paramLabel = "JOB",
            description = "Job ids in order, instead of the file's sequence. The file's pinned jobs stay pinned if it"
                    + " begins with them. With several lines, as in North=A,B,South=C.")
    private @Nullable List<String> sequence;

    @ArgGroup(validate = false, heading = "%nHard rules, besides those of the file (each flag may be repeated):%n")
    private RuleOptions rules = new RuleOptions();

    @ArgGroup(validate = false, heading = "%nReading the file:%n")
    private FileOptions fileOptions = new FileOptions();

    /** Held back until {@link #printNotes}, so that bad input prints its error and nothing else. */
    private final List<String> notes = new ArrayList<>();

    private final List<String> explanations = new ArrayList<>();
    private final Set<String> doubts = new LinkedHashSet<>();

    /**
     * Reads the problem and applies the flags.
     *
     * @param pin the value of --pin, or null to keep the file's pinned jobs
     */
    public FlowShopSchedule read(@Nullable String pin) {
        Path path = Objects.requireNonNull(file);
        FlowShopSchedule given =
                FlowShopFiles.read(path, readOptions().withNotes(notes::add).withExplanations(explanations::add));
        doubts.addAll(given.getDoubts());
        notes.removeAll(doubts);
        FlowShopSchedule problem = lines.applyTo(stations.applyTo(given, notes::add), notes::add);
        FlowShopSchedule.Builder builder = problem.toBuilder();
        objective.applyTo(problem, builder, notes::add);
        var log = new ReadLog();
        TimeParser times = fileOptions.timeParser(problem.getTimeAxis(), log);
        rules.applyTo(problem, builder, times, notes::add);
        timeRules.applyNow(builder, times);
        List<Machine> machines = timeRules.applyWaits(problem.getMachines(), times, notes::add);
        log.notices().stream().filter(notice -> !notes.contains(notice)).forEach(notes::add);
        if (fileOptions.isStrict() && !log.doubts().isEmpty()) {
            throw new BadInputException(ReadLog.strictRefusal(log.doubts()));
        }
        doubts.addAll(log.doubts());
        builder.doubts(doubts());
        builder.machines(blocking.applyTo(machines, notes::add));
        var plan = new StartingPlan(problem, sequence, pin);
        plan.applyTo(builder, notes::add);
        FlowShopSchedule result = BadInputException.rethrowing(builder::build);
        FlowShopSchedule planned = plannedBeforeBreaks(problem, result);
        BigDecimal now = result.getNow();
        if (planned != null && now != null) {
            result = Breakdowns.keepingStations(planned, result, now);
        }
        plan.noteChangedTimes(Objects.requireNonNullElse(planned, problem), result, notes::add);
        return result;
    }

    /** The file's plan without --breaks, if that flag reports a breakdown in a plan with stations that is under way. */
    private @Nullable FlowShopSchedule plannedBeforeBreaks(FlowShopSchedule problem, FlowShopSchedule result) {
        if (!fileOptions.hasBreaks()
                || sequence != null
                || result.getNow() == null
                || !problem.allowsOvertaking()
                || !problem.isComplete()) {
            return null;
        }
        FlowShopSchedule planned = FlowShopFiles.read(
                Objects.requireNonNull(file), readOptions().withBreaks(null).withNotes(note -> {}));
        return stationsAndLines(planned).equals(stationsAndLines(result)) ? planned : null;
    }

    private static String stationsAndLines(FlowShopSchedule plant) {
        return plant.getMachines().stream().map(Machine::getStations).toList() + " " + plant.getLines();
    }

    private ReadOptions readOptions() {
        return fileOptions.toReadOptions().withSeveralLines(lines.isGiven());
    }

    public List<Path> inputs() {
        return Stream.concat(Stream.of(Objects.requireNonNull(file)), fileOptions.files())
                .toList();
    }

    /** Prints the notes, and then the doubts. */
    public void printNotes(FlowShopSchedule problem, Output output) {
        notes(problem).forEach(output::note);
        doubts.forEach(output::warn);
    }

    /**
     * What was read, what the flags overrode, and which fields have no effect. The problem is null if it was refused.
     */
    public List<String> notes(@Nullable FlowShopSchedule problem) {
        List<String> all = new ArrayList<>(notes);
        if (problem != null) {
            ShiftRounding.note(problem, all::add);
            UnusedFields.noteForTiming(problem, all::add);
            UnusedFields.noteForObjective(problem, all::add);
        }
        return all;
    }

    /** What each sheet, row and column was taken for, as far as {@link #read} got. */
    public List<String> explanations() {
        return List.copyOf(explanations);
    }

    public List<String> doubts() {
        return List.copyOf(doubts);
    }
}
