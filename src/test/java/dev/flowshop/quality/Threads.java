package dev.flowshop.quality;

import dev.flowshop.benchmark.Variant;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.Taillard;
import dev.flowshop.solver.AutoPhase;
import dev.flowshop.solver.AutoStartPhase;
import dev.flowshop.solver.FlowShopSolverConfig;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/**
 * How soon two threads reach the value that one ends with in the standard time. What the machine allows is half the
 * slowdown of two separate solves at once. The argument is a variant.
 */
public final class Threads {
    private static final int[][] SIZES = {{200, 10}, {200, 10}, {200, 20}, {200, 20}, {500, 10}, {500, 20}};

    private Threads() {}

    public static void main(String[] args) {
        Variant variant = Variant.fromId(args[0]);
        run(variant.applyTo(Taillard.random(100, 10, 1).toSchedule()), 2);
        for (int i = 0; i < SIZES.length; i++) {
            FlowShopSchedule problem = variant.applyTo(
                    Taillard.random(SIZES[i][0], SIZES[i][1], 1000 + i).toSchedule());
            Curve one = run(problem, 1);
            Curve two = run(problem, 2);
            var neighbour = CompletableFuture.supplyAsync(() -> run(problem, 1));
            Curve crowded = run(problem, 1);
            neighbour.join();
            // A value from the first half of the run, so that the slower run reaches it too.
            Curve.Point early = one.points().stream()
                    .filter(point -> point.seconds() < Curve.standardSeconds(problem) / 2)
                    .reduce((first, second) -> second)
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "%d×%d: %.2f of the time (%.2f s); end values %d and %d; the machine allows %.2f%n",
                    SIZES[i][0],
                    SIZES[i][1],
                    two.secondsTo(one.last().value()) / one.last().seconds(),
                    one.last().seconds(),
                    one.last().value(),
                    two.last().value(),
                    crowded.secondsTo(early.value()) / early.seconds() / 2);
        }
    }

    private static Curve run(FlowShopSchedule problem, int threads) {
        return Curve.of(
                FlowShopSolverConfig.withPhases(
                        new AutoStartPhase().toPhaseConfig(),
                        new AutoPhase().setThreads(threads).toPhaseConfig()),
                problem,
                Curve.standardSeconds(problem));
    }
}
