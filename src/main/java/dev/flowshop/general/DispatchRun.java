package dev.flowshop.general;

import dev.flowshop.shop.Feature;
import dev.flowshop.shop.Features;
import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.Stations;

/** A {@link Dispatcher} with the costs of what it has settled so far. */
final class DispatchRun {
    static final Features SUPPORTED = Features.of(
            Feature.SETUPS,
            Feature.RELEASES,
            Feature.WEIGHTS,
            Feature.DUE_DATES,
            Feature.NOW,
            Feature.STATIONS,
            Feature.LATEST_ENDS,
            Feature.PRECEDENCE,
            Feature.FORBIDDEN_PAIRS,
            Feature.COST_TERMS);

    final Dispatcher dispatcher;

    private final Cost cost;

    private final CompletionCosts completed;

    /** @param completions receives each job's, unless it is empty */
    DispatchRun(Stations stations, Cost cost, long[] completions) {
        this.cost = cost;

        completed = new CompletionCosts(cost, completions);
        dispatcher = stations.newCompletionDispatcher(completed);
    }

    void copyFrom(DispatchRun other) {
        dispatcher.copyFrom(other.dispatcher);
        completed.hard = other.completed.hard;
        completed.soft = other.completed.soft;
    }

    long hardCost() {
        return completed.hard + cost.hardPerMakespan * dispatcher.makespan() + orderCosts(cost.orderWeights.hard);
    }

    /** Dispatches the jobs of an order from one position to before another, and nothing after them. */
    void finish(int[] order, int from, int to) {
        for (int position = from; position < to; position++) {
            dispatcher.enter(order[position]);
        }
        dispatcher.drain();
    }

    void measure(LineCosts costs) {
        costs.hard = completed.hard + orderCosts(cost.orderWeights.hard);
        costs.soft = completed.soft + orderCosts(cost.orderWeights.soft);
        costs.makespan = dispatcher.makespan();
        costs.meanFreeTime = dispatcher.meanFreeTime();
    }

    long softCost() {
        return completed.soft + cost.softPerMakespan * dispatcher.makespan() + orderCosts(cost.orderWeights.soft);
    }

    /** Each station has an order of its own, so the dispatcher counts these terms. */
    private long orderCosts(long[] weights) {
        long sum = 0;
        for (int term = 0; term < weights.length; term++) {
            sum += weights[term]
                    * switch (cost.orderTerms[term].feature()) {
                        case PRECEDENCE -> dispatcher.brokenArcs();
                        case FORBIDDEN_PAIRS -> dispatcher.forbiddenPairs();
                        default -> dispatcher.setupTime();
                    };
        }
        return sum;
    }
}
