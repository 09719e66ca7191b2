package dev.flowshop.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.CompositeMove;
import ai.timefold.solver.core.impl.heuristic.selector.common.decorator.SelectionFilter;
import ai.timefold.solver.core.impl.heuristic.selector.move.generic.list.ruin.ListRuinRecreateMove;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/**
 * Rejects a ruin-and-recreate move that would take out a pinned value, and fails the solve if one of several lines has
 * pins. {@link RuinRecreate} says why.
 */
public final class PinnedRuinFilter implements SelectionFilter<Object, Object> {
    @Override
    public boolean accept(ScoreDirector<Object> director, Object move) {
        return TimefoldVersion.callInternals(() -> !ruinsPinnedValue((InnerScoreDirector<Object, ?>) director, move));
    }

    private static boolean ruinsPinnedValue(InnerScoreDirector<Object, ?> director, Object move) {
        if (move instanceof CompositeMove<?> composite) {
            return Arrays.stream(composite.getMoves()).anyMatch(part -> ruinsPinnedValue(director, part));
        }
        if (!(move instanceof ListRuinRecreateMove<?> ruin)) {
            return false;
        }
        ListVariable variable = new RunningSolver(director).listVariable();
        int lines = variable.entities().size();
        if (lines > 1 && IntStream.range(0, lines).anyMatch(line -> variable.pinnedCount(line) > 0)) {
            throw new IllegalStateException(
                    "The listRuinRecreateMoveSelector cannot keep pinned jobs on several lines. "
                            + RuinRecreate.ADVICE);
        }
        return !Collections.disjoint(variable.pinned(0), ruin.getPlanningValues());
    }
}
