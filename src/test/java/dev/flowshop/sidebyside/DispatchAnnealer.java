package dev.flowshop.sidebyside;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.general.Cost;
import dev.flowshop.general.DispatchEvaluator;
import dev.flowshop.shop.Shop;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Plain simulated annealing for a line with stations: random insertions and swaps in the job list, with one geometric
 * cooling. Each move is dispatched by the library's evaluator, from a cached state before the first changed position.
 */
final class DispatchAnnealer {
    /** The last temperature, as a share of the first. */
    private static final double COOLING = 0.125;

    private static final int MOVES_PER_ROUND = 100;

    /** Half of the moves go no further than this, since near moves are accepted more often. */
    private static final int NEAR = 12;

    private final SplittableRandom random = new SplittableRandom(1);
    private final int size;
    private final DispatchEvaluator evaluator;
    private final Sequence current;
    private final int[] candidate;
    private final int[] best;
    private long bestCost;

    private DispatchAnnealer(FlowShopSchedule start) {
        Shop shop = Schedules.shopOf(start);
        size = shop.jobCount();
        evaluator = new DispatchEvaluator(shop, Cost.exact(shop), WorkMeter.NONE);
        best = start.getSequence().stream().mapToInt(start.getJobs()::indexOf).toArray();
        candidate = new int[size];
        current = evaluator.newSequence();
        current.set(best, size);
        bestCost = current.cost();
    }

    /**
     * The best schedule seen, beginning with a complete one. The clock starts once the evaluator is built.
     *
     * @param firstTemperature as a delay, in units of time
     */
    static FlowShopSchedule solve(FlowShopSchedule start, double firstTemperature, double seconds) {
        var annealer = new DispatchAnnealer(start);
        // A delay adds to the flowtime of every later job, and those are half of all jobs on average.
        double scale = start.getObjective() == Objective.FLOWTIME ? annealer.size / 2.0 : 1;
        long begin = System.nanoTime();
        for (double spent = 0; spent < 1; spent = (System.nanoTime() - begin) / 1e9 / seconds) {
            double temperature = scale * firstTemperature * Math.pow(COOLING, spent);
            for (int move = 0; move < MOVES_PER_ROUND; move++) {
                annealer.tryMove(temperature);
            }
        }
        List<Job> order =
                IntStream.of(annealer.best).mapToObj(start.getJobs()::get).toList();
        FlowShopSchedule solved = SimpleOrders.inOrder(start, order);
        if (solved.getValue().longValueExact() != annealer.bestCost) {
            throw new IllegalStateException("The annealer's cost is %d, but its timetable's value is %s."
                    .formatted(annealer.bestCost, solved.getValue()));
        }
        return solved;
    }

    private void tryMove(double temperature) {
        int from = random.nextInt(size);
        int to = random.nextBoolean()
                ? random.nextInt(size)
                : random.nextInt(Math.max(0, from - NEAR), Math.min(size, from + NEAR + 1));
        if (from == to) {
            return;
        }
        current.copyJobs(0, size, candidate);
        if (random.nextBoolean()) {
            candidate[from] = candidate[to];
        } else if (from < to) {
            System.arraycopy(candidate, from + 1, candidate, from, to - from);
        } else {
            System.arraycopy(candidate, to, candidate, to + 1, from - to);
        }
        candidate[to] = current.job(from);
        long cost = evaluator.costOf(current, candidate, size);
        if (cost <= current.cost() - temperature * Math.log(1 - random.nextDouble())) {
            current.set(candidate, size);
            if (cost < bestCost) {
                bestCost = cost;
                System.arraycopy(candidate, 0, best, 0, size);
            }
        }
    }
}
