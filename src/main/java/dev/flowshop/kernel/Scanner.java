package dev.flowshop.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Finds the best move in a neighbourhood. Each scan returns the position of the cheapest candidate below the cutoff,
 * the lowest among equals, or {@link #NONE}. It changes no sequence.
 *
 * <p>Scans run from the back, where candidates are cheap to price, so that the cutoff is tight further up.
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
        begin(base, length + 3, cutoff);
        long cost = base.cost();
        int end = base.size();
        offer(end, pricer.unmeteredInsertion(base, end, block, length, limit));
        if (filter != null) {
            filter.prepareInsertion(base, block, length);
        }
        for (; end > 0; end -= width) {
            int first = Math.max(0, end - width);
            if (filter != null && !filter.boundInsertions(first, end - first, laneLimit(cost), bounds)) {
                continue;
            }
            for (int position = end - 1; position >= first; position--) {
                if (filter == null || cost + bounds[position - first] < limit) {
                    offer(position, pricer.unmeteredInsertion(base, position, block, length, limit));
                }
            }
        }
        return found;
    }

    /** Where to put back the {@code length} jobs at {@code from}, as a position in the sequence without them. */
    public int bestReinsertion(Sequence base, int from, int length, long cutoff) {
        base.copyJobs(from, length, removed);
        reduced.setWithout(base, from, length, filter != null);
        return bestInsertion(reduced, removed, length, cutoff);
    }

    /** Which position, from {@code firstPartner} on, to exchange with {@code position}. */
    public int bestSwap(Sequence base, int position, int firstPartner, long cutoff) {
        begin(base, 12, cutoff);
        if (filter != null) {
            filter.prepareSwap(base, position);
        }
        scanSwaps(base, position, Math.max(firstPartner, position + 1), base.size());
        scanSwaps(base, position, firstPartner, position);
        return found;
    }

    private void scanSwaps(Sequence base, int position, int from, int to) {
        long cost = base.cost();
        for (int end = to; end > from; end -= width) {
            int first = Math.max(from, end - width);
            if (filter != null && !filter.boundSwaps(first, end - first, laneLimit(cost), bounds)) {
                continue;
            }
            for (int other = end - 1; other >= first; other--) {
                if (filter == null || cost + bounds[other - first] < limit) {
                    offer(other, pricer.swap(base, Math.min(position, other), Math.max(position, other), limit));
                }
            }
        }
    }

    private void begin(Sequence base, int typicalRows, long cutoff) {
        base.refresh();
        int rows = typicalRows + (shop.buffered ? base.size() / 8 : 0);
        meter.spend((base.size() + 1L) * rows * shop.machines);
        limit = cutoff;
        found = NONE;
    }

    private void offer(int position, long cost) {
        if (cost < limit) {
            found = position;
            limit = cost + 1;
        }
    }

    private int laneLimit(long cost) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, limit - cost));
    }
}
