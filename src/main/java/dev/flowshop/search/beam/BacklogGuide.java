package dev.flowshop.search.beam;

import dev.flowshop.kernel.Charges;
import dev.flowshop.kernel.Recurrence;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Dispatch;
import java.util.Arrays;

/**
 * For flowtime or tardiness where some jobs are more urgent than others. It reads a node's row as one clock, behind
 * which the open jobs run in order of urgency, each for its price; see {@link Backlog}. Prices include the setups and
 * other waste that earlier passes have met.
 *
 * <p>The state is the row, the flowtime and tardiness so far, and the placed jobs' prices.
 */
final class BacklogGuide implements Guide {
    /** How far each pass moves what is learned of the line as a whole. */
    private static final double LINE_RATE = 0.5;

    final Tuning tuning;
    final Charges charges;
    final double[] holds;
    /** The clock behind each job, if it starts at its release on an empty line. */
    final double[] earliest;
    /** The weight of flowtime beside tardiness. */
    final double flowShare;

    /** What a unit of waste costs at this level, beyond its effect on the backlog. */
    double wasteWeight;

    double meanPrice;

    private final Loads loads;
    private final int machines;
    private final double[] profile;
    /** Per machine, the usual time from when a job frees it to that job's completion. */
    private final double[] passages;

    private final Prices extraWastes;
    private final double[] prices;
    private final double[] ranks;
    private final double[] usualPositions;
    private double meanWaste;
    private boolean learned;
    private int left;
    private double softness;

    /**
     * @param thrift how much waste costs each open job, beyond its effect on the backlog
     * @param flowShare the weight of flowtime, if there is tardiness
     * @param lookahead see {@link Dispatch}
     * @param inertia how far the order of urgency follows earlier passes
     * @param doubt how far off a completion may be, in mean prices per √(jobs before it)
     * @param focus how strongly the weights favour the most loaded machines
     * @param softness how far a machine must fall behind to gain weight, in mean holds per √(open jobs)
     * @param learningRate how far each pass moves a job's own price
     */
    record Tuning(
            double thrift,
            double flowShare,
            double lookahead,
            double inertia,
            double doubt,
            double focus,
            double softness,
            double learningRate) {}

    BacklogGuide(Loads loads, Tuning tuning) {
        this.loads = loads;
        this.tuning = tuning;
        charges = loads.shop.charges();
        flowShare = charges.lateFactor() == 0 ? 1 : tuning.flowShare();
        machines = loads.machines;
        profile = loads.profile(-0.1, -0.25, tuning.focus());
        passages = new double[machines];
        for (int k = machines - 2; k >= 0; k--) {
            passages[k] = passages[k + 1] + 1.4 * loads.totals[k + 1] / loads.jobs;
        }
        holds = new double[loads.jobs];
        Arrays.setAll(holds, job -> loads.weightedHold(job, profile));
        meanWaste = 0.3 * loads.mean() + 0.3 * loads.meanSetup();
        extraWastes = new Prices(loads.kinds);
        prices = new double[loads.jobs];
        earliest = new double[loads.jobs];
        ranks = new double[loads.jobs];
        usualPositions = new double[loads.jobs];
    }

    @Override
    public int stateSize() {
        return machines + 3;
    }

    @Override
    public long[] begin(long bestCost) {
        Shop shop = loads.shop;
        Arrays.setAll(prices, job -> holds[job] + Math.max(0, meanWaste + extraWastes.of(job)));
        meanPrice = Math.max(loads.mean(), Arrays.stream(prices).average().orElse(0));
        double passage = 0;
        for (int k = 0; k < machines; k++) {
            passage += profile[k] * passages[k];
        }
        var recurrence = new Recurrence(shop);
        long[] empty = new long[machines];
        long[] row = new long[machines];
        for (int job = 0; job < loads.jobs; job++) {
            recurrence.run(empty, 0, job, row, 0);
            earliest[job] = charges.release(job) + Weights.dot(row, 0, profile) + passage;
        }
        int[] order = Dispatch.of(shop, prices, passages[0], tuning.lookahead());
        for (int position = 0; position < order.length; position++) {
            int job = order[position];
            usualPositions[job] = learned ? usualPositions[job] : position;
            ranks[job] = position + tuning.inertia() * (usualPositions[job] - position);
        }
        return Arrays.copyOf(shop.firstRow(), stateSize());
    }

    @Override
    public boolean beginLevel(int open) {
        left = open - 1;
        softness = loads.mean() * (1 + tuning.softness() * Math.sqrt(open));
        wasteWeight = tuning.thrift() * charges.meanWeight() * left;
        return false;
    }

    @Override
    public int[] groups() {
        return loads.kinds;
    }

    @Override
    public boolean merges() {
        return left > 1;
    }

    @Override
    public int rowAt() {
        return 0;
    }

    @Override
    public double price(int job) {
        return prices[job];
    }

    @Override
    public double rank(int job) {
        return ranks[job];
    }

    @Override
    public double offset(int job) {
        return holds[job];
    }

    @Override
    public double pairWeight() {
        return 0;
    }

    @Override
    public void extend(Step step, long[] parents, int parentAt, long[] nodes, int at) {
        long completion = step.advance(parents, parentAt, nodes, at);
        int own = at + machines;
        nodes[own] = parents[parentAt + machines] + charges.flowtime(step.job, completion);
        nodes[own + 1] = parents[parentAt + machines + 1] + charges.tardiness(step.job, completion);
        nodes[own + 2] = Double.doubleToRawLongBits(placedPrices(parents, parentAt) + prices[step.job]);
    }

    private double placedPrices(long[] nodes, int at) {
        return Double.longBitsToDouble(nodes[at + machines + 2]);
    }

    /** Returns the node's clock: about when its last job completes. The weights add up to 1. */
    @Override
    public double rate(long[] nodes, int at, double[] weights) {
        for (int k = 0; k < machines; k++) {
            weights[k] = nodes[at + k] + passages[k];
        }
        return Weights.softMaximum(weights, profile, softness);
    }

    /** The rating of the placed jobs alone. */
    double ratePlaced(long[] nodes, int at, double clock) {
        return flowShare * nodes[at + machines]
                + nodes[at + machines + 1]
                + wasteWeight * (clock - placedPrices(nodes, at));
    }

    @Override
    public long cost(long[] nodes, int at) {
        return nodes[at + machines] + charges.lateFactor() * nodes[at + machines + 1];
    }

    @Override
    public void learn(int[] order) {
        double[] wastes = loads.wastes(order, profile);
        double mean = Arrays.stream(wastes).skip(1).average().orElse(0);
        meanWaste += LINE_RATE * (mean - meanWaste);
        Arrays.setAll(wastes, position -> wastes[position] - mean);
        extraWastes.learn(order, wastes, tuning.learningRate());
        double[] met = loads.passages(order);
        Arrays.setAll(passages, k -> passages[k] + LINE_RATE * (met[k] - passages[k]));
        for (int position = 0; position < order.length; position++) {
            usualPositions[order[position]] += LINE_RATE * (position - usualPositions[order[position]]);
        }
        learned = true;
    }
}
