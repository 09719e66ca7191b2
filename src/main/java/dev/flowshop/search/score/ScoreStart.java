package dev.flowshop.search.score;

import dev.flowshop.search.Monitor;
import dev.flowshop.shop.Shop;
import org.jspecify.annotations.Nullable;

/** Chooses a first sequence by a user's score. */
public final class ScoreStart {
    /** Learning takes O(n²) scores. For more jobs it is left to the search, so that a first schedule comes at once. */
    private static final int MOST_JOBS = 400;

    private ScoreStart() {}

    /**
     * A model of the score, or null if the score seems to be the shop's own cost, or if the shop is too large or has
     * stations or several lines.
     */
    public static @Nullable ScoreModel learn(Shop shop, FullScore score, int[] start) {
        boolean wanted = !PlantMoves.isPlant(shop)
                && start.length > 1
                && start.length <= MOST_JOBS
                && ObjectiveMatch.of(shop, score, start) == null;
        return wanted ? ScoreModel.learn(shop, score, start) : null;
    }

    /** The first among equals. */
    public static int[] better(ScoreModel model, FullScore score, int[] first, int[] second) {
        var judge = new ScoreJudge(score, model, Monitor.NONE);
        judge.offer(first);
        judge.offer(second);
        return judge.best();
    }
}
