package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.AcceptorType;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.move.NoChangeMove;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import dev.flowshop.search.metaheuristic.Metaheuristic;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a whole metaheuristic as a local search, one slice of it per step, so that Timefold's terminations, listeners
 * and statistics all apply. The step's move installs the best sequence so far.
 */
public abstract class MetaheuristicPhase extends EndlessMoveFactory {
    /** Timefold checks its terminations once per 1,000 moves that are not doable: here, every 10 ms. */
    private static final int POLLS_PER_WAIT = 500;

    private static final long WAIT_MILLIS = 5;

    private @Nullable SearchThread thread;
    private int emptyPolls;
    private int[] best = {};
    private boolean finished;

    MetaheuristicPhase() {}

    abstract Metaheuristic metaheuristic();

    /** The papers' algorithms run for as long as they are given. */
    boolean endsAtLowerBound() {
        return false;
    }

    @Override
    boolean isFinished() {
        return finished;
    }

    /** This phase with the parameters set so far, for a solver config. It follows a construction. */
    public LocalSearchPhaseConfig toPhaseConfig() {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(factoryConfig())
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }

    /** Large, because Timefold gives up on a step after ten times as many moves that are not doable. */
    @Override
    public long getSize(ScoreDirector<Object> director) {
        return Integer.MAX_VALUE;
    }

    @Override
    Supplier<Move<Object>> stepMoves(FreeSequence free, Random random) {
        if (thread == null) {
            thread = new SearchThread(metaheuristic(), free.shop(), free.read(), mostGain(free), random.nextLong());
            thread.start();
        }
        SearchThread running = thread;
        emptyPolls = 0;
        return () -> nextMove(running, free);
    }

    /** By how much the cost can fall at most. Under tardiness, the lower bound leaves the flowtime open. */
    private long mostGain(FreeSequence free) {
        FlowShopSchedule schedule = free.line().schedule();
        return endsAtLowerBound() && schedule.getObjective() != Objective.TARDINESS
                ? schedule.getValue()
                        .subtract(schedule.getLowerBound())
                        .movePointRight(schedule.getScoreDecimals())
                        .longValueExact()
                : Long.MAX_VALUE;
    }

    private Move<Object> nextMove(SearchThread running, FreeSequence free) {
        int[] slice = running.poll(emptyPolls % POLLS_PER_WAIT == 0 ? WAIT_MILLIS : 0);
        if (slice == null) {
            // A move that is not doable is no step, so a slow slice neither delays a stop nor changes the step count.
            emptyPolls++;
            return NoChangeMove.getInstance();
        }
        if (SearchThread.isProof(slice)) {
            // A forager that takes several moves per step has not installed the best sequence yet.
            if (Arrays.equals(free.read(), best)) {
                free.line().markOptimal();
            }
            finished = true;
        }
        if (slice.length == 0) {
            return free.stay();
        }
        best = slice;
        return free.move(free.read(), slice);
    }

    @Override
    void reset() {
        finished = false;
        if (thread != null) {
            thread.close();
            thread = null;
        }
    }
}
