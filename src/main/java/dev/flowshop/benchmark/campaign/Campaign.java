package dev.flowshop.benchmark.campaign;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFileException;
import dev.flowshop.solver.timefold.benchmarker.BenchmarkerRun;
import dev.flowshop.solver.timefold.benchmarker.BenchmarkerSession;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * All runs of a Benchmarker config: one per solver, instance and repetition. Finished runs are saved in the folder
 * {@code runs}, so that a campaign can be resumed or split over processes. The report goes to {@code report}.
 */
public final class Campaign implements AutoCloseable {
    private final String name;
    private final Path directory;
    private final ReferenceValues references;
    private final Consumer<String> notes;
    private final Path workDirectory;
    private final BenchmarkerSession session;
    private final RunStore store;
    private final Map<String, InstanceSummary> instances = new HashMap<>();
    private final Map<String, String> unreadable = new HashMap<>();
    private final Set<String> doubts = new LinkedHashSet<>();

    public Campaign(PlannerBenchmarkConfig config, Path directory, ReferenceValues references, Consumer<String> notes) {
        this.name = Objects.requireNonNullElse(config.getName(), "benchmark");
        this.directory = directory;
        this.references = references;
        this.notes = notes;
        checkReportIsReplaceable();
        store = new RunStore(directory.resolve("runs"));
        try {
            Files.createDirectories(directory);
            workDirectory = Files.createDirectory(directory.resolve(".work-" + UUID.randomUUID()));
        } catch (IOException e) {
            throw new CampaignException(directory, e);
        }
        try {
            session = BenchmarkerSession.open(config.withBenchmarkDirectory(workDirectory.toFile()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        session.runs().forEach(this::readInstance);
    }

    /** A new report deletes the folder, so it must be absent or hold an earlier report. */
    private void checkReportIsReplaceable() {
        Path report = reportDirectory();
        if (Files.exists(report) && !Files.exists(report.resolve(DeviationReport.PAGE))) {
            throw new CampaignException(
                    report + ": It exists, and is not an earlier report. Choose another --directory.");
        }
    }

    private void readInstance(BenchmarkerRun run) {
        if (!instances.containsKey(run.problemName()) && !unreadable.containsKey(run.problemName())) {
            try {
                FlowShopSchedule problem = run.readProblem();
                instances.put(run.problemName(), InstanceSummary.of(problem, references));
                doubts.addAll(problem.getDoubts());
            } catch (FlowShopFileException e) {
                unreadable.put(run.problemName(), String.valueOf(e.getMessage()));
            }
        }
    }

    /** The doubts about the reading of all input files. */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** Each solver's effective config, by name. */
    public Map<String, SolverConfig> solvers() {
        Map<String, SolverConfig> solvers = new LinkedHashMap<>();
        session.runs().forEach(run -> solvers.computeIfAbsent(run.solverName(), unused -> run.solverConfig()));
        return solvers;
    }

    /** Executes the shard's unfinished runs, reports each failure at once, and returns whether all succeeded. */
    public boolean run(Shard shard, Consumer<String> failures) {
        List<BenchmarkerRun> all = session.runs();
        List<BenchmarkerRun> inShard = IntStream.range(0, all.size())
                .filter(shard::contains)
                .mapToObj(all::get)
                .toList();
        List<BenchmarkerRun> pending =
                inShard.stream().filter(run -> !isFinished(run)).toList();
        notes.accept("%d of %d runs are finished already.".formatted(inShard.size() - pending.size(), inShard.size()));
        all.stream()
                .filter(run -> run.repetition() == 1 && run.solverConfig().getRandomSeed() != null)
                .map(BenchmarkerRun::solverName)
                .distinct()
                .forEach(
                        solver -> notes.accept(solver + " sets a <randomSeed>, so its repeats differ only by timing."));
        WarmUp.run(
                pending.stream()
                        .filter(run -> instances.containsKey(run.problemName()))
                        .toList(),
                session.warmUpTime(),
                notes);
        var done = new AtomicInteger(inShard.size() - pending.size());
        ExecutorService workers = Executors.newFixedThreadPool(session.parallelRuns());
        try {
            List<CompletableFuture<Boolean>> outcomes = pending.stream()
                    .map(run ->
                            CompletableFuture.supplyAsync(() -> attempt(run, done, inShard.size(), failures), workers))
                    .toList();
            return !outcomes.stream().map(CompletableFuture::join).toList().contains(false);
        } finally {
            workers.shutdownNow();
        }
    }

    private boolean attempt(BenchmarkerRun run, AtomicInteger done, int total, Consumer<String> failures) {
        String failure = unreadable.get(run.problemName());
        String result = "failed";
        if (failure == null) {
            try {
                save(run, run.execute());
                RunResult runResult = RunResult.of(run, instanceOf(run));
                result = "%s in %.1f s".formatted(runResult.describe(), runResult.seconds());
            } catch (IOException | RuntimeException | Error e) {
                failure = e.toString();
            }
        }
        notes.accept("[%d/%d] %s: %s".formatted(done.incrementAndGet(), total, run, result));
        if (failure != null) {
            failures.accept(run + " failed: " + failure);
        }
        return failure == null;
    }

    /**
     * Synchronized with {@link #close}, which Ctrl-C calls on another thread and which deletes the files being copied.
     */
    private synchronized void save(BenchmarkerRun run, Properties outcome) throws IOException {
        store.save(run, outcome, folderOf(run));
    }

    /** Writes the report of all finished runs over any earlier one, and returns the number of unfinished runs. */
    public synchronized int report() {
        List<BenchmarkerRun> finished =
                session.runs().stream().filter(this::isFinished).toList();
        if (finished.isEmpty()) {
            throw new CampaignException(directory + ": It holds no finished run of this config.");
        }
        int missing = session.runs().size() - finished.size();
        Path report = reportDirectory();
        try {
            for (BenchmarkerRun run : finished) {
                RunStore.load(run, folderOf(run));
            }
            var table = new DeviationTable(finished.stream()
                    .map(run -> RunResult.of(run, instanceOf(run)))
                    .toList());
            session.writeReport();
            OfflinePage.localize(session.reportDirectory());
            new DeviationReport(table, name, references.source(), missing).write(session.reportDirectory());
            checkReportIsReplaceable();
            Folders.delete(report);
            Files.move(session.reportDirectory(), report);
        } catch (IOException e) {
            throw new CampaignException(directory, e);
        }
        return missing;
    }

    public Path reportDirectory() {
        return directory.resolve("report");
    }

    private boolean isFinished(BenchmarkerRun run) {
        return instances.containsKey(run.problemName()) && RunStore.isFinished(folderOf(run));
    }

    private Path folderOf(BenchmarkerRun run) {
        return store.folderOf(run, instanceOf(run));
    }

    private InstanceSummary instanceOf(BenchmarkerRun run) {
        return Objects.requireNonNull(instances.get(run.problemName()));
    }

    /** Deletes this process's working files. Finished runs stay. */
    @Override
    public synchronized void close() {
        try {
            Folders.delete(workDirectory);
        } catch (IOException | UncheckedIOException e) {
            notes.accept("Could not delete " + workDirectory + ", which is no longer needed.");
        }
    }
}
