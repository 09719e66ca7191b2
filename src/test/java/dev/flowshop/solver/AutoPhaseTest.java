package dev.flowshop.solver;

import static dev.flowshop.solver.Solving.solve;
import static dev.flowshop.solver.Solving.withSteps;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.io.Taillard;
import dev.flowshop.kernel.SlowShop;
import dev.flowshop.shop.Criterion;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Most solves here have no termination: they end by a proof. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AutoPhaseTest {
    @Test
    void theLowerBoundHoldsAndTheProofMatchesBruteForce() {
        var random = new Random(1);
        var solver = Solving.solver(Algorithm.AUTO.toSolverConfig().withEnvironmentMode(EnvironmentMode.FULL_ASSERT));
        for (int trial = 0; trial < 600; trial++) {
            SlowShop slow = SlowShop.random(random, 2, 7);
            int[] pinned = Arrays.copyOf(SlowShop.array(slow.shuffledJobs(random)), random.nextInt(3));
            FlowShopSchedule problem = schedule(slow, pinned);
            SlowShop.Value best = slow.optimum(pinned);
            var optimum = BigDecimal.valueOf(slow.criterion() == Criterion.TARDINESS ? best.tardiness() : best.rest());
            assertThat(problem.getLowerBound()).isLessThanOrEqualTo(optimum);

            FlowShopSchedule solved = solver.solve(problem);

            Solving.checkSolved(problem, solved);
            assertThat(solved.getScore()).isEqualTo(HardSoftLongScore.of(-best.tardiness(), -best.rest()));
            assertThat(solved.getLowerBound()).isEqualTo(optimum);
            assertThat(solved.isOptimal()).isTrue();
        }
    }

    @Test
    void twelveJobsAreProvedAndThirteenAreNot() {
        assertThat(solve(
                                Algorithm.AUTO.toSolverConfig(),
                                Taillard.random(12, 20, 1).toSchedule())
                        .isOptimal())
                .isTrue();
        FlowShopSchedule open = solve(
                withSteps(Algorithm.AUTO.toSolverConfig(), 30),
                Taillard.random(13, 20, 1).toSchedule());
        assertThat(open.isOptimal()).isFalse();
        assertThat(open.getGap()).isStrictlyBetween(0.0, 0.5);
    }

    @Test
    void aLargerShopStopsAtItsLowerBound() {
        long[][] times = new long[40][];
        Arrays.setAll(times, job -> new long[] {1 + (job + 20) % 40 % 9, 50 + job, 1 + job * 7 % 11});
        FlowShopSchedule problem =
                Problems.of(3, times).objective(Objective.MAKESPAN).build();
        assertThat(solve(Algorithm.AUTO.toSolverConfig(), problem).getValue()).isEqualTo(problem.getLowerBound());
    }

    @Test
    void aProofDoesNotOutliveItsProblem() {
        FlowShopSchedule solved = solve(
                Algorithm.AUTO.toSolverConfig(),
                Problems.fourJobs().sequence(List.of("C", "A")).pinnedCount(2).build());
        assertThat(solved.getLowerBound()).isEqualByComparingTo("65");

        Collections.swap(Schedules.variableOf(solved, 0), 0, 1);

        assertThat(solved.getLowerBound()).isEqualTo(solved.toBuilder().build().getLowerBound());
    }

    @Test
    void aForagerThatSkipsMovesGetsNoFalseProof() {
        FlowShopSchedule problem = Taillard.random(12, 20, 1).toSchedule();
        var greedy = new AutoPhase().toPhaseConfig();
        greedy.getForagerConfig().setAcceptedCountLimit(1000);

        FlowShopSchedule solved =
                solve(FlowShopSolverConfig.withPhases(new NehPhase().toPhaseConfig(), greedy), problem);

        assertThat(solved.getLowerBound()).isLessThanOrEqualTo(solved.getValue());
    }

    @Test
    void aProofThatDoesNotFitInMemoryIsNotTried() {
        SolverConfig config = FlowShopSolverConfig.withPhases(
                new AutoStartPhase().toPhaseConfig(),
                new AutoPhase().setMaxMegabytes(1).toPhaseConfig());
        assertThat(solve(withSteps(config, 40), Taillard.random(12, 20, 1).toSchedule())
                        .isOptimal())
                .isFalse();
    }

    @Test
    void aRunOnThreeThreadsRepeatsAndLeavesNoThread() {
        FlowShopSchedule problem = Taillard.random(60, 8, 5).toSchedule();
        SolverConfig config = withSteps(
                FlowShopSolverConfig.withPhases(
                        new AutoStartPhase().toPhaseConfig(),
                        new AutoPhase().setThreads(3).toPhaseConfig()),
                60);

        assertThat(solve(config, problem).getSequence())
                .isEqualTo(solve(config, problem).getSequence());
        assertThat(Solving.searchThreads()).isEmpty();
    }

    private static FlowShopSchedule schedule(SlowShop slow, int[] pinned) {
        return Problems.of(slow)
                .sequence(IntStream.of(pinned).mapToObj(job -> "J" + job).toList())
                .pinnedCount(pinned.length)
                .build();
    }
}
