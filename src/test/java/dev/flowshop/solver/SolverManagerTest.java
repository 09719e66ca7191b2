package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.Taillard;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The timeout only turns a hang into a failure. */
@Timeout(300)
class SolverManagerTest {

    private static final int PROBLEMS = 200;
    private static final int AT_ONCE = 8;

    /** For the JVM's own caches: 10 kB per problem. */
    private static final long HEAP_SLACK = 2 << 20;

    private static SolverManager<FlowShopSchedule, Integer> manager(SolverConfig config) {
        return SolverManager.create(config, new SolverManagerConfig().withParallelSolverCount(String.valueOf(AT_ONCE)));
    }

    private static SolverConfig autoOnTwoThreads() {
        return FlowShopSolverConfig.withPhases(
                        new AutoStartPhase().toPhaseConfig(),
                        new AutoPhase().setThreads(2).toPhaseConfig())
                .withDaemon(true);
    }

    @Test
    void manyProblemsWithRandomStopsAndChangesLoseNothingAndLeaveNothing() throws Exception {
        // Loads the classes, whose statics would otherwise count as growth.
        runProblems(2 * AT_ONCE);
        Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();
        long heapBefore = usedHeap();

        runProblems(PROBLEMS);

        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!threadsBefore.contains(thread)) {
                thread.join(10_000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
        long heapAfter = usedHeap();
        System.out.printf(
                "Threads: %d, then %d. Heap: %d kB, then %d kB.%n",
                threadsBefore.size(), Thread.getAllStackTraces().size(), heapBefore >> 10, heapAfter >> 10);
        assertThat(heapAfter).isLessThan(heapBefore + HEAP_SLACK);
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void runProblems(int count) throws Exception {
        ExecutorService planners = Executors.newFixedThreadPool(AT_ONCE);
        try (var manager = manager(autoOnTwoThreads())) {
            List<Future<WeakReference<FlowShopSchedule>>> runs = IntStream.range(0, count)
                    .mapToObj(id -> planners.submit(() -> new WeakReference<>(plan(manager, id))))
                    .toList();
            for (var run : runs) {
                run.get();
            }
            assertThat(Solving.searchThreads()).isEmpty();
            System.gc();
            // A pooled thread may still hold its last solve.
            assertThat(runs).filteredOn(run -> isHeld(run)).hasSizeLessThanOrEqualTo(AT_ONCE);
        } finally {
            planners.shutdown();
        }
    }

    private static boolean isHeld(Future<WeakReference<FlowShopSchedule>> run) {
        try {
            return run.get().get() != null;
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sends changes, waits for some, and stops at a random moment. Those sent after the last wait may be dropped. */
    private static FlowShopSchedule plan(SolverManager<FlowShopSchedule, Integer> manager, int id) throws Exception {
        var random = new Random(id);
        FlowShopSchedule problem = Problems.mixed(5 + random.nextInt(80), 2 + random.nextInt(6), random);
        var started = new CountDownLatch(1);
        var job = manager.solveAndListen(id, problem, best -> started.countDown());
        started.await();
        FlowShopSchedule expected = problem;
        List<String> allowed = new ArrayList<>(List.of(facts(expected)));
        for (int i = random.nextInt(6); i > 0; i--) {
            Thread.sleep(random.nextInt(15));
            FlowShopChange change = randomChange(expected, "new" + i, random);
            expected = change.applyTo(expected);
            CompletableFuture<Void> done = job.addProblemChange(change);
            if (random.nextBoolean()) {
                done.get();
                allowed.clear();
            }
            allowed.add(facts(expected));
        }
        Thread.sleep(random.nextInt(30));
        job.terminateEarly();

        FlowShopSchedule solved = job.getFinalBestSolution();
        assertThat(facts(solved)).as("problem " + id).isIn(allowed);
        Solving.checkSolved(solved, solved);
        return solved;
    }

    /** Everything but the order of the jobs that may move. */
    private static String facts(FlowShopSchedule schedule) {
        List<Job> pinned = schedule.getSequence().subList(0, schedule.getPinnedCount());
        return pinned
                + schedule.getJobs().stream()
                        .map(job -> job + " " + job.getTimes() + job.getDue())
                        .collect(Collectors.joining());
    }

    private static FlowShopChange randomChange(FlowShopSchedule schedule, String newId, Random random) {
        String id = schedule.getJobs()
                .get(random.nextInt(schedule.getJobs().size()))
                .getId();
        long[] times = random.longs(schedule.getMachines().size(), 0, 30).toArray();
        return switch (random.nextInt(5)) {
            case 0 -> FlowShopChange.addJob(Job.of(newId, times));
            case 1 -> FlowShopChange.cancelJob(id);
            case 2 -> FlowShopChange.changeTimes(id, times);
            case 3 -> FlowShopChange.changeDue(id, random.nextInt(500));
            default -> FlowShopChange.pin(id);
        };
    }

    static Stream<SolverConfig> guardedConfigs() {
        return Stream.of(
                autoOnTwoThreads(),
                FlowShopSolverConfig.withPhases(
                        new RestartGuard().toPhaseConfig(),
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig()));
    }

    @ParameterizedTest
    @MethodSource("guardedConfigs")
    void aStopThatArrivesDuringAChangeStillGivesTheChangedSchedule(SolverConfig config) throws Exception {
        var started = new CountDownLatch(1);
        var changing = new CountDownLatch(1);
        Thread stopper = Thread.currentThread();
        try (var manager = manager(config)) {
            var job = manager.solveAndListen(1, Problems.fourJobs().build(), best -> started.countDown());
            started.await();
            job.addProblemChange(FlowShopChange.of(schedule -> {
                changing.countDown();
                // The stop waits for the solve's end with a time limit, and holds the job's lock meanwhile.
                while (stopper.getState() != Thread.State.TIMED_WAITING) {
                    Thread.yield();
                }
                return FlowShopChange.cancelJob("D").applyTo(schedule);
            }));
            changing.await();

            job.terminateEarly();

            assertThat(Problems.ids(job.getFinalBestSolution().getSequence())).containsExactlyInAnyOrder("A", "B", "C");
        }
    }

    static Stream<Consumer<FlowShopSchedule>> badListeners() {
        return Stream.of(
                best -> {
                    throw new UnsupportedOperationException();
                },
                best -> Collections.reverse(best.getSequence()),
                best -> best.getLine().getSequence().remove(0),
                best -> best.getJobs().clear(),
                best -> best.getMachines().clear(),
                best -> best.getJobs().get(0).getTimes().set(0, BigDecimal.TEN),
                best -> best.getMachines().get(0).getSetups().get("a").clear());
    }

    @ParameterizedTest
    @MethodSource("badListeners")
    void aListenerThatThrowsOrEditsLeavesTheRunAsItWouldHaveBeen(Consumer<FlowShopSchedule> listener) throws Exception {
        FlowShopSchedule plain = Taillard.random(40, 2, 7).toSchedule();
        FlowShopSchedule problem = plain.toBuilder()
                .machines(List.of(Machine.of("1").withSetup("a", "b", 1), Machine.of("2")))
                .build();
        SolverConfig config = Solving.withSteps(Algorithm.AUTO.toSolverConfig(), 10);
        BlockingQueue<Throwable> failures = new LinkedBlockingQueue<>();
        try (var manager = manager(config)) {
            FlowShopSchedule solved = manager.solveBuilder()
                    .withProblemId(1)
                    .withProblem(problem)
                    .withBestSolutionEventConsumer(event -> listener.accept(event.solution()))
                    .withExceptionHandler((id, failure) -> failures.add(failure))
                    .run()
                    .getFinalBestSolution();

            assertThat(failures.take()).isInstanceOf(UnsupportedOperationException.class);
            assertThat(FlowShopFiles.toJson(solved, null))
                    .isEqualTo(FlowShopFiles.toJson(Solving.solve(config, problem), null));
        }
    }
}
