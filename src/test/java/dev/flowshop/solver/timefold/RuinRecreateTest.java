package dev.flowshop.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListRuinRecreateMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.SubListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.SubListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.kopt.KOptListMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.io.Taillard;
import dev.flowshop.solver.FlowShopSolverConfig;
import dev.flowshop.solver.Solving;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RuinRecreateTest {
    private static final FlowShopSchedule UNSOLVED = Taillard.named("ta014").toSchedule();

    @Test
    void theStockSelectorImprovesAPinnedSequenceAndKeepsThePins() {
        assertThat(Problems.cost(Solving.solve(config(), pinned(3)))).isLessThan(Problems.cost(pinned(3)));
    }

    @Test
    void theFilterDoesNotChangeASeededRunWithoutPins() {
        assertThat(Solving.solve(config(), pinned(0)).getSequence())
                .isEqualTo(Solving.solve(unfiltered(), pinned(0)).getSequence());
    }

    @Test
    void withoutTheFilterTheErrorNamesTheSelectorAndItsReplacement() {
        assertThatThrownBy(() -> Solving.solve(unfiltered(), pinned(3)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("pinned", "listRuinRecreateMoveSelector", "DestructionConstructionMoves");
    }

    @Test
    void aSelectorThatTakesOutMoreJobsThanAreUnpinnedIsRefused() {
        RuinRecreate.requireEnoughUnpinned(config(), 20, 15);

        assertThatThrownBy(() -> RuinRecreate.requireEnoughUnpinned(config(), 20, 16))
                .hasMessageContainingAll("at least 5 jobs", "16 of the 20", "DestructionConstructionMoves");
    }

    private static FlowShopSchedule pinned(int count) {
        return UNSOLVED.toBuilder()
                .sequence(Problems.ids(UNSOLVED.getJobs()))
                .pinnedCount(count)
                .build();
    }

    private static SolverConfig config() {
        return FlowShopSolverConfig.withPhases(search());
    }

    private static SolverConfig unfiltered() {
        return FlowShopSolverConfig.withPhases().withPhases(search());
    }

    private static LocalSearchPhaseConfig search() {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new ListRuinRecreateMoveSelectorConfig())
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(50L));
    }

    private static FlowShopSchedule fourLines(int pinnedOnEach) {
        List<String> ids = Problems.ids(UNSOLVED.getJobs());
        return UNSOLVED.toBuilder()
                .lines(4)
                .sequence("1", ids.subList(0, 14))
                .pinnedCount("1", pinnedOnEach)
                .sequence("2", ids.subList(14, 20))
                .pinnedCount("2", pinnedOnEach)
                .build();
    }

    @Test
    void severalLinesWorkWithoutPinsAndAreRefusedWithThem() {
        assertThat(Solving.solve(config(), fourLines(0)).getValue())
                .isLessThan(fourLines(0).getValue());
        assertThatThrownBy(() -> Solving.solve(config(), fourLines(2)))
                .hasMessageContainingAll(
                        "listRuinRecreateMoveSelector", "several lines", "DestructionConstructionMoves");
    }

    static Stream<MoveSelectorConfig<?>> stockSelectors() {
        return Stream.of(
                new ListChangeMoveSelectorConfig(),
                new ListSwapMoveSelectorConfig(),
                new SubListChangeMoveSelectorConfig(),
                new SubListSwapMoveSelectorConfig(),
                new KOptListMoveSelectorConfig().withMaximumK(3));
    }

    @ParameterizedTest
    @MethodSource("stockSelectors")
    void stockSelectorsKeepThePinsOfSeveralLines(MoveSelectorConfig<?> selector) {
        FlowShopSchedule problem = fourLines(2);
        SolverConfig config = FlowShopSolverConfig.withPhases(search().withMoveSelectorConfig(selector)
                        .withTerminationConfig(new TerminationConfig().withMoveCountLimit(300L)))
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        FlowShopSchedule solved =
                SolverFactory.<FlowShopSchedule>create(config).buildSolver().solve(problem);
        assertThat(solved.getSequence()).containsExactlyInAnyOrderElementsOf(problem.getJobs());
        assertThat(solved.getValue()).isLessThan(problem.getValue());
        for (int line = 0; line < 2; line++) {
            ProductionLine given = problem.getLines().get(line);
            assertThat(solved.getLines().get(line).getSequence().subList(0, given.getPinnedCount()))
                    .isEqualTo(given.getSequence().subList(0, given.getPinnedCount()));
        }
    }
}
