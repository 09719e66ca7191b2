package dev.flowshop.cli;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.benchmark.campaign.BenchmarkConfigEditor;
import dev.flowshop.benchmark.campaign.Campaign;
import dev.flowshop.benchmark.campaign.ReferenceValues;
import dev.flowshop.benchmark.campaign.Shard;
import dev.flowshop.cli.config.ConfigFile;
import dev.flowshop.cli.config.Terminations;
import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.cli.output.Phrases;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "benchmark",
        description = "Run a Timefold Benchmarker config, and write its report and a table of deviations."
                + " Finished runs are kept, so the same command resumes after an interruption.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  flowshop benchmark benchmark-config/quick.xml",
            "  flowshop benchmark big.xml --directory out --shard 1/2   (and 2/2)",
            "  flowshop benchmark big.xml --directory out --merge"
        })
final class BenchmarkCommand implements Callable<Integer> {
    private static final int RUNS_MISSING = 1;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(paramLabel = "CONFIG", description = "A Benchmarker XML file.")
    private @Nullable Path file;

    @Option(
            names = "--directory",
            paramLabel = "DIR",
            description = "Where runs and report are kept. Default: the config's.")
    private @Nullable Path directory;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N, and write no report.")
    private @Nullable Shard shard;

    @Option(names = "--merge", description = "Start no runs; write the report of the finished ones.")
    private boolean merge;

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Keep only these solvers of the config.")
    private @Nullable List<String> only;

    @Option(names = "--per-size", paramLabel = "N", description = "Keep only the first N instances of each size.")
    private @Nullable Integer perSize;

    @Option(names = "--seeds", paramLabel = "N", description = "Runs per solver and instance. Default: the config's.")
    private @Nullable Integer seeds;

    @Option(
            names = "--reference",
            paramLabel = "CSV",
            description = "Reference values for the deviations. Default: the best known.")
    private @Nullable Path reference;

    @Option(names = "--quiet", description = "Show no progress.")
    private boolean quiet;

    @Override
    public Integer call() {
        if (merge && shard != null) {
            throw new BadInputException("Give either --shard or --merge, not both.");
        }
        var configFile = new ConfigFile(Objects.requireNonNull(file));
        PlannerBenchmarkConfig config = readConfig(configFile);
        ReferenceValues references = reference == null ? ReferenceValues.bestKnown() : ReferenceValues.from(reference);
        Path target = directoryFor(config);
        try (Campaign campaign =
                configFile.reportingErrors(() -> new Campaign(config, target, references, this::note))) {
            Runtime.getRuntime().addShutdownHook(new Thread(campaign::close));
            campaign.solvers().forEach((name, solver) -> checkSolver(configFile, name, solver));
            printDoubts(campaign.doubts());
            boolean succeeded = merge || campaign.run(Objects.requireNonNullElse(shard, Shard.ALL), this::warn);
            if (shard != null) {
                out().println("Shard %d of %d has ended. When all have, run this again with --merge instead of --shard."
                        .formatted(shard.number(), shard.count()));
                return succeeded ? 0 : RUNS_MISSING;
            }
            return report(campaign);
        }
    }

    private PlannerBenchmarkConfig readConfig(ConfigFile configFile) {
        PlannerBenchmarkConfig config = configFile.read(PlannerBenchmarkConfig::createFromXmlFile);
        var editor = new BenchmarkConfigEditor(config);
        editor.locateInputs(configFile.path());
        if (only != null) {
            editor.keepSolvers(only);
        }
        if (perSize != null) {
            editor.keepPerSize(positive("--per-size", perSize));
        }
        if (seeds != null) {
            editor.setRepetitions(positive("--seeds", seeds));
        }
        return config;
    }

    private Path directoryFor(PlannerBenchmarkConfig config) {
        if (directory != null) {
            return directory;
        }
        if (config.getBenchmarkDirectory() == null) {
            throw new BadInputException(file + ": It has no <benchmarkDirectory>. Add one, or give --directory.");
        }
        return config.getBenchmarkDirectory().toPath();
    }

    /** Finds errors in a solver's config before the first run, rather than hours into the campaign. */
    private static void checkSolver(ConfigFile configFile, String name, SolverConfig solver) {
        configFile.buildSolver(solver);
        if (Terminations.isEndless(solver)) {
            throw new BadInputException(
                    "%s: The solver \"%s\" would never end. Give it a <termination>, or a ScaledTimeLimit"
                                    .formatted(configFile.path(), name)
                            + " with a ScaledTimeLimitFilter on its stock move selector.");
        }
    }

    private void printDoubts(List<String> doubts) {
        PrintWriter err = Objects.requireNonNull(spec).commandLine().getErr();
        doubts.forEach(doubt -> err.println(Phrases.warning(doubt)));
        if (!doubts.isEmpty()) {
            err.println("benchmark takes no flags for reading. Edit the file until 'flowshop inspect' shows no doubt.");
        }
    }

    private int report(Campaign campaign) {
        int missing = campaign.report();
        out().println("Report:     " + campaign.reportDirectory().resolve("index.html"));
        out().println("Deviations: " + campaign.reportDirectory().resolve("deviations.html"));
        if (missing > 0) {
            warn("The report lacks %s. Run this without --merge to try them again."
                    .formatted(Phrases.count(missing, "run")));
        }
        return missing == 0 ? 0 : RUNS_MISSING;
    }

    private static int positive(String flag, int value) {
        if (value < 1) {
            throw new BadInputException(flag + " must be 1 or more.");
        }
        return value;
    }

    private void note(String text) {
        if (!quiet) {
            Objects.requireNonNull(spec).commandLine().getErr().println(Phrases.printable(text));
        }
    }

    private void warn(String text) {
        Objects.requireNonNull(spec).commandLine().getErr().println("flowshop: " + Phrases.printable(text));
    }

    private PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }
}
