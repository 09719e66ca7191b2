package dev.flowshop.shop;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What each job's completion costs. The cost of a sequence is the sum over its jobs, except under makespan.
 *
 * <pre>
 * cost(job, C) = weight · (C − release) + tardinessFactor · weight · max(0, C − due)
 * </pre>
 *
 * <p>The factor exceeds any flowtime if a long has room for that, so that costs compare by tardiness first and flowtime
 * second. With larger numbers a cost only steers the search, and whoever keeps the best sequence must compare the
 * tardiness itself first.
 */
public final class JobCosts {
    public static final long NEVER_DUE = Long.MAX_VALUE;

    private final long[] releases;
    private final long[] dues;
    private final long[] weights;
    /** 0 if no job can be late. */
    private final long tardinessFactor;

    private final double meanWeight;

    private JobCosts(long[] releases, long[] dues, long[] weights, long tardinessFactor) {
        this.releases = releases;
        this.dues = dues;
        this.weights = weights;
        this.tardinessFactor = tardinessFactor;
        meanWeight = Math.max(1, Arrays.stream(weights).average().orElse(1));
    }

    /** No job completes after {@code horizon}. */
    static JobCosts of(long[] releases, long[] dues, long[] weights, long horizon) {
        long earliest = Arrays.stream(dues).min().orElse(NEVER_DUE);
        long mostSum = Math.multiplyExact(
                Math.max(1, Arrays.stream(weights).reduce(0, Math::addExact)),
                Math.max(1, horizon - Math.min(0, earliest)));
        long factor = earliest >= horizon ? 0 : Math.min(2 * mostSum + 1, (1L << 62) / mostSum - 1);
        return new JobCosts(releases, dues, weights, factor);
    }

    JobCosts of(int[] jobs) {
        return new JobCosts(select(releases, jobs), select(dues, jobs), select(weights, jobs), tardinessFactor);
    }

    /** The values of these jobs, in their order. */
    public static long[] select(long[] values, int[] jobs) {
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
        return flowtime(job, completion) + tardinessFactor * tardiness(job, completion);
    }

    public long tardinessFactor() {
        return tardinessFactor;
    }

    /** Whether a rise in cost is so large that it must come from tardiness, and not from flowtime alone. */
    public boolean addsTardiness(long rise) {
        return tardinessFactor > 0 && rise > tardinessFactor / 2;
    }

    /** A rise in cost as a time: by how much one job of the mean weight would have to be delayed to cause it. */
    public double asTime(long rise) {
        return rise / meanWeight / (addsTardiness(rise) ? tardinessFactor : 1);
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

    /** By job. For hot loops, which must not change it. */
    public long[] releases() {
        return releases;
    }

    boolean hasWeights() {
        return Arrays.stream(weights).anyMatch(weight -> weight != 1);
    }

    Set<Feature> features() {
        Set<Feature> found = EnumSet.noneOf(Feature.class);
        if (Arrays.stream(releases).anyMatch(release -> release > 0)) {
            found.add(Feature.RELEASES);
        }
        if (hasWeights()) {
            found.add(Feature.WEIGHTS);
        }
        if (tardinessFactor > 0) {
            found.add(Feature.DUE_DATES);
        }
        return found;
    }

    /** Converts times, apart from {@link #NEVER_DUE}. */
    public static long[] onClock(long[] times, LongUnaryOperator clock) {
        return LongStream.of(times)
                .map(time -> time == NEVER_DUE ? time : clock.applyAsLong(time))
                .toArray();
    }

    JobCosts onClock(LongUnaryOperator clock, long horizon) {
        return of(onClock(releases, clock), onClock(dues, clock), weights, horizon);
    }

    /** With more jobs, which have no dates. */
    JobCosts padded(int jobs) {
        long[] moreDues = Arrays.copyOf(dues, jobs);
        long[] moreWeights = Arrays.copyOf(weights, jobs);
        Arrays.fill(moreDues, dues.length, jobs, NEVER_DUE);
        Arrays.fill(moreWeights, weights.length, jobs, 1);
        return new JobCosts(Arrays.copyOf(releases, jobs), moreDues, moreWeights, tardinessFactor);
    }
}
