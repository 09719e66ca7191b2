package dev.flowshop.io;

import java.time.Duration;

/** How a schedule was found, for its result document. Immutable. */
public final class RunInfo {
    final String algorithm;
    final long seed;
    final int threads;
    final Duration timeSpent;

    private RunInfo(String algorithm, long seed, int threads, Duration timeSpent) {
        this.algorithm = algorithm;
        this.seed = seed;
        this.threads = threads;
        this.timeSpent = timeSpent;
    }

    /** A run on one thread. */
    public static RunInfo of(String algorithm, long seed, Duration timeSpent) {
        return new RunInfo(algorithm, seed, 1, timeSpent);
    }

    public RunInfo withThreads(int count) {
        return new RunInfo(algorithm, seed, count, timeSpent);
    }
}
