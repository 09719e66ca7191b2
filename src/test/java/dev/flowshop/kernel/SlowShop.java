package dev.flowshop.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A shop that prices every order from scratch, straight from the timing rules. */
public record SlowShop(long[][] times, Gap[] gaps, Goal goal) {
    /** Draws sizes, rules and times of many shapes: ties, zeros, a bottleneck, and values too large for int lanes. */
    public static SlowShop random(Random random, int leastJobs, int mostJobs) {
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
        int rule = random.nextInt(8);
        Gap[] gaps = IntStream.range(1, machines)
                .mapToObj(k -> Gap.values()[rule < 4 ? rule : rule < 6 ? 1 : random.nextInt(4)])
                .toArray(Gap[]::new);
        return new SlowShop(times, gaps, Goal.values()[random.nextInt(2)]);
    }

    public Shop fast() {
        return new Shop(times, gaps, goal);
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

    /** The least cost of all orders that begin with a prefix. */
    public long optimum(int[] prefix) {
        return IntStream.range(0, times.length)
                .filter(job -> IntStream.of(prefix).noneMatch(placed -> placed == job))
                .mapToLong(job -> optimum(IntStream.concat(IntStream.of(prefix), IntStream.of(job))
                        .toArray()))
                .min()
                .orElseGet(() -> cost(prefix));
    }

    public long cost(int[] order) {
        return cost(IntStream.of(order).boxed().toList());
    }

    public long cost(List<Integer> order) {
        int last = gaps.length;
        long[] free = new long[last + 1];
        long[] start = new long[last + 1];
        long[] end = new long[last + 1];
        long flowtime = 0;
        for (int job : order) {
            for (int k = 0; k <= last; k++) {
                start[k] = Math.max(k == 0 ? 0 : end[k - 1], free[k]);
                end[k] = start[k] + times[job][k];
            }
            for (int k = 0; k < last; k++) {
                free[k] = switch (gaps[k]) {
                    case OWN_END -> end[k];
                    case NEXT_START -> start[k + 1];
                    case NEXT_END -> end[k + 1];
                    case SECOND_NEXT_START -> k + 2 <= last ? start[k + 2] : end[last];
                };
            }
            free[last] = end[last];
            flowtime += end[last];
        }
        return goal == Goal.FLOWTIME ? flowtime : free[last];
    }
}
