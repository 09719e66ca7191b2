package dev.flowshop.search.construction;

import dev.flowshop.kernel.Sequence;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.operator.BestInsertion;

/** NEH as Tasgetiren et al. (2011) describe it: each job, the longest first, goes to its best position. */
public record Neh() implements Construction {
    @Override
    public void build(Search search, Sequence work) {
        Shop shop = search.shop();
        int[] jobs = Orders.sortedBy(shop.jobCount(), job -> -shop.totalTime(job));
        new BestInsertion(search).insertEach(work, jobs, jobs.length);
        search.offer(work);
    }
}
