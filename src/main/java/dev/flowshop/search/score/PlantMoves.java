package dev.flowshop.search.score;

import dev.flowshop.search.Orders;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Random changes of a complete order, which has a {@link Plant}'s separators if there are several lines. */
final class PlantMoves {

    /** A swap and a shift, each to a near position, to a like position of any line, and to any position. */
    static final int KINDS = 6;

    private static final int NEARBY = 0;
    private static final int ANYWHERE = 2;

    private static final int NEAR = 6;
    private static final int LONGEST_BLOCK = 4;

    private static final double BLOCK_SHARE = 0.25;
    private static final double GROUP_SHARE = 0.2;

    private final @Nullable Plant plant;

    PlantMoves(Shop shop) {
        plant = shop.plant();
    }

    /** Whether the shop has stations, skips or several lines, so that a job's times depend on more than its prefix. */
    static boolean isPlant(Shop shop) {
        return shop.plant() != null || shop.stations() != null;
    }

    /** No other order may be scored, since a user's entity may be pinned or have a value range of its own. */
    boolean keepsAllowedLines(int[] order) {
        int line = 0;
        for (int position = 0; plant != null && position < order.length; position++) {
            if (plant.isSeparator(order[position])) {
                line = plant.lineOf(order[position]);
            } else if (!plant.allows(line, order[position])) {
                return false;
            }
        }
        return true;
    }

    /** A random order, with each job on a line that it may use. */
    void shuffle(int[] order, RandomGenerator random) {
        Orders.shuffle(order, random);
        if (plant == null) {
            return;
        }
        List<IntStream.Builder> lines =
                Stream.generate(IntStream::builder).limit(plant.lineCount()).toList();
        for (int job : order) {
            if (!plant.isSeparator(job)) {
                int line = random.nextInt(lines.size());
                while (!plant.allows(line, job)) {
                    line = random.nextInt(lines.size());
                }
                lines.get(line).add(job);
            }
        }
        int[] joined =
                plant.join(lines.stream().map(jobs -> jobs.build().toArray()).toArray(int[][]::new));
        System.arraycopy(joined, 0, order, 0, order.length);
    }

    /**
     * Swaps two items, or moves a job, a block, or all jobs that must share a line.
     *
     * @return false if the order is now of no use: unchanged, or with a job on a line that it may not use
     */
    boolean change(int kind, int[] order, RandomGenerator random) {
        int from = random.nextInt(order.length);
        int to = partnerOf(kind / 2, order, from, random);
        if (to == from || to < 0 || to >= order.length) {
            return false;
        }
        if (plant != null
                && !plant.isSeparator(order[from])
                && plant.linked(order[from]).length > 0
                && random.nextDouble() < GROUP_SHARE) {
            moveGroup(order, plant.linkedGroup(order[from]), to);
        } else if (kind % 2 == 0) {
            Orders.swap(order, from, to);
        } else {
            int length = random.nextDouble() < BLOCK_SHARE ? random.nextInt(2, LONGEST_BLOCK + 1) : 1;
            length = Math.min(length, order.length - Math.max(from, to));
            for (int i = 0; i < length; i++) {
                int offset = from < to ? length - 1 - i : i;
                Orders.move(order, from + offset, to + offset);
            }
        }
        return keepsAllowedLines(order);
    }

    /** Nearby, or about as far into any line, where a job would run at about the same time, or anywhere. */
    private int partnerOf(int reach, int[] order, int position, RandomGenerator random) {
        if (reach == ANYWHERE) {
            return random.nextInt(order.length);
        }
        if (reach == NEARBY || plant == null) {
            return position + random.nextInt(-NEAR, NEAR + 1);
        }
        int offset = position - lineStart(plant, order, position);
        return lineStart(plant, order, random.nextInt(order.length)) + offset + random.nextInt(-NEAR / 2, NEAR / 2 + 1);
    }

    private static int lineStart(Plant plant, int[] order, int position) {
        int start = position;
        while (start > 0 && !plant.isSeparator(order[start - 1])) {
            start--;
        }
        return start;
    }

    /** Gathers the jobs of a sorted group at a position, in the order in which they stand. */
    private static void moveGroup(int[] order, int[] group, int to) {
        int[] members = IntStream.of(order)
                .filter(item -> Arrays.binarySearch(group, item) >= 0)
                .toArray();
        int[] others = IntStream.of(order)
                .filter(item -> Arrays.binarySearch(group, item) < 0)
                .toArray();
        int at = Math.min(to, others.length);
        System.arraycopy(others, 0, order, 0, at);
        System.arraycopy(members, 0, order, at, members.length);
        System.arraycopy(others, at, order, at + members.length, others.length - at);
    }
}
