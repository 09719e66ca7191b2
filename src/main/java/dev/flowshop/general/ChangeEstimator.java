package dev.flowshop.general;

import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.shop.station.Stations;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Estimates what a change of a {@link DispatchSequence} costs, from the jobs around it alone.
 *
 * <p>It dispatches the changed order up to a checkpoint a few jobs behind the change, as if no more were to come, and
 * compares that with the base up to the same checkpoint. The later jobs are taken to shift by as much as the stations'
 * mean free time does. Estimates of changes that are far apart add up.
 */
public final class ChangeEstimator {
    private static final int LOOKAHEAD = 5;

    private final DispatchSequence base;
    private final Stations stations;
    private final Cost cost;
    private final WorkMeter meter;
    private final DispatchRun run;
    private final LineCosts changed = new LineCosts();

    /** By checkpoint, the base's figures if it ended there, and the version that they are of. */
    private final LineCosts[] ends;

    private final int[] endVersions;

    /** By position, what a delay of one unit costs for the jobs from there on. */
    private final long[] hardSlopes;

    private final long[] softSlopes;
    private int slopesVersion = -1;

    public ChangeEstimator(DispatchSequence base, Stations stations, Cost cost, WorkMeter meter) {
        this.base = base;
        this.stations = stations;
        this.cost = cost;
        this.meter = meter;
        run = new DispatchRun(stations, cost, new long[0]);
        ends = Stream.generate(LineCosts::new)
                .limit(base.jobs.length / base.interval + 1)
                .toArray(LineCosts[]::new);
        endVersions = new int[ends.length];
        Arrays.fill(endVersions, -1);
        hardSlopes = new long[base.jobs.length + 1];
        softSlopes = new long[base.jobs.length + 1];
    }

    /** The position of the checkpoint at which the estimate of a change before a position ends. */
    public int horizon(int position) {
        return (position + LOOKAHEAD + base.interval - 1) / base.interval * base.interval;
    }

    /**
     * Adds the estimated changes to some figures. The base's jobs from {@code from} to before {@code to} are replaced
     * by {@code count} of {@code jobs}, from {@code jobsFrom} on. The {@link #horizon} of {@code to} must lie within
     * the base.
     */
    public void addChange(int from, int to, int[] jobs, int jobsFrom, int count, LineCosts sum) {
        base.refresh();
        int horizon = horizon(to);
        LineCosts unchanged = endAt(horizon);
        int start = base.restore(run, from);
        meter.spend((from - start + count + horizon - to + 1L) * stations.cellsPerJob());
        for (int position = start; position < from; position++) {
            run.dispatcher.enter(base.jobs[position]);
        }
        for (int i = 0; i < count; i++) {
            run.dispatcher.enter(jobs[jobsFrom + i]);
        }
        run.finish(base.jobs, to, horizon);
        run.measure(changed);
        double shift = changed.meanFreeTime - unchanged.meanFreeTime;
        refreshSlopes();
        sum.hard += changed.hard - unchanged.hard + (long) (shift * hardSlopes[horizon]);
        sum.soft += changed.soft - unchanged.soft + (long) (shift * softSlopes[horizon]);
        sum.makespan += (long) shift;
        sum.meanFreeTime += shift;
    }

    private LineCosts endAt(int position) {
        int checkpoint = position / base.interval;
        if (endVersions[checkpoint] != base.version) {
            endVersions[checkpoint] = base.version;
            meter.spend(2L * stations.cellsPerJob());
            base.restore(run, position);
            run.dispatcher.drain();
            run.measure(ends[checkpoint]);
        }
        return ends[checkpoint];
    }

    private void refreshSlopes() {
        if (slopesVersion != base.version) {
            slopesVersion = base.version;
            hardSlopes[base.size()] = 0;
            softSlopes[base.size()] = 0;
            for (int position = base.size() - 1; position >= 0; position--) {
                int at = cost.pieces.at(base.jobs[position], base.completion(position));
                hardSlopes[position] =
                        hardSlopes[position + 1] + cost.pieces.entries[at + JobPieces.HARD + JobPieces.SLOPE];
                softSlopes[position] =
                        softSlopes[position + 1] + cost.pieces.entries[at + JobPieces.SOFT + JobPieces.SLOPE];
            }
        }
    }
}
