package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.flowshop.PlantProblems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Violation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantSolvingTest {
    private static FlowShopSchedule solve(SolverConfig config, FlowShopSchedule problem, int steps) {
        config.withRandomSeed(1L).getPhaseConfigList().stream()
                .filter(LocalSearchPhaseConfig.class::isInstance)
                .forEach(phase -> phase.setTerminationConfig(
                        new TerminationConfig().withStepCountLimit(steps).withSecondsSpentLimit(2L)));
        return SolverFactory.<FlowShopSchedule>create(config).buildSolver().solve(problem);
    }

    private static void assertSolves(FlowShopSchedule problem, FlowShopSchedule solved) {
        Timetable timetable = solved.getTimetable();
        assertThat(solved.getSequence()).containsExactlyInAnyOrderElementsOf(problem.getJobs());
        assertThat(timetable.getOperations().stream()
                        .map(Operation::toString)
                        .toList()
                        .containsAll(PlantProblems.onlyPinned(problem).getTimetable().getOperations().stream()
                                .map(Operation::toString)
                                .toList()))
                .isTrue();
        assertThat(timetable.getViolations()).noneMatch(violation -> violation.getRule() == Violation.Rule.LINES);
        if (problem.hasHardRules()) {
            assertThat(solved.getScore().hardScore() == 0).isEqualTo(timetable.isFeasible());
        }
        if (problem.getObjective() != Objective.TARDINESS) {
            assertThat(BigDecimal.valueOf(-solved.getScore().softScore(), solved.getScoreDecimals()))
                    .isEqualByComparingTo(solved.getValue());
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyAlgorithmSolvesPlantsAndScoresThemAsTheirTimetables(Algorithm algorithm) {
        var random = new Random(algorithm.ordinal());
        for (int i = 0; i < 8; i++) {
            FlowShopSchedule problem = PlantProblems.random(random, 6, 12);
            SolverConfig config = algorithm.toSolverConfig().withEnvironmentMode(EnvironmentMode.FULL_ASSERT);

            assertSolves(problem, solve(config, i % 2 == 0 ? problem : PlantProblems.onlyPinned(problem), 2));
        }
    }

    @Test
    void theMoveSelectorsRunOnPlants() {
        var random = new Random(1);
        for (int i = 0; i < 6; i++) {
            for (OperatorMoves moves : List.of(
                    new BlockInsertionMoves(),
                    new DestructionConstructionMoves(),
                    new PathRelinkingMoves(),
                    new TnoMoves())) {
                FlowShopSchedule problem = PlantProblems.random(random, 6, 12);
                SolverConfig config = FlowShopSolverConfig.withPhases(
                                new LocalSearchPhaseConfig().withMoveSelectorConfig(moves.toMoveSelectorConfig()))
                        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT);

                assertSolves(problem, solve(config, problem, 5));
            }
        }
    }
}
