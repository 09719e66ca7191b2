package dev.flowshop.shop;

import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.TimeRules;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Shop} is made from. */
final class ShopData {
    LineLayout layout;
    long[] times;
    SetupTimes setups;
    JobCosts jobCosts;
    Criterion criterion;
    long[] initialFreeTimes;

    /** No job completes later. */
    long horizon;

    TimeRules timeRules = TimeRules.NONE;

    /** 0 unless some jobs are pinned. With none, it is part of the initial free times. */
    long now;

    /** By job. Empty unless some jobs are pinned. */
    long[] notBefore = {};

    @Nullable
    Stations stations;

    @Nullable
    Plant plant;

    @Nullable
    CostModel costModel;

    ShopData(
            LineLayout layout,
            long[] times,
            SetupTimes setups,
            JobCosts jobCosts,
            Criterion criterion,
            long[] initialFreeTimes,
            long horizon) {
        this.layout = layout;
        this.times = times;
        this.setups = setups;
        this.jobCosts = jobCosts;
        this.criterion = criterion;
        this.initialFreeTimes = initialFreeTimes;
        this.horizon = horizon;
    }

    /** A model that only spells out the criterion is needed only where the timing rules need the general engine. */
    @Nullable
    CostModel neededCostModel() {
        return costModel != null
                        && costModel.isCriterion()
                        && notBefore.length == 0
                        && stations == null
                        && plant == null
                        && timeRules.machines().isEmpty()
                ? null
                : costModel;
    }

    Set<Feature> features() {
        Set<Feature> features = jobCosts.features();
        Map.of(
                        Feature.SETUPS,
                        setups.longest() > 0,
                        Feature.CALENDARS,
                        timeRules.hasCalendars(),
                        Feature.WAITS,
                        timeRules.hasWaits(),
                        Feature.NOW,
                        notBefore.length > 0,
                        Feature.STATIONS,
                        stations != null,
                        Feature.LINES,
                        plant != null)
                .forEach((feature, present) -> {
                    if (present) {
                        features.add(feature);
                    }
                });
        if (costModel != null && !costModel.isCriterion()) {
            features.add(Feature.COST_TERMS);
            costModel.parts().forEach(part -> features.add(part.term().feature()));
        }
        return features;
    }
}
