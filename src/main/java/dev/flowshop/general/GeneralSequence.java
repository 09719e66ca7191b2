package dev.flowshop.general;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.shop.CompletionTerm;
import dev.flowshop.shop.FastTiming;
import dev.flowshop.shop.Shop;
import java.util.Arrays;

/** The general engine's {@link Sequence}. A name that ends in "before" is a sum over the jobs before each position. */
public final class GeneralSequence extends Sequence {
    final int[] jobs = order;

    /** −1 for a job that the sequence lacks. */
    final int[] positions;

    /** The free times before position p begin at {@code p * machines}. */
    final long[] freeTimes;

    final Sums hard;
    final Sums soft;

    /**
     * From each position on, the least time by which the first machine is ready for a job after that job's release. If
     * it is negative, the machine waits for a release.
     */
    final long[] leastSlack;

    private final Shop shop;
    private final Cost cost;
    private final WorkMeter meter;
    private final FastTiming timing;
    private final int machines;

    /** The order that the cache is for, up to {@link #cachedSize}. */
    private final int[] cached;

    private int cachedSize;
    private int freshPositions;
    private boolean edited;

    /** The hard or the soft cost, with what {@link CompletionTerm} needs for bounds. */
    static final class Sums {
        final long[] costBefore;
        final long[] slopeBefore;
        final long[] stepBefore;

        /** The sum of the negative slopes alone. */
        final long[] fallBefore;

        /** The cost of all order terms. */
        long ofOrder;

        Sums(int jobs) {
            costBefore = new long[jobs + 1];
            slopeBefore = new long[jobs + 1];
            stepBefore = new long[jobs + 1];
            fallBefore = new long[jobs + 1];
        }

        /** Adds a job, whose linear function begins at {@code at}. */
        void add(int position, JobPieces pieces, int at, long completion) {
            long slope = pieces.entries[at + JobPieces.SLOPE];
            costBefore[position + 1] = costBefore[position] + pieces.cost(at, completion);
            slopeBefore[position + 1] = slopeBefore[position] + slope;
            stepBefore[position + 1] = stepBefore[position] + pieces.entries[at + JobPieces.STEP];
            fallBefore[position + 1] = fallBefore[position] + (slope & (slope >> 63));
        }

        /**
         * A lower bound on the cost of some jobs, if each completes from {@code shift} to {@code shift + spread} later.
         */
        long leastCost(int from, int to, long shift, long spread) {
            long steps = shift < 0 ? stepBefore[to] - stepBefore[from] : 0;
            long falls = spread * (fallBefore[to] - fallBefore[from]);
            return Math.max(
                    0,
                    costBefore[to] - costBefore[from] + shift * (slopeBefore[to] - slopeBefore[from]) + falls - steps);
        }
    }

    GeneralSequence(Shop shop, Cost cost, WorkMeter meter) {
        super(shop.jobCount());
        this.shop = shop;
        this.cost = cost;
        this.meter = meter;
        timing = new FastTiming(shop);
        machines = shop.machineCount();
        positions = new int[order.length];
        Arrays.fill(positions, -1);
        cached = new int[order.length];
        freeTimes = Arrays.copyOf(shop.initialFreeTimes(), (order.length + 1) * machines);
        hard = new Sums(order.length);
        soft = new Sums(order.length);
        leastSlack = new long[order.length + 1];
        Arrays.fill(leastSlack, Long.MAX_VALUE);
    }

    @Override
    public long cost() {
        return cost.of(hardCost(), softCost());
    }

    @Override
    public long hardCost() {
        refresh();
        return hard.costBefore[size] + hard.ofOrder + cost.hardPerMakespan * lastCompletion();
    }

    @Override
    public long softCost() {
        refresh();
        return soft.costBefore[size] + soft.ofOrder + cost.softPerMakespan * lastCompletion();
    }

    @Override
    public long completion(int position) {
        refresh();
        return completionAt(position);
    }

    @Override
    public int positionOf(int job) {
        refresh();
        return positions[job];
    }

    @Override
    protected void invalidate(int position) {
        freshPositions = Math.min(freshPositions, position);
        edited = true;
    }

    long completionAt(int position) {
        return freeTimes[(position + 2) * machines - 1];
    }

    long lastCompletion() {
        return size == 0 ? 0 : completionAt(size - 1);
    }

    void refresh() {
        if (!edited) {
            return;
        }
        int from = freshPositions;
        meter.spend(
                (long) (size - from) * (machines + 4 * GeneralEvaluator.CELLS_PER_JOB_COST + cost.cellsPerOrderedJob));
        addOrderCosts(cached, from, cachedSize, -1);
        for (int position = from; position < cachedSize; position++) {
            positions[cached[position]] = -1;
        }

        for (int position = from; position < size; position++) {
            cached[position] = order[position];
            positions[order[position]] = position;
            schedule(position);
        }
        addOrderCosts(order, from, size, 1);
        if (shop.hasReleases()) {
            findLeastSlacks();
        }
        cachedSize = size;
        freshPositions = size;
        edited = false;
    }

    private void addOrderCosts(int[] someOrder, int from, int to, int sign) {
        for (int term = 0; term < cost.orderTerms.length; term++) {
            long termCost = sign * cost.orderTerms[term].cost(someOrder, positions, from, to);
            hard.ofOrder += cost.orderWeights.hard[term] * termCost;
            soft.ofOrder += cost.orderWeights.soft[term] * termCost;
        }
    }

    private void schedule(int position) {
        int job = order[position];
        int at = position * machines;
        long completion = timing.append(freeTimes, at, previous(position), job, freeTimes, at + machines);
        int entries = cost.pieces.at(job, completion);
        hard.add(position, cost.pieces, entries + JobPieces.HARD, completion);
        soft.add(position, cost.pieces, entries + JobPieces.SOFT, completion);
    }

    private void findLeastSlacks() {
        leastSlack[size] = Long.MAX_VALUE;
        for (int position = size - 1; position >= 0; position--) {
            int job = order[position];
            long ready = freeTimes[position * machines] + shop.setup(previous(position), job, 0);
            leastSlack[position] =
                    Math.min(leastSlack[position + 1], ready - shop.jobCosts().release(job));
        }
    }
}
