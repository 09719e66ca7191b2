package dev.flowshop.sidebyside;

import dev.flowshop.benchmark.Variant;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.Taillard;
import dev.flowshop.quality.Curve;
import dev.flowshop.solver.Algorithm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Runs solvers one after another on nine of Taillard's instances, each on one thread in the standard time. The
 * arguments are a variant, then any outside programs. Such a program gets an instance file, the variant and the
 * seconds, and prints a line "seconds,value" per improvement.
 */
public final class SideBySide {
    private static final List<String> INSTANCES =
            IntStream.range(3, 12).mapToObj(size -> "ta%02d1".formatted(size)).toList();

    private interface Contestant {
        Curve solve(String instance, FlowShopSchedule problem, double seconds) throws IOException;
    }

    private SideBySide() {}

    public static void main(String[] args) throws IOException {
        Variant variant = Variant.fromId(args[0]);
        Map<String, Contestant> contestants = new LinkedHashMap<>();
        for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.VBIH, Algorithm.TIMEFOLD)) {
            // Warms up the JIT.
            Curve.of(
                    algorithm.toSolverConfig(),
                    variant.applyTo(Taillard.random(100, 10, 1).toSchedule()),
                    5);
            contestants.put(
                    algorithm.getId(),
                    (instance, problem, seconds) -> Curve.of(algorithm.toSolverConfig(), problem, seconds));
        }
        contestants.put("CP-SAT", (instance, problem, seconds) -> CpSat.solve(problem, seconds));
        for (String program : Arrays.copyOfRange(args, 1, args.length)) {
            contestants.put(
                    Path.of(program).getFileName().toString(),
                    (instance, problem, seconds) -> outside(program, instance, variant, seconds));
        }
        Map<String, List<Curve>> curves = new LinkedHashMap<>();
        double seconds = 0;
        for (String instance : INSTANCES) {
            FlowShopSchedule problem = variant.applyTo(Taillard.named(instance).toSchedule());
            seconds = Curve.standardSeconds(problem);
            for (var contestant : contestants.entrySet()) {
                Curve curve = contestant.getValue().solve(instance, problem, seconds);
                curves.computeIfAbsent(contestant.getKey(), name -> new ArrayList<>())
                        .add(curve);
                System.out.println(instance + " " + contestant.getKey() + " "
                        + (curve.points().isEmpty() ? "none" : curve.last()));
            }
        }
        long[] known = new long[INSTANCES.size()];
        for (String line : Files.readAllLines(Path.of("data/best-known.csv"))) {
            String[] fields = line.split(",");
            if (fields[1].equals(variant.getId()) && INSTANCES.contains(fields[0])) {
                known[INSTANCES.indexOf(fields[0])] = Long.parseLong(fields[2]);
            }
        }
        curves.forEach((name, own) -> summarise(name, own, curves.get("auto"), known));
        var chart = new Chart(
                "500 jobs on 20 machines (ta111), " + variant.getId().replace('-', ' '),
                known[known.length - 1],
                seconds);
        curves.forEach((name, own) -> chart.add(name, own.get(own.size() - 1)));
        Files.writeString(Path.of("target", variant.getId() + ".svg"), chart.toSvg());
    }

    private static Curve outside(String program, String instance, Variant variant, double seconds) throws IOException {
        Process process = new ProcessBuilder(
                        program, "data/taillard/" + instance + ".txt", variant.getId(), String.valueOf(seconds))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        var curve = new Curve(seconds);
        try (var lines = process.inputReader()) {
            lines.lines()
                    .map(line -> line.split(","))
                    .forEach(point -> curve.add(Double.parseDouble(point[0]), Long.parseLong(point[1])));
        }
        return curve;
    }

    /** "Sooner" compares when each of the two first had the rival's final value. Never counts as 0 times sooner. */
    private static void summarise(String name, List<Curve> own, List<Curve> auto, long[] known) {
        int[] solved = IntStream.range(0, own.size())
                .filter(i -> !own.get(i).points().isEmpty())
                .toArray();
        double deviation = IntStream.of(solved)
                .mapToDouble(i -> 100.0 * own.get(i).last().value() / known[i] - 100)
                .average()
                .orElse(Double.NaN);
        List<String> sooner = IntStream.of(solved)
                .mapToDouble(i -> own.get(i).last().seconds()
                        / auto.get(i).secondsTo(own.get(i).last().value()))
                .sorted()
                .mapToObj(ratio -> String.format(Locale.ROOT, "%.1f", ratio))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%s: %+.2f%% on %d instances; auto is sooner by %s%n",
                name,
                deviation,
                solved.length,
                sooner);
    }
}
