package dev.flowshop.search.construction;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.search.ApparentTardinessCost;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.shop.FastTiming;
import dev.flowshop.shop.Shop;
import java.util.Arrays;

/**
 * The greedy loop of HPF2 and tPF: keep appending the job that leaves the machines idle or blocked the least. O(n²m).
 * With dates or weights, only the √n most urgent open jobs are candidates, and none falls more than √n positions behind
 * its rank by urgency.
 */
final class ProfileFitting {
    /** Rates a candidate by the free times before and after it; lower is better. */
    interface SelectionIndex {
        double of(int position, int job, long[] before, long[] after);
    }

    private ProfileFitting() {}

    /** All jobs, in the order in which they become candidates. */
    private static int[] queue(Shop shop) {
        return shop.hasDatesOrWeights() ? ApparentTardinessCost.of(shop) : Orders.identity(shop.jobCount());
    }

    private static int window(Shop shop) {
        return shop.hasDatesOrWeights() ? (int) Math.sqrt(shop.jobCount()) : shop.jobCount();
    }

    /** The candidates for the first position. */
    static int[] firstJobs(Shop shop) {
        return Arrays.copyOf(queue(shop), window(shop));
    }

    /** Fills {@code work}. Ties go to the earlier completion, then to the job that was a candidate first. */
    static void fill(Search search, Sequence work, int firstJob, SelectionIndex index) {
        Shop shop = search.shop();
        int jobs = shop.jobCount();
        var timing = new FastTiming(shop);
        long[] free = shop.initialFreeTimes();
        long[] candidateFree = new long[free.length];
        int[] order = queue(shop);
        int[] turns = new int[jobs];
        for (int turn = 0; turn < jobs; turn++) {
            turns[order[turn]] = turn;
        }
        Orders.move(order, turns[firstJob], 0);
        int window = window(shop);
        for (int position = 1; position < jobs; position++) {
            work.set(order, position);
            boolean overdue = position - turns[order[position]] >= window;
            int end = overdue ? position + 1 : Math.min(jobs, position + window);
            search.meter().spend(2L * (end - position) * free.length);
            int last = order[position - 1];
            timing.append(free, 0, Orders.before(order, position - 1), last, free, 0);
            int best = position;
            double bestIndex = Double.POSITIVE_INFINITY;
            long bestCompletion = 0;
            for (int i = position; i < end; i++) {
                long completion = timing.append(free, 0, last, order[i], candidateFree, 0);
                double value = index.of(position, order[i], free, candidateFree);
                if (value < bestIndex || (value == bestIndex && completion < bestCompletion)) {
                    best = i;
                    bestIndex = value;
                    bestCompletion = completion;
                }
            }
            Orders.move(order, best, position);
        }
        work.set(LineAssignment.byEarliestCompletion(shop, order), jobs);
    }

    /** The time for which a job leaves the machines idle or blocks them. */
    static long lostTime(Shop shop, int job, long[] before, long[] after) {
        long lost = -shop.totalTime(job);
        for (int k = 0; k < before.length; k++) {
            lost += after[k] - before[k];
        }
        return lost;
    }

    /** How long a job that runs first keeps the later machines waiting: 2·Σ (m − k)·p(k) / (m − 1). */
    static double frontDelay(Shop shop, int job) {
        int last = shop.machineCount() - 1;
        double sum = 0;
        for (int k = 0; k < last; k++) {
            sum += (double) (last - k) * shop.time(job, k);
        }
        return last == 0 ? 0 : 2 * sum / last;
    }
}
