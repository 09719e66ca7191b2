package dev.flowshop.cli;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.solver.AutoPhase;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The number of threads of a solver config's auto phases. */
final class AutoThreads {
    static final int MOST = 1024;

    private static final String PROPERTY = "threads";

    private AutoThreads() {}

    /** Returns whether the config has such a phase. */
    static boolean set(SolverConfig config, int threads) {
        List<MoveIteratorFactoryConfig> phases = phases(config);
        for (MoveIteratorFactoryConfig phase : phases) {
            Map<String, String> properties = new HashMap<>(properties(phase));
            properties.put(PROPERTY, String.valueOf(threads));
            phase.setMoveIteratorFactoryCustomProperties(properties);
        }
        return !phases.isEmpty();
    }

    /** The most threads that any phase of a valid config uses. */
    static int get(SolverConfig config) {
        return phases(config).stream()
                .mapToInt(phase -> Integer.parseInt(properties(phase).getOrDefault(PROPERTY, "1")))
                .max()
                .orElse(1);
    }

    private static Map<String, String> properties(MoveIteratorFactoryConfig phase) {
        return Objects.requireNonNullElse(phase.getMoveIteratorFactoryCustomProperties(), Map.of());
    }

    private static List<MoveIteratorFactoryConfig> phases(SolverConfig config) {
        if (config.getPhaseConfigList() == null) {
            return List.of();
        }
        return Limits.searches(config).stream()
                .map(LocalSearchPhaseConfig::getMoveSelectorConfig)
                .filter(MoveIteratorFactoryConfig.class::isInstance)
                .map(MoveIteratorFactoryConfig.class::cast)
                .filter(factory -> AutoPhase.class.equals(factory.getMoveIteratorFactoryClass()))
                .toList();
    }
}
