package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.DiminishedReturnsTerminationConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.io.Taillard;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Search;
import dev.flowshop.search.construction.Construction;
import dev.flowshop.search.metaheuristic.Metaheuristic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The timeout only turns a hang into a failure. */
@Timeout(120)
class LifecycleTest {
    private static final FlowShopSchedule PROBLEM = Taillard.random(60, 5, 42).toSchedule();

    @AfterEach
    void noSearchThreadIsLeft() {
        assertThat(Solving.searchThreads()).isEmpty();
    }

    static Stream<TerminationConfig> terminations() {
        long justBetter = Problems.cost(Solving.solve(Algorithm.TPF_NEH.toSolverConfig(), PROBLEM)) - 1;
        return Stream.of(
                new TerminationConfig().withSpentLimit(Duration.ofMillis(100)),
                new TerminationConfig().withUnimprovedSpentLimit(Duration.ofMillis(30)),
                new TerminationConfig().withBestScoreLimit("0hard/-" + justBetter + "soft"),
                new TerminationConfig().withBestScoreFeasible(true),
                new TerminationConfig().withStepCountLimit(10),
                new TerminationConfig().withUnimprovedStepCountLimit(3),
                new TerminationConfig().withScoreCalculationCountLimit(20L),
                new TerminationConfig().withMoveCountLimit(20L),
                new TerminationConfig()
                        .withDiminishedReturnsConfig(new DiminishedReturnsTerminationConfig()
                                .withSlidingWindowDuration(Duration.ofMillis(30))));
    }

    @ParameterizedTest
    @MethodSource("terminations")
    void everyTerminationEndsTheSearch(TerminationConfig termination) {
        Solving.solve(
                FlowShopSolverConfig.withPhases(
                        new TpfNehPhase().toPhaseConfig(),
                        new VbihPhase().toPhaseConfig().withTerminationConfig(termination)),
                PROBLEM);
    }

    @Test
    void aScaledTimeLimitEndsOurPhasesAndFilteredStockOnes() {
        var limit = new ScaledTimeLimit().setMillisPerJobAndMachine(0.5);
        var stock = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new ListSwapMoveSelectorConfig().withFilterClass(ScaledTimeLimitFilter.class));
        var moves = new LocalSearchPhaseConfig().withMoveSelectorConfig(new TnoMoves().toMoveSelectorConfig());
        for (var search : List.of(new VbihPhase().toPhaseConfig(), stock, moves)) {
            Solving.solve(
                    FlowShopSolverConfig.withPhases(limit.toPhaseConfig(), new NehPhase().toPhaseConfig(), search),
                    PROBLEM);
        }

        assertThat(limit.millisFor(PROBLEM)).isEqualTo(150);
        assertThat(limit.setLeastMillis(200).millisFor(PROBLEM)).isEqualTo(200);
    }

    @Test
    void listenersHearImprovementsWhileTheSearchRunsAndCanEndIt() {
        var solver = Solving.solver(Algorithm.DABC_RCT.toSolverConfig());
        List<Long> costs = new ArrayList<>();
        solver.addEventListener(event -> {
            Solving.checkSolved(PROBLEM, event.getNewBestSolution());
            costs.add(Problems.cost(event.getNewBestSolution()));
            if (costs.size() == 6) {
                solver.terminateEarly();
            }
        });

        FlowShopSchedule solved = solver.solve(PROBLEM);

        assertThat(costs).hasSize(6).doesNotHaveDuplicates().endsWith(Problems.cost(solved));
    }

    @Test
    void theSearchThreadEndsWhenAListenerFailsTheSolve() throws InterruptedException {
        var solver = Solving.solver(Algorithm.VBIH.toSolverConfig());
        solver.addEventListener(event -> {
            if (!Solving.searchThreads().isEmpty()) {
                throw new ArithmeticException();
            }
        });

        assertThatThrownBy(() -> solver.solve(PROBLEM)).isInstanceOf(ArithmeticException.class);
        for (Thread thread : Solving.searchThreads()) {
            thread.join();
        }
    }

    @Test
    void aRetryOnTheSameThreadLeavesNoThreadOfTheFailedSolve() {
        var failing = Solving.solver(Algorithm.VBIH.toSolverConfig());
        var retry = Solving.solver(Solving.withSteps(Algorithm.VBIH.toSolverConfig(), 30));
        failing.addEventListener(event -> {
            if (!Solving.searchThreads().isEmpty()) {
                throw new ArithmeticException();
            }
        });

        assertThatThrownBy(() -> failing.solve(PROBLEM)).isInstanceOf(ArithmeticException.class);
        retry.solve(PROBLEM);

        assertThat(Solving.searchThreads()).isEmpty();
    }

    @Test
    void aProblemChangeRestartsThePhases() {
        var solver = Solving.solver(Solving.withSteps(Algorithm.VBIH.toSolverConfig(), 30));
        List<Integer> changes = new ArrayList<>();
        solver.addEventListener(event -> {
            if (changes.isEmpty() && !Solving.searchThreads().isEmpty()) {
                changes.add(1);
                solver.addProblemChange((working, director) ->
                        director.changeProblemProperty(working.getLine(), line -> {
                            Schedules.variableOf(working, 0).subList(10, 60).clear();
                            changes.add(2);
                        }));
            }
        });

        Solving.checkSolved(PROBLEM, solver.solve(PROBLEM));
        assertThat(changes).containsExactly(1, 2);
    }

    @Test
    void aSlowListenerDoesNotChangeTheRun() {
        SolverConfig config = Solving.withSteps(Algorithm.VBIH.toSolverConfig(), 15);
        var solver = Solving.solver(config);
        solver.addEventListener(event -> LockSupport.parkNanos(60_000_000));

        assertThat(solver.solve(PROBLEM).getSequence())
                .isEqualTo(Solving.solve(config, PROBLEM).getSequence());
    }

    @Test
    void aSliceThatNeverEndsDoesNotHoldUpTermination() {
        Solving.solve(
                FlowShopSolverConfig.withPhases(
                        new NehPhase().toPhaseConfig(),
                        new Stuck()
                                .toPhaseConfig()
                                .withTerminationConfig(new TerminationConfig().withMillisecondsSpentLimit(50L))),
                PROBLEM);
    }

    @Test
    void aFailureOfTheSearchFailsTheSolve() {
        var config = FlowShopSolverConfig.withPhases(new NehPhase().toPhaseConfig(), new Broken().toPhaseConfig());
        assertThatThrownBy(() -> Solving.solve(config, PROBLEM)).hasRootCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void aStoppedConstructionAppendsTheRemainingJobs() {
        FlowShopSchedule solved = Solving.solve(FlowShopSolverConfig.withPhases(new Halted().toPhaseConfig()), PROBLEM);
        assertThat(Problems.ids(solved.getSequence())).startsWith("8", "4", "1", "2");
    }

    public static final class Stuck extends MetaheuristicPhase {
        @Override
        Metaheuristic metaheuristic() {
            return (search, start, random) -> {
                try {
                    new CountDownLatch(1).await();
                } catch (InterruptedException e) {
                    throw new Monitor.Stopped();
                }
            };
        }
    }

    public static final class Broken extends MetaheuristicPhase {
        @Override
        Metaheuristic metaheuristic() {
            return (search, start, random) -> {
                throw new ArithmeticException();
            };
        }
    }

    public static final class Halted extends ConstructionPhase {
        @Override
        Construction construction() {
            return (Search search, Sequence work) -> {
                work.set(new int[] {7, 3}, 2);
                throw new Monitor.Stopped();
            };
        }
    }
}
