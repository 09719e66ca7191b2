package dev.flowshop.cli;

import dev.flowshop.check.Checker;
import dev.flowshop.check.StatedTimetable;
import dev.flowshop.cli.option.BlockingOption;
import dev.flowshop.cli.option.UnusedFields;
import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.json.StatedTimetableReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Check that a timetable from any source can be run, and that its figures are true."
                + " Prints a line per violation, and exits with 1 if there is any.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  flowshop check plan.json", "  flowshop check plan.json --blocking RSb"})
final class CheckCommand implements Callable<Integer> {
    private static final int VIOLATED = 1;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "RESULT", description = "A JSON document with machines, jobs and operations.")
    private @Nullable Path file;

    @Mixin
    private BlockingOption blocking = new BlockingOption();

    @Option(names = "--quiet", description = "Show no notes.")
    private boolean quiet;

    @Override
    public Integer call() {
        StatedTimetable stated = StatedTimetableReader.read(Objects.requireNonNull(file));
        FlowShopSchedule problem = stated.problem();
        List<Machine> machines = blocking.applyTo(problem.getMachines(), this::note);
        UnusedFields.noteForTiming(problem, this::note);
        if (!stated.unknownFields().isEmpty()) {
            note("Not checked: the unknown %s.".formatted(Phrases.named("field", stated.unknownFields())));
        }
        Checker.Verdict verdict = Checker.check(stated, machines);
        verdict.notes().forEach(this::note);
        List<String> violations = verdict.violations();
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        violations.forEach(line -> out.println(Phrases.printable(line)));
        out.println(Phrases.printable("%s: %s in %s on %s."
                .formatted(
                        file,
                        violations.isEmpty() ? "no violations" : Phrases.count(violations.size(), "violation"),
                        Phrases.count(problem.getJobs().size(), "job"),
                        Phrases.count(machines.size(), "machine")
                                + (problem.hasLines()
                                        ? " and "
                                                + Phrases.count(
                                                        problem.getLines().size(), "line")
                                        : ""))));
        return violations.isEmpty() ? 0 : VIOLATED;
    }

    private void note(String line) {
        if (!quiet) {
            Objects.requireNonNull(spec).commandLine().getErr().println(Phrases.printable(line));
        }
    }
}
