package dev.flowshop.search.score;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.shop.CostModel;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The hypothesis that a score ranks sequences exactly as the shop's own cost does. It is made from a few random
 * sequences, and any later sequence may refute it.
 *
 * <p>Each level must be 0, or rise linearly with the hard or the soft cost, the hard one first. A user may count
 * declared hard rules in any way, so levels before the soft cost's need only be 0 where all those rules are kept.
 */
final class ObjectiveMatch {
    private static final int SAMPLES = 12;
    private static final double TOLERANCE = 1e-12;

    private static final int TRIALS_PER_JOB = 40;

    private final Shop shop;
    private final FullScore score;
    private final Sequence sequence;
    private final boolean hasRules;
    private final PlantMoves moves;
    private final int[] shuffled;
    private int @Nullable [] counterexample;
    private final RandomGenerator random = new SplittableRandom(0);
    private final List<Linear> levels = new ArrayList<>();
    private int softLevel = -1;

    private record Sample(long hard, long soft, double[] penalties) {}

    /** penalty = offset + slope · the hard or the soft cost */
    private record Linear(boolean ofHard, double offset, double slope) {
        static final Linear ZERO = new Linear(false, 0, 0);

        boolean holds(Sample sample, int level) {
            double term = slope * (ofHard ? sample.hard() : sample.soft());
            return Math.abs(offset + term - sample.penalties()[level])
                    <= TOLERANCE * (Math.abs(offset) + Math.abs(term));
        }
    }

    private ObjectiveMatch(Shop shop, FullScore score) {
        this.shop = shop;
        this.score = score;
        sequence = Search.evaluatorFor(shop, Kernel.SCALAR, WorkMeter.NONE).newSequence();
        hasRules = hasRules(shop);
        moves = new PlantMoves(shop);
        shuffled = Orders.identity(shop.jobCount());
    }

    /** Whether any hard rule is declared. A plant keeps those within a line in its lines. */
    static boolean hasRules(Shop shop) {
        CostModel model = shop.costModel();
        Plant plant = shop.plant();
        return (model != null && model.hasRules()) || (plant != null && hasRules(plant.line(0)));
    }

    /** Null if the score is something else. */
    static @Nullable ObjectiveMatch of(Shop shop, FullScore score, int[] start) {
        var match = new ObjectiveMatch(shop, score);
        List<Sample> samples = new ArrayList<>(List.of(match.sample(start, score.penalties(start))));
        while (samples.size() < SAMPLES) {
            samples.add(match.randomSample());
        }
        return match.fit(samples) && samples.stream().allMatch(match::explains) ? match : null;
    }

    private boolean fit(List<Sample> samples) {
        boolean hardIsCovered = hasRules || samples.stream().allMatch(sample -> sample.hard() == 0);
        boolean hardHasLevel = false;
        for (int level = 0; level < samples.get(0).penalties().length; level++) {
            Linear fit = hasRules ? Linear.ZERO : linearFit(samples, level, true);
            hardHasLevel |= fit.slope() > 0;
            if (fit.slope() == 0) {
                fit = linearFit(samples, level, false);
                if (fit.slope() > 0 && softLevel < 0 && !hardIsCovered && !hardHasLevel) {
                    return false;
                }
                softLevel = fit.slope() > 0 && softLevel < 0 ? level : softLevel;
            }
            levels.add(fit);
        }
        return softLevel >= 0 || hardHasLevel;
    }

    /** The rising linear function that gives all samples, or else {@link Linear#ZERO}. */
    private static Linear linearFit(List<Sample> samples, int level, boolean ofHard) {
        ToLongFunction<Sample> cost = ofHard ? Sample::hard : Sample::soft;
        Sample low = Collections.min(samples, Comparator.comparingLong(cost));
        Sample high = Collections.max(samples, Comparator.comparingLong(cost));
        double slope =
                (high.penalties()[level] - low.penalties()[level]) / (cost.applyAsLong(high) - cost.applyAsLong(low));
        var fit = new Linear(ofHard, low.penalties()[level] - slope * cost.applyAsLong(low), slope);
        return slope > 0 && samples.stream().allMatch(sample -> fit.holds(sample, level)) ? fit : Linear.ZERO;
    }

    boolean explains(int[] order, double[] penalties) {
        boolean explained = explains(sample(order, penalties));
        if (!explained) {
            counterexample = order.clone();
        }
        return explained;
    }

    boolean explainsRandomOrder() {
        moves.shuffle(shuffled, random);
        return explains(shuffled, score.penalties(shuffled));
    }

    /** The last sequence whose score was not explained. It may have earned a reward that is hard to find again. */
    int @Nullable [] counterexample() {
        return counterexample;
    }

    /**
     * Random orders are slow ones, and would never earn a reward for ending early. So this also tries the orders that
     * some descents toward the least makespan pass through.
     */
    boolean explainsFastOrders(int trials) {
        var timing = new Timing(shop);
        long current = Long.MAX_VALUE;
        for (int trial = 0; trial < trials; trial++) {
            if (trial % (TRIALS_PER_JOB * shuffled.length) == 0) {
                moves.shuffle(shuffled, random);
                current = Long.MAX_VALUE;
            }
            int[] order = shuffled.clone();
            Orders.move(order, random.nextInt(order.length), random.nextInt(order.length));
            long makespan = moves.keepsAllowedLines(order) ? makespan(order, timing) : Long.MAX_VALUE;
            if (makespan < current && !explains(order, score.penalties(order))) {
                return false;
            }
            if (makespan <= current && makespan < Long.MAX_VALUE) {
                current = makespan;
                System.arraycopy(order, 0, shuffled, 0, order.length);
            }
        }
        return true;
    }

    private long makespan(int[] order, Timing timing) {
        if (PlantMoves.isPlant(shop)) {
            sequence.set(order, order.length);
            return sequence.makespan();
        }
        long[] free = shop.initialFreeTimes();
        long makespan = 0;
        for (int position = 0; position < order.length; position++) {
            makespan = timing.append(free, 0, Orders.before(order, position), order[position], free, 0);
        }
        return makespan;
    }

    private boolean explains(Sample sample) {
        int first = hasRules && sample.hard() > 0 ? softLevel : 0;
        return IntStream.range(first, levels.size())
                .allMatch(level -> levels.get(level).holds(sample, level));
    }

    private Sample randomSample() {
        moves.shuffle(shuffled, random);
        return sample(shuffled, score.penalties(shuffled));
    }

    private Sample sample(int[] order, double[] penalties) {
        sequence.set(order, order.length);
        return new Sample(sequence.hardCost(), sequence.softCost(), penalties);
    }
}
