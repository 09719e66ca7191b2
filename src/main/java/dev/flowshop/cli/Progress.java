package dev.flowshop.cli;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.event.BestSolutionChangedEvent;
import ai.timefold.solver.core.api.solver.event.SolverEventListener;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows the best value so far: in a terminal beside a bar, and elsewhere as a line at most every second. */
final class Progress implements SolverEventListener<FlowShopSchedule>, AutoCloseable {
    private static final long MILLIS_BETWEEN_FRAMES = 100;
    private static final long MILLIS_BETWEEN_LINES = 1_000;
    private static final int BAR = 24;

    private final Output output;
    private final @Nullable Terminal terminal;
    private final @Nullable Long limitMillis;
    private final Objective objective;
    private final int decimals;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("flowshop-progress", true);

    private String best = "";
    private long bestMillis;
    private boolean unshown;
    private long nextLineMillis;
    private boolean closed;

    private Progress(FlowShopSchedule problem, @Nullable Long limitMillis, Output output) {
        this.output = output;
        terminal = output.terminal();
        this.limitMillis = limitMillis;
        objective = problem.getObjective();
        decimals = problem.getScoreDecimals();
    }

    static Progress start(FlowShopSchedule problem, @Nullable Long limitMillis, Output output) {
        var progress = new Progress(problem, limitMillis, output);
        if (problem.isComplete()) {
            progress.record(
                    problem.getObjective().getId() + " " + problem.getValue().toPlainString());
        }
        progress.timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        progress.show();
                    }
                },
                0,
                MILLIS_BETWEEN_FRAMES);
        return progress;
    }

    @Override
    public void bestSolutionChanged(BestSolutionChangedEvent<FlowShopSchedule> event) {
        if (event.isNewBestSolutionInitialized()) {
            HardSoftLongScore score =
                    Objects.requireNonNull(event.getNewBestSolution().getScore());
            record(
                    objective == Objective.TARDINESS
                            ? "tardiness %s, flowtime %s".formatted(cost(score.hardScore()), cost(score.softScore()))
                            : objective.getId() + " " + cost(score.softScore()));
        }
    }

    private String cost(long level) {
        return BigDecimal.valueOf(-level, decimals).stripTrailingZeros().toPlainString();
    }

    private synchronized void record(String values) {
        best = values;
        bestMillis = millis();
        unshown = true;
        if (terminal == null) {
            show();
        }
    }

    private synchronized void show() {
        long now = millis();
        if (closed) {
            return;
        }
        if (terminal != null) {
            String limit = limitMillis == null ? "" : " of %.1f".formatted(limitMillis / 1000.0);
            // A narrow window cuts the end of the line, so the bar comes last.
            terminal.status("%4.1f%s s  %-18s [%s]".formatted(now / 1000.0, limit, best, bar(now)));
        } else if (unshown && now >= nextLineMillis) {
            output.note("%7.1f s  %s".formatted(bestMillis / 1000.0, best));
            unshown = false;
            nextLineMillis = now + MILLIS_BETWEEN_LINES;
        }
    }

    /** Without a time limit, a mark goes round. */
    private String bar(long now) {
        if (limitMillis == null) {
            int mark = (int) (now / MILLIS_BETWEEN_FRAMES % BAR);
            return "-".repeat(mark) + "#" + "-".repeat(BAR - mark - 1);
        }
        int filled = (int) Math.min(BAR, BAR * now / Math.max(1, limitMillis));
        return "#".repeat(filled) + "-".repeat(BAR - filled);
    }

    private long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    @Override
    public synchronized void close() {
        nextLineMillis = 0;
        show();
        closed = true;
        timer.cancel();
        if (terminal != null) {
            terminal.status("");
        }
    }
}
