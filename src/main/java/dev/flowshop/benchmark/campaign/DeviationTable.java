package dev.flowshop.benchmark.campaign;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Deviations in % from each problem's reference value, or from the campaign's best where it has none. Seeds on one
 * problem are not independent evidence about a solver, so statistics take each problem's mean over its seeds.
 */
final class DeviationTable {
    static final String ALL_SIZES = "all";

    record Cell(int problems, int runs, Estimate estimate) {}

    /** The first solver's deviation minus the second's, paired by problem; {@code holmP} allows for the other pairs. */
    record Comparison(String first, String second, Estimate difference, double holmP) {}

    private final List<Measurement> measurements;
    private final Map<String, Double> references = new HashMap<>();
    private final Map<String, Double> worst = new HashMap<>();

    DeviationTable(List<Measurement> measurements) {
        this.measurements = measurements;
        complete()
                .forEach(run -> references.merge(
                        run.problem(),
                        run.instance().reference().orElse(run.value().getAsDouble()),
                        Math::min));
        complete().forEach(run -> worst.merge(run.problem(), run.value().getAsDouble(), Math::max));
    }

    List<Measurement> measurements() {
        return measurements;
    }

    List<String> solvers() {
        return measurements.stream().map(Measurement::solver).distinct().toList();
    }

    /** In the order of the config, then {@link #ALL_SIZES}. */
    List<String> sizes() {
        return Stream.concat(
                        measurements.stream().map(run -> run.instance().size()).distinct(), Stream.of(ALL_SIZES))
                .toList();
    }

    double reference(Measurement run) {
        return references.getOrDefault(run.problem(), Double.NaN);
    }

    /** Nothing is a percentage above 0, so against that reference a value counts in % of the problem's worst run. */
    double deviation(Measurement run) {
        if (run.value().isEmpty()) {
            return Double.NaN;
        }
        double value = run.value().getAsDouble();
        if (reference(run) > 0) {
            return Measurement.percentAbove(value, reference(run));
        }
        return value == 0 ? 0 : 100 * value / Objects.requireNonNull(worst.get(run.problem()));
    }

    List<String> problemsWithZeroReference() {
        return complete()
                .filter(run -> reference(run) == 0)
                .map(Measurement::problem)
                .distinct()
                .toList();
    }

    /** With a single problem, the interval is over its seeds. */
    Cell cell(String size, String solver) {
        List<Measurement> runs = runs(size, solver);
        Collection<Double> means = meansByProblem(runs).values();
        double[] sample = means.size() == 1
                ? runs.stream().mapToDouble(this::deviation).toArray()
                : means.stream().mapToDouble(Double::doubleValue).toArray();
        return new Cell(means.size(), runs.size(), Estimate.of(sample));
    }

    /** Every pair of solvers that share at least two problems, the clearest difference first. */
    List<Comparison> comparisons() {
        List<String> solvers = solvers();
        List<Comparison> raw = new ArrayList<>();
        for (int i = 0; i < solvers.size(); i++) {
            for (String other : solvers.subList(i + 1, solvers.size())) {
                raw.add(compare(solvers.get(i), other));
            }
        }
        raw.removeIf(pair -> pair.difference().count() < 2);
        raw.sort(Comparator.comparingDouble(pair -> pair.difference().pValue()));
        List<Comparison> adjusted = new ArrayList<>();
        double holmP = 0;
        for (Comparison pair : raw) {
            holmP = Math.min(
                    1,
                    Math.max(
                            holmP,
                            (raw.size() - adjusted.size()) * pair.difference().pValue()));
            adjusted.add(new Comparison(pair.first(), pair.second(), pair.difference(), holmP));
        }
        return adjusted;
    }

    /** Puts the better solver first. */
    private Comparison compare(String first, String second) {
        Map<String, Double> others = meansByProblem(runs(ALL_SIZES, second));
        Estimate difference = Estimate.of(meansByProblem(runs(ALL_SIZES, first)).entrySet().stream()
                .filter(mean -> others.containsKey(mean.getKey()))
                .mapToDouble(mean -> mean.getValue() - Objects.requireNonNull(others.get(mean.getKey())))
                .toArray());
        return difference.mean() > 0 ? compare(second, first) : new Comparison(first, second, difference, 1);
    }

    private Map<String, Double> meansByProblem(List<Measurement> runs) {
        return runs.stream()
                .collect(Collectors.groupingBy(
                        Measurement::problem, LinkedHashMap::new, Collectors.averagingDouble(this::deviation)));
    }

    private List<Measurement> runs(String size, String solver) {
        return complete()
                .filter(run -> run.solver().equals(solver))
                .filter(run -> size.equals(ALL_SIZES) || run.instance().size().equals(size))
                .toList();
    }

    private Stream<Measurement> complete() {
        return measurements.stream().filter(run -> run.value().isPresent());
    }
}
