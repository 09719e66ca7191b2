package dev.flowshop.benchmark.campaign;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.io.FlowShopFileException;
import dev.flowshop.solver.benchmarker.BenchmarkerRun;
import dev.flowshop.solver.benchmarker.BenchmarkerSession;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** All runs of a Benchmarker config, kept under {@code runs} in a directory and reported under {@code report}. */
public final class Campaign implements AutoCloseable {
    private final String name;
    private final Path directory;
    private final References references;
    private final Consumer<String> notes;
    private final Path scratch;
    private final BenchmarkerSession session;
    private final RunStore store;
    private final Map<String, Instance> instances = new HashMap<>();
    private final Map<String, String> unreadable = new HashMap<>();

    public Campaign(PlannerBenchmarkConfig config, Path directory, References references, Consumer<String> notes) {
        this.name = Objects.requireNonNullElse(config.getName(), "benchmark");
        this.directory = directory;
        this.references = references;
        this.notes = notes;
        checkReportIsOurs();
        store = new RunStore(directory.resolve("runs"));
        try {
            Files.createDirectories(directory);
            scratch = Files.createDirectory(directory.resolve(".work-" + UUID.randomUUID()));
        } catch (IOException e) {
            throw new CampaignException(directory, e);
        }
        try {
            session = new BenchmarkerSession(config.withBenchmarkDirectory(scratch.toFile()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        session.runs().forEach(this::readInstance);
    }

    private void checkReportIsOurs() {
        Path report = reportDirectory();
        if (Files.exists(report) && !Files.exists(report.resolve(DeviationReport.PAGE))) {
            throw new CampaignException(report + ": It exists, and is no earlier report. Choose another --directory.");
        }
    }

    private void readInstance(BenchmarkerRun run) {
        if (!instances.containsKey(run.problemName()) && !unreadable.containsKey(run.problemName())) {
            try {
                instances.put(run.problemName(), Instance.of(run.readProblem(), references));
            } catch (FlowShopFileException e) {
                unreadable.put(run.problemName(), String.valueOf(e.getMessage()));
            }
        }
    }

    /** Each solver's effective config, by name. */
    public Map<String, SolverConfig> solvers() {
        Map<String, SolverConfig> solvers = new LinkedHashMap<>();
        session.runs().forEach(run -> solvers.computeIfAbsent(run.solverName(), unused -> run.solverConfig()));
        return solvers;
    }

    /** Makes the shard's unfinished runs, tells of each failure at once, and returns whether all succeeded. */
    public boolean run(Shard shard, Consumer<String> failures) {
        List<BenchmarkerRun> all = session.runs();
        List<BenchmarkerRun> own = IntStream.range(0, all.size())
                .filter(shard::holds)
                .mapToObj(all::get)
                .toList();
        List<BenchmarkerRun> pending =
                own.stream().filter(run -> !isFinished(run)).toList();
        notes.accept("%d of %d runs are finished already.".formatted(own.size() - pending.size(), own.size()));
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
        var done = new AtomicInteger(own.size() - pending.size());
        ExecutorService workers = Executors.newFixedThreadPool(session.parallelRuns());
        try {
            List<CompletableFuture<Boolean>> outcomes = pending.stream()
                    .map(run -> CompletableFuture.supplyAsync(() -> attempt(run, done, own.size(), failures), workers))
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
                Measurement measurement = Measurement.of(run, instanceOf(run));
                result = "%s in %.1f s".formatted(measurement.describe(), measurement.seconds());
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

    /** Ctrl-C closes the campaign from another thread, which must not delete a run's files while they are copied. */
    private synchronized void save(BenchmarkerRun run, Properties outcome) throws IOException {
        store.save(run, outcome, folderOf(run));
    }

    /** Replaces the report by one of all finished runs, and returns how many runs it lacks. */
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
                    .map(run -> Measurement.of(run, instanceOf(run)))
                    .toList());
            session.writeReport();
            OfflinePage.localize(session.reportDirectory());
            new DeviationReport(table, name, references.source(), missing).write(session.reportDirectory());
            checkReportIsOurs();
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

    private Instance instanceOf(BenchmarkerRun run) {
        return Objects.requireNonNull(instances.get(run.problemName()));
    }

    /** Deletes this process's working files. Finished runs stay. */
    @Override
    public synchronized void close() {
        try {
            Folders.delete(scratch);
        } catch (IOException | UncheckedIOException e) {
            notes.accept("Could not delete " + scratch + ", which is no longer needed.");
        }
    }
}
