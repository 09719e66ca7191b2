package dev.flowshop.search.plant;

import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.Stations;

/** A partial sequence of a {@link StationBeam}. */
final class BeamNode implements Dispatcher.Listener {
    final Dispatcher dispatcher;

    /** The jobs that have entered, and then the others in the order of the forecast. */
    final int[] order;

    /** Of the jobs that have completed. */
    long flowtime;

    /** The sum of the weights of all other jobs. */
    long openWeight;

    private final JobCosts costs;

    BeamNode(Stations stations, JobCosts costs, int[] order) {
        this.costs = costs;
        this.order = order;
        dispatcher = stations.newCompletionDispatcher(this);
    }

    @Override
    public void completed(int job, long time) {
        flowtime += costs.flowtime(job, time);
        openWeight -= costs.weight(job);
    }

    /** Takes the times of a parent with one more job, and leaves the order. */
    void extend(BeamNode parent, int job) {
        dispatcher.copyFrom(parent.dispatcher);
        flowtime = parent.flowtime;
        openWeight = parent.openWeight;
        dispatcher.enter(job);
    }
}
