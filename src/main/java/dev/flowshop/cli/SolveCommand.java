package dev.flowshop.cli;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.cli.config.AutoThreads;
import dev.flowshop.cli.config.Terminations;
import dev.flowshop.cli.option.ProblemOptions;
import dev.flowshop.cli.option.SolverOptions;
import dev.flowshop.cli.output.Output;
import dev.flowshop.cli.output.Phrases;
import dev.flowshop.cli.output.Progress;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.RunInfo;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.report.ScheduleView;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Find a good sequence. Ctrl-C stops early and reports the best so far."
                + " Exits with 1 if the schedule breaks a hard rule.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  flowshop solve orders.xlsx -o schedule.html -o timetable.xlsx",
            "  flowshop solve orders.csv --setups changeovers.csv --objective tardiness",
            "  flowshop solve orders.csv --unit min --start-at \"2027-01-04 06:00\"",
            "  flowshop solve orders.csv --stations 1,2,1 --lines 2",
            "  flowshop solve line.json --sequence C,A --pin 2 -o plan.json",
            "  flowshop solve data/taillard/ta111.txt --objective makespan --time 10s"
        })
final class SolveCommand implements Callable<Integer> {
    private static final int INTERRUPTED = 130;

    @Mixin
    private ProblemOptions problemOptions = new ProblemOptions();

    @Option(
            names = "--pin",
            paramLabel = "N",
            description = "Keep the first N jobs of the sequence in place. Without a sequence, the file's first N."
                    + " With several lines, as in North=2,South=1.")
    private @Nullable String pin;

    @Mixin
    private SolverOptions solverOptions = new SolverOptions();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        FlowShopSchedule problem = problemOptions.read(pin);
        output.checkOutputFiles(problem, problemOptions.inputs());
        SolverConfig config = solverOptions.toConfig(problem, output);
        Solver<FlowShopSchedule> solver = solverOptions.buildSolver(config);

        try (var guard = new InterruptGuard(solver)) {
            problemOptions.printNotes(problem, output);
            output.note("Minimising %s with %s on %s; the %s kernel is available."
                    .formatted(
                            problem.getObjective().getId(),
                            solverOptions.name(),
                            Phrases.count(AutoThreads.get(config), "thread"),
                            Kernel.active().name().toLowerCase(Locale.ROOT)));
            long start = System.nanoTime();
            FlowShopSchedule solved;
            try (var progress = Progress.start(problem, Terminations.timeLimitMillis(config), output)) {
                solver.addEventListener(progress);
                solved = solverOptions.reportingConfigErrors(() -> solver.solve(problem));
            }
            Duration spent = Duration.ofNanos(System.nanoTime() - start);
            output.note("%s after %.1f s."
                    .formatted(guard.wasInterrupted() ? "Interrupted" : "Done", spent.toMillis() / 1000.0));
            int status = output.report(
                    completed(solved),
                    RunInfo.of(solverOptions.name(), Objects.requireNonNull(config.getRandomSeed()), spent)
                            .withThreads(AutoThreads.get(config)));
            return guard.wasInterrupted() ? INTERRUPTED : status;
        }
    }

    /** Appends the jobs that the solver did not place: Timefold runs no phase if the limit passes during start-up. */
    private FlowShopSchedule completed(FlowShopSchedule solved) {
        int missing = solved.getJobs().size() - solved.getSequence().size();
        if (missing == 0) {
            return solved;
        }
        output.note("The solver stopped before it had placed %s, which follow in the file's order."
                .formatted(Phrases.count(missing, "job")));
        return ScheduleView.completed(solved, solved.getSequence().size());
    }
}
