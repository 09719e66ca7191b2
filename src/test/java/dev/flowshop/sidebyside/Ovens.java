package dev.flowshop.sidebyside;

import static dev.flowshop.domain.Objective.FLOWTIME;
import static dev.flowshop.domain.Objective.MAKESPAN;

import dev.flowshop.check.Checks;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.quality.Curve;
import dev.flowshop.sidebyside.StationModel.Solution;
import dev.flowshop.solver.Algorithm;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs solvers one after another on eight generated blocking lines with ovens, each on one thread, and prints a
 * Markdown table. The independent checker must accept every result. The arguments are any names of contestants and any
 * numbers of instances, and the default for both is all.
 */
public final class Ovens {
    /** An instance's number counts from 1, and is its seed. */
    private static final List<OvenLine> LINES = List.of(
            new OvenLine(MAKESPAN, 50, 2, false),
            new OvenLine(MAKESPAN, 100, 3, true),
            new OvenLine(MAKESPAN, 200, 4, false),
            new OvenLine(MAKESPAN, 300, 2, true),
            new OvenLine(FLOWTIME, 50, 4, true),
            new OvenLine(FLOWTIME, 100, 2, false),
            new OvenLine(FLOWTIME, 200, 3, true),
            new OvenLine(FLOWTIME, 300, 3, false));

    private static final double WARM_UP_SECONDS = 2;

    /** Chosen from trials between 1 and 40, on other lines in about the standard time. The long run starts hotter. */
    private static final double FIRST_TEMPERATURE = 4;

    private enum Contestant {
        AUTO("auto", "`auto`", 1),
        ANNEALER("annealer", "Annealer", 1),
        LONG_ANNEALER("annealer-20x", "Annealer, 20 times as long", 20),
        TIMEFOLD("timefold", "`timefold`", 1),
        CP_SAT("cp-sat", "CP-SAT", 1),
        HINT("hint", "CP-SAT's hint", 0);

        private final String id;
        private final String heading;

        /** How many standard budgets it gets. */
        private final int budgets;

        Contestant(String id, String heading, int budgets) {
            this.id = id;
            this.heading = heading;
            this.budgets = budgets;
        }

        /** Empty if it has no complete schedule in time. */
        OptionalLong solve(FlowShopSchedule problem, double seconds) {
            return switch (this) {
                case AUTO -> checkedValue(RealLines.solve(Algorithm.AUTO, problem, seconds));
                case TIMEFOLD -> checkedValue(RealLines.solve(Algorithm.TIMEFOLD, problem, seconds));
                case ANNEALER -> anneal(problem, FIRST_TEMPERATURE, seconds);
                case LONG_ANNEALER -> anneal(problem, 2 * FIRST_TEMPERATURE, seconds);
                case CP_SAT -> cpSat(problem, seconds);
                case HINT -> checkedValue(Optional.of(SimpleOrders.givenOrShortestFirst(problem)));
            };
        }
    }

    private Ovens() {}

    public static void main(String[] args) {
        Set<Contestant> contestants = EnumSet.noneOf(Contestant.class);
        Set<Integer> numbers = new TreeSet<>();
        for (String arg : args) {
            if (arg.matches("[1-9]") && Integer.parseInt(arg) <= LINES.size()) {
                numbers.add(Integer.valueOf(arg));
            } else {
                contestants.add(contestant(arg));
            }
        }
        if (contestants.isEmpty()) {
            contestants.addAll(EnumSet.allOf(Contestant.class));
        }
        if (numbers.isEmpty()) {
            IntStream.rangeClosed(1, LINES.size()).forEach(numbers::add);
        }
        warmUp(contestants);
        List<String> rows = new ArrayList<>();
        for (int number : numbers) {
            rows.add(row(number, contestants));
        }
        System.out.println(contestants.contains(Contestant.AUTO) ? "\nValues, with the % above `auto`.\n" : "");
        System.out.println("| Line | Objective | Jobs | Ovens | Speeds | "
                + contestants.stream().map(each -> each.heading).collect(Collectors.joining(" | ")) + " |");
        System.out.println("| ---: | --- | ---: | ---: | --- |" + " ---: |".repeat(contestants.size()));
        rows.forEach(System.out::println);
    }

    private static Contestant contestant(String id) {
        String ids = Stream.of(Contestant.values()).map(each -> each.id).collect(Collectors.joining(", "));
        return Stream.of(Contestant.values())
                .filter(each -> each.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Unknown argument \"%s\". Give instances from 1 to %d, or any of: %s."
                                .formatted(id, LINES.size(), ids)));
    }

    /** Each objective has code of its own for the JIT to compile. Seed 0 is not among the measured ones. */
    private static void warmUp(Set<Contestant> contestants) {
        for (Contestant contestant : contestants) {
            contestant.solve(new OvenLine(MAKESPAN, 100, 2, false).generate(0), WARM_UP_SECONDS);
            contestant.solve(new OvenLine(FLOWTIME, 100, 3, true).generate(0), WARM_UP_SECONDS);
        }
    }

    private static String row(int number, Set<Contestant> contestants) {
        OvenLine line = LINES.get(number - 1);
        FlowShopSchedule problem = line.generate(number);
        Map<Contestant, OptionalLong> values = new EnumMap<>(Contestant.class);
        List<String> cells = new ArrayList<>();
        for (Contestant contestant : contestants) {
            long start = System.nanoTime();
            OptionalLong value = contestant.solve(problem, contestant.budgets * Curve.standardSeconds(problem));
            double seconds = (System.nanoTime() - start) / 1e9;
            String cell = cell(value, values.getOrDefault(Contestant.AUTO, OptionalLong.empty()));
            System.out.printf(Locale.ROOT, "line %d, %s: %s (%.2f s)%n", number, contestant.id, cell, seconds);
            values.put(contestant, value);
            cells.add(cell);
        }
        return String.format(
                Locale.ROOT,
                "| %d | %s | %d | %d | %s | %s |",
                number,
                line.objective().getId(),
                line.jobs(),
                line.ovens(),
                line.speedsDiffer() ? "differ" : "equal",
                String.join(" | ", cells));
    }

    private static String cell(OptionalLong value, OptionalLong auto) {
        if (value.isEmpty()) {
            return "none";
        }
        String text = String.format(Locale.ROOT, "%,d", value.getAsLong());
        return auto.isEmpty()
                ? text
                : String.format(Locale.ROOT, "%s (%+.2f%%)", text, 100.0 * value.getAsLong() / auto.getAsLong() - 100);
    }

    private static OptionalLong anneal(FlowShopSchedule problem, double firstTemperature, double seconds) {
        FlowShopSchedule start = SimpleOrders.givenOrShortestFirst(problem);
        return checkedValue(Optional.of(DispatchAnnealer.solve(start, firstTemperature, seconds)));
    }

    /** CP-SAT may leave needless idle time, so it counts with the better of its timetable and its order dispatched. */
    private static OptionalLong cpSat(FlowShopSchedule problem, double seconds) {
        var model = new StationModel(SimpleOrders.givenOrShortestFirst(problem));
        List<Solution> found = TunedCpSat.solutions(model.model(), seconds, values -> model.solution(values::value));
        if (found.isEmpty()) {
            return OptionalLong.empty();
        }
        Solution best = found.get(found.size() - 1);
        long dispatched = checkedValue(Optional.of(model.dispatched(best))).orElseThrow();
        return OptionalLong.of(Math.min(model.checkedValue(best), dispatched));
    }

    private static OptionalLong checkedValue(Optional<FlowShopSchedule> result) {
        Optional<FlowShopSchedule> complete = result.filter(FlowShopSchedule::isComplete);
        complete.ifPresent(Checks::assertPasses);
        return complete.stream()
                .mapToLong(solved -> solved.getValue().longValueExact())
                .findFirst();
    }
}
