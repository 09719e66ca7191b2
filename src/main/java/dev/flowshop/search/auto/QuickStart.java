package dev.flowshop.search.auto;

import dev.flowshop.kernel.Sequence;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Dispatch;
import dev.flowshop.search.Search;
import dev.flowshop.search.Team;
import dev.flowshop.search.beam.Beam;
import dev.flowshop.search.beam.Guides;
import dev.flowshop.search.beam.Loads;
import dev.flowshop.search.construction.Construction;

/** The most urgent or else the shortest jobs first, which is ready at once, and then a beam of width 1. */
public record QuickStart() implements Construction {
    @Override
    public void build(Search search, Sequence work) {
        Shop shop = search.shop();
        work.set(Dispatch.of(shop), shop.jobCount());
        search.offer(work);
        var loads = new Loads(shop);
        new Beam(search, loads, Team.SOLO).run(Guides.forShop(loads).get(0), 1, work);
    }
}
