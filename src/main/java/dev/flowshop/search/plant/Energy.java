package dev.flowshop.search.plant;

import dev.flowshop.general.LineCosts;

/**
 * The energy of a line in a {@link PlantChain}. The plant's is the sum over its lines.
 *
 * <pre>
 * energy = soft cost + penalty weight · hard cost + price of makespan · (length + β · max(0, makespan − target)) /
 * lines
 * </pre>
 *
 * <p>Most moves leave the plant's makespan as it is, so it gives a search no direction. The length of every line counts
 * in its place: the mean of its makespan and its stations' mean free time, which falls whenever a station loses less
 * time. On several lines, the excess over a target just below the best makespan keeps the lines level.
 */
final class Energy {
    private static final double EXCESS_WEIGHT = Double.parseDouble(System.getProperty("BETA", "2"));
    private static final double FREE_TIME_SHARE = Double.parseDouble(System.getProperty("FREE", "0.5"));

    final long perMakespan;
    double penaltyWeight;
    long target = Long.MAX_VALUE;

    private final int lines;

    Energy(long perMakespan, int lines) {
        this.perMakespan = perMakespan;
        this.lines = lines;
    }

    double rise(AnnealedLine line) {
        return softRise(line) + penaltyWeight * (line.proposed.hard - line.current.hard);
    }

    double softRise(AnnealedLine line) {
        LineCosts from = line.current;
        LineCosts to = line.proposed;
        double longer = (1 - FREE_TIME_SHARE) * (to.makespan - from.makespan)
                + FREE_TIME_SHARE * (to.meanFreeTime - from.meanFreeTime);
        long moreExcess = lines == 1 ? 0 : Math.max(0, to.makespan - target) - Math.max(0, from.makespan - target);
        return to.soft - from.soft + perMakespan * (longer + EXCESS_WEIGHT * moreExcess) / lines;
    }

    /** The most that a line's own cost can rise while its energy rises by this much. */
    long mostOwnRise(double rise) {
        return (long) Math.min(1e17, perMakespan == 0 ? rise : rise * lines);
    }
}
