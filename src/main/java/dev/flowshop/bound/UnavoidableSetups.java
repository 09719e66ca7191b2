package dev.flowshop.bound;

import dev.flowshop.shop.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The setups that the open jobs cannot avoid on one machine, whatever their order. */
final class UnavoidableSetups {
    private final List<Family> families = new ArrayList<>();
    private final List<Family> byJob = new ArrayList<>();
    private final @Nullable Family lastPinned;
    private final Shop shop;

    private static final class Family {
        /** Any one job of the family. */
        final int member;

        int openJobs;
        /** The least setup before any of its jobs. */
        long least;
        /** The least setup before one of its jobs that follows another family. */
        long leastChange;

        Family(int member) {
            this.member = member;
        }
    }

    UnavoidableSetups(Shop shop, int[] open, int lastPinnedJob) {
        this.shop = shop;
        Map<Integer, Family> byNumber = new HashMap<>();
        for (int job : open) {
            Family family = byNumber.computeIfAbsent(shop.family(job), number -> new Family(job));
            family.openJobs++;
            byJob.add(family);
        }
        lastPinned = lastPinnedJob == Shop.NO_JOB
                ? null
                : byNumber.computeIfAbsent(shop.family(lastPinnedJob), number -> new Family(lastPinnedJob));
        families.addAll(byNumber.values());
    }

    /** Makes the other methods answer for this machine. */
    void select(int machine) {
        for (Family family : families) {
            long change = Long.MAX_VALUE;
            for (int i = 0; i < families.size() && change > 0; i++) {
                Family other = families.get(i);
                change = other.equals(family) ? change : Math.min(change, setup(machine, other, family));
            }
            boolean followsItself = family.openJobs > 1 || family.equals(lastPinned) || families.size() == 1;
            family.least = followsItself ? Math.min(change, setup(machine, family, family)) : change;
            family.leastChange = families.size() == 1 ? family.least : change;
        }
    }

    private long setup(int machine, Family from, Family to) {
        return shop.setup(from.member, to.member, machine);
    }

    /** The least setup before the open job with this index, unless it is the very first job on the line. */
    long of(int job) {
        return byJob.get(job).least;
    }

    /**
     * The least setup time on top of those setups, between the first and the last open job. The machine must change to
     * each family at least once, which costs leastChange − least more. The last pinned job's family may need no change,
     * and neither may the family that comes first, so the largest such term is left out.
     */
    long familyChanges() {
        long sum = 0;
        long spared = 0;
        for (Family family : families) {
            long extra = family.equals(lastPinned) ? 0 : family.leastChange - family.least;
            sum += extra;
            spared = Math.max(spared, extra);
        }
        return sum - spared;
    }

    /**
     * The least setup time of all open jobs: each job's least setup, and a change to each family but the last pinned
     * job's. With no pinned job, the first job needs no setup, so the largest change is left out.
     */
    long total() {
        long sum = 0;
        long spared = 0;
        for (Family family : families) {
            sum += family.openJobs * family.least + (family.equals(lastPinned) ? 0 : family.leastChange - family.least);
            spared = Math.max(spared, family.leastChange);
        }
        return lastPinned == null ? sum - spared : sum;
    }

    /** How much longer the least setup is if the job with this index follows another family. */
    long extraForChange(int job) {
        return byJob.get(job).leastChange - byJob.get(job).least;
    }
}
