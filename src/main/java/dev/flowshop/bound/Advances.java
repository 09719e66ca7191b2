package dev.flowshop.bound;

import dev.flowshop.shop.Shop;
import dev.flowshop.shop.Timing;

/**
 * The least time between the starts of two neighbouring jobs on each real machine, their <em>advance</em>. If j
 * directly
 * follows i, then j starts on machine k later than i by at least both of
 *
 * <pre>
 * occupation(i, k) + setup(i, j, k)
 * occupation(i, k − 1) − time(i, k − 1) + setup(i, j, k − 1) + time(j, k − 1)      if machine k − 1 blocks
 * </pre>
 *
 * <p>The second holds because i frees a blocking machine no sooner than it starts on the next one. With no buffer and
 * no
 * setups, that is max(time(i, k), time(j, k − 1)), as in Gilmore and Gomory (1964).
 *
 * <p>The nodes are the open jobs, and then one for both ends of the sequence. The advance from it is the first job's
 * start, and the advance to it is the last job's work from the machine on. So along a sequence, the advances on any one
 * machine add up to at most the makespan.
 */
final class Advances {
    /** The node before the first job and after the last. */
    final int ends;

    final int machines;

    private final Shop shop;
    private final int[] open;

    /** By real machine, its number among the machines and buffer places. */
    private final int[] numbers;

    /** By real machine, whether the one before it blocks, with no buffer between them. */
    private final boolean[] followsBlocking;

    // By open job and real machine. The second and third are 0 where no blocking machine comes before.
    private final long[][] occupations;
    private final long[][] holdsPrevious;
    private final long[][] previousTimes;
    private final long[][] heads;
    private final long[][] tails;

    Advances(PinnedStart start) {
        shop = start.shop;
        open = start.open;
        ends = open.length;
        machines = shop.layout().realMachineCount();
        numbers = new int[machines];
        followsBlocking = new boolean[machines];
        for (int real = 0; real < machines; real++) {
            numbers[real] = shop.layout().indexOf(real);
            followsBlocking[real] = followsBlocking(shop, real);
        }
        occupations = new long[ends][machines];
        holdsPrevious = new long[ends][machines];
        previousTimes = new long[ends][machines];
        heads = new long[ends][machines];
        tails = new long[ends][machines];
        var timing = new Timing(shop);
        long[] unused = new long[shop.machineCount()];
        for (int i = 0; i < ends; i++) {
            timing.appendWhenReady(timing.readyTimes(start.free, 0, start.lastPinned, open[i]), 0, open[i], unused, 0);
            describe(i, timing);
        }
    }

    static boolean followsBlocking(Shop shop, int real) {
        int k = shop.layout().indexOf(real);
        return real > 0
                && shop.layout().indexOf(real - 1) == k - 1
                && shop.layout().freeingEvents()[k - 1] >= 2 * k;
    }

    private void describe(int i, Timing asFirstJob) {
        int job = open[i];
        long tail = shop.totalTime(job);
        for (int real = 0; real < machines; real++) {
            int k = numbers[real];
            occupations[i][real] = shop.occupation(job, k);
            if (followsBlocking[real]) {
                previousTimes[i][real] = shop.time(job, k - 1);
                holdsPrevious[i][real] = occupations[i][real - 1] - previousTimes[i][real];
            }
            heads[i][real] = asFirstJob.start(k);
            tails[i][real] = tail;
            tail -= shop.time(job, k);
        }
    }

    /** Writes the advance on each real machine between two different nodes. */
    void between(int from, int to, long[] advances) {
        if (from == ends || to == ends) {
            System.arraycopy(from == ends ? heads[to] : tails[from], 0, advances, 0, machines);
            return;
        }
        long[] setups = shop.setups().times();
        int at = shop.setups().at(open[from], open[to]);
        long[] occupation = occupations[from];
        long[] held = holdsPrevious[from];
        long[] previousTime = previousTimes[to];
        for (int real = 0; real < machines; real++) {
            int k = at + numbers[real];
            long arrival = followsBlocking[real] ? held[real] + setups[k - 1] + previousTime[real] : 0;
            advances[real] = Math.max(occupation[real] + setups[k], arrival);
        }
    }

    /** For each pair of nodes, the sum over the real machines of share × advance. */
    long[][] weighted(long[] shares) {
        long[][] sums = new long[ends + 1][ends + 1];
        long[] advances = new long[machines];
        for (int from = 0; from <= ends; from++) {
            for (int to = 0; to <= ends; to++) {
                sums[from][to] = from == to ? 0 : weighted(from, to, shares, advances);
            }
        }
        return sums;
    }

    private long weighted(int from, int to, long[] shares, long[] advances) {
        between(from, to, advances);
        long sum = 0;
        for (int real = 0; real < machines; real++) {
            sum += shares[real] * advances[real];
        }
        return sum;
    }
}
