package dev.flowshop.jmh;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.Taillard;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Search;
import dev.flowshop.search.construction.TpfNeh;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.ShopBuilder;
import dev.flowshop.shop.time.FreeingEvent;
import java.math.BigDecimal;
import java.util.Arrays;

/** Generated blocking flowtime instances, by a size such as 500x20. */
final class Instances {
    private Instances() {}

    static FlowShopSchedule schedule(String size) {
        String[] parts = size.split("x");
        return Taillard.random(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), 12_345)
                .toSchedule();
    }

    static long[][] times(String size) {
        return schedule(size).getJobs().stream()
                .map(job -> job.getTimes().stream()
                        .mapToLong(BigDecimal::longValueExact)
                        .toArray())
                .toArray(long[][]::new);
    }

    static Shop shop(long[][] times) {
        FreeingEvent[] gaps = new FreeingEvent[times[0].length - 1];
        Arrays.fill(gaps, FreeingEvent.NEXT_START);
        return new ShopBuilder(times, gaps, Criterion.FLOWTIME).build();
    }

    static int[] goodOrder(Shop shop) {
        var search = new Search(shop, Kernel.SCALAR, Monitor.NONE);
        TpfNeh.PAPER.build(search, search.newSequence());
        int[] order = new int[shop.jobCount()];
        search.copyBest(order);
        return order;
    }
}
