package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Carries a {@link ScaledTimeLimit} to later phases. A solver's score director is all that its phases share. */
final class Deadlines {
    private static final Map<ScoreDirector<?>, Deadline> BY_SOLVER = Collections.synchronizedMap(new WeakHashMap<>());

    private Deadlines() {}

    /** The solver's deadline, which never passes until it is started. */
    static Deadline of(ScoreDirector<?> director) {
        return BY_SOLVER.computeIfAbsent(director, unused -> new Deadline());
    }

    static final class Deadline {
        private long startNanos;
        private long limitNanos = Long.MAX_VALUE;

        void start(double millis) {
            startNanos = System.nanoTime();
            limitNanos = (long) (millis * 1e6);
        }

        boolean hasPassed() {
            return limitNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= limitNanos;
        }
    }
}
