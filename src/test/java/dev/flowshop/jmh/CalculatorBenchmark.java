package dev.flowshop.jmh;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.solver.Algorithm;
import dev.flowshop.solver.EasyCalculator;
import dev.flowshop.solver.FlowShopSolverConfig;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Moves a second in Timefold's late acceptance search at 500x20, from an HPF2 sequence. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class CalculatorBenchmark {
    private static final int MOVES = 100_000;

    @Param({"easy", "incremental"})
    public String calculator;

    /** Timefold's default adds 2-opt moves, which reverse a range. */
    @Param({"change+swap", "default"})
    public String moves;

    private Solver<FlowShopSchedule> solver;
    private FlowShopSchedule start;

    @Setup
    public void prepare() {
        start = solver(Algorithm.HPF2.toSolverConfig()).solve(Instances.schedule("500x20"));
        var search = new LocalSearchPhaseConfig();
        if (!moves.equals("default")) {
            search.setMoveSelectorConfig(new UnionMoveSelectorConfig()
                    .withMoveSelectors(new ListChangeMoveSelectorConfig(), new ListSwapMoveSelectorConfig()));
        }
        SolverConfig config = FlowShopSolverConfig.withPhases(search)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit((long) MOVES));
        if (calculator.equals("easy")) {
            config.setScoreDirectorFactoryConfig(
                    new ScoreDirectorFactoryConfig().withEasyScoreCalculatorClass(EasyCalculator.class));
        }
        solver = solver(config);
    }

    @Benchmark
    @OperationsPerInvocation(MOVES)
    public FlowShopSchedule stockMoves() {
        return solver.solve(start);
    }

    private static Solver<FlowShopSchedule> solver(SolverConfig config) {
        return SolverFactory.<FlowShopSchedule>create(config).buildSolver();
    }
}
