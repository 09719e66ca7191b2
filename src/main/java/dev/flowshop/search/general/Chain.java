package dev.flowshop.search.general;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.general.Cost;
import dev.flowshop.general.GeneralEvaluator;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import java.util.random.RandomGenerator;

/**
 * One chain of simulated annealing on the general engine. Its energy is soft cost + {@link PenaltyWeight} × hard cost.
 *
 * <p>Each trial draws its threshold first, temperature × an exponential draw, so that evaluations have a cutoff.
 */
abstract class Chain {
    static final int NEAR = 16;

    /** The target while no sequence is known that has no hard cost. The penalty weight then rises steadily. */
    static final long NO_TARGET = -1;

    final Cost cost;
    final GeneralEvaluator evaluator;
    final Sequence current;
    final Blocks blocks;
    final RandomGenerator random;
    final int[] candidate;

    /** The best order of this run, by hard cost and then soft cost. */
    final int[] best;

    /** The current sequence's costs. */
    long hard;

    long soft;
    long targetHard;
    long cells;

    private final int activeLevel;

    /** The levels whose costs are taken for broken rules. */
    private final int ruleLevels;

    private final PenaltyWeight penaltyWeight;
    private long bestHard = Long.MAX_VALUE;
    private long bestSoft;
    private boolean improved;

    Chain(Search search, Landscape landscape, int[] start, RandomGenerator random) {
        this.random = random;
        activeLevel = landscape.activeLevel;
        ruleLevels = Math.min(activeLevel + 1, Cost.modelOf(search.shop()).hardLevels());
        cost = landscape.newCost();
        evaluator = new GeneralEvaluator(search.shop(), cost, amount -> {
            search.checkStop();
            cells += amount;
        });
        current = evaluator.newSequence();
        current.set(start, start.length);
        blocks = new Blocks(search.shop());
        candidate = new int[start.length];
        best = start.clone();
        penaltyWeight = new PenaltyWeight(landscape.softChange(0.5), landscape.hardChange(0.25));
    }

    /** Makes one move if it finds one whose rise in energy is at most the threshold, and tells whether it did. */
    abstract boolean tryMove(long threshold);

    /** The jobs that cause a cost on the first levels in the current sequence. */
    abstract int[] violators(int levels);

    /**
     * Runs trials for an amount of work.
     *
     * @param share this stage's share of the run
     * @param closing whether the run is near its end, where the penalty weight can only rise
     */
    final void runStage(double temperature, long stageCells, double share, boolean closing) {
        cost.setPenaltyWeight(penaltyWeight.value());
        cells = 0;
        blocks.violators = hard > targetHard ? violators(ruleLevels) : new int[0];
        int balance = 0;
        do {
            if (tryMove((long) Math.min(1e17, temperature * random.nextExponential()))
                    && (hard < bestHard || (hard == bestHard && soft < bestSoft))) {
                bestHard = hard;
                bestSoft = soft;
                current.copyJobs(0, best.length, best);
                improved = true;
            }
            balance += hard > targetHard ? 1 : -1;
        } while (cells < stageCells);
        if (targetHard == NO_TARGET && hard == 0 && ruleLevels == activeLevel) {
            targetHard = 0;
        }
        if (closing) {
            penaltyWeight.close(hard > targetHard);
        } else if (targetHard == NO_TARGET) {
            penaltyWeight.riseSteadily(share);
        } else {
            penaltyWeight.adapt(balance > 0);
        }
    }

    /** Whether {@link #best} has changed since the last call. */
    final boolean takeImprovement() {
        boolean result = improved;
        improved = false;
        return result;
    }

    /** Another position within reach. */
    final int partnerOf(int position, int reach) {
        int first = Math.max(0, position - reach);
        return first
                + Orders.otherThan(position - first, Math.min(candidate.length, position + reach + 1) - first, random);
    }
}
