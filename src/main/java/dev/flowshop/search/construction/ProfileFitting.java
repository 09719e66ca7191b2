package dev.flowshop.search.construction;

import dev.flowshop.kernel.Recurrence;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;

/** The greedy loop of HPF2 and tPF: keep appending the job whose row fits the last row best. O(n²m). */
final class ProfileFitting {
    /** Rates a candidate; lower is better. */
    interface Misfit {
        double of(int position, int job, long[] before, long[] after);
    }

    private ProfileFitting() {}

    /** Fills {@code work}. Ties go to the earlier completion, then to the lower job number. */
    static void fill(Search search, Sequence work, int firstJob, Misfit misfit) {
        Shop shop = search.shop();
        int jobs = shop.jobCount();
        var recurrence = new Recurrence(shop);
        long[] row = shop.firstRow();
        long[] candidateRow = new long[row.length];
        int[] order = Orders.identity(jobs);
        Orders.move(order, firstJob, 0);
        for (int position = 1; position < jobs; position++) {
            work.set(order, position);
            search.meter().spend(2L * (jobs - position) * row.length);
            recurrence.advance(row, 0, order[position - 1], row, 0);
            int best = position;
            double bestMisfit = Double.POSITIVE_INFINITY;
            long bestCompletion = 0;
            for (int i = position; i < jobs; i++) {
                long completion = recurrence.advance(row, 0, order[i], candidateRow, 0);
                double value = misfit.of(position, order[i], row, candidateRow);
                if (value < bestMisfit || (value == bestMisfit && completion < bestCompletion)) {
                    best = i;
                    bestMisfit = value;
                    bestCompletion = completion;
                }
            }
            Orders.move(order, best, position);
        }
        work.set(order, jobs);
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
