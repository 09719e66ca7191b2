package dev.flowshop.general;

import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.shop.station.StageDispatcher;
import dev.flowshop.shop.station.Stations;

/** The figures of candidates on a line that a {@link StageDispatcher} supports. */
public final class StageEvaluator {
    private static final int CELLS_PER_OPERATION = 2;
    private static final int CELLS_PER_MACHINE = 24;

    private final StageDispatcher dispatcher;
    private final Cost cost;
    private final CompletionCosts completed;
    private final WorkMeter meter;
    private final int machines;

    public StageEvaluator(Stations stations, Cost cost, WorkMeter meter) {
        dispatcher = new StageDispatcher(stations);
        this.cost = cost;
        this.meter = meter;
        completed = new CompletionCosts(cost, new long[0]);
        machines = stations.layout().machineCount();
    }

    /** Measures a candidate that equals the last accepted one before position {@code from}. */
    public void measure(int[] order, int count, int from, LineCosts costs) {
        meter.spend((long) CELLS_PER_OPERATION * dispatcher.dispatch(order, count, from)
                + (long) CELLS_PER_MACHINE * machines);
        completed.hard = 0;
        completed.soft = 0;
        if (cost.pieces.hasTerms()) {
            dispatcher.reportCompletions(order, completed);
        }
        costs.hard = completed.hard;
        costs.soft = completed.soft;
        costs.makespan = dispatcher.makespan();
        costs.meanFreeTime = dispatcher.meanFreeTime();
    }

    public void accept() {
        dispatcher.accept();
    }
}
