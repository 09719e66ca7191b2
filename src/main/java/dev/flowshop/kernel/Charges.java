package dev.flowshop.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a job's completion costs.
 *
 * <p>Under {@link Goal#TARDINESS} a cost is tardiness × {@link #lateFactor} + flowtime. The factor exceeds any flowtime
 * if a long has room for that, so that costs compare as the objective does. With larger numbers a cost only steers the
 * search, and whoever keeps the best sequence must compare {@link Sequence#tardiness} first.
 */
public final class Charges {
    public static final long NEVER_DUE = Long.MAX_VALUE;

    final long[] releases;
    final long[] dues;
    final long[] weights;
    /** 0 if no job can be late. */
    final long lateFactor;

    private final double meanWeight;

    private Charges(long[] releases, long[] dues, long[] weights, long lateFactor) {
        this.releases = releases;
        this.dues = dues;
        this.weights = weights;
        this.lateFactor = lateFactor;
        meanWeight = Math.max(1, Arrays.stream(weights).average().orElse(1));
    }

    /** No job completes after {@code horizon}. */
    static Charges of(long[] releases, long[] dues, long[] weights, long horizon) {
        long earliest = Arrays.stream(dues).min().orElse(NEVER_DUE);
        long mostSum = Math.multiplyExact(
                Math.max(1, Arrays.stream(weights).reduce(0, Math::addExact)),
                Math.max(1, horizon - Math.min(0, earliest)));
        long factor = earliest >= horizon ? 0 : Math.min(2 * mostSum + 1, (1L << 62) / mostSum - 1);
        return new Charges(releases, dues, weights, factor);
    }

    Charges of(int[] jobs) {
        return new Charges(select(releases, jobs), select(dues, jobs), select(weights, jobs), lateFactor);
    }

    private static long[] select(long[] values, int[] jobs) {
        return IntStream.of(jobs).mapToLong(job -> values[job]).toArray();
    }

    public long flowtime(int job, long completion) {
        return weights[job] * (completion - releases[job]);
    }

    public long tardiness(int job, long completion) {
        long lateness = completion - dues[job];
        return weights[job] * (lateness & ~(lateness >> 63));
    }

    public long cost(int job, long completion) {
        return flowtime(job, completion) + lateFactor * tardiness(job, completion);
    }

    public long lateFactor() {
        return lateFactor;
    }

    /** Whether a rise in cost is, as far as costs can tell, one in tardiness. */
    public boolean isLater(long rise) {
        return lateFactor > 0 && rise > lateFactor / 2;
    }

    /** A rise in cost as a time: by how much one job of the mean weight would have to slip. */
    public double asTime(long rise) {
        return rise / meanWeight / (isLater(rise) ? lateFactor : 1);
    }

    public long release(int job) {
        return releases[job];
    }

    public long due(int job) {
        return dues[job];
    }

    public long weight(int job) {
        return weights[job];
    }

    /** At least 1. */
    public double meanWeight() {
        return meanWeight;
    }
}
