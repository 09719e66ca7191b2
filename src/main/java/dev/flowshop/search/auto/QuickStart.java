package dev.flowshop.search.auto;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.ApparentTardinessCost;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.search.beam.Beam;
import dev.flowshop.search.beam.ShopStatistics;
import dev.flowshop.search.beam.guide.Guides;
import dev.flowshop.search.construction.Construction;
import dev.flowshop.search.construction.LineAssignment;
import dev.flowshop.shop.Shop;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The default construction. It first offers the jobs by urgency, or else shortest first, which is ready at once. Then
 * it tries batching the families of that order, and a beam of width 1.
 */
public record QuickStart() implements Construction {
    @Override
    public void build(Search search, Sequence work) {
        Shop shop = search.shop();
        int[] order = ApparentTardinessCost.of(shop);
        work.set(LineAssignment.byEarliestCompletion(shop, order), order.length);
        search.offer(work);

        Search quick = Kernel.SUPPORTED.cover(shop) && Relaxation.hasLargeBuffers(shop)
                ? Relaxation.ofBuffers(search).search
                : search;
        Sequence trial = quick.newSequence();
        for (int window = order.length; window > 2 && shop.hasSetups(); window /= 2) {
            trial.set(LineAssignment.byEarliestCompletion(shop, batched(shop, order, window)), order.length);
            quick.offer(trial);
        }
        if (!Beam.SUPPORTED.cover(shop)) {
            return;
        }
        var statistics = new ShopStatistics(quick.shop().inWorkingTime());
        new Beam(quick, statistics, WorkerPool.SINGLE_THREAD)
                .run(Guides.forShop(statistics).get(0), 1, trial);
    }

    /** Within each window of the order, the jobs of a family move up to the first of them. */
    private static int[] batched(Shop shop, int[] order, int window) {
        Map<Integer, Integer> firsts = new HashMap<>();
        int[] places = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            if (position % window == 0) {
                firsts.clear();
            }
            places[position] = firsts.merge(shop.family(order[position]), position, Math::min);
        }
        return IntStream.of(Orders.sortedBy(order.length, position -> places[position]))
                .map(position -> order[position])
                .toArray();
    }
}
