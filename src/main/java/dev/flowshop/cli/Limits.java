package dev.flowshop.cli;

import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.flowshop.solver.ScaledTimeLimit;
import dev.flowshop.solver.ScaledTimeLimitFilter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a solver config says about its own end. */
final class Limits {
    private Limits() {}

    static boolean isEndless(SolverConfig config) {
        if (isSet(config.getTerminationConfig())) {
            return false;
        }
        if (config.getPhaseConfigList() == null) {
            return true;
        }
        boolean scaled = config.getPhaseConfigList().stream()
                .anyMatch(phase -> phase instanceof CustomPhaseConfig custom
                        && custom.getCustomPhaseCommandClassList() != null
                        && custom.getCustomPhaseCommandClassList().contains(ScaledTimeLimit.class));
        return searches(config).stream()
                .anyMatch(search -> !isSet(search.getTerminationConfig())
                        && !(scaled && obeysScaledLimit(search.getMoveSelectorConfig())));
    }

    /** The solver's time limit, or null. */
    static @Nullable Long millis(SolverConfig config) {
        TerminationConfig termination = config.getTerminationConfig();
        return termination == null ? null : termination.calculateTimeMillisSpentLimit();
    }

    static List<LocalSearchPhaseConfig> searches(SolverConfig config) {
        return Objects.requireNonNull(config.getPhaseConfigList()).stream()
                .filter(LocalSearchPhaseConfig.class::isInstance)
                .map(LocalSearchPhaseConfig.class::cast)
                .toList();
    }

    private static boolean isSet(@Nullable TerminationConfig termination) {
        return termination != null && termination.isConfigured();
    }

    private static boolean obeysScaledLimit(@Nullable MoveSelectorConfig<?> selector) {
        if (selector == null) {
            return false;
        }
        return selector.getFilterClass() == ScaledTimeLimitFilter.class
                || selector instanceof MoveIteratorFactoryConfig
                || (selector instanceof UnionMoveSelectorConfig union
                        && union.getMoveSelectorList() != null
                        && union.getMoveSelectorList().stream().allMatch(Limits::obeysScaledLimit));
    }
}
