package dev.flowshop.jmh;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.solver.Algorithm;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From {@code terminateEarly} at a random moment of the first second at 500x20, until {@code solve} returns. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 0)
@Measurement(iterations = 10)
public class StopBenchmark {
    @Param({"VBIH", "DABC_RCT"})
    public Algorithm algorithm;

    private final FlowShopSchedule problem = Instances.schedule("500x20");
    private final Random random = new Random(1);
    private Solver<FlowShopSchedule> solver;
    private CompletableFuture<FlowShopSchedule> run;

    @Setup(Level.Iteration)
    public void start() throws InterruptedException {
        solver = SolverFactory.<FlowShopSchedule>create(algorithm.toSolverConfig())
                .buildSolver();
        run = CompletableFuture.supplyAsync(() -> solver.solve(problem));
        Thread.sleep(random.nextInt(100, 1000));
    }

    @Benchmark
    public FlowShopSchedule stop() {
        solver.terminateEarly();
        return run.join();
    }
}
