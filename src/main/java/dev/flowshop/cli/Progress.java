package dev.flowshop.cli;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.event.BestSolutionChangedEvent;
import ai.timefold.solver.core.api.solver.event.SolverEventListener;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import java.math.BigDecimal;
import java.util.Objects;

/** Shows the best value so far: at once, then at most every second. */
final class Progress implements SolverEventListener<FlowShopSchedule> {
    private static final long MILLIS_BETWEEN_LINES = 1_000;

    private final Output output;
    private long nextLineMillis;

    Progress(Output output) {
        this.output = output;
    }

    @Override
    public void bestSolutionChanged(BestSolutionChangedEvent<FlowShopSchedule> event) {
        if (event.getTimeMillisSpent() < nextLineMillis || !event.isNewBestSolutionInitialized()) {
            return;
        }
        nextLineMillis = event.getTimeMillisSpent() + MILLIS_BETWEEN_LINES;
        FlowShopSchedule best = event.getNewBestSolution();
        HardSoftLongScore score = Objects.requireNonNull(best.getScore());
        int decimals = best.getScoreDecimals();
        String soft = cost(score.softScore(), decimals);
        String values = best.getObjective() == Objective.TARDINESS
                ? "tardiness %s, flowtime %s".formatted(cost(score.hardScore(), decimals), soft)
                : best.getObjective().getId() + " " + soft;
        output.note("%7.1f s  %s".formatted(event.getTimeMillisSpent() / 1000.0, values));
    }

    private static String cost(long level, int decimals) {
        return BigDecimal.valueOf(-level, decimals).stripTrailingZeros().toPlainString();
    }
}
