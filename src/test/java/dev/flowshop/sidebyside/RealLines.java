package dev.flowshop.sidebyside;

import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import dev.flowshop.quality.Curve;
import dev.flowshop.quality.RealLine;
import dev.flowshop.solver.Algorithm;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs solvers one after another on generated lines with setups and dates, each on one thread in the standard time, and
 * prints a Markdown table. The arguments are the number of seeds, then any numbers of jobs to replace the usual three.
 */
public final class RealLines {
    private static final List<Integer> SIZES = List.of(50, 200, 500);
    private static final double WARM_UP_SECONDS = 3;

    private RealLines() {}

    public static void main(String[] args) {
        if (args.length == 0 || !Stream.of(args).allMatch(arg -> arg.matches("[1-9]\\d{0,5}"))) {
            throw new IllegalArgumentException("Give the number of seeds, then any numbers of jobs, each at least 1.");
        }
        List<Integer> sizes = args.length == 1
                ? SIZES
                : Stream.of(args).skip(1).map(Integer::valueOf).toList();
        warmUp();
        List<String> rows = new ArrayList<>();
        for (Objective objective : EnumSet.range(Objective.FLOWTIME, Objective.TARDINESS)) {
            for (int jobs : sizes) {
                rows.add(row(objective, jobs, Integer.parseInt(args[0])));
            }
        }
        System.out.println("""

                Mean % above `auto` (instances that `auto` won / instances compared).

                | Objective | Jobs | `auto`: mean value | `vbih` | `timefold` | CP-SAT | CP-SAT's hint |
                | --- | ---: | ---: | ---: | ---: | ---: | ---: |""");
        rows.forEach(System.out::println);
    }

    /** Each objective has code of its own for the JIT to compile. Seed 0 is not among the measured ones. */
    private static void warmUp() {
        for (Objective objective : EnumSet.range(Objective.FLOWTIME, Objective.TARDINESS)) {
            for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.VBIH, Algorithm.TIMEFOLD)) {
                solve(algorithm, RealLine.usual(100).generate(objective, 0), WARM_UP_SECONDS);
            }
        }
        TunedCpSat.solve(SimpleOrders.best(RealLine.usual(50).generate(Objective.FLOWTIME, 0)), 1);
    }

    private static String row(Objective objective, int jobs, int seeds) {
        var vbih = new Tally("incomplete");
        var timefold = new Tally("incomplete");
        var cpSat = new Tally("none");
        var hints = new Tally("none");
        double sum = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            FlowShopSchedule problem = RealLine.usual(jobs).generate(objective, seed);
            double seconds = Curve.standardSeconds(problem);
            String name = objective.getId() + ", " + jobs + " jobs, seed " + seed + ", ";
            long auto = measure(name + "auto", () -> solve(Algorithm.AUTO, problem, seconds))
                    .orElseThrow(() -> new IllegalStateException(name + "auto has no complete sequence."));
            sum += auto;
            vbih.add(measure(name + "vbih", () -> solve(Algorithm.VBIH, problem, seconds)), auto);
            timefold.add(measure(name + "timefold", () -> solve(Algorithm.TIMEFOLD, problem, seconds)), auto);
            FlowShopSchedule hint = SimpleOrders.best(problem);
            cpSat.add(measure(name + "CP-SAT", () -> TunedCpSat.solve(hint, seconds)), auto);
            hints.add(measure(name + "CP-SAT's hint", () -> Optional.of(hint)), auto);
        }
        String cells = Stream.of(vbih, timefold, cpSat, hints).map(Tally::cell).collect(Collectors.joining(" | "));
        return String.format(Locale.ROOT, "| %s | %d | %,.0f | %s |", objective.getId(), jobs, sum / seeds, cells);
    }

    static Optional<FlowShopSchedule> solve(Algorithm algorithm, FlowShopSchedule problem, double seconds) {
        var config = algorithm
                .toSolverConfig()
                .withRandomSeed(1L)
                .withTerminationSpentLimit(Duration.ofMillis(Math.round(1000 * seconds)));
        return Optional.of(
                SolverFactory.<FlowShopSchedule>create(config).buildSolver().solve(problem));
    }

    /** An incomplete sequence has no value here: its own covers only the placed jobs, and would look good. */
    private static OptionalLong measure(String name, Supplier<Optional<FlowShopSchedule>> run) {
        long start = System.nanoTime();
        Optional<FlowShopSchedule> result = run.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%s: %s (%.2f s)%n",
                name,
                result.map(RealLines::describe).orElse("none"),
                seconds);
        return result.filter(FlowShopSchedule::isComplete).stream()
                .mapToLong(solved -> solved.getValue().longValueExact())
                .findFirst();
    }

    private static String describe(FlowShopSchedule result) {
        return result.isComplete()
                ? result.getValue().toPlainString()
                : "incomplete, " + result.getSequence().size() + " jobs placed";
    }
}
