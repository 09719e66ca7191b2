package dev.flowshop.general;

import dev.flowshop.evaluation.ExhaustiveEvaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.Stations;
import java.util.Arrays;
import java.util.Objects;

/** Evaluates moves on a line with stations, by dispatching the jobs from the last checkpoint before the change on. */
public final class DispatchEvaluator extends ExhaustiveEvaluator {
    private final Shop shop;
    private final Stations stations;
    private final Cost cost;
    private final WorkMeter meter;
    private final DispatchRun run;

    public DispatchEvaluator(Shop shop, Cost cost, WorkMeter meter) {
        super(shop.jobCount());
        DispatchRun.SUPPORTED.require(shop);
        this.shop = shop;
        this.cost = cost;
        this.meter = meter;
        stations = Objects.requireNonNull(shop.stations());
        run = new DispatchRun(stations, cost, new long[0]);
    }

    @Override
    public DispatchSequence newSequence() {
        return new DispatchSequence(shop, cost, meter);
    }

    @Override
    public long costOf(Sequence sequence, int[] order, int count) {
        var base = (DispatchSequence) sequence;
        base.refresh();
        int mismatch = Arrays.mismatch(base.jobs, 0, base.size(), order, 0, count);
        int from = base.restore(run, mismatch < 0 ? count : mismatch);
        meter.spend((count - from + 1L) * stations.cellsPerJob());
        run.finish(order, from, count);
        return cost.of(run.hardCost(), run.softCost());
    }

    @Override
    public long hardCost() {
        return run.hardCost();
    }

    @Override
    public long softCost() {
        return run.softCost();
    }

    /** The figures of the order in the last call of {@link #costOf}. */
    public void measure(LineCosts costs) {
        run.measure(costs);
    }

    @Override
    public double asTime(long rise) {
        return cost.asTime(shop, rise);
    }
}
