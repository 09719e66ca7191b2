package dev.flowshop.search.plant;

import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.general.Cost;
import dev.flowshop.general.GeneralEvaluator;
import dev.flowshop.general.StageEvaluator;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.kernel.KernelEvaluator;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.general.PenaltyWeight;
import dev.flowshop.shop.CostModel;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.StageDispatcher;
import dev.flowshop.shop.station.Stations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One chain of simulated annealing on the lines of a shop. Each trial draws its threshold first, so that evaluations
 * can end early.
 */
final class PlantChain {
    private static final int SAMPLES = 96;
    private static final int CELLS_PER_TRIAL = 60;
    private static final int SAMPLE_REACH = 8;

    /** An estimated rise of up to this many thresholds is checked exactly. */
    private static final int ESTIMATE_MARGIN = 2;

    /**
     * The share of the work for exchanges between lines. Under makespan, plain lines scan them far sooner than they
     * count.
     */
    private static final double EXCHANGE_SHARE = 0.6;

    private static final double EXCHANGE_SHARE_FOR_MAKESPAN = 0.9;

    /** A flowtime tie-break has a weight of 1, and the objective before it this one. */
    private static final long TIE_BREAK_RATIO = 20;

    /** The work since its owner last reset this. */
    long cells;

    private final Search search;
    private final @Nullable Plant plant;
    private final AnnealedLine[] lines;
    private final @Nullable LineMoves lineMoves;
    private final Energy energy;
    private final List<Cost> costs = new ArrayList<>();
    private final RandomGenerator random;

    private final double exchangeShare;
    private final int jobs;
    private final long timePerBrokenRule;
    private final int[][] bestOrders;
    private final int[] bestSizes;
    private PenaltyWeight penaltyWeight = new PenaltyWeight(1, 1);
    private double exchangeCredit;
    private long hard;
    private long bestHard;
    private long bestSoft;
    private boolean improved;

    /**
     * @param activeLevel the first level of the cost model that is not a penalty
     * @param ranksRulesExactly whether a broken rule has its weight in the score, or only that of a mean processing
     *     time
     */
    PlantChain(Search search, int activeLevel, boolean ranksRulesExactly, RandomGenerator random) {
        this.search = search;
        this.random = random;
        timePerBrokenRule = ranksRulesExactly ? Long.MAX_VALUE : search.shop().meanTime();
        Shop shop = search.shop();
        plant = shop.plant();
        jobs = plant == null ? shop.jobCount() : plant.jobCount();
        List<Shop> shops = plant == null
                ? List.of(shop)
                : IntStream.range(0, plant.lineCount()).mapToObj(plant::line).toList();
        energy = new Energy(steeringCost(shop, activeLevel).softPerMakespan, shops.size(), shop.meanTime());

        lines = shops.stream().map(line -> newLine(line, activeLevel)).toArray(AnnealedLine[]::new);
        lineMoves = plant == null ? null : new LineMoves(plant, lines, random);

        exchangeShare = energy.perMakespan > 0 && Kernel.SUPPORTED.cover(shops.get(0))
                ? EXCHANGE_SHARE_FOR_MAKESPAN
                : EXCHANGE_SHARE;
        bestOrders = new int[lines.length][jobs];
        bestSizes = new int[lines.length];
    }

    private Cost steeringCost(Shop shop, int activeLevel) {
        CostModel model = Cost.modelOf(shop);

        int last = model.levels().size() - 1;
        long ratio = Math.max(
                1,
                Math.min(TIE_BREAK_RATIO, (1L << 58) / model.levels().get(last).ceiling()));
        var cost = Cost.withPenalty(
                shop,
                activeLevel,
                part -> (part.level() == 1 && last == 2 && activeLevel == 1 ? ratio : 1)
                        * model.steeringWeight(part, timePerBrokenRule));
        costs.add(cost);
        return cost;
    }

    private AnnealedLine newLine(Shop line, int activeLevel) {
        WorkMeter meter = amount -> {
            search.checkStop();
            cells += amount;
        };
        Stations stations = line.stations();
        if (stations != null) {
            Cost cost = steeringCost(line, activeLevel);
            return StageDispatcher.supports(stations)
                    ? new NonBlockingLine(jobs, new StageEvaluator(stations, cost, meter))
                    : new StationLine(line, cost, meter);
        }
        return new PlainLine(
                jobs,
                Kernel.SUPPORTED.cover(line)
                        ? new KernelEvaluator(line, search.kernel(), meter)
                        : new GeneralEvaluator(line, steeringCost(line, activeLevel), meter),
                energy.perMakespan);
    }

    /** Begins a run. Returns the median size of a random change of the soft energy. */
    double start(int[] order) {
        int[][] sequences = plant == null ? new int[][] {order} : plant.split(order);
        hard = 0;
        for (int line = 0; line < lines.length; line++) {
            lines[line].set(sequences[line]);
            hard += lines[line].current.hard;
        }
        bestHard = Long.MAX_VALUE;
        keepIfBest();

        var sample = new ChangeSample(search.shop().meanTime());
        for (int i = 0; i < SAMPLES; i++) {
            AnnealedLine line = lines[random.nextInt(lines.length)];
            if (line.size > 1) {
                int from = random.nextInt(line.size);
                int least = Math.max(0, from - SAMPLE_REACH);
                line.writeShift(
                        from,
                        1,
                        least
                                + Orders.otherThan(
                                        from - least, Math.min(line.size, from + SAMPLE_REACH + 1) - least, random));
                line.proposeCandidate();
                sample.add(energy.softRise(line), (double) (line.proposed.hard - line.current.hard));
            }
        }
        penaltyWeight = new PenaltyWeight(sample.soft(0.5), sample.hard(0.25));
        return sample.soft(0.5);
    }

    /**
     * Runs trials for an amount of work.
     *
     * @param share this stage's share of the run
     * @param closing whether the run is near its end
     */
    void runStage(double temperature, long stageCells, double share, boolean closing) {
        energy.penaltyWeight = penaltyWeight.value();
        costs.forEach(cost -> cost.setPenaltyWeight(energy.penaltyWeight));
        long end = cells + stageCells;
        int balance = 0;
        while (cells < end) {
            cells += CELLS_PER_TRIAL;
            tryMove(temperature);
            balance += hard > 0 ? 1 : -1;
        }
        search.checkStop();
        if (closing) {
            penaltyWeight.close(hard > bestHard);
        } else if (bestHard > 0) {
            penaltyWeight.riseSteadily(share);
        } else {
            penaltyWeight.adapt(balance > 0);
        }
    }

    private void tryMove(double temperature) {
        int position = random.nextInt(jobs);
        int from = 0;
        for (; position >= lines[from].size; from++) {
            position -= lines[from].size;
        }
        long before = cells;
        AnnealedLine line = lines[from];
        if (lineMoves != null && exchangeCredit > 0) {
            tryExchanges(lineMoves, from, line.order[position], temperature);
            exchangeCredit -= (1 - exchangeShare) * (CELLS_PER_TRIAL + cells - before);
        } else {
            double threshold = temperature * random.nextExponential();
            if (line.size > 1 && line.proposeReordering(position, energy.mostOwnRise(line, threshold), random)) {
                decide(line, null, threshold);
            }
            exchangeCredit += exchangeShare * (CELLS_PER_TRIAL + cells - before);
        }
    }

    /** Makes at most one move. */
    private void tryExchanges(LineMoves moves, int from, int job, double temperature) {
        int to = Orders.otherThan(from, lines.length, random);
        if (Objects.requireNonNull(plant).linked(job).length > 0) {
            if (moves.proposeGroup(from, job, to)) {
                decide(lines[from], lines[to], temperature * random.nextExponential());
            }
            return;
        }
        int count = moves.drawBatch(from, to);
        int first = random.nextInt(count + 1);
        for (int i = 0; i < count; i++) {
            cells += CELLS_PER_TRIAL;
            double threshold = temperature * random.nextExponential();
            if (moves.proposeExchange((first + i) % count, energy, threshold)
                    && decide(lines[from], lines[to], threshold)) {
                return;
            }
        }
    }

    /** Accepts what the lines propose if its rise in energy is at most the threshold, and tells whether it did. */
    private boolean decide(AnnealedLine line, @Nullable AnnealedLine other, double threshold) {
        if (energy.rise(line) + (other == null ? 0 : energy.rise(other)) > ESTIMATE_MARGIN * threshold) {
            return false;
        }
        line.confirm();
        double rise = energy.rise(line);
        if (other != null) {
            other.confirm();
            rise += energy.rise(other);
        }
        if (rise > threshold) {
            return false;
        }
        accept(line);
        if (other != null) {
            accept(other);
        }
        keepIfBest();
        return true;
    }

    private void accept(AnnealedLine line) {
        hard += line.proposed.hard - line.current.hard;
        line.accept();
    }

    private void keepIfBest() {
        long soft = 0;
        long makespan = plant == null ? 0 : plant.leastMakespan();
        for (AnnealedLine line : lines) {
            soft += line.current.soft;
            makespan = Math.max(makespan, line.current.makespan);
        }
        soft += energy.perMakespan * makespan;
        if (hard < bestHard || (hard == bestHard && soft < bestSoft)) {
            energy.target = makespan - 1;
            bestHard = hard;
            bestSoft = soft;
            improved = true;
            for (int line = 0; line < lines.length; line++) {
                bestSizes[line] = lines[line].size;
                System.arraycopy(lines[line].order, 0, bestOrders[line], 0, bestSizes[line]);
            }
        }
    }

    /** The best order of this run if it has changed since the last call, or else null. */
    int @Nullable [] takeImprovement() {
        if (!improved) {
            return null;
        }
        improved = false;
        int[][] sequences = new int[lines.length][];
        Arrays.setAll(sequences, line -> Arrays.copyOf(bestOrders[line], bestSizes[line]));
        return plant == null ? sequences[0] : plant.join(sequences);
    }
}
