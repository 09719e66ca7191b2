package dev.flowshop.evaluation;

/** Scans for moves by writing out each candidate and asking for its {@linkplain #costOf cost}. */
public abstract class ExhaustiveEvaluator implements Evaluator {
    protected long foundCost;

    private final int[] candidate;
    private final int[] block;

    protected ExhaustiveEvaluator(int jobCount) {
        candidate = new int[jobCount];
        block = new int[jobCount];
    }

    @Override
    public long costOfInsertion(Sequence base, int position, int[] jobs, int length, long cutoff) {
        return costWith(base, 0, 0, position, jobs, length);
    }

    /** The cost with some jobs taken out, and then some put in before a position of what is left. */
    protected final long costWith(Sequence base, int from, int removed, int position, int[] jobs, int length) {
        int size = base.size() - removed;
        base.copyJobs(0, base.size(), candidate);
        System.arraycopy(candidate, from + removed, candidate, from, size - from);
        System.arraycopy(candidate, position, candidate, position + length, size - position);
        System.arraycopy(jobs, 0, candidate, position, length);
        return costOf(base, candidate, size + length);
    }

    @Override
    public int bestInsertion(Sequence base, int[] jobs, int length, long cutoff) {
        int found = NONE;
        foundCost = cutoff;
        for (int position = 0; position <= base.size(); position++) {
            found = isBest(costWith(base, 0, 0, position, jobs, length)) ? position : found;
        }
        return found;
    }

    @Override
    public int bestReinsertion(Sequence base, int from, int length, int reach, long cutoff) {
        base.copyJobs(from, length, block);
        int found = NONE;
        foundCost = cutoff;
        for (int position = Math.max(0, from - reach);
                position <= Math.min(base.size() - length, from + reach);
                position++) {
            found = position != from && isBest(costWith(base, from, length, position, block, length))
                    ? position
                    : found;
        }
        return found;
    }

    @Override
    public final int firstReinsertion(Sequence base, int from, long cutoff) {
        base.copyJobs(from, 1, block);
        foundCost = cutoff;
        for (int position = 0; position < base.size(); position++) {
            if (position != from && isBest(costWith(base, from, 1, position, block, 1))) {
                return position;
            }
        }
        return NONE;
    }

    @Override
    public final int bestSwap(Sequence base, int position, int firstPartner, int reach, long cutoff) {
        int found = NONE;
        foundCost = cutoff;
        for (int partner = Math.max(firstPartner, position - reach);
                partner <= Math.min(base.size() - 1, position + reach);
                partner++) {
            found = partner != position && isBest(costOfSwap(base, position, partner)) ? partner : found;
        }
        return found;
    }

    @Override
    public final int firstLaterSwap(Sequence base, int position, long cutoff) {
        foundCost = cutoff;
        for (int partner = position + 1; partner < base.size(); partner++) {
            if (isBest(costOfSwap(base, position, partner))) {
                return partner;
            }
        }
        return NONE;
    }

    private long costOfSwap(Sequence base, int first, int second) {
        base.copyJobs(0, base.size(), candidate);
        candidate[first] = base.job(second);
        candidate[second] = base.job(first);
        return costOf(base, candidate, base.size());
    }

    /** Keeps a cost if it is the least of this scan so far. */
    private boolean isBest(long cost) {
        boolean isBest = cost < foundCost;
        foundCost = isBest ? cost : foundCost;
        return isBest;
    }

    @Override
    public final long foundCost() {
        return foundCost;
    }
}
