package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class PlantHostTest {

    private static SolverConfig asserting(int steps, PhaseConfig<?>... phases) {
        return Solving.withSteps(
                PlantHost.config()
                        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                        .withPhases(phases),
                steps);
    }

    private static SolverConfig auto(int steps) {
        return asserting(steps, new AutoStartPhase().toPhaseConfig(), new AutoPhase().toPhaseConfig());
    }

    private static long changes(PlantHost host) {
        return host.lines.stream()
                .mapToLong(line -> line.countNeighbours((first, second) -> !first.equals(second)))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "1, 2", "2, 2"})
    void autoKeepsTheHostsHardRuleAndWeighsItsSoftRule(int lines, int ovens) {
        FlowShopSchedule plant = PlantHost.plant(20, lines, ovens, 1);
        PlantHost withoutRules = PlantHost.of(plant, false, 0).solve(auto(10));
        PlantHost solved = PlantHost.of(plant, true, 300).solve(auto(50));
        assertThat(withoutRules.lines)
                .anyMatch(line -> line.countNeighbours((first, second) -> first == 0 && second == 1) > 0);
        assertThat(solved.lines.stream().flatMap(line -> line.jobs.stream()))
                .containsExactlyInAnyOrderElementsOf(plant.getJobs());
        assertThat(solved.score.hardScore()).isZero();
        assertThat(changes(solved)).isLessThan(changes(withoutRules) * 2 / 3);
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "1, 2"})
    void withNoRuleOfItsOwnAHostGetsTheSequencesOfASchedule(int lines, int ovens) {
        FlowShopSchedule plant = PlantHost.plant(20, lines, ovens, 2);
        FlowShopSchedule ours = Solving.solver(
                        Solving.withSteps(Algorithm.AUTO.toSolverConfig().withRandomSeed(0L), 5))
                .solve(plant);
        PlantHost solved = PlantHost.of(plant, false, 0).solve(auto(5).withRandomSeed(0L));
        assertThat(solved.lines)
                .map(line -> line.jobs)
                .isEqualTo(ours.getLines().stream()
                        .map(ProductionLine::getSequence)
                        .toList());
    }

    @Test
    void aFewJobsEndByThemselvesAtTheBestScoreOfAllAssignments() {
        FlowShopSchedule plant = PlantHost.plant(4, 2, 1, 3);
        PlantHost host = PlantHost.of(plant, true, 70);
        HardSoftLongScore solved = host.solve(PlantHost.config()
                        .withPhases(new AutoStartPhase().toPhaseConfig(), new AutoPhase().toPhaseConfig()))
                .score;
        var random = new Random(1);
        List<Job> jobs = new ArrayList<>(plant.getJobs());
        List<HardSoftLongScore> scores = new ArrayList<>();
        for (int draw = 0; draw < 2_000; draw++) {
            Collections.shuffle(jobs, random);
            int cut = random.nextInt(jobs.size() + 1);
            host.lines.get(0).jobs = jobs.subList(0, cut);
            host.lines.get(1).jobs = jobs.subList(cut, jobs.size());
            scores.add(host.lines.stream()
                    .map(line -> HardSoftLongScore.of(-line.hardCost(), -line.softCost()))
                    .reduce(HardSoftLongScore.ZERO, HardSoftLongScore::add));
        }
        assertThat(solved).isEqualTo(Collections.max(scores));
    }

    /** Line 1 lacks eight jobs in its range, line 2 has a pinned job, and line 3 is wholly pinned. */
    private static PlantHost restricted() {
        PlantHost host = PlantHost.of(PlantHost.plant(14, 3, 2, 4), true, 100);
        host.lines.get(0).range = host.jobs.subList(8, 14);
        host.lines.get(1).range = host.jobs.subList(0, 12);
        host.lines.get(1).jobs.add(host.jobs.get(2));
        host.lines.get(1).pinned = 1;
        host.lines.get(2).jobs.addAll(List.of(host.jobs.get(1), host.jobs.get(0)));
        host.lines.get(2).closed = true;
        return host;
    }

    static Stream<SolverConfig> configs() {
        return Stream.of(
                auto(20),
                asserting(3, new NehPhase().toPhaseConfig(), new VbihPhase().toPhaseConfig()),
                asserting(
                        10,
                        new Hpf2Phase().toPhaseConfig(),
                        new LocalSearchPhaseConfig()
                                .withMoveSelectorConfig(new PathRelinkingMoves().toMoveSelectorConfig())),
                asserting(
                        10,
                        new TpfNehPhase().toPhaseConfig(),
                        new LocalSearchPhaseConfig().withMoveSelectorConfig(new TnoMoves().toMoveSelectorConfig())));
    }

    @ParameterizedTest
    @MethodSource("configs")
    void valueRangesOfEntitiesAndWhollyPinnedEntitiesHold(SolverConfig config) {
        PlantHost solved = restricted().solve(config);
        assertThat(solved.lines.stream().flatMap(line -> line.jobs.stream()))
                .containsExactlyInAnyOrderElementsOf(solved.jobs);
        assertThat(solved.lines).allSatisfy(line -> assertThat(line.jobs).isSubsetOf(line.range));
        assertThat(solved.lines.get(1).jobs.get(0)).hasToString("2");
        assertThat(solved.lines.get(2).jobs).hasToString("[1, 0]");
    }

    @Test
    void everyConstructionKeepsToNarrowValueRanges() {
        for (ConstructionPhase construction :
                List.of(new AutoStartPhase(), new NehPhase(), new Hpf2Phase(), new TpfNehPhase())) {
            for (int seed = 0; seed < 5; seed++) {
                PlantHost host = PlantHost.of(PlantHost.plant(12, 4, 1 + seed % 2, seed), false, 0);
                for (int line = 0; line < 4; line++) {
                    host.lines.get(line).range = host.jobs.subList(3 * line, Math.min(12, 3 * line + 4));
                }
                assertThat(host.solve(asserting(1, construction.toPhaseConfig())).lines)
                        .allSatisfy(line -> assertThat(line.jobs).isSubsetOf(line.range));
            }
        }
    }

    @Test
    void autoKeepsTheHostsHardRuleWhereJobsSkipMachines() {
        FlowShopSchedule plant = PlantHost.plant(16, 2, 2, 5);
        List<Job> jobs = plant.getJobs().stream()
                .map(job -> PlantHost.colour(job) == 2 ? skippingThirdMachine(job) : job)
                .toList();
        PlantHost solved =
                PlantHost.of(plant.toBuilder().jobs(jobs).build(), true, 100).solve(auto(20));
        assertThat(solved.lines.stream().flatMap(line -> line.jobs.stream())).containsExactlyInAnyOrderElementsOf(jobs);
        assertThat(solved.score.hardScore()).isZero();
    }

    private static Job skippingThirdMachine(Job job) {
        List<ProcessingTime> times = new ArrayList<>(job.getProcessingTimes("1"));
        times.set(2, ProcessingTime.SKIP);
        return job.withProcessingTimes(times);
    }

    @Test
    void autoMovesAJobOffALineThatItMayNotUse() {
        FlowShopSchedule plant = PlantHost.plant(12, 2, 1, 6);
        List<Job> jobs = plant.getJobs().stream()
                .map(job -> PlantHost.colour(job) == 0 ? job.withLines("2") : job)
                .toList();
        PlantHost host = PlantHost.of(plant.toBuilder().jobs(jobs).build(), true, 100);
        host.lines.get(0).jobs.addAll(jobs);
        PlantHost solved = host.solve(asserting(10, new AutoPhase().toPhaseConfig()));
        assertThat(solved.lines.get(0).jobs).isNotEmpty().allMatch(job -> job.mayUseLine("1"));
    }

    @Test
    void aJobThatOnlyAPinnedLineMayTakeIsRefused() {
        PlantHost host = restricted();
        host.lines.get(0).range = host.jobs.subList(8, 13);
        assertThatThrownBy(() -> host.solve(auto(1)))
                .hasMessageContainingAll("No line may take job \"13\"", "Unpin one");
    }
}
