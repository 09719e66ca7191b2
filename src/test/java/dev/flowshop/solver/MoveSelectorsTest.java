package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.AcceptorType;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import dev.flowshop.io.Taillard;
import dev.flowshop.quality.RealLine;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MoveSelectorsTest {
    private static final List<LocalSearchAcceptorConfig> ACCEPTORS = List.of(
            new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)),
            new LocalSearchAcceptorConfig().withLateAcceptanceSize(20),
            new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature("0hard/50soft"),
            new LocalSearchAcceptorConfig().withValueTabuSize(3),
            new LocalSearchAcceptorConfig().withMoveTabuSize(5),
            new LocalSearchAcceptorConfig().withStepCountingHillClimbingSize(10),
            new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.GREAT_DELUGE)));

    static Stream<OperatorMoves> selectors() {
        return Stream.of(
                new TnoMoves(),
                new BlockInsertionMoves(),
                new PathRelinkingMoves(),
                new DestructionConstructionMoves());
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void aSelectorImprovesAPoorSequenceUnderEveryAcceptor(OperatorMoves selector) {
        FlowShopSchedule unsolved = Taillard.random(30, 5, 42).toSchedule();
        FlowShopSchedule problem = unsolved.toBuilder()
                .sequence(Problems.ids(unsolved.getJobs()))
                .pinnedCount(3)
                .build();
        for (var acceptor : ACCEPTORS) {
            assertThat(Problems.cost(Solving.solve(config(selector, acceptor), problem)))
                    .isLessThan(Problems.cost(problem) * 97 / 100);
        }
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void aSelectorCopesWithFewFreeJobs(OperatorMoves selector) {
        for (int pinned = 0; pinned <= 4; pinned++) {
            FlowShopSchedule problem = Problems.fourJobs()
                    .sequence(List.of("A", "B", "C", "D"))
                    .pinnedCount(pinned)
                    .build();
            assertThat(Problems.cost(Solving.solve(config(selector, ACCEPTORS.get(0)), problem)))
                    .isLessThanOrEqualTo(58);
        }
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void aSelectorLowersTheTardinessOfARealLine(OperatorMoves selector) {
        FlowShopSchedule unsolved = RealLine.usual(30).generate(Objective.TARDINESS, 1);
        FlowShopSchedule problem =
                unsolved.toBuilder().sequence(Problems.ids(unsolved.getJobs())).build();

        assertThat(Problems.cost(Solving.solve(config(selector, ACCEPTORS.get(0)), problem)))
                .isLessThan(Problems.cost(problem) / 2);
    }

    private static SolverConfig config(OperatorMoves selector, LocalSearchAcceptorConfig acceptor) {
        return FlowShopSolverConfig.withPhases(new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(selector.toMoveSelectorConfig())
                .withAcceptorConfig(acceptor)
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(4))
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(600L)));
    }
}
