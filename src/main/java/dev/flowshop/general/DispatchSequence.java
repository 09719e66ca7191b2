package dev.flowshop.general;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.Stations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The {@link Sequence} of a line with stations. It keeps the dispatcher's state at <em>checkpoints</em>: every few
 * positions.
 */
public final class DispatchSequence extends Sequence {
    private static final int MOST_CHECKPOINTS = 96;
    private static final int LEAST_INTERVAL = 3;

    final int[] jobs = order;

    /** Checkpoint c is the state after {@code c * interval} jobs. */
    final int interval;

    private final Stations stations;
    private final Cost cost;
    private final WorkMeter meter;
    private final List<DispatchRun> checkpoints = new ArrayList<>();
    private final DispatchRun run;
    private final long[] completions;
    private final int[] positions;
    private int freshPositions;
    private boolean edited;

    /** Counts the changes, so that others can tell when what they know of it is out of date. */
    int version;

    DispatchSequence(Shop shop, Cost cost, WorkMeter meter) {
        super(shop.jobCount());
        stations = Objects.requireNonNull(shop.stations());
        this.cost = cost;
        this.meter = meter;
        interval = Math.max(LEAST_INTERVAL, order.length / MOST_CHECKPOINTS);
        completions = new long[order.length];
        positions = new int[order.length];
        run = new DispatchRun(stations, cost, completions);
        checkpoints.add(new DispatchRun(stations, cost, new long[0]));
    }

    @Override
    public long cost() {
        return cost.of(hardCost(), softCost());
    }

    @Override
    public long hardCost() {
        refresh();
        return run.hardCost();
    }

    @Override
    public long softCost() {
        refresh();
        return run.softCost();
    }

    @Override
    public long completion(int position) {
        refresh();
        return completions[order[position]];
    }

    @Override
    public long makespan() {
        refresh();
        return run.dispatcher.makespan();
    }

    @Override
    public int positionOf(int job) {
        refresh();
        return positions[job] < size && order[positions[job]] == job ? positions[job] : -1;
    }

    @Override
    protected void invalidate(int position) {
        freshPositions = Math.min(freshPositions, position);
        edited = true;
        version++;
    }

    public void measure(LineCosts costs) {
        refresh();
        run.measure(costs);
    }

    /** Gives a run the state at the last checkpoint up to a position, and returns the checkpoint's position. */
    int restore(DispatchRun target, int position) {
        target.copyFrom(checkpoints.get(position / interval));
        return position - position % interval;
    }

    void refresh() {
        if (!edited) {
            return;
        }
        int from = restore(run, Math.min(freshPositions, size));
        meter.spend((size - from + 1L) * stations.cellsPerJob());
        for (int position = from; position < size; position++) {
            positions[order[position]] = position;
            run.dispatcher.enter(order[position]);
            if ((position + 1) % interval == 0) {
                if (checkpoints.size() == (position + 1) / interval) {
                    checkpoints.add(new DispatchRun(stations, cost, new long[0]));
                }
                checkpoints.get((position + 1) / interval).copyFrom(run);
            }
        }
        run.dispatcher.drain();
        freshPositions = size;
        edited = false;
    }
}
