package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Search;
import dev.flowshop.search.operator.Operator;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Offers an operator's results as ordinary moves, which Timefold scores and any acceptor judges. */
public abstract class OperatorMoves extends EndlessMoveFactory {
    private @Nullable Run run;

    private record Run(Search search, Operator operator, Sequence work) {}

    OperatorMoves() {}

    /** The search's best sequence is the best that a step of this phase has started from. */
    abstract Operator operator(Search search);

    /** This move selector with the parameters set so far, for a local search config. */
    public MoveIteratorFactoryConfig toMoveSelectorConfig() {
        return factoryConfig();
    }

    /** As many as a stock list change selector has, so that a union weighted by size treats them alike. */
    @Override
    public long getSize(ScoreDirector<Object> director) {
        long free = free().shop().jobCount();
        return free * free;
    }

    @Override
    Supplier<Move<Object>> stepMoves(FreeSequence free, Random random) {
        if (run == null) {
            var search = new Search(free.shop(), Kernel.active(), Monitor.NONE);
            run = new Run(search, operator(search), search.newSequence());
        }
        Operator operator = run.operator();
        Sequence work = run.work();
        int[] current = free.read();
        work.set(current, current.length);
        run.search().offer(work);
        return () -> {
            work.set(current, current.length);
            operator.apply(work, random);
            return free.move(current, work.toArray());
        };
    }

    @Override
    void reset() {
        run = null;
    }
}
