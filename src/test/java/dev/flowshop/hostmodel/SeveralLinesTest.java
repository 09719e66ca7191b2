package dev.flowshop.hostmodel;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.solver.AutoPhase;
import dev.flowshop.solver.AutoStartPhase;
import dev.flowshop.solver.BcoPhase;
import dev.flowshop.solver.BlockInsertionMoves;
import dev.flowshop.solver.DabcPhase;
import dev.flowshop.solver.DabcRctPhase;
import dev.flowshop.solver.DestructionConstructionMoves;
import dev.flowshop.solver.HddePhase;
import dev.flowshop.solver.IgRisPhase;
import dev.flowshop.solver.IgRsPhase;
import dev.flowshop.solver.MetaheuristicPhase;
import dev.flowshop.solver.PathRelinkingMoves;
import dev.flowshop.solver.Solving;
import dev.flowshop.solver.TnoMoves;
import dev.flowshop.solver.VbihPhase;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The host model, with its shadow variables, on three lines. The solver checks every move against a fresh score. */
@Timeout(120)
class SeveralLinesTest {

    private static Plan solve(Kind kind, boolean declared, int steps, PhaseConfig<?>... phases) {
        var plan = new Plan(new Instance(kind, 14, 1), declared);
        plan.otherLines.addAll(List.of(new TaskLine(), new TaskLine()));
        plan.otherLines
                .get(0)
                .tasks
                .addAll(IntStream.of(plan.tasks.get(0).instance.planted)
                        .limit(2)
                        .mapToObj(plan.tasks::get)
                        .toList());
        plan.otherLines.get(0).pinned = 2;
        List<String> pinned = ids(plan.otherLines.get(0).tasks);
        SolverConfig config = Plan.config(kind)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(phases);

        Plan solved = SolverFactory.<Plan>create(Solving.withSteps(config, steps))
                .buildSolver()
                .solve(plan);

        assertThat(Stream.concat(Stream.of(solved.line), solved.otherLines.stream())
                        .flatMap(line -> line.tasks.stream()))
                .containsExactlyInAnyOrderElementsOf(solved.tasks);
        assertThat(ids(solved.otherLines.get(0).tasks)).startsWith(pinned.toArray(String[]::new));
        return solved;
    }

    private static List<String> ids(List<Task> tasks) {
        return tasks.stream().map(Task::toString).toList();
    }

    @ParameterizedTest
    @CsvSource({"NONE, false", "NEIGHBOURS, false", "NEIGHBOURS, true", "ALL, false", "COST, true"})
    void autoKeepsTheRulesAndImprovesItsStart(Kind kind, boolean declared) {
        Plan start = solve(kind, declared, 1, new AutoStartPhase().toPhaseConfig());
        Plan solved = solve(
                kind,
                declared,
                kind == Kind.ALL ? 40 : 10,
                new AutoStartPhase().toPhaseConfig(),
                new AutoPhase().toPhaseConfig());

        assertThat(solved.score.hardScore()).isZero();
        assertThat(solved.score).isGreaterThan(start.score);
    }

    static Stream<PhaseConfig<?>> searches() {
        return Stream.concat(
                Stream.of(
                                new VbihPhase(),
                                new DabcRctPhase(),
                                new IgRsPhase(),
                                new IgRisPhase(),
                                new DabcPhase(),
                                new HddePhase(),
                                new BcoPhase())
                        .map(MetaheuristicPhase::toPhaseConfig),
                Stream.of(
                                new TnoMoves(),
                                new BlockInsertionMoves(),
                                new DestructionConstructionMoves(),
                                new PathRelinkingMoves())
                        .map(moves ->
                                new LocalSearchPhaseConfig().withMoveSelectorConfig(moves.toMoveSelectorConfig())));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void thePapersAlgorithmsAndTheMoveSelectorsImproveTheStart(PhaseConfig<?> search) {
        Plan start = solve(Kind.NONE, false, 1, new AutoStartPhase().toPhaseConfig());

        assertThat(solve(Kind.NONE, false, 3, new AutoStartPhase().toPhaseConfig(), search).score)
                .isGreaterThan(start.score);
    }
}
