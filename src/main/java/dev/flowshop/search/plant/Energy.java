package dev.flowshop.search.plant;

import dev.flowshop.general.LineCosts;

/**
 * The energy of a line in a {@link PlantChain}. The plant's is the sum over its lines.
 *
 * <pre>
 * energy = soft cost + penalty weight · hard cost + price of makespan · length / lines
 * </pre>
 *
 * <p>Most moves leave the plant's makespan as it is, so it gives a search no direction. Every line's length counts in
 * its place. On one line, that is the mean of its makespan and its stations' mean free time, which falls whenever a
 * station loses less time. On several, the makespan C in it becomes max(0, C − target + s)² / 2s. That has a slope of 1
 * at the best makespan so far, and of 0 from s below it, which keeps the lines level.
 */
final class Energy {
    private static final double FREE_TIME_SHARE = 0.5;

    final long perMakespan;
    double penaltyWeight;
    long target;

    private final int lines;

    /** The s above. */
    private final double range;

    Energy(long perMakespan, int lines, long meanTime) {
        this.perMakespan = perMakespan;
        this.lines = lines;
        range = (double) Math.max(1, meanTime);
    }

    double rise(AnnealedLine line) {
        LineCosts from = line.current;
        LineCosts to = line.proposed;
        double levelling =
                lines == 1 ? 0 : levelled(to.makespan) - levelled(from.makespan) - (to.makespan - from.makespan);
        return softRise(line) + perMakespan * levelling / lines + penaltyWeight * (to.hard - from.hard);
    }

    /** With no penalty and no levelling. */
    double softRise(AnnealedLine line) {
        LineCosts from = line.current;
        LineCosts to = line.proposed;
        double longer = (1 - FREE_TIME_SHARE) * (to.makespan - from.makespan)
                + FREE_TIME_SHARE * (to.meanFreeTime - from.meanFreeTime);
        return to.soft - from.soft + perMakespan * longer / lines;
    }

    private double levelled(long makespan) {
        double excess = Math.max(0, makespan - target + range);
        return excess * excess / (2 * range);
    }

    /** The most that the cost of a line with no stations can rise while its energy rises by this much, at least 0. */
    long mostOwnRise(AnnealedLine line, double rise) {
        double ownRise = rise;
        if (perMakespan > 0 && lines > 1) {
            double excess = Math.sqrt(2 * range * (levelled(line.current.makespan) + rise * lines / perMakespan));
            ownRise = Math.max(rise, perMakespan * (excess + target - range - line.current.makespan));
        }
        return (long) Math.min(1e17, ownRise);
    }
}
