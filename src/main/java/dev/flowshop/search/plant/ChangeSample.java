package dev.flowshop.search.plant;

import java.util.ArrayList;
import java.util.List;

/** The sizes of some random changes in cost, from which temperatures and penalties take their scale. */
final class ChangeSample {
    private final List<Double> soft = new ArrayList<>();
    private final List<Double> hard = new ArrayList<>();
    private final double fallback;

    /** The fallback stands in where nothing changed. */
    ChangeSample(double fallback) {
        this.fallback = fallback;
    }

    void add(double softChange, double hardChange) {
        soft.add(Math.abs(softChange));
        hard.add(Math.abs(hardChange));
    }

    double soft(double share) {
        return quantile(soft, share);
    }

    double hard(double share) {
        return quantile(hard, share);
    }

    private double quantile(List<Double> sizes, double share) {
        double[] sorted = sizes.stream()
                .mapToDouble(Double::doubleValue)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? fallback : sorted[(int) (share * sorted.length)];
    }
}
