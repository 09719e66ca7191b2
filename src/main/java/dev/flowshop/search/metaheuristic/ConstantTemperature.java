package dev.flowshop.search.metaheuristic;

import dev.flowshop.kernel.Charges;
import dev.flowshop.kernel.Shop;
import java.util.random.RandomGenerator;

/** Accepts worse sequences as annealing does, at a fixed share of a tenth of the mean processing time. */
final class ConstantTemperature {
    private final Charges charges;
    private final double temperature;

    ConstantTemperature(Shop shop, double factor) {
        double total = 0;
        for (int job = 0; job < shop.jobCount(); job++) {
            total += shop.totalTime(job);
        }
        temperature = factor * total / (10.0 * shop.jobCount() * shop.layout().realMachineCount());
        charges = shop.charges();
    }

    boolean accepts(long increase, RandomGenerator random) {
        return increase <= 0 || random.nextDouble() < StrictMath.exp(-charges.asTime(increase) / temperature);
    }
}
