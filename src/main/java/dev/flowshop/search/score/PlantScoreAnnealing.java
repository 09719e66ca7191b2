package dev.flowshop.search.score;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.search.Search;
import dev.flowshop.search.general.MoveMix;
import dev.flowshop.search.general.PenaltyWeight;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulated annealing on a user's score, for a shop with stations or several lines. It uses delayed acceptance, after
 * Christen and Fox (2005): the shop's own evaluator rejects most moves, and the score holds the others to the same
 * threshold.
 *
 * <p>Each run starts from the best order and aims at one level, its <em>target</em>. The levels before that are
 * penalties, each with a {@link PenaltyWeight} that holds it near its value in the best order.
 */
final class PlantScoreAnnealing {

    private static final int SAMPLES = 200;
    private static final long FIRST_TRIALS_PER_JOB = 100;
    private static final double GROWTH = 1.6;

    /** In units of the target's scale. */
    private static final double FIRST_TEMPERATURE = 0.15;

    private static final double LAST_TEMPERATURE = 0.025;

    /** A level before the last often counts broken rules, and mending one may take breaking another first. */
    private static final double FIRST_TEMPERATURE_OF_RULES = 0.4;

    private static final int TRIALS_PER_UPDATE = 200;

    /** {@link MoveMix} counts whole numbers, so a change is given to it in this many parts of a scale. */
    private static final int PARTS_PER_SCALE = 16;

    /** The levels after the target get a random weight from this to 1, since they may help it or hinder it. */
    private static final double LEAST_LATER_WEIGHT = 0.01;

    /** The runs for a level halve with each that fails to improve it, down to 1 / 2^this of the last level's. */
    private static final int MOST_HALVINGS = 4;

    /**
     * A move may gain on a rule that the evaluator lacks. So some trials give the filter a margin, and a few skip it.
     */
    private static final double MARGIN_SHARE = 0.3;

    private static final double UNFILTERED_SHARE = 0.02;
    private static final double ERROR_RATE = 0.05;

    private final Search search;
    private final Evaluator evaluator;
    private final PlantScoreJudge judge;
    private final PlantMoves moves;
    private final MoveMix mix = new MoveMix(PlantMoves.KINDS);
    private final RandomGenerator random;
    private final Sequence current;
    private final int[] candidate;
    private final LevelEstimate[] estimates;
    private final double[] weights;
    private double[] levels;

    /** The recent mean of the gains that the evaluator did not foresee. */
    private double unforeseenGain;

    PlantScoreAnnealing(Search search, PlantScoreJudge judge, RandomGenerator random) {
        this.search = search;
        this.judge = judge;
        this.random = random;
        evaluator = search.evaluator();
        moves = new PlantMoves(search.shop());
        current = search.newSequence(judge.best());
        candidate = new int[current.size()];
        levels = judge.bestLevels();
        estimates = new LevelEstimate[levels.length];
        weights = new double[levels.length];
    }

    /** Never returns. */
    void run() {
        int[] failures = new int[levels.length];
        for (long trials = FIRST_TRIALS_PER_JOB * candidate.length; ; trials = (long) (trials * GROWTH)) {
            estimateLevels();
            int last = IntStream.range(0, levels.length)
                    .filter(level -> estimates[level].scale > 0)
                    .max()
                    .orElse(levels.length - 1);
            for (int level = 0; level < last; level++) {
                // Later levels can wait while this one improves, since any gain on it outweighs them.
                for (boolean improved = true; improved && mayImprove(level); ) {
                    double before = judge.bestLevels()[level];
                    anneal(level, trials >> failures[level], true);
                    improved = judge.bestLevels()[level] < before;
                    failures[level] = improved ? 0 : Math.min(MOST_HALVINGS, failures[level] + 1);
                }
            }
            anneal(last, trials, false);
        }
    }

    private boolean mayImprove(int level) {
        return judge.bestLevels()[level] != 0 || estimates[level].hasRewards;
    }

    /** From moves on the best order. A level that none of them changes keeps its estimate. */
    private void estimateLevels() {
        restart();
        double[][] changes = new double[levels.length][SAMPLES];
        double[] hardChanges = new double[SAMPLES];
        double[] softChanges = new double[SAMPLES];
        boolean[] rewards = new boolean[levels.length];
        for (int sample = 0; sample < SAMPLES; sample++) {
            if (propose(sample % PlantMoves.KINDS)) {
                hardChanges[sample] = (double) (evaluator.hardCost() - current.hardCost());
                softChanges[sample] = (double) (evaluator.softCost() - current.softCost());
                double[] after = judge.offer(candidate, evaluator.hardCost());
                for (int level = 0; level < levels.length; level++) {
                    changes[level][sample] = after[level] - levels[level];
                    rewards[level] |= after[level] < 0;
                }
            }
        }
        for (int level = 0; level < levels.length; level++) {
            var estimate = new LevelEstimate(changes[level], hardChanges, softChanges);
            estimate.hasRewards = rewards[level] || (estimates[level] != null && estimates[level].hasRewards);
            if (estimates[level] == null || estimate.scale > 0) {
                estimates[level] = estimate;
            }
        }
    }

    private void restart() {
        current.set(judge.best(), candidate.length);
        levels = judge.bestLevels();
    }

    private void anneal(int target, long trials, boolean endsAtZero) {
        restart();
        // The levels are in units of their scales.
        PenaltyWeight[] penalties =
                Stream.generate(() -> new PenaltyWeight(1, 1)).limit(target).toArray(PenaltyWeight[]::new);
        Arrays.fill(weights, target, weights.length, StrictMath.pow(LEAST_LATER_WEIGHT, random.nextDouble()));
        weights[target] = 1;
        unforeseenGain = 0;
        double first = endsAtZero ? FIRST_TEMPERATURE_OF_RULES : FIRST_TEMPERATURE;
        double cooling = LAST_TEMPERATURE * (endsAtZero ? 1 : estimates[target].fineShare) / first;
        for (long done = 0; done < trials && (!endsAtZero || mayImprove(target)); done += TRIALS_PER_UPDATE) {
            double temperature = first * StrictMath.pow(cooling, done / (double) trials);
            for (int level = 0; level < target; level++) {
                weights[level] = penalties[level].value();
            }
            for (int trial = 0; trial < TRIALS_PER_UPDATE; trial++) {
                tryMove(temperature * random.nextExponential(), estimates[target].followsCost());
            }
            for (int level = 0; level < target; level++) {
                penalties[level].adapt(levels[level] > judge.bestLevels()[level]);
            }
        }
    }

    /** If it returns true, the evaluator has the costs of the candidate. */
    private boolean propose(int kind) {
        search.meter().spend(candidate.length);
        current.copyJobs(0, candidate.length, candidate);
        if (!moves.change(kind, candidate, random)) {
            return false;
        }
        evaluator.costOf(current, candidate, candidate.length);
        return true;
    }

    private void tryMove(double threshold, boolean filters) {
        int kind = mix.next();
        if (!propose(kind)) {
            mix.record(kind, candidate.length, false, 0);
            return;
        }
        double predicted = predictedRise();
        if (filters && predicted > threshold + margin()) {
            mix.record(kind, (long) candidate.length * search.shop().machineCount(), false, 0);
            return;
        }
        double[] after = judge.offer(candidate, evaluator.hardCost());
        double rise = 0;
        for (int level = 0; level < levels.length; level++) {
            estimates[level].observe(levels[level], after[level]);
            rise += weights[level] * estimates[level].scaled(after[level] - levels[level]);
        }
        double gain = predicted - rise;
        unforeseenGain += gain > LAST_TEMPERATURE ? ERROR_RATE * (gain - unforeseenGain) : 0;
        mix.record(
                kind, FullScore.cells(search.shop()), rise <= threshold && rise != 0, (long) (PARTS_PER_SCALE * rise));
        if (rise <= threshold) {
            current.set(candidate, candidate.length);
            levels = after;
        }
    }

    private double predictedRise() {
        double hardChange = (double) (evaluator.hardCost() - current.hardCost());
        double softChange = (double) (evaluator.softCost() - current.softCost());
        double rise = 0;
        for (int level = 0; level < levels.length; level++) {
            rise += weights[level] * estimates[level].predicted(hardChange, softChange);
        }
        return rise;
    }

    private double margin() {
        double draw = random.nextDouble();
        if (draw < UNFILTERED_SHARE) {
            return Double.POSITIVE_INFINITY;
        }
        return draw < MARGIN_SHARE ? unforeseenGain * random.nextDouble() : 0;
    }
}
