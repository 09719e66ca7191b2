package dev.flowshop.solver;

import static dev.flowshop.solver.Solving.solve;
import static dev.flowshop.solver.Solving.withSteps;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.kernel.SlowShop;
import dev.flowshop.quality.RealLine;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Setups, dates, weights, buffers, busy machines and pins, from the schedule down to the search. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FeaturesTest {
    @Test
    void autoProvesTheBruteForceOptimumWithAllFeaturesAndDecimals() {
        var random = new Random(1);
        var solver = Solving.solver(Algorithm.AUTO.toSolverConfig());
        for (int trial = 0; trial < 150; trial++) {
            long[][] times = new long[random.nextInt(1, 7)][];
            int machines = random.nextInt(1, 5);
            Arrays.setAll(times, job -> random.longs(machines, 0, 30).toArray());
            FlowShopSchedule whole =
                    Problems.of(SlowShop.withTimes(times, machines, random, 1)).build();
            int pinned = random.nextInt(Math.min(3, times.length + 1));
            FlowShopSchedule problem = whole.toBuilder()
                    .jobs(whole.getJobs().stream()
                            .map(job -> withDecimals(job, random))
                            .toList())
                    .sequence(Problems.ids(whole.getJobs()).subList(0, random.nextInt(pinned, times.length + 1)))
                    .pinnedCount(pinned)
                    .build();

            FlowShopSchedule solved = solver.solve(problem);

            Solving.checkSolved(problem, solved);
            assertThat(solved.getScore())
                    .isEqualTo(best(problem, Problems.ids(whole.getJobs()).subList(0, pinned)));
            assertThat(solved.isOptimal()).isTrue();
        }
    }

    private static Job withDecimals(Job job, Random random) {
        UnaryOperator<BigDecimal> raise = value -> value.add(BigDecimal.valueOf(random.nextInt(4) * 25, 2));
        return Job.of(job.getId(), job.getTimes().stream().map(raise).toList())
                .withFamily(job.getFamily())
                .withRelease(job.getRelease().add(BigDecimal.valueOf(random.nextInt(2), 3)))
                .withDue(job.getDue() == null ? null : raise.apply(job.getDue()))
                .withWeight(raise.apply(job.getWeight()));
    }

    private static HardSoftLongScore best(FlowShopSchedule problem, List<String> prefix) {
        return Problems.ids(problem.getJobs()).stream()
                .filter(id -> !prefix.contains(id))
                .map(id -> {
                    List<String> longer = new ArrayList<>(prefix);
                    longer.add(id);
                    return best(problem, longer);
                })
                .max(HardSoftLongScore::compareTo)
                .orElseGet(() ->
                        Problems.score(problem.toBuilder().sequence(prefix).build()));
    }

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmDoesBetterForKnowingOfAFeature(Algorithm algorithm) {
        FlowShopSchedule dated = new RealLine(24, 3, 1, 0, 0, 0.8, 1, 0).generate(Objective.TARDINESS, 1);
        FlowShopSchedule released = new RealLine(24, 3, 1, 0, 1, 1, 1, 0).generate(Objective.FLOWTIME, 1);
        FlowShopSchedule weighted = new RealLine(24, 3, 1, 0, 0, 1, 20, 0).generate(Objective.FLOWTIME, 1);
        FlowShopSchedule batched = new RealLine(24, 3, 3, 300, 0, 1, 1, 0).generate(Objective.MAKESPAN, 1);

        checkBlindIsWorse(algorithm, dated, job -> job.withDue(null));
        checkBlindIsWorse(algorithm, released, job -> job.withRelease(0));
        checkBlindIsWorse(algorithm, weighted, job -> job.withWeight(1));
        checkBlindIsWorse(algorithm, batched, job -> job.withFamily(null));
    }

    private static void checkBlindIsWorse(Algorithm algorithm, FlowShopSchedule problem, UnaryOperator<Job> blind) {
        var config = withSteps(algorithm.toSolverConfig(), 3);
        FlowShopSchedule unaware = solve(
                config,
                problem.toBuilder()
                        .jobs(problem.getJobs().stream().map(blind).toList())
                        .build());

        assertThat(solve(config, problem).getValue())
                .isLessThan(problem.toBuilder()
                        .sequence(Problems.ids(unaware.getSequence()))
                        .build()
                        .getValue());
    }

    @ParameterizedTest
    @EnumSource
    void aWarmStartSurvivesALimitOfOneMillisecond(Algorithm algorithm) {
        FlowShopSchedule good = solve(
                withSteps(Algorithm.AUTO.toSolverConfig(), 20),
                RealLine.usual(60).generate(Objective.TARDINESS, 1));

        FlowShopSchedule solved =
                solve(algorithm.toSolverConfig().withTerminationSpentLimit(Duration.ofMillis(1)), good);

        assertThat(solved.getScore()).isGreaterThanOrEqualTo(good.getScore());
    }

    @ParameterizedTest
    @CsvSource({"C, 59", "C A, 65", "A B C D, 58"})
    void autoEndsByItselfBehindPinnedJobs(String pinned, long optimum) {
        List<String> ids = List.of(pinned.split(" "));
        FlowShopSchedule solved = solve(
                Algorithm.AUTO.toSolverConfig(),
                Problems.fourJobs().sequence(ids).pinnedCount(ids.size()).build());

        assertThat(Problems.cost(solved)).isEqualTo(optimum);
        assertThat(solved.isOptimal()).isTrue();
    }

    @Test
    void aShortWarmStartCompetesWithTheConstruction() {
        FlowShopSchedule problem = RealLine.usual(20).generate(Objective.FLOWTIME, 1);
        var config = Algorithm.HPF2.toSolverConfig();
        long alone = Problems.cost(solve(config, problem));
        FlowShopSchedule good = solve(withSteps(Algorithm.AUTO.toSolverConfig(), 60), problem);
        List<String> best = Problems.ids(good.getSequence());

        assertThat(Problems.cost(solve(
                        config, problem.toBuilder().sequence(best.subList(0, 9)).build())))
                .isLessThan(alone);
        assertThat(Problems.cost(solve(
                        config,
                        problem.toBuilder().sequence(best.subList(19, 20)).build())))
                .isEqualTo(alone);
    }

    @Test
    void noTardinessIsNotYetOptimal() {
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder()
                .objective(Objective.TARDINESS)
                .addMachine(Machine.of("Saw"))
                .addJob(Job.of("Long", 9).withDue(20))
                .addJob(Job.of("Short", 1).withDue(20));
        FlowShopSchedule slow = builder.sequence(List.of("Long", "Short")).build();

        assertThat(slow.getGap()).isZero();
        assertThat(slow.isOptimal()).isFalse();
        assertThat(builder.sequence(List.of("Short", "Long")).build().isOptimal())
                .isTrue();
    }
}
