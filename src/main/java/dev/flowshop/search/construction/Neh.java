package dev.flowshop.search.construction;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.search.ApparentTardinessCost;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.operator.BestInsertion;
import dev.flowshop.shop.Shop;

/**
 * NEH (Nawaz, Enscore and Ham, 1983), as Tasgetiren et al. (2011) describe it: each job, the longest first, goes to its
 * best position. With dates or weights, the most urgent goes first.
 */
public record Neh() implements Construction {
    @Override
    public void build(Search search, Sequence work) {
        Shop shop = search.shop();
        int[] jobs = shop.hasDatesOrWeights()
                ? ApparentTardinessCost.of(shop)
                : Orders.sortedBy(shop.jobCount(), job -> -shop.totalTime(job));
        new BestInsertion(search).insertEach(work, LineAssignment.separatorsFirst(shop, jobs), jobs.length);
        search.offer(work);
    }
}
