package dev.flowshop.solver.timefold;

import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.CartesianProductMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListRuinRecreateMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes Timefold's {@code listRuinRecreateMoveSelector} usable with pinned jobs.
 *
 * <p>That selector draws the jobs to take out from all jobs, pinned or not. When it takes out a pinned one, an unpinned
 * job slides into the pinned positions. The move then breaks the pins, or fails with "Unexpected unassigned position".
 * It also fails so when it inserts into a line that has pins and that it took nothing out of. A filter against that
 * would soon reject every move, so pins on several lines are refused.
 */
public final class RuinRecreate {
    /** The end of each error about this selector. */
    public static final String ADVICE = "Use dev.flowshop.solver.DestructionConstructionMoves instead.";

    private RuinRecreate() {}

    /**
     * Puts a {@link PinnedRuinFilter} over each such selector, unless the user's own filters leave no place for it.
     * Without pins it rejects nothing.
     */
    public static void protectPins(SolverConfig config) {
        phaseSelectors(config).forEach(RuinRecreate::addFilter);
    }

    /**
     * Checks that each such selector can make a move, since it might otherwise look for one without end.
     *
     * @throws IllegalArgumentException if a selector takes out more jobs than are unpinned
     */
    public static void requireEnoughUnpinned(SolverConfig config, int jobCount, int pinnedCount) {
        int leastRuined = phaseSelectors(config)
                .flatMap(RuinRecreate::ruinSelectors)
                .mapToInt(ruin -> ruin.determineMinimumRuinedCount(jobCount))
                .max()
                .orElse(0);
        if (pinnedCount > 0 && leastRuined > jobCount - pinnedCount) {
            throw new IllegalArgumentException(
                    "The listRuinRecreateMoveSelector takes out at least %d jobs, but %d of the %d are pinned. %s"
                            .formatted(leastRuined, pinnedCount, jobCount, ADVICE));
        }
    }

    /** The filter goes as far out as it can, so that a union draws from its other selectors after a rejection. */
    private static void addFilter(MoveSelectorConfig<?> selector) {
        if (ruinSelectors(selector).findAny().isEmpty() || selector.getFilterClass() == PinnedRuinFilter.class) {
            return;
        }
        if (selector.getFilterClass() == null) {
            selector.setFilterClass(PinnedRuinFilter.class);
        } else {
            children(selector).forEach(RuinRecreate::addFilter);
        }
    }

    private static Stream<MoveSelectorConfig<?>> phaseSelectors(SolverConfig config) {
        return Stream.ofNullable(config.getPhaseConfigList())
                .flatMap(List::stream)
                .filter(LocalSearchPhaseConfig.class::isInstance)
                .flatMap(phase -> Stream.<MoveSelectorConfig<?>>ofNullable(
                        ((LocalSearchPhaseConfig) phase).getMoveSelectorConfig()));
    }

    private static Stream<ListRuinRecreateMoveSelectorConfig> ruinSelectors(MoveSelectorConfig<?> selector) {
        return selector instanceof ListRuinRecreateMoveSelectorConfig ruin
                ? Stream.of(ruin)
                : children(selector).flatMap(RuinRecreate::ruinSelectors);
    }

    private static Stream<MoveSelectorConfig<?>> children(MoveSelectorConfig<?> selector) {
        List<?> children = null;
        if (selector instanceof UnionMoveSelectorConfig union) {
            children = union.getMoveSelectorList();
        } else if (selector instanceof CartesianProductMoveSelectorConfig product) {
            children = product.getMoveSelectorList();
        }
        return children == null ? Stream.empty() : children.stream().map(child -> (MoveSelectorConfig<?>) child);
    }
}
