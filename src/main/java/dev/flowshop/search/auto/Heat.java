package dev.flowshop.search.auto;

import dev.flowshop.kernel.Charges;
import dev.flowshop.kernel.Goal;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Search;

/** Two temperatures: one for a move that adds tardiness, and one for any other. */
record Heat(double late, double plain) {
    private static final int SAMPLES = 16;
    private static final long MOST_ALLOWANCE = 1L << 60;

    /** What it costs on average to hold up the line at some position of a sequence. */
    static Heat ofDelay(Search search, Sequence sequence, double delay) {
        Shop shop = search.shop();
        if (shop.goal() == Goal.MAKESPAN || !shop.isDated()) {
            return new Heat(0, delay * (shop.goal() == Goal.MAKESPAN ? 1 : shop.jobCount() / 2.0));
        }
        long units = (long) Math.min(Math.ceil(delay), shop.horizon() / 2.0);
        double late = 0;
        double plain = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int position = (int) ((sample + 0.5) * sequence.size() / SAMPLES);
            long rise = search.pricer().delayed(sequence, position, units) - sequence.cost();
            long lateRise = search.pricer().tardiness() - sequence.tardiness();
            late += lateRise;
            plain += rise - shop.charges().lateFactor() * lateRise;
        }
        double least = delay * shop.charges().meanWeight();
        double share = delay / Math.max(1, units) / SAMPLES;
        return new Heat(
                search.bestTardiness() == 0 ? 0 : Math.max(least, share * late), Math.max(least, share * plain));
    }

    Heat times(double factor) {
        return new Heat(factor * late, factor * plain);
    }

    /** The largest rise in cost that {@link #allows} may allow. {@code luck} is an exponential draw. */
    long allowance(double luck, Charges charges) {
        double lateUnits = Math.floor(late * luck);
        double allowance = lateUnits > 0 ? (lateUnits + 0.5) * charges.lateFactor() : 0;
        return (long) Math.min(MOST_ALLOWANCE, Math.max(allowance, plain * luck));
    }

    /** Judges a rise that is within the {@link #allowance}. */
    boolean allows(long rise, double luck, Charges charges) {
        return charges.isLater(rise) || rise <= plain * luck;
    }
}
