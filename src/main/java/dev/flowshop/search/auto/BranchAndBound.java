package dev.flowshop.search.auto;

import dev.flowshop.kernel.Goal;
import dev.flowshop.kernel.Recurrence;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Search;
import java.util.Arrays;

/**
 * Tries every order of a small shop that might beat the search's best. A prefix is dropped if its bound is too high, or
 * if an earlier prefix of the same jobs was at least as good on every machine.
 */
final class BranchAndBound {
    static final int MOST_JOBS = 12;

    /** Caps the prefixes that are remembered, per set of jobs and in all. */
    private static final int MOST_PER_SET = 64;

    private static final int MOST_REMEMBERED_CELLS = 1 << 20;

    private final Search search;
    private final int jobs;
    private final int machines;
    private final boolean flowtime;
    private final Recurrence recurrence;
    private final int[] kinds;
    private final int[] order;
    private final long[] rows;
    private final Sequence found;
    /** Per set of open jobs and machine: the least cost that they add behind the time when that machine is free. */
    private final long[] rests;

    private final int perSet;
    /** Per set, a ring of prefixes: each is a row and a flowtime. */
    private final long[] seen;

    private final int[] seenCounts;

    BranchAndBound(Search search) {
        this.search = search;
        Shop shop = search.shop();
        jobs = shop.jobCount();
        machines = shop.machineCount();
        flowtime = shop.goal() == Goal.FLOWTIME;
        recurrence = new Recurrence(shop);
        kinds = shop.kinds();
        order = new int[jobs];
        rows = Arrays.copyOf(shop.firstRow(), (jobs + 1) * machines);
        found = search.newSequence();
        rests = new long[machines << jobs];
        perSet = perSet(shop);
        seen = new long[(perSet * (machines + 1)) << jobs];
        seenCounts = new int[1 << jobs];
    }

    private static int perSet(Shop shop) {
        return Math.max(
                1, Math.min(MOST_PER_SET, (MOST_REMEMBERED_CELLS >> shop.jobCount()) / (shop.machineCount() + 1)));
    }

    /** The memory for a shop of at most {@link #MOST_JOBS} jobs. */
    static long bytes(Shop shop) {
        return (Long.BYTES * (perSet(shop) + 1L) * (shop.machineCount() + 1)) << shop.jobCount();
    }

    /** Once this returns, the search's best is optimal. */
    void run() {
        fillRests();
        branch(0, (1 << jobs) - 1, 0);
    }

    /** Lets each machine choose its own best order, which no one order can beat. */
    private void fillRests() {
        long[] rest = new long[machines];
        for (int set = 1; set < 1 << jobs; set++) {
            search.meter().spend(2L * jobs * machines);
            Arrays.fill(rests, set * machines, (set + 1) * machines, Long.MAX_VALUE);
            for (int bits = set; bits != 0; bits &= bits - 1) {
                int job = Integer.numberOfTrailingZeros(bits);
                // For flowtime, the first job delays each of the others, and also completes itself.
                int others = flowtime ? Integer.bitCount(set) - 1 : 1;
                recurrence.retreat(rests, (set ^ 1 << job) * machines, job, others, rest, 0);
                long own = 0;
                for (int k = machines - 1; k >= 0; k--) {
                    own += flowtime ? search.shop().time(job, k) : 0;
                    rests[set * machines + k] = Math.min(rests[set * machines + k], rest[k] + own);
                }
            }
        }
    }

    private void branch(int depth, int open, long flow) {
        if (open == 0) {
            found.set(order, jobs);
            search.offer(found);
            return;
        }
        search.meter().spend(4L * (jobs - depth) * machines);
        int at = (depth + 1) * machines;
        int triedKinds = 0;
        for (int bits = open; bits != 0; bits &= bits - 1) {
            int job = Integer.numberOfTrailingZeros(bits);
            if ((triedKinds >> kinds[job] & 1) == 0) {
                triedKinds |= 1 << kinds[job];
                long completion = recurrence.advance(rows, at - machines, job, rows, at);
                long nextFlow = flowtime ? flow + completion : 0;
                int nextOpen = open ^ 1 << job;
                if (nextFlow + bound(at, nextOpen) < search.bestCost() && isNew(at, nextOpen, nextFlow)) {
                    order[depth] = job;
                    branch(depth + 1, nextOpen, nextFlow);
                }
            }
        }
    }

    private long bound(int at, int open) {
        long waiting = flowtime ? Integer.bitCount(open) : 1;
        long bound = 0;
        for (int k = 0; k < machines; k++) {
            bound = Math.max(bound, waiting * rows[at + k] + rests[open * machines + k]);
        }
        return bound;
    }

    /** Remembers a prefix, unless one that is remembered dominates it. */
    private boolean isNew(int at, int open, long flow) {
        int size = machines + 1;
        int first = open * perSet * size;
        for (int i = Math.min(perSet, seenCounts[open]) - 1; i >= 0; i--) {
            if (dominates(first + i * size, at, flow, Integer.bitCount(open))) {
                return false;
            }
        }
        int place = first + seenCounts[open]++ % perSet * size;
        System.arraycopy(rows, at, seen, place, machines);
        seen[place + machines] = flow;
        return true;
    }

    /** A prefix may be later on some machines, if its lower flowtime pays for that delay to every open job. */
    private boolean dominates(int other, int at, long flow, int openJobs) {
        long lead = flow - seen[other + machines];
        for (int k = 0; k < machines; k++) {
            if (lead < Math.max(0, seen[other + k] - rows[at + k]) * Math.max(1, openJobs)) {
                return false;
            }
        }
        return true;
    }
}
