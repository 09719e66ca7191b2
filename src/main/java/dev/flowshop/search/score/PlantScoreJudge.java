package dev.flowshop.search.score;

import dev.flowshop.evaluation.Sequence;
import dev.flowshop.search.Search;
import java.util.Arrays;

/**
 * Ranks the orders of a shop with stations or several lines by a user's score, and keeps the best. One that keeps the
 * declared hard rules goes before any that does not.
 *
 * <p>An order's <em>levels</em> are the cost of those rules, and then the score's penalties.
 */
final class PlantScoreJudge {

    private final Search search;
    private final FullScore score;
    private final boolean hasRules;
    private final Sequence sequence;
    private final int[] best;
    private double[] bestLevels;

    /** The search's monitor is told of each order that is better than the start. */
    PlantScoreJudge(Search search, FullScore score, int[] start) {
        this.search = search;
        this.score = score;
        hasRules = ObjectiveMatch.hasRules(search.shop());
        best = start.clone();
        sequence = search.newSequence(best);
        bestLevels = levels(best, sequence.hardCost());
    }

    void offer(int[] order) {
        sequence.set(order, order.length);
        offer(order, sequence.hardCost());
    }

    /** Returns the levels of an order with this hard cost in the shop. Callers must not change them. */
    double[] offer(int[] order, long hardCost) {
        double[] levels = levels(order, hardCost);
        boolean keepsRules = levels[0] == 0;
        if (keepsRules == (bestLevels[0] == 0)
                ? Arrays.compare(levels, 1, levels.length, bestLevels, 1, levels.length) < 0
                : keepsRules) {
            bestLevels = levels;
            System.arraycopy(order, 0, best, 0, best.length);
            search.monitor().improved(best);
        }
        return levels;
    }

    private double[] levels(int[] order, long hardCost) {
        search.meter().spend(FullScore.cells(search.shop()));
        double[] penalties = score.penalties(order);
        double[] levels = new double[1 + penalties.length];
        levels[0] = hasRules ? (double) hardCost : 0;
        System.arraycopy(penalties, 0, levels, 1, penalties.length);
        return levels;
    }

    /** Callers must not change it. */
    int[] best() {
        return best;
    }

    double[] bestLevels() {
        return bestLevels;
    }
}
