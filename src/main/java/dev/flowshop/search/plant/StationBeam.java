package dev.flowshop.search.plant;

import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.search.beam.BestChildren;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Feature;
import dev.flowshop.shop.Features;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.Stations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Beam search for makespan or flowtime on a line with stations. It extends sequences at their ends, and keeps those
 * with the lowest estimates.
 *
 * <p>Let F be the {@link Dispatcher#meanFreeTime}, which rises by each job's load and by all time that stations lose.
 * An open job is forecast to raise it by its <em>duration</em>: its load, and some of the time that it lost wherever
 * the last search tried it. So awkward jobs are placed when they fit, and not left to the end.
 *
 * <pre>
 * makespan ≈ F + Σ durations
 * flowtime ≈ flowtime so far + Σ weight · (F + durations up to and with the job's), open jobs by duration / weight
 * </pre>
 *
 * <p>The jobs that are still in the line will lose time too. So F is taken a part of the way to its value if no more
 * jobs came.
 */
public final class StationBeam {
    private static final Features SUPPORTED = Features.of(
            Feature.STATIONS, Feature.SETUPS, Feature.RELEASES, Feature.WEIGHTS, Feature.CALENDARS, Feature.WAITS);

    /** The beam loses about this share of the time that a job loses in a random place. */
    private static final double MEAN_LOSS_SHARE = 0.25;

    /** No one setting is best on all lines, so the runs take turns. */
    private static final List<Setting> SETTINGS =
            List.of(new Setting(0.3, 0.15), new Setting(0.5, 0.4), new Setting(0.35, 0.3));

    /** Under makespan, the order of the jobs is no gain in itself. So jobs that were put off get longer durations. */
    private static final double POSITION_SHARE = 0.15;

    private static final double POSITION_MEMORY = 0.8;
    private static final int MOST_CANDIDATES = 256;
    private static final int LEAST_CANDIDATES = 4;
    private static final int BYTES_PER_STATION = 160;
    private static final int BYTES_PER_DISPATCHER = 1_000;

    private final Search search;
    private final Stations stations;
    private final JobCosts costs;
    private final WorkerPool pool;
    private final RandomGenerator random;
    private final int jobs;
    private final boolean isMakespan;
    private final double[] durations;

    /** By job, the time that it lost behind the best node of each level, and how often it was tried there. */
    private final double[] losses;

    private final int[] trials;

    /** By job, how far behind the middle of the sequence it stood in the last runs, as a fading sum of shares. */
    private final double[] latePositions;

    private double drainShare;
    private int candidates;
    private int runs;

    /**
     * How estimates are made.
     *
     * @param drainShare how far F is taken towards its value if no more jobs came
     * @param ownLossShare how much of a job's difference from the mean loss goes into its duration
     */
    private record Setting(double drainShare, double ownLossShare) {}

    public StationBeam(Search search, WorkerPool pool, RandomGenerator random) {
        SUPPORTED.require(search.shop());
        this.search = search;
        this.pool = pool;
        this.random = random;
        stations = Objects.requireNonNull(search.shop().stations());
        costs = search.shop().jobCosts();
        jobs = search.shop().jobCount();
        isMakespan = search.shop().criterion() == Criterion.MAKESPAN;
        durations = new double[jobs];
        losses = new double[jobs];
        trials = new int[jobs];
        latePositions = new double[jobs];
    }

    /** With no blocking, queues hide a job's effect for too long, and annealing does better. */
    public static boolean suits(Shop shop) {
        Stations stations = shop.stations();
        return stations != null && stations.layout().hasBlocking() && SUPPORTED.cover(shop);
    }

    /** The width that takes about this much work. */
    public int widthFor(long cells) {
        return (int) Math.max(
                1,
                Math.min(
                        Integer.MAX_VALUE / 4 / jobs,
                        cells / cellsPerChild() / jobs / Math.min(MOST_CANDIDATES, jobs / 2)));
    }

    public long bytesPerWidth() {
        return 2L
                        * (BYTES_PER_DISPATCHER
                                + (long) BYTES_PER_STATION * stations.layout().stationCount()
                                + (long) Integer.BYTES * jobs)
                + 4L * Long.BYTES * (pool.size() + 1);
    }

    private long cellsPerChild() {
        return 3L * stations.cellsPerJob();
    }

    /** The best order that it finds. If the width needs more work than {@code cells}, each node has fewer children. */
    public int[] run(int width, long cells) {
        Setting setting = SETTINGS.get(runs++ % SETTINGS.size());

        drainShare = setting.drainShare();
        candidates = width > 1
                ? MOST_CANDIDATES
                : (int) Math.max(LEAST_CANDIDATES, Math.min(MOST_CANDIDATES, cells / cellsPerChild() / jobs));
        forecastDurations(setting.ownLossShare());
        int[] order =
                Orders.sortedBy(jobs, job -> isMakespan ? random.nextDouble() : durations[job] / costs.weight(job));
        List<BeamNode> level = new ArrayList<>(List.of(new BeamNode(stations, costs, order)));
        level.get(0).openWeight = IntStream.of(order).mapToLong(costs::weight).sum();
        List<BeamNode> next = new ArrayList<>();
        List<BeamNode> scratch = Stream.generate(() -> new BeamNode(stations, costs, order))
                .limit(pool.size())
                .toList();
        List<BestChildren> found = Stream.generate(() -> new BestChildren(2 * width))
                .limit(pool.size())
                .toList();
        int size = 1;
        for (int depth = 0; depth < jobs; depth++) {
            long[] best = bestChildren(level.subList(0, size), depth, width, scratch, found);
            size = Math.min(width, best.length);
            for (int i = 0; i < size; i++) {
                if (i == next.size()) {
                    next.add(new BeamNode(stations, costs, new int[jobs]));
                }
                BeamNode parent = level.get(BestChildren.number(best[i]) / jobs);
                int position = BestChildren.number(best[i]) % jobs;
                next.get(i).extend(parent, parent.order[position]);
                System.arraycopy(parent.order, 0, next.get(i).order, 0, jobs);
                Orders.move(next.get(i).order, position, depth);
            }
            List<BeamNode> parents = level;
            level = next;
            next = parents;
        }

        if (isMakespan) {
            recordPositions(level.get(0).order);
        }
        return level.get(0).order;
    }

    private void recordPositions(int[] order) {
        for (int position = 0; position < jobs; position++) {
            latePositions[order[position]] =
                    POSITION_MEMORY * latePositions[order[position]] + (position + 0.5) / jobs - 0.5;
        }
    }

    private void forecastDurations(double ownLossShare) {
        double mean = DoubleStream.of(losses).sum()
                / Math.max(1, IntStream.of(trials).asLongStream().sum());
        Arrays.setAll(
                durations,
                job -> stations.load(job, 0)
                        + (MEAN_LOSS_SHARE + POSITION_SHARE * latePositions[job]) * mean
                        + (trials[job] == 0 ? 0 : ownLossShare * (losses[job] / trials[job] - mean)));
        Arrays.fill(losses, 0);
        Arrays.fill(trials, 0);
    }

    /** In rising order of their estimates. A child's number is its parent's · jobs + its job's position there. */
    private long[] bestChildren(
            List<BeamNode> parents, int depth, int width, List<BeamNode> scratch, List<BestChildren> found) {
        int parts = Math.min(pool.size(), parents.size());
        pool.run(parts, part -> {
            found.get(part).clear(width, Double.POSITIVE_INFINITY);
            for (int parent = part; parent < parents.size(); parent += parts) {
                search.checkStop();
                expand(parents.get(parent), parent, depth, scratch.get(part), found.get(part));
            }
            found.get(part).keepBest(width);
        });
        search.meter().spend(cellsPerChild() * parents.size() * Math.min(candidates, jobs - depth));
        return found.stream()
                .limit(parts)
                .flatMapToLong(children -> IntStream.range(0, children.size()).mapToLong(children::item))
                .sorted()
                .toArray();
    }

    private void expand(BeamNode parent, int number, int depth, BeamNode child, BestChildren best) {
        double allDurations = 0;
        double forecast = 0;
        long laterWeight = 0;
        for (int position = depth; position < jobs; position++) {
            int job = parent.order[position];
            allDurations += durations[job];
            forecast += costs.weight(job) * allDurations;
            laterWeight += costs.weight(job);
        }
        boolean learns = number == 0 && depth < jobs - jobs / 4;
        double before = learns ? freeTime(parent, child) : 0;
        double upToJob = 0;
        for (int position = depth; position < Math.min(jobs, depth + candidates); position++) {
            int job = parent.order[position];
            upToJob += durations[job];
            laterWeight -= costs.weight(job);
            child.extend(parent, job);
            double flowtime = child.flowtime + forecast - costs.weight(job) * upToJob - laterWeight * durations[job];
            long openWeight = child.openWeight;
            double free = drainedInPart(child);
            if (learns) {
                losses[job] += free - before - stations.load(job, 0);
                trials[job]++;
            }
            double estimate = isMakespan ? free + allDurations - durations[job] : flowtime + openWeight * free;
            if (depth == jobs - 1) {
                estimate = (double) (isMakespan ? child.dispatcher.makespan() : child.flowtime);
            }
            if (estimate <= best.limit()) {
                best.add(BestChildren.pack(estimate, number * jobs + position));
            }
        }
    }

    private double freeTime(BeamNode node, BeamNode scratch) {
        scratch.dispatcher.copyFrom(node.dispatcher);
        return drainedInPart(scratch);
    }

    private double drainedInPart(BeamNode node) {
        double free = node.dispatcher.meanFreeTime();
        node.dispatcher.drain();
        return free + drainShare * (node.dispatcher.meanFreeTime() - free);
    }
}
