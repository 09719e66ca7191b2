package dev.flowshop.kernel;

import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.ShopBuilder;
import dev.flowshop.shop.time.FreeingEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A shop that evaluates every order from scratch, straight from the timing rules. */
public record SlowShop(long[][] times, FreeingEvent[] gaps, Criterion criterion, Extras extras) {
    /** An order's figures, which compare as the objective does. Tardiness is 0 unless it is the criterion. */
    public record Value(long tardiness, long rest) implements Comparable<Value> {
        @Override
        public int compareTo(Value other) {
            return tardiness == other.tardiness
                    ? Long.compare(rest, other.rest)
                    : Long.compare(tardiness, other.tardiness);
        }
    }

    /** Half of these shops have only times and rules. */
    public static SlowShop random(Random random, int leastJobs, int mostJobs) {
        return random(random, leastJobs, mostJobs, random.nextBoolean() ? 0 : 0.6);
    }

    /** Draws sizes, rules and times of many shapes: ties, zeros, a bottleneck, and values too large for int lanes. */
    public static SlowShop random(Random random, int leastJobs, int mostJobs, double featureProbability) {
        int jobs = random.nextInt(leastJobs, mostJobs + 1);
        int machines = random.nextInt(1, 8);
        long intLimit = Integer.MAX_VALUE / (2L * jobs * jobs * machines);
        long[] ranges = {2, 10, 100, 100, intLimit, 2 * intLimit, 1_000_000_001};
        long range = ranges[random.nextInt(ranges.length)];
        int bottleneck = random.nextInt(4 * machines);
        long[][] times = new long[jobs][];
        for (int job = 0; job < jobs; job++) {
            times[job] = random.longs(machines, 0, range).toArray();
            if (bottleneck < machines) {
                times[job][bottleneck] += range;
            }
        }
        return withTimes(times, machines, random, featureProbability);
    }

    public static SlowShop withTimes(long[][] times, int machines, Random random, double featureProbability) {
        int rule = random.nextInt(8);
        FreeingEvent[] gaps = IntStream.range(1, machines)
                .mapToObj(k -> FreeingEvent.values()[rule < 4 ? rule : rule < 6 ? 1 : random.nextInt(4)])
                .toArray(FreeingEvent[]::new);
        Criterion criterion = Criterion.values()[random.nextInt(featureProbability > 0 ? 3 : 2)];
        return new SlowShop(times, gaps, criterion, Extras.random(random, times, gaps, featureProbability));
    }

    public Shop fast() {
        var builder = new ShopBuilder(times, gaps, criterion)
                .bufferPlaces(extras.places())
                .availableFrom(extras.availableFrom())
                .releases(extras.releases())
                .dues(extras.dues())
                .weights(extras.weights())
                .families(extras.families());
        int families = IntStream.of(extras.families()).max().orElse(0) + 1;
        for (int k = 0; k <= gaps.length; k++) {
            for (int pair = 0; pair < families * families; pair++) {
                builder.setup(
                        k, pair / families, pair % families, extras.setups()[k][pair / families][pair % families]);
            }
        }
        return builder.build();
    }

    public List<Integer> shuffledJobs(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, times.length).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    public static int[] array(List<Integer> order) {
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The best of all orders that begin with a prefix. */
    public Value optimum(int[] prefix) {
        return IntStream.range(0, times.length)
                .filter(job -> IntStream.of(prefix).noneMatch(placed -> placed == job))
                .mapToObj(job -> optimum(IntStream.concat(IntStream.of(prefix), IntStream.of(job))
                        .toArray()))
                .min(Value::compareTo)
                .orElseGet(() -> value(prefix));
    }

    /** The one number that a kernel shop makes of an order's value. */
    public long cost(Shop shop, List<Integer> order) {
        return cost(shop, array(order));
    }

    public long cost(Shop shop, int[] order) {
        Value value = value(order);
        return shop.jobCosts().tardinessFactor() * value.tardiness() + value.rest();
    }

    public Value value(int[] order) {
        int last = gaps.length;
        long[] free = extras.availableFrom().clone();
        long[][] starts = new long[order.length][last + 1];
        long[] end = new long[last + 1];
        long flowtime = 0;
        long tardiness = 0;
        int family = 0;
        for (int position = 0; position < order.length; position++) {
            int job = order[position];
            long[] start = starts[position];
            for (int k = 0; k <= last; k++) {
                long ready = free[k] + extras.setups()[k][family][extras.families()[job]];
                start[k] = Math.max(k == 0 ? extras.releases()[job] : end[k - 1], ready);
                end[k] = start[k] + times[job][k];
            }
            for (int k = 0; k < last; k++) {
                int ahead = position - extras.places()[k];
                free[k] = switch (gaps[k]) {
                    case OWN_END -> end[k];
                    case NEXT_START -> Math.max(end[k], ahead < 0 ? 0 : starts[ahead][k + 1]);
                    case NEXT_END -> end[k + 1];
                    case SECOND_NEXT_START -> k + 2 <= last ? start[k + 2] : end[last];
                };
            }
            free[last] = end[last];
            family = extras.families()[job];
            flowtime += extras.weights()[job] * (end[last] - extras.releases()[job]);
            tardiness += extras.weights()[job] * Math.max(0, end[last] - extras.dues()[job]);
        }
        return new Value(
                criterion == Criterion.TARDINESS ? tardiness : 0,
                criterion == Criterion.MAKESPAN ? end[last] : flowtime);
    }

    public static Value valueOf(Shop shop, long tardiness, long cost) {
        return new Value(tardiness, cost - shop.jobCosts().tardinessFactor() * tardiness);
    }
}
