package dev.flowshop.shop;

import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.TimeRules;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable problem instance. Its machines include the places of buffers; see {@link LineLayout}. */
public final class Shop {
    /** Stands for the job before the first and after the last. */
    public static final int NO_JOB = -1;

    private final int jobs;
    private final int machines;
    private final long[] times;
    private final long[] initialFreeTimes;
    private final SetupTimes setups;
    private final JobCosts jobCosts;
    private final boolean hasSetups;
    private final boolean hasReleases;
    private final boolean classic;
    private final boolean fitsIntLanes;
    private final LineLayout layout;
    private final Criterion criterion;
    private final long[] totalTimes;
    private final long horizon;
    private final boolean hasDatesOrWeights;
    private final @Nullable CostModel costModel;
    private final Set<Feature> features;

    private final TimeRules timeRules;
    private final long now;
    private final long[] notBefore;
    private final @Nullable Stations stations;
    private final @Nullable Plant plant;

    Shop(ShopData data) {
        layout = data.layout;
        times = data.times;
        setups = data.setups;
        jobCosts = data.jobCosts;
        criterion = data.criterion;
        initialFreeTimes = data.initialFreeTimes;
        horizon = data.horizon;
        timeRules = data.timeRules;
        now = data.now;
        notBefore = data.notBefore;
        stations = data.stations;
        plant = data.plant;
        machines = layout.machineCount();
        jobs = times.length / machines;
        totalTimes = new long[jobs];
        Arrays.setAll(
                totalTimes,
                job -> Arrays.stream(times, job * machines, (job + 1) * machines)
                        .sum());
        features = data.features();
        costModel = data.neededCostModel();
        hasSetups = features.contains(Feature.SETUPS);
        hasReleases = features.contains(Feature.RELEASES);
        hasDatesOrWeights = !jobCosts.features().isEmpty();
        classic = features.isEmpty();
        // In a classic shop, a lane adds two costs, each at most jobs × horizon. In any other, it holds only times.
        fitsIntLanes = Math.multiplyExact(classic ? 2L * jobs : 1, horizon) < Integer.MAX_VALUE;
    }

    /** A copy of its data, from which to make another shop. */
    ShopData data() {
        var data = new ShopData(layout, times, setups, jobCosts, criterion, initialFreeTimes, horizon);
        data.timeRules = timeRules;
        data.now = now;
        data.notBefore = notBefore;
        data.stations = stations;
        data.plant = plant;
        data.costModel = costModel;
        return data;
    }

    /** The same shop, whose cost is this model's. Its criterion then only guides constructions and beams. */
    public Shop withCostModel(CostModel model) {
        ShopData data = data();
        data.costModel = model;
        return new Shop(data);
    }

    /**
     * A shop that stands for a line with stations. Its own times then only guide constructions. It needs a cost model.
     */
    public Shop withStations(Stations line) {
        ShopData data = data();
        data.stations = line;
        return new Shop(data);
    }

    /**
     * The shop that is left once the pinned jobs {@code done} have run in that order. Its job i is {@code
     * remaining[i]}.
     */
    public Shop after(int[] done, int[] remaining) {
        return DerivedShops.after(this, done, remaining);
    }

    /** The same shop, where each buffer of {@code leastPlaces} or more is unlimited. No sequence costs more there. */
    public Shop withUnlimitedBuffers(int leastPlaces) {
        return DerivedShops.withUnlimitedBuffers(this, leastPlaces);
    }

    /**
     * The shop by a clock that stands still while its bottleneck is closed, as a guide for searches. If the calendars
     * are {@linkplain TimeRules#isOnlyAClock only a clock}, it has none.
     */
    public Shop inWorkingTime() {
        return timeRules.hasCalendars() ? DerivedShops.inWorkingTime(this) : this;
    }

    public TimeRules timeRules() {
        return timeRules;
    }

    /** The time before which no machine may start a job or its setup. */
    public long notBefore(int job) {
        return notBefore.length == 0 ? 0 : notBefore[job];
    }

    /** The real line if jobs can overtake on it, or else null. */
    public @Nullable Stations stations() {
        return stations;
    }

    /** The lines if there are several, or else null. */
    public @Nullable Plant plant() {
        return plant;
    }

    /** Null if the cost is just the criterion. */
    public @Nullable CostModel costModel() {
        return costModel;
    }

    public Set<Feature> features() {
        return Collections.unmodifiableSet(features);
    }

    public int jobCount() {
        return jobs;
    }

    public int machineCount() {
        return machines;
    }

    public LineLayout layout() {
        return layout;
    }

    public Criterion criterion() {
        return criterion;
    }

    public JobCosts jobCosts() {
        return jobCosts;
    }

    /** No job completes later, in any sequence. */
    public long horizon() {
        return horizon;
    }

    /** The time of job j on machine k is at {@code j * machineCount() + k}. For hot loops, which must not change it. */
    public long[] times() {
        return times;
    }

    public SetupTimes setups() {
        return setups;
    }

    /** Whether an int can hold every number that the vector kernel keeps in a lane. */
    public boolean fitsIntLanes() {
        return fitsIntLanes;
    }

    public boolean hasSetups() {
        return hasSetups;
    }

    public boolean hasReleases() {
        return hasReleases;
    }

    /** Whether releases, weights or due dates make some jobs more urgent than others. */
    public boolean hasDatesOrWeights() {
        return hasDatesOrWeights;
    }

    /** Whether the shop has no {@link Feature}. A classic shop has the fastest scans. */
    public boolean isClassic() {
        return classic;
    }

    public long time(int job, int machine) {
        return times[job * machines + machine];
    }

    public long totalTime(int job) {
        return totalTimes[job];
    }

    /** The first job's {@code previous} is {@link #NO_JOB}. */
    public long setup(int previous, int job, int machine) {
        return setups.times()[setups.at(previous, job) + machine];
    }

    /** For each row of the setup table, the sum over the machines of weight × setup time. See {@link #setupRow}. */
    public double[] weighSetups(double[] weights) {
        double[] sums = new double[setups.times().length / machines];
        for (int i = 0; i < setups.times().length; i++) {
            sums[i / machines] += weights[i % machines] * setups.times()[i];
        }
        return sums;
    }

    /** The row of the setup table that applies between two jobs, either of which may be {@link #NO_JOB}. */
    public int setupRow(int previous, int job) {
        return setups.row(previous, job);
    }

    /** The job's family as a number. Jobs of one family need and cause the same setups. */
    public int family(int job) {
        return setups.family(job);
    }

    /**
     * For how long the job keeps the next job off the machine, if nothing delays it: from its start to its freeing
     * event.
     */
    public long occupation(int job, int machine) {
        long occupation = 0;
        for (int k = machine; 2 * k < layout.freeingEvents()[machine]; k++) {
            occupation += time(job, k);
        }
        return occupation;
    }

    /** For each job, the lowest-numbered job with the same data. Two such jobs can trade places at no cost. */
    public int[] firstIdenticalJobs() {
        record JobData(LongBuffer times, int family, long release, long due, long weight, List<Object> terms) {}
        List<CostModel.Part> parts = costModel == null ? List.of() : costModel.parts();
        Map<JobData, Integer> firsts = new HashMap<>();
        int[] firstIdentical = new int[jobs];
        Arrays.setAll(
                firstIdentical,
                job -> firsts.computeIfAbsent(
                        new JobData(
                                LongBuffer.wrap(times, job * machines, machines),
                                family(job),
                                jobCosts.release(job),
                                jobCosts.due(job),
                                jobCosts.weight(job),
                                parts.stream()
                                        .map(part -> part.term().dataOf(job))
                                        .toList()),
                        key -> job));
        return firstIdentical;
    }

    /** A copy of the free times before the first job. */
    public long[] initialFreeTimes() {
        return initialFreeTimes.clone();
    }

    /** The mean time of an operation, and at least 1. */
    public long meanTime() {
        return Math.max(1, Arrays.stream(totalTimes).sum() / Math.max(1, (long) jobs * layout.realMachineCount()));
    }
}
