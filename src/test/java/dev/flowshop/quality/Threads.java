package dev.flowshop.quality;

import dev.flowshop.Problems;
import dev.flowshop.benchmark.Variant;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.Taillard;
import dev.flowshop.solver.AutoPhase;
import dev.flowshop.solver.AutoStartPhase;
import dev.flowshop.solver.FlowShopSolverConfig;
import java.util.Locale;

/** How soon two threads reach the value that one ends with in the standard time. The argument is a variant. */
public final class Threads {
    private static final int[][] SIZES = {{200, 10}, {200, 10}, {200, 20}, {200, 20}, {500, 10}, {500, 20}};

    private Threads() {}

    public static void main(String[] args) {
        Variant variant = Problems.variant(args[0]);
        run(variant.applyTo(Taillard.random(100, 10, 1).toSchedule()), 2);
        for (int i = 0; i < SIZES.length; i++) {
            FlowShopSchedule problem = variant.applyTo(
                    Taillard.random(SIZES[i][0], SIZES[i][1], 1000 + i).toSchedule());
            Curve.Point one = run(problem, 1).last();
            double two = run(problem, 2).secondsTo(one.value());
            System.out.printf(
                    Locale.ROOT,
                    "%d×%d: one thread %.2f s, two %.2f s, ratio %.2f%n",
                    SIZES[i][0],
                    SIZES[i][1],
                    one.seconds(),
                    two,
                    two / one.seconds());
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
