package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;

/**
 * The {@code filterClass} that makes a stock move selector obey a {@link ScaledTimeLimit}. From the limit on it rejects
 * every move, and Timefold ends the phase once it has seen enough of them.
 */
public final class ScaledTimeLimitFilter implements SelectionFilter<Object, Object> {
    @Override
    public boolean accept(ScoreDirector<Object> director, Object move) {
        return !Deadlines.of(director).hasPassed();
    }
}
