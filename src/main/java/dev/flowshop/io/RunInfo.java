package dev.flowshop.io;

import java.time.Duration;

/** How a schedule was found, for its result document. Immutable. */
public final class RunInfo {
    final String algorithm;
    final long seed;
    final Duration timeSpent;

    private RunInfo(String algorithm, long seed, Duration timeSpent) {
        this.algorithm = algorithm;
        this.seed = seed;
        this.timeSpent = timeSpent;
    }

    public static RunInfo of(String algorithm, long seed, Duration timeSpent) {
        return new RunInfo(algorithm, seed, timeSpent);
    }
}
