package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import dev.flowshop.domain.FlowShopSchedule;
import java.util.Collections;
import java.util.Iterator;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A source of random moves on the unpinned jobs that runs dry only at a {@link ScaledTimeLimit} or a proof. */
abstract class EndlessMoveFactory implements MoveIteratorFactory<FlowShopSchedule, Move<FlowShopSchedule>> {
    final Settings settings = new Settings();

    private @Nullable FreeSequence free;

    /** The moves of one step. There are at least two free jobs. */
    abstract Supplier<Move<FlowShopSchedule>> stepMoves(FreeSequence sequence, Random random);

    /** Drops whatever belongs to one run of the phase. */
    abstract void reset();

    /** Whether no move can improve the sequence any more. */
    boolean isFinished() {
        return false;
    }

    MoveIteratorFactoryConfig factoryConfig() {
        return new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(getClass())
                .withMoveIteratorFactoryCustomProperties(settings.toProperties());
    }

    @Override
    public void phaseStarted(ScoreDirector<FlowShopSchedule> director) {
        // After a failed solve, the phase never ended.
        phaseEnded(director);
    }

    @Override
    public void phaseEnded(ScoreDirector<FlowShopSchedule> director) {
        reset();
        free = null;
    }

    @Override
    public Iterator<Move<FlowShopSchedule>> createOriginalMoveIterator(ScoreDirector<FlowShopSchedule> director) {
        throw new IllegalStateException(
                "%s makes random moves only. Use the selectionOrder RANDOM and the cacheType JUST_IN_TIME."
                        .formatted(getClass().getSimpleName()));
    }

    @Override
    public Iterator<Move<FlowShopSchedule>> createRandomMoveIterator(
            ScoreDirector<FlowShopSchedule> director, Random random) {
        if (free == null) {
            free = new FreeSequence(director);
        }
        if (free.shop().jobCount() < 2) {
            return Collections.emptyIterator();
        }
        Supplier<Move<FlowShopSchedule>> moves = stepMoves(free, random);
        Deadlines.Deadline deadline = Deadlines.of(director);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !isFinished() && !deadline.hasPassed();
            }

            @Override
            public Move<FlowShopSchedule> next() {
                return moves.get();
            }
        };
    }
}
