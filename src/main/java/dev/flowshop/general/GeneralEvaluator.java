package dev.flowshop.general;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.shop.Shop;
import java.util.Arrays;

/**
 * Evaluates moves under any cost model. For each candidate it first adds up the order terms, which need no times and
 * often reject it. A {@link GeneralCandidate} then schedules as few jobs as it can.
 */
public final class GeneralEvaluator implements Evaluator {
    /** Costing one job takes about as long as scheduling it on this many machines. */
    static final int CELLS_PER_JOB_COST = 2;

    private static final int CELLS_PER_CANDIDATE = 16;

    private final Shop shop;
    private final Cost cost;
    private final WorkMeter meter;
    private final GeneralCandidate candidate;
    private final OrderCosts orderCosts;
    private final GeneralSequence reduced;
    private final int[] removed;
    private final int[] scratch;
    private long foundCost;

    public GeneralEvaluator(Shop shop, Cost cost, WorkMeter meter) {
        this.shop = shop;
        this.cost = cost;
        this.meter = meter;
        candidate = new GeneralCandidate(shop, cost);
        orderCosts = new OrderCosts(cost, shop.jobCount());
        reduced = newSequence();
        removed = new int[shop.jobCount()];
        scratch = new int[shop.jobCount()];
    }

    @Override
    public GeneralSequence newSequence() {
        return new GeneralSequence(shop, cost, meter);
    }

    @Override
    public long costOf(Sequence sequence, int[] order, int count) {

        GeneralSequence base = fresh(sequence);
        int mismatch = Arrays.mismatch(base.jobs, 0, base.size(), order, 0, count);
        int from = mismatch < 0 ? count : mismatch;
        int end = count;
        while (count == base.size() && end > from && order[end - 1] == base.jobs[end - 1]) {
            end--;
        }
        return costOf(base, order, count, from, end, NO_CUTOFF);
    }

    /**
     * The cost of an order of the base's jobs that differs from it at most between two positions, which it includes.
     */
    public long costOfReordering(Sequence base, int[] order, int position, int other, long cutoff) {
        return costOf(
                fresh(base), order, base.size(), Math.min(position, other), Math.max(position, other) + 1, cutoff);
    }

    private long costOf(GeneralSequence base, int[] order, int count, int from, int end, long cutoff) {
        orderCosts.ofOrder(base, order, count, from, count - end);
        candidate.start(base, from, orderCosts.hard, orderCosts.soft);
        candidate.work += CELLS_PER_CANDIDATE + (end - from) * cost.cellsPerOrderedJob;
        long bound = cost.of(candidate.hard, candidate.soft);
        if (bound >= cutoff) {
            return metered(bound);
        }
        for (int position = from; position < end; ) {
            int source = base.positions[order[position]];
            int shared = source < 0 ? 0 : Arrays.mismatch(base.jobs, source, base.size(), order, position, end);
            shared = shared < 0 ? end - position : shared;
            if (shared > 1) {
                candidate.follow(base, source, source + shared);
            } else {
                candidate.place(order[position]);
            }
            position += Math.max(1, shared);
        }
        return metered(candidate.finish(base, base.size() - (count - end), cutoff));
    }

    @Override
    public long hardCost() {
        return candidate.hard;
    }

    @Override
    public long softCost() {
        return candidate.soft;
    }

    @Override
    public long costOfInsertion(Sequence sequence, int position, int[] block, int length, long cutoff) {
        GeneralSequence base = fresh(sequence);
        orderCosts.ofInsertions(base, block, length, position, position + 1);
        return metered(insertion(base, position, block, length, cutoff));
    }

    private long insertion(GeneralSequence base, int position, int[] block, int length, long cutoff) {
        long hard = orderCosts.hardByPosition[position];
        long soft = orderCosts.softByPosition[position];
        // Without setups, an insertion makes no job complete sooner. With them it may spare a long one.
        int kept = shop.hasSetups() || cost.mayFall ? position : base.size();
        long bound = cost.of(hard + base.hard.costBefore[kept], soft + base.soft.costBefore[kept]);
        candidate.work += cost.cellsPerInsertion;
        if (bound >= cutoff) {
            return bound;
        }
        candidate.start(base, position, hard, soft);
        for (int i = 0; i < length; i++) {
            candidate.place(block[i]);
        }
        return candidate.finish(base, position, cutoff);
    }

    @Override
    public int bestInsertion(Sequence base, int[] block, int length, long cutoff) {
        return bestBetween(fresh(base), block, length, 0, base.size() + 1, NONE, cutoff);
    }

    @Override
    public int bestReinsertion(Sequence base, int from, int length, int reach, long cutoff) {
        remove(base, from, length);
        int end = Math.min(reduced.size(), from + reach) + 1;
        return bestBetween(reduced, removed, length, Math.max(0, from - reach), end, from, cutoff);
    }

    /** From the back, where evaluations are quick, so that the cutoff is tight at the front. */
    private int bestBetween(
            GeneralSequence base, int[] block, int length, int first, int end, int excluded, long cutoff) {
        orderCosts.ofInsertions(base, block, length, first, end);
        int found = NONE;
        long limit = cutoff;
        for (int position = end - 1; position >= first; position--) {
            long result = position == excluded ? limit : insertion(base, position, block, length, limit);
            if (result < limit) {
                found = position;
                foundCost = result;
                limit = result + 1;
            }
        }
        metered(0);
        return found;
    }

    @Override
    public int firstReinsertion(Sequence base, int from, long cutoff) {
        return nextReinsertion(base, from, 1, base.size(), 0, cutoff);
    }

    /**
     * As {@link #bestReinsertion}, but returns the first position below the cutoff. It begins at the {@code offset}-th
     * one within reach, and wraps around.
     */
    public int nextReinsertion(Sequence base, int from, int length, int reach, int offset, long cutoff) {
        remove(base, from, length);
        int first = Math.max(0, from - reach);
        int count = Math.min(reduced.size(), from + reach) + 1 - first;
        orderCosts.ofInsertions(reduced, removed, length, first, first + count);
        int found = NONE;
        for (int i = 0; i < count && found == NONE; i++) {
            int position = first + (offset + i) % count;
            foundCost = position == from ? cutoff : insertion(reduced, position, removed, length, cutoff);
            found = foundCost < cutoff ? position : NONE;
        }
        metered(0);
        return found;
    }

    private void remove(Sequence base, int from, int length) {
        base.copyJobs(from, length, removed);
        base.copyJobs(0, base.size(), scratch);
        System.arraycopy(scratch, from + length, scratch, from, base.size() - from - length);
        reduced.set(scratch, base.size() - length);
        reduced.refresh();
    }

    @Override
    public int bestSwap(Sequence base, int position, int firstPartner, int reach, long cutoff) {
        int found = NONE;
        long limit = cutoff;
        for (int partner = Math.min(base.size() - 1, position + reach);
                partner >= Math.max(firstPartner, position - reach);
                partner--) {
            long result = partner == position ? limit : costOfSwap(base, position, partner, limit);
            if (result < limit) {
                found = partner;
                foundCost = result;
                limit = result + 1;
            }
        }
        return found;
    }

    @Override
    public int firstLaterSwap(Sequence base, int position, long cutoff) {
        for (int partner = position + 1; partner < base.size(); partner++) {
            foundCost = costOfSwap(base, position, partner, cutoff);
            if (foundCost < cutoff) {
                return partner;
            }
        }
        return NONE;
    }

    public long costOfSwap(Sequence base, int first, int second, long cutoff) {
        base.copyJobs(0, base.size(), scratch);
        scratch[first] = base.job(second);
        scratch[second] = base.job(first);
        return costOfReordering(base, scratch, first, second, cutoff);
    }

    @Override
    public long foundCost() {
        return foundCost;
    }

    @Override
    public double asTime(long rise) {
        return cost.asTime(shop, rise);
    }

    private static GeneralSequence fresh(Sequence sequence) {
        var base = (GeneralSequence) sequence;
        base.refresh();
        return base;
    }

    /** Reports the work since the last report, and returns its argument. */
    private long metered(long result) {
        long work = candidate.work;
        candidate.work = 0;
        meter.spend(work);
        return result;
    }
}
