package dev.flowshop.bound;

import dev.flowshop.shop.Feature;
import dev.flowshop.shop.Features;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.Timing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What the pinned jobs leave for the others, the <em>open</em> jobs. Every bound and proof starts from it. */
public final class PinnedStart {
    /**
     * The features under which the bounds and proofs hold. Hard rules only remove sequences, no cost term changes a
     * timetable, and calendars, waits and now only delay operations.
     */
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

    final Shop shop;
    final int[] pinned;
    final int[] open;
    final int lastPinned;

    /** Of the pinned jobs, by position. */
    final long[] completions;

    /** The machines' free times for the open jobs: after the pinned jobs, and not before now. */
    final long[] free;

    public PinnedStart(Shop shop, int[] pinned) {
        this.shop = shop;
        this.pinned = pinned;
        free = shop.initialFreeTimes();
        completions = new long[pinned.length];
        var timing = new Timing(shop);
        var isPinned = new BitSet();
        int previous = Shop.NO_JOB;
        for (int position = 0; position < pinned.length; position++) {
            completions[position] = timing.append(free, 0, previous, pinned[position], free, 0);
            previous = pinned[position];
            isPinned.set(previous);
        }
        lastPinned = previous;
        open = IntStream.range(0, shop.jobCount())
                .filter(job -> !isPinned.get(job))
                .toArray();
        long now = IntStream.of(open).mapToLong(shop::notBefore).min().orElse(0);
        Arrays.setAll(free, k -> Math.max(free[k], now));
    }

    /** Of the pinned jobs, on all machines. */
    long setupTime() {
        long sum = 0;
        for (int real = 0; real < shop.layout().realMachineCount(); real++) {
            int previous = Shop.NO_JOB;
            for (int job : pinned) {
                sum += shop.setup(previous, job, shop.layout().indexOf(real));
                previous = job;
            }
        }
        return sum;
    }

    /** If not, nothing is known about the open jobs: they add 0 to a bound, and there is no proof. */
    boolean canBoundOpenJobs() {
        return open.length > 0 && SUPPORTED.cover(shop);
    }
}
