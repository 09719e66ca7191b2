package dev.flowshop.search.anneal;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.search.WorkerSearch;
import dev.flowshop.search.beam.ShopStatistics;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Shop;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * Simulated annealing (Kirkpatrick et al., 1983) within a given amount of work, with one chain per thread. Temperatures
 * are given as shares of the cost of a typical delay; see {@link Temperature#ofDelay}.
 */
public final class SimulatedAnnealing {
    private static final double REFINE_START = 0.07;
    private static final double REFINE_MIDDLE = 0.02;
    private static final double REFINE_END = 0.002;
    private static final double FIRST_SWEEP_SHARE = 0.7;
    /** Hot enough to break up batches and to change which jobs are late. */
    private static final double REHEAT_START = 0.2;

    private static final double REHEAT_END = 0.01;

    /** With no blocking and no setups, queues absorb much of a badly placed job's delay. */
    private static final double REHEAT_SHARE_WITH_QUEUES = 0.6;
    /** The chains report to the search after this much work each. */
    private static final long CELLS_PER_STAGE = 400_000;

    private static final int LEAST_STAGES = 4;
    private static final double DELAY_PER_MEAN_TIME = 0.15;
    private static final double DELAY_PER_SPREAD = 1.6;
    private static final int MOST_CHAINS = 8;

    private final Search search;
    private final WorkerPool pool;
    private final Chain[] chains;
    private final Sequence found;
    /** About how long a badly placed job delays the jobs behind it. */
    private final double typicalDelay;

    private record Chain(WorkerSearch worker, AnnealingChain annealing, RandomGenerator random) {
        static Chain of(Search main, double typicalDelay, long seed) {
            var worker = new WorkerSearch(main);
            return new Chain(worker, new AnnealingChain(worker.search, typicalDelay), new SplittableRandom(seed));
        }

        void advance(Temperature temperature, long cells) {
            while (worker.cells() < cells) {
                annealing.trial(temperature, random);
            }
        }
    }

    public SimulatedAnnealing(Search search, WorkerPool pool, ShopStatistics statistics, RandomGenerator random) {
        this.search = search;
        this.pool = pool;
        typicalDelay = DELAY_PER_MEAN_TIME * statistics.meanOccupation()
                + DELAY_PER_SPREAD * statistics.occupationSpread()
                + statistics.meanSetup();
        chains = new Chain[Math.min(pool.size(), MOST_CHAINS)];
        Arrays.setAll(chains, part -> Chain.of(search, typicalDelay, random.nextLong()));
        found = search.newSequence();
    }

    /** Cools from {@code start} at low temperatures, and then further from the best sequence. */
    public void refine(Sequence start, long cells) {
        long each = cells / chains.length;
        cool(start, progress -> REFINE_START + (REFINE_MIDDLE - REFINE_START) * progress, (long)
                (FIRST_SWEEP_SHARE * each));
        search.copyBest(found);
        cool(found, progress -> REFINE_MIDDLE + (REFINE_END - REFINE_MIDDLE) * progress, (long)
                ((1 - FIRST_SWEEP_SHARE) * each));
    }

    /** Cools geometrically, from a temperature at which little of {@code start} remains. */
    public void reheat(Sequence start, long cells) {
        Shop shop = search.shop();
        boolean hasQueues =
                shop.criterion() == Criterion.TARDINESS && shop.layout().isNonBlocking() && !shop.hasSetups();
        double first = REHEAT_START * (hasQueues ? REHEAT_SHARE_WITH_QUEUES : 1);
        cool(start, progress -> first * StrictMath.pow(REHEAT_END / REHEAT_START, progress), cells / chains.length);
    }

    private void cool(Sequence start, DoubleUnaryOperator coolingSchedule, long cells) {
        for (Chain chain : chains) {
            chain.annealing().restart(start);
        }
        Temperature scale = Temperature.ofDelay(search, start, typicalDelay);
        long stages = Math.max(LEAST_STAGES, cells / CELLS_PER_STAGE);
        for (long stage = 0; stage < stages; stage++) {
            Temperature temperature = scale.times(coolingSchedule.applyAsDouble(stage / (stages - 1.0)));
            pool.run(chains.length, part -> chains[part].advance(temperature, 1 + cells / stages));
            for (Chain chain : chains) {
                chain.worker().report();
            }
        }
    }
}
