package dev.flowshop.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Searches a neighbourhood. A scan for the best move returns the position of the cheapest candidate below the cutoff,
 * the lowest among equals. It runs from the back, where candidates are cheap to price, so that the cutoff is tight
 * further up. No scan changes a sequence, and each returns {@link #NONE} if it finds nothing.
 */
public final class Scanner {
    public static final int NONE = -1;
    public static final long NO_CUTOFF = Long.MAX_VALUE;

    private final Shop shop;
    private final WorkMeter meter;
    private final Pricer pricer;
    private final @Nullable LaneFilter filter;
    private final int width;
    private final int[] bounds;
    private final Sequence reduced;
    private final int[] removed;

    // The scan under way: insertions of the block, or swaps with one position.
    private int[] block = {};
    private int blockLength;
    private int swapped;
    private int excluded;
    private long baseCost;
    private long limit;
    private int found;

    public Scanner(Shop shop, Kernel kernel, WorkMeter meter) {
        this.shop = shop;
        this.meter = meter;
        pricer = new Pricer(shop, WorkMeter.NONE);
        filter = kernel.newFilter(shop);
        width = filter == null ? 1 : filter.width();
        bounds = new int[width];
        reduced = new Sequence(shop, WorkMeter.NONE);
        removed = new int[shop.jobs];
    }

    /** The cost of the candidate that the last scan returned. */
    public long foundCost() {
        return limit - 1;
    }

    /** Where to insert a block of jobs that {@code base} lacks. */
    public int bestInsertion(Sequence base, int[] block, int length, long cutoff) {
        return bestInsertionExcept(NONE, base, block, length, cutoff);
    }

    /**
     * Where else to put the {@code length} jobs at {@code from}, as a position in the sequence without them. Their own
     * position is no candidate.
     */
    public int bestReinsertion(Sequence base, int from, int length, long cutoff) {
        remove(base, from, length);
        return bestInsertionExcept(from, reduced, removed, length, cutoff);
    }

    /** Which position, from {@code firstPartner} on, to exchange with {@code position}. */
    public int bestSwap(Sequence base, int position, int firstPartner, long cutoff) {
        beginSwaps(base, position, cutoff);
        scanBackward(base, Math.max(firstPartner, position + 1), base.size());
        scanBackward(base, firstPartner, position);
        return found;
    }

    /** The lowest other position for the job at {@code from} that is below the cutoff. */
    public int firstReinsertion(Sequence base, int from, long cutoff) {
        remove(base, from, 1);
        beginInsertions(reduced, removed, 1, cutoff);
        excluded = from;
        return scanForward(reduced, 0, reduced.size() + 1);
    }

    /** The nearest later partner for {@code position} that is below the cutoff. */
    public int firstLaterSwap(Sequence base, int position, long cutoff) {
        beginSwaps(base, position, cutoff);
        return scanForward(base, position + 1, base.size());
    }

    private void remove(Sequence base, int from, int length) {
        base.copyJobs(from, length, removed);
        reduced.setWithout(base, from, length, filter != null);
    }

    private int bestInsertionExcept(int position, Sequence base, int[] jobs, int length, long cutoff) {
        beginInsertions(base, jobs, length, cutoff);
        excluded = position;
        tryCandidate(base, base.size());
        scanBackward(base, 0, base.size());
        return found;
    }

    private void beginInsertions(Sequence base, int[] jobs, int length, long cutoff) {
        begin(base, length + 3, cutoff);
        block = jobs;
        blockLength = length;
        swapped = NONE;
        if (filter != null) {
            filter.prepareInsertion(base, jobs, length);
        }
    }

    private void beginSwaps(Sequence base, int position, long cutoff) {
        begin(base, 12, cutoff);
        swapped = position;
        if (filter != null) {
            filter.prepareSwap(base, position);
        }
    }

    private void begin(Sequence base, int typicalRows, long cutoff) {
        baseCost = base.cost();
        int rows = typicalRows + (shop.buffered ? base.size() / 8 : 0);
        meter.spend((base.size() + 1L) * rows * shop.machines);
        limit = cutoff;
        found = NONE;
        excluded = NONE;
    }

    private void scanBackward(Sequence base, int from, int to) {
        for (int end = to; end > from; end -= width) {
            int first = Math.max(from, end - width);
            if (boundBatch(first, end - first)) {
                for (int position = end - 1; position >= first; position--) {
                    if (isOpen(position - first)) {
                        tryCandidate(base, position);
                    }
                }
            }
        }
    }

    private int scanForward(Sequence base, int from, int to) {
        for (int first = from; first < to && found == NONE; first += width) {
            int count = Math.min(width, to - first);
            if (boundBatch(first, count)) {
                for (int lane = 0; lane < count && found == NONE; lane++) {
                    if (isOpen(lane)) {
                        tryCandidate(base, first + lane);
                    }
                }
            }
        }
        return found;
    }

    /** Whether any of these candidates may be below the limit. */
    private boolean boundBatch(int first, int count) {
        if (filter == null) {
            return true;
        }
        int laneLimit = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, limit - baseCost));
        return swapped == NONE
                ? filter.boundInsertions(first, count, laneLimit, bounds)
                : filter.boundSwaps(first, count, laneLimit, bounds);
    }

    private boolean isOpen(int lane) {
        return filter == null || baseCost + bounds[lane] < limit;
    }

    private void tryCandidate(Sequence base, int position) {
        if (position == excluded) {
            return;
        }
        long cost = swapped == NONE
                ? pricer.unmeteredInsertion(base, position, block, blockLength, limit)
                : pricer.swap(base, Math.min(swapped, position), Math.max(swapped, position), limit);
        if (cost < limit) {
            found = position;
            limit = cost + 1;
        }
    }
}
