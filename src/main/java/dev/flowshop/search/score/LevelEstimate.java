package dev.flowshop.search.score;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What sampled moves say about one level of a user's score: the size of its changes, and how they follow the shop's own
 * costs.
 */
final class LevelEstimate {

    /** A slope must explain the changes clearly better than none does. */
    private static final double CLEARLY_LESS = 0.9;

    /** The lower quartile of the changes other than 0, or else the first such change seen later, or else 0. */
    double scale;

    /** Whether a penalty below 0 has been seen, so that 0 may not be the least. */
    boolean hasRewards;

    /**
     * At most 1: the like quartile of the changes that the shop's costs predict, as a share of the scale. It is small
     * if
     * a dear rule of the user's own hides them.
     */
    double fineShare = 1;

    private double perHardCost;
    private double perSoftCost;

    /** The arrays hold, for each move, the change of the level and of the shop's two costs. */
    LevelEstimate(double[] changes, double[] hardChanges, double[] softChanges) {
        scale = smallSize(DoubleStream.of(changes));
        double hardSlope = slope(changes, hardChanges);
        double softSlope = slope(changes, softChanges);
        double hardError = error(changes, hardChanges, hardSlope);
        double softError = error(changes, softChanges, softSlope);
        if (Math.min(hardError, softError) < CLEARLY_LESS * error(changes, softChanges, 0)) {
            perHardCost = hardError < softError ? hardSlope : 0;
            perSoftCost = hardError < softError ? 0 : softSlope;
        }
        if (followsCost()) {
            double fine = smallSize(
                    IntStream.range(0, changes.length).mapToDouble(i -> predicted(hardChanges[i], softChanges[i])));
            fineShare = fine > 0 ? Math.min(1, fine) : 1;
        }
    }

    /** The median ratio, which the moves that also change a rule of the user's own do not distort. */
    private static double slope(double[] changes, double[] costs) {
        return Math.max(
                0,
                quantile(
                        IntStream.range(0, costs.length)
                                .filter(i -> costs[i] != 0)
                                .mapToDouble(i -> changes[i] / costs[i]),
                        0.5));
    }

    /** The root keeps a few large errors from hiding many small ones. */
    private static double error(double[] changes, double[] costs, double slope) {
        return IntStream.range(0, costs.length)
                .mapToDouble(i -> Math.sqrt(Math.abs(changes[i] - slope * costs[i])))
                .sum();
    }

    private static double smallSize(DoubleStream changes) {
        return quantile(changes.map(Math::abs).filter(size -> size > 0), 0.25);
    }

    private static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
    }

    void observe(double before, double after) {
        scale = scale == 0 ? Math.abs(after - before) : scale;
        hasRewards |= after < 0;
    }

    boolean followsCost() {
        return perHardCost > 0 || perSoftCost > 0;
    }

    /** The change that these changes of the shop's costs predict, in units of the scale. */
    double predicted(double hardChange, double softChange) {
        return scaled(perHardCost * hardChange + perSoftCost * softChange);
    }

    double scaled(double change) {
        return scale == 0 ? 0 : change / scale;
    }
}
