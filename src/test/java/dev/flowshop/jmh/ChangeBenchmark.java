package dev.flowshop.jmh;

import ai.timefold.solver.core.api.solver.SolverManager;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.solver.Algorithm;
import dev.flowshop.solver.FlowShopChange;
import java.util.Random;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From {@code addProblemChange} on a running auto, until a schedule with the change has been published. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 0)
@Measurement(iterations = 50)
public class ChangeBenchmark {

    @Param({"100x10", "500x20"})
    public String size;

    private final Random random = new Random(1);
    private SolverManager<FlowShopSchedule, Integer> manager;
    private volatile FlowShopSchedule plan;
    private int round;

    @Setup
    public void start() throws InterruptedException {
        manager = SolverManager.create(Algorithm.AUTO.toSolverConfig());
        manager.solveAndListen(1, Instances.schedule(size), best -> plan = best);
        Thread.sleep(1000);
    }

    @Setup(Level.Iteration)
    public void letItSearch() throws InterruptedException {
        Thread.sleep(random.nextInt(50, 500));
    }

    /** Takes each kind of change in turn. */
    @Benchmark
    public void change() {
        String id = plan.getSequence()
                .get(random.nextInt(plan.getSequence().size()))
                .getId();
        long[] times = random.longs(plan.getMachines().size(), 1, 100).toArray();
        FlowShopChange change = switch (round++ % 5) {
            case 0 -> FlowShopChange.addJob(Job.of("new" + round, times));
            case 1 -> FlowShopChange.cancelJob(id);
            case 2 -> FlowShopChange.changeTimes(id, times);
            case 3 -> FlowShopChange.changeDue(id, 1000);
            default -> FlowShopChange.pinStarted(plan, 10L * round);
        };
        manager.addProblemChange(1, change).join();
    }

    @TearDown
    public void stop() {
        manager.close();
    }
}
