package dev.flowshop.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The setups that the open jobs cannot avoid on one machine, whatever their order. */
final class LeastSetups {
    private final List<Family> families = new ArrayList<>();
    private final List<Family> byJob = new ArrayList<>();
    private final @Nullable Family lastPinned;
    private final int decimals;

    private static final class Family {
        final @Nullable String name;
        int openJobs;
        /** Before any of its jobs. */
        long least;
        /** Before a job that follows another family. */
        long leastChange;

        Family(@Nullable String name) {
            this.name = name;
        }
    }

    LeastSetups(List<Job> open, List<Job> pinned, int decimals) {
        this.decimals = decimals;
        Map<@Nullable String, Family> byName = new HashMap<>();
        for (Job job : open) {
            Family family = byName.computeIfAbsent(job.getFamily(), Family::new);
            family.openJobs++;
            byJob.add(family);
        }
        lastPinned = pinned.isEmpty()
                ? null
                : byName.computeIfAbsent(pinned.get(pinned.size() - 1).getFamily(), Family::new);
        families.addAll(byName.values());
    }

    void select(Machine machine) {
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

    private long setup(Machine machine, Family from, Family to) {
        return Amounts.units(machine.getSetup(from.name, to.name), decimals);
    }

    /** The least setup before an open job that is not the very first. */
    long of(int job) {
        return byJob.get(job).least;
    }

    /**
     * The least time on top of those setups, between the first and the last open job: a change to each other family.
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
}
