package dev.flowshop.bound;

import dev.flowshop.shop.Feature;
import dev.flowshop.shop.Features;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.Shop;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Bounds for the open jobs of a blocking line that count the time lost between neighbouring jobs.
 *
 * <p>Let d(i, j) be a weighted mean over the machines of the {@link Advances}. A job completes no sooner than the sum
 * of d from the start of the sequence up to it, plus d(job, end), since that holds on each machine. The {@link
 * AssignmentPrices} give d(i, j) ≥ u(i) + v(j). With length(j) = u(j) + v(j), the order of neighbours drops out:
 *
 * <pre>
 * completion(j) ≥ u(start) + Σ length(i) over the jobs up to and including j + d(j, end) − u(j)
 * makespan      ≥ Σ length over all nodes
 * </pre>
 *
 * <p>The first is a single machine, on which Smith's rule gives the least weighted sum of completions.
 *
 * <p>Any shares of the machines in the mean give a valid bound. A few rounds move them toward the machines on which the
 * assignment advances most. The number of rounds depends on the size alone, so the result is repeatable.
 */
final class NeighbourBound {
    /** Each of these only removes sequences, changes costs or delays operations, or is part of the advances. */
    private static final Features SUPPORTED = Features.of(
            Feature.SETUPS,
            Feature.RELEASES,
            Feature.WEIGHTS,
            Feature.DUE_DATES,
            Feature.LATEST_ENDS,
            Feature.PRECEDENCE,
            Feature.FORBIDDEN_PAIRS,
            Feature.COST_TERMS,
            Feature.WAITS,
            Feature.CALENDARS,
            Feature.NOW);

    /** Above this, one assignment would delay the start of a search noticeably. */
    private static final int MOST_JOBS = 600;

    private static final int MOST_ROUNDS = 5;

    /** Further rounds run only while rounds × jobs² × (machines + jobs / 8) stays below this. */
    private static final long MOST_WORK = 2_000_000;

    /** Shares are whole numbers with this sum, which keeps the bounds exact. */
    private static final int ALL_SHARES = 4096;

    /** In the first round, the logarithm of a share moves by this × its machine's relative lead over the mean. */
    private static final double STEP = 12;

    private final PinnedStart start;
    private final JobCosts costs;
    private final Advances advances;
    private final int ends;

    NeighbourBound(PinnedStart start) {
        this.start = start;
        costs = start.shop.jobCosts();
        advances = new Advances(start);
        ends = advances.ends;
    }

    static boolean appliesTo(PinnedStart start) {
        Shop shop = start.shop;
        int jobs = start.open.length;
        boolean blocks = false;
        for (int real = 1; real < shop.layout().realMachineCount(); real++) {
            blocks |= Advances.followsBlocking(shop, real);
        }
        // No advance exceeds the horizon, and the factor 8 leaves room for sums of prices and distances.
        boolean fitsLong = shop.horizon() < Long.MAX_VALUE / ALL_SHARES / 8 / (jobs + 1);
        return blocks && jobs > 1 && jobs <= MOST_JOBS && fitsLong && SUPPORTED.cover(shop);
    }

    long makespan() {
        return best(false);
    }

    /** Σ weight · (completion − release) over the open jobs. */
    long flowtime() {
        return best(true);
    }

    private long best(boolean flowtime) {
        double[] preferences = new double[advances.machines];
        for (int real = 0; real < preferences.length; real++) {
            // The other machines lose no time between neighbours, so they matter only as bottlenecks.
            preferences[real] = Advances.followsBlocking(start.shop, real) ? 1 : 0.25;
        }
        long rounds = Math.max(1, Math.min(MOST_ROUNDS, MOST_WORK / ends / ends / (advances.machines + ends / 8)));
        long best = 0;
        for (int round = 0; round < rounds; round++) {
            var relaxation = new Relaxation(shares(preferences));
            best = Math.max(best, flowtime ? relaxation.flowtime() : relaxation.makespan());
            double[] totals = relaxation.totalsByMachine();
            double mean = 0;
            for (int real = 0; real < totals.length; real++) {
                mean += totals[real] * relaxation.shares[real] / ALL_SHARES;
            }
            for (int real = 0; mean > 0 && real < totals.length; real++) {
                double lead = Math.min(1, totals[real] / mean - 1);
                preferences[real] *= StrictMath.exp(STEP * lead / Math.sqrt(round + 1.0));
            }
        }
        return best;
    }

    /** In proportion, with the sum {@link #ALL_SHARES}. */
    private static long[] shares(double[] preferences) {
        double sum = 0;
        for (double preference : preferences) {
            sum += preference;
        }
        long[] shares = new long[preferences.length];
        double sumSoFar = 0;
        long given = 0;
        for (int real = 0; real < shares.length; real++) {
            sumSoFar += preferences[real];
            shares[real] = Math.round(sumSoFar / sum * ALL_SHARES) - given;
            given += shares[real];
        }
        return shares;
    }

    /** A job of positive weight on the single machine. Its length may be negative, which Smith's rule allows. */
    private record Task(int node, BigInteger length, BigInteger weight) implements Comparable<Task> {
        @Override
        public int compareTo(Task other) {
            return length.multiply(other.weight).compareTo(other.length.multiply(weight));
        }
    }

    /** The assignment for one choice of shares. Its times are multiplied by {@link #ALL_SHARES}. */
    private final class Relaxation {
        final long[] shares;
        private final long[][] meanAdvances;
        private final AssignmentPrices prices;

        /** By node, how often the advance to its successor counts in the bound. */
        private final double[] counts = new double[ends + 1];

        /** By open job, how often its advance to the end counts besides. */
        private final double[] tailCounts = new double[ends];

        Relaxation(long[] shares) {
            this.shares = shares;
            meanAdvances = advances.weighted(shares);
            prices = new AssignmentPrices(meanAdvances);
        }

        long makespan() {
            long sum = 0;
            for (int node = 0; node <= ends; node++) {
                counts[node] = 1;
                sum += length(node);
            }
            return roundedUp(BigInteger.valueOf(sum));
        }

        long flowtime() {
            List<Task> tasks = new ArrayList<>();
            double weightLeft = 0;
            long clock = prices.leaving[ends];
            for (int node = 0; node < ends; node++) {
                long weight = costs.weight(start.open[node]);
                if (weight > 0) {
                    tasks.add(new Task(node, BigInteger.valueOf(length(node)), BigInteger.valueOf(weight)));
                    weightLeft += weight;
                } else {
                    // A job of weight 0 goes last, or first if its length is negative.
                    clock += Math.min(0, length(node));
                }
            }
            tasks.sort(null);
            counts[ends] = weightLeft;
            BigInteger sum = BigInteger.ZERO;
            for (Task task : tasks) {
                int node = task.node();
                clock += length(node);
                long completion = clock + meanAdvances[node][ends] - prices.leaving[node];
                long flowtime = completion - ALL_SHARES * costs.release(start.open[node]);
                sum = sum.add(task.weight().multiply(BigInteger.valueOf(flowtime)));
                tailCounts[node] = task.weight().doubleValue();
                weightLeft -= tailCounts[node];
                counts[node] = prices.successor[node] == ends ? 0 : weightLeft;
            }
            return roundedUp(sum.max(BigInteger.ZERO));
        }

        /** An estimate of what the bound that was last asked for would be with each machine's own advances. */
        double[] totalsByMachine() {
            double[] totals = new double[advances.machines];
            for (int node = 0; node <= ends; node++) {
                add(node, prices.successor[node], counts[node], totals);
                if (node < ends) {
                    add(node, ends, tailCounts[node], totals);
                }
            }
            return totals;
        }

        private void add(int from, int to, double count, double[] totals) {
            long[] row = new long[totals.length];
            advances.between(from, to, row);
            for (int real = 0; real < totals.length; real++) {
                totals[real] += count * row[real];
            }
        }

        private long length(int node) {
            return prices.leaving[node] + prices.entering[node];
        }

        /** Every sequence's value is a whole number. */
        private long roundedUp(BigInteger scaled) {
            return new BigDecimal(scaled)
                    .divide(BigDecimal.valueOf(ALL_SHARES), 0, RoundingMode.CEILING)
                    .longValueExact();
        }
    }
}
