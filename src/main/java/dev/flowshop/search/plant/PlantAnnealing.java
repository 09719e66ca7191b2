package dev.flowshop.search.plant;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.general.Cost;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.shop.CostModel;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Runs one {@link PlantChain} per thread through a geometric cooling schedule. */
public final class PlantAnnealing {
    private static final int LEAST_STAGES = 40;
    private static final long CELLS_PER_STAGE = 1_000_000;
    private static final double CLOSING_SHARE = 0.2;
    private static final int MOST_CHAINS = 8;

    private final Search search;
    private final WorkerPool pool;
    private final RandomGenerator random;
    private final Sequence offered;
    private PlantChain[] chains = {};
    private int activeLevel;

    public PlantAnnealing(Search search, WorkerPool pool, RandomGenerator random) {
        this.search = search;
        this.pool = pool;
        this.random = random;
        offered = search.newSequence();
    }

    /** The temperatures are shares of the median change that a small random move makes. */
    public void run(int[] start, double firstShare, double lastShare, long cells) {
        prepareChains();
        double typicalChange = Stream.of(chains)
                .mapToDouble(chain -> chain.start(start))
                .average()
                .orElseThrow();
        long stages = Math.max(LEAST_STAGES, cells / chains.length / CELLS_PER_STAGE);
        long stageCells = 1 + cells / chains.length / stages;
        for (long stage = 0; stage < stages; stage++) {
            double progress = stage / (stages - 1.0);
            double temperature = typicalChange * firstShare * StrictMath.pow(lastShare / firstShare, progress);
            pool.run(
                    chains.length,
                    part -> chains[part].runStage(temperature, stageCells, 1.0 / stages, progress > 1 - CLOSING_SHARE));
            for (PlantChain chain : chains) {
                search.meter().spend(chain.cells);
                chain.cells = 0;
                int[] order = chain.takeImprovement();
                if (order != null) {
                    offered.set(order, order.length);
                    search.offer(offered);
                }
            }
        }
    }

    /** Once no job is late, tardiness becomes a constraint on the search for less flowtime. */
    private void prepareChains() {
        CostModel model = Cost.modelOf(search.shop());
        boolean noneLate = model.levels().size() > 2
                && search.bestHardCost() == 0
                && (model.hardLevels() == 2
                        || search.bestSoftCost() < model.levels().get(1).factor());
        int level = noneLate ? 2 : 1;
        if (level != activeLevel) {
            activeLevel = level;
            chains = Stream.generate(() -> new PlantChain(search, level, new SplittableRandom(random.nextLong())))
                    .limit(Math.min(pool.size(), MOST_CHAINS))
                    .toArray(PlantChain[]::new);
        }
    }
}
