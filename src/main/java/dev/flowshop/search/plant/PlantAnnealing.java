package dev.flowshop.search.plant;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.general.Cost;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.search.construction.LineAssignment;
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

    /** A cooling gains little from more work than this times n³ m. */
    private static final double CELLS_TO_SETTLE = 1_200;

    /** The first temperatures of further coolings, in turn. */
    private static final double[] RESTART_SHARES = {0.2, 0.6, 0.1};

    private final Search search;
    private final WorkerPool pool;
    private final RandomGenerator random;
    private final Sequence offered;
    private PlantChain[] chains = {};
    private int activeLevel;
    private boolean ranksRulesExactly;

    /** Its temperatures are shares of the median change that a small random move makes. */
    public enum Cooling {
        /** Hot enough to leave the start's neighbourhood. */
        REHEAT(0.06, 0.015),
        /** Keeps the structure of a beam's result. */
        REFINE(0.025, 0.01);

        private final double first;
        private final double last;

        Cooling(double first, double last) {
            this.first = first;
            this.last = last;
        }
    }

    public PlantAnnealing(Search search, WorkerPool pool, RandomGenerator random) {
        this.search = search;
        this.pool = pool;
        this.random = random;
        offered = search.newSequence();
    }

    /** A small shop's work goes into several coolings. The later ones start hotter, from the best schedule. */
    public void run(int[] start, Cooling cooling, long cells) {
        double most = CELLS_TO_SETTLE
                * StrictMath.pow(start.length, 3)
                * search.shop().machineCount();
        long coolings = (long) Math.max(1, cells / most);
        cool(start, cooling.first, cooling.last, cells / coolings);
        int[] best = new int[start.length];
        for (long restart = 1; restart < coolings; restart++) {
            search.copyBest(best);
            double firstShare = RESTART_SHARES[(int) ((restart - 1) % RESTART_SHARES.length)];
            cool(LineAssignment.repaired(search.shop(), best), firstShare, Cooling.REHEAT.last, cells / coolings);
        }
    }

    private void cool(int[] start, double firstShare, double lastShare, long cells) {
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

    /**
     * Once no job is late, tardiness becomes a constraint on the search for less flowtime. While a rule is broken,
     * every other cooling ranks broken rules as the score does, since it may be that none keeps them all.
     */
    private void prepareChains() {
        CostModel model = Cost.modelOf(search.shop());
        boolean noneLate = model.levels().size() > 2
                && search.bestHardCost() == 0
                && (model.hardLevels() == 2
                        || search.bestSoftCost() < model.levels().get(1).factor());
        int level = noneLate ? 2 : 1;
        boolean exactly = !ranksRulesExactly
                && chains.length > 0
                && model.hasRules()
                && search.bestHardCost() >= model.levels().get(0).factor();
        if (level != activeLevel || exactly != ranksRulesExactly) {
            ranksRulesExactly = exactly;
            activeLevel = level;
            chains = Stream.generate(
                            () -> new PlantChain(search, level, exactly, new SplittableRandom(random.nextLong())))
                    .limit(Math.min(pool.size(), MOST_CHAINS))
                    .toArray(PlantChain[]::new);
        }
    }
}
