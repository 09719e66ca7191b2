package dev.flowshop.search.auto;

import dev.flowshop.kernel.Goal;
import dev.flowshop.kernel.Scanner;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Search;
import java.util.random.RandomGenerator;

/**
 * Simulated annealing in which a step is a whole scan: a random job or block goes to its best other place, or a job
 * swaps with its best partner, if the temperature allows the result.
 */
final class Annealing {
    private static final int LONGEST_BLOCK = 12;

    private final Search search;
    private final Sequence current;
    private final SegmentExchange exchange;
    private final int jobs;
    private final int[] block;
    private final double exchangeShare;
    private final double swapShare;
    private final double blockShare;

    Annealing(Search search, double timeScale) {
        this.search = search;
        Shop shop = search.shop();
        jobs = shop.jobCount();
        current = search.newSequence();
        exchange = new SegmentExchange(search, timeScale);
        block = new int[Math.min(jobs - 1, LONGEST_BLOCK)];
        boolean makespan = shop.goal() == Goal.MAKESPAN;
        // Neighbours that fit matter most where machines block, and least for a makespan with buffers.
        boolean loose = makespan && shop.bufferCount() == shop.machineCount() - 1;
        exchangeShare = makespan && shop.bufferCount() == 0 ? Math.min(0.6, 3.0 / shop.machineCount()) : 0;
        swapShare = loose ? 0.05 : 0.2;
        blockShare = loose ? 0.1 : 0.7;
    }

    void restart(Sequence start) {
        current.set(start);
    }

    void step(double temperature, RandomGenerator random) {
        long cutoff = current.cost() + 1 + (long) (temperature * random.nextExponential());
        if (random.nextDouble() < exchangeShare) {
            exchange.tryBelow(current, cutoff, random);
        } else if (random.nextDouble() < swapShare) {
            int position = random.nextInt(jobs);
            int partner = search.scanner().bestSwap(current, position, 0, cutoff);
            if (partner != Scanner.NONE) {
                current.swap(position, partner);
            }
        } else {
            int length = random.nextDouble() < blockShare ? 1 + random.nextInt(block.length) : 1;
            int from = random.nextInt(jobs - length + 1);
            int to = search.scanner().bestReinsertion(current, from, length, cutoff);
            if (to != Scanner.NONE) {
                current.copyJobs(from, length, block);
                current.remove(from, length);
                current.insert(to, block, length);
            }
        }
        search.offer(current);
    }
}
