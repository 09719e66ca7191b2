package dev.flowshop.quality;

import dev.flowshop.Problems;
import dev.flowshop.benchmark.Variant;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.solver.Algorithm;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Compares auto in the standard time with algorithms that get ten times as long, on times that are not uniform. The
 * arguments are a variant, jobs, machines and a seed.
 */
public final class OrderBooks {
    private static final List<Algorithm> RIVALS = List.of(Algorithm.VBIH, Algorithm.IG_RS, Algorithm.AUTO);

    private enum Shape {
        PRODUCTS,
        BOTTLENECK,
        JOB_SIZED,
        HEAVY_TAILS;

        long[][] times(int jobs, int machines, Random random) {
            long[][] products = new long[12][];
            Arrays.setAll(products, product -> random.longs(machines, 1, 100).toArray());
            int bottleneck = random.nextInt(machines);
            long[][] times = new long[jobs][machines];
            for (long[] job : times) {
                long[] product = products[random.nextInt(products.length)];
                double size = random.nextDouble(10, 100);
                Arrays.setAll(job, k -> switch (this) {
                    case PRODUCTS -> product[k];
                    case BOTTLENECK -> random.nextInt(1, 100) + (k == bottleneck ? 50 : 0);
                    case JOB_SIZED -> Math.round(size * random.nextDouble(0.7, 1.3));
                    case HEAVY_TAILS -> random.nextInt(4) == 0 ? 0 : Math.round(Math.exp(3 + random.nextGaussian()));
                });
            }
            return times;
        }
    }

    private OrderBooks() {}

    public static void main(String[] args) {
        Variant variant = Variant.fromId(args[0]);
        int machines = Integer.parseInt(args[2]);
        var random = new Random(Long.parseLong(args[3]));
        System.out.println("% by which auto ends above ten times as long a run of " + RIVALS);
        for (Shape shape : Shape.values()) {
            long[][] times = shape.times(Integer.parseInt(args[1]), machines, random);
            FlowShopSchedule problem =
                    variant.applyTo(Problems.of(machines, times).build());
            double seconds = Curve.standardSeconds(problem);
            double[] rivals = RIVALS.stream()
                    .mapToDouble(rival -> value(rival, problem, 10 * seconds))
                    .toArray();
            double auto = value(Algorithm.AUTO, problem, seconds);
            System.out.println(shape + " "
                    + DoubleStream.of(rivals)
                            .mapToObj(rival -> String.format(Locale.ROOT, "%+.3f", 100 * (auto / rival - 1)))
                            .toList());
        }
    }

    private static long value(Algorithm algorithm, FlowShopSchedule problem, double seconds) {
        return Curve.of(algorithm.toSolverConfig(), problem, seconds).last().value();
    }
}
