package dev.flowshop.kernel;

import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.time.FreeingEvent;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;

/**
 * What a {@link SlowShop} has beyond times and rules. Family 0 is none.
 *
 * @param setups by machine, previous family and next family
 */
public record Extras(
        int[] places,
        long[] availableFrom,
        int[] families,
        long[][][] setups,
        long[] releases,
        long[] dues,
        long[] weights) {
    /** Switches each feature on with this probability, in amounts that suit the times. */
    static Extras random(Random random, long[][] times, FreeingEvent[] gaps, double probability) {
        int jobs = times.length;
        int machines = gaps.length + 1;
        long range =
                2 + Arrays.stream(times).flatMapToLong(LongStream::of).max().orElse(0);
        int[] places = new int[gaps.length];
        if (random.nextDouble() < probability) {
            Arrays.setAll(places, k -> gaps[k] == FreeingEvent.NEXT_START ? random.nextInt(4) : 0);
        }
        int familyCount = random.nextDouble() < probability ? random.nextInt(2, random.nextBoolean() ? 5 : 50) : 1;
        long longestSetup = 1 + range * random.nextInt(1, 9) / 4;
        long[][][] setups = new long[machines][familyCount][familyCount];
        for (long[][] table : setups) {
            for (int from = 1; from < familyCount; from++) {
                for (int to = 1; to < familyCount; to++) {
                    table[from][to] = random.nextInt(6) < (from == to ? 5 : 1) ? 0 : random.nextLong(longestSetup);
                }
            }
        }
        long span = 1 + range * (jobs + machines) * random.nextInt(1, 9) / 4;
        return new Extras(
                places,
                draw(random, probability, machines, 0, 4 * range, 0),
                random.ints(jobs, 0, familyCount).toArray(),
                setups,
                draw(random, probability, jobs, 0, span, 0),
                draw(random, probability > 0 ? 0.9 : 0, jobs, -span / 8, span, JobCosts.NEVER_DUE),
                draw(random, probability, jobs, 0, 6, 1));
    }

    private static long[] draw(Random random, double probability, int count, long from, long to, long otherwise) {
        boolean on = random.nextDouble() < probability;
        long[] values = new long[count];
        Arrays.setAll(values, i -> on && random.nextInt(6) > 0 ? random.nextLong(from, to) : otherwise);
        return values;
    }
}
