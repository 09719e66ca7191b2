package dev.flowshop.search.anneal;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.kernel.KernelSequence;
import dev.flowshop.search.Search;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Shop;
import java.util.random.RandomGenerator;

/**
 * One chain of simulated annealing, in which a trial is a whole scan. A random job or block goes to its best other
 * position, or a job swaps with its best partner, if the rise in cost is at most temperature × an exponential draw.
 * That is the Metropolis rule with the draw made first, so that the scan has a cutoff. With setups, a block is often a
 * run of one family. With dates, some scans cover only nearby positions.
 */
final class AnnealingChain {
    private static final int LONGEST_BLOCK = 12;
    private static final int LONGEST_RUN = 64;
    private static final double RUN_SHARE = 0.35;
    private static final int NEAR = 24;
    private static final double NEAR_SHARE = 0.3;
    /** Evaluating a distant swap takes long unless the shop is classic. */
    private static final double NEAR_SWAP_SHARE = 0.95;

    /** For tardiness with no setups: a swap delays the jobs in between far less than an insertion does. */
    private static final double SWAP_SHARE_FOR_DUE_DATES = 0.5;

    private static final double NEAR_SWAP_SHARE_FOR_DUE_DATES = 0.75;
    private static final double BLOCK_SHARE_FOR_DUE_DATES = 0.08;

    private final Search search;
    private final Shop shop;
    private final Sequence current;
    private final SegmentExchange exchange;
    private final int jobs;
    private final int[] block;
    private final double exchangeShare;
    private final double swapShare;
    private final double blockShare;
    private final double nearSwapShare;

    AnnealingChain(Search search, double typicalDelay) {
        this.search = search;
        shop = search.shop();
        jobs = shop.jobCount();
        current = search.newSequence();
        exchange = new SegmentExchange(search, typicalDelay);
        block = new int[Math.min(jobs - 1, LONGEST_RUN)];
        boolean makespan = shop.criterion() == Criterion.MAKESPAN;
        // Neighbours that fit matter most where machines block, and least for a makespan with buffers.
        boolean neighborsMatterLittle = makespan && shop.layout().isNonBlocking() && !shop.hasSetups();
        boolean neighborsMatterMuch = shop.hasSetups() || shop.layout().bufferShare() == 0;
        exchangeShare = makespan && neighborsMatterMuch ? Math.min(0.6, 3.0 / shop.machineCount()) : 0;
        if (shop.criterion() == Criterion.TARDINESS && !shop.hasSetups()) {
            swapShare = SWAP_SHARE_FOR_DUE_DATES;
            blockShare = BLOCK_SHARE_FOR_DUE_DATES;
            nearSwapShare = NEAR_SWAP_SHARE_FOR_DUE_DATES;
        } else {
            swapShare = neighborsMatterLittle || !shop.isClassic() ? 0.05 : 0.2;
            blockShare = usualBlockShare(shop, neighborsMatterLittle);
            nearSwapShare = NEAR_SWAP_SHARE;
        }
    }

    private static double usualBlockShare(Shop shop, boolean neighborsMatterLittle) {
        return neighborsMatterLittle ? 0.1 : shop.isClassic() ? 0.7 : 0.35;
    }

    void restart(Sequence start) {
        current.set(start);
    }

    void trial(Temperature temperature, RandomGenerator random) {
        double exponentialDraw = random.nextExponential();
        long cutoff = current.cost() + 1 + temperature.largestRise(exponentialDraw, shop.jobCosts());
        if (random.nextDouble() < exchangeShare) {
            exchange.tryBelow((KernelSequence) current, cutoff, random);
        } else if (random.nextDouble() < swapShare) {
            int position = random.nextInt(jobs);
            int reach = !shop.isClassic() && random.nextDouble() < nearSwapShare ? NEAR : jobs;
            int partner = search.evaluator().bestSwap(current, position, 0, reach, cutoff);
            if (accepts(partner, temperature, exponentialDraw)) {
                current.swap(position, partner);
            }
        } else {
            moveBlock(cutoff, temperature, exponentialDraw, random);
        }
        search.offer(current);
    }

    private void moveBlock(long cutoff, Temperature temperature, double exponentialDraw, RandomGenerator random) {
        int length = random.nextDouble() < blockShare ? 1 + random.nextInt(Math.min(block.length, LONGEST_BLOCK)) : 1;
        int from = random.nextInt(jobs - length + 1);
        if (shop.hasSetups() && random.nextDouble() < RUN_SHARE) {
            int start = random.nextInt(3) == 0 ? from : endOfRun(from, -1);
            length = Math.min(block.length, (random.nextInt(3) == 0 ? from : endOfRun(from, 1)) + 1 - start);
            from = start;
        }
        int reach = shop.hasDatesOrWeights() && random.nextDouble() < NEAR_SHARE ? NEAR : jobs;
        int to = search.evaluator().bestReinsertion(current, from, length, reach, cutoff);
        if (accepts(to, temperature, exponentialDraw)) {
            current.copyJobs(from, length, block);
            current.remove(from, length);
            current.insert(to, block, length);
        }
    }

    /** The last position in a direction up to which the family stays the same. */
    private int endOfRun(int position, int direction) {
        int family = shop.family(current.job(position));
        int end = position;
        while (end + direction >= 0 && end + direction < jobs && shop.family(current.job(end + direction)) == family) {
            end += direction;
        }
        return end;
    }

    private boolean accepts(int found, Temperature temperature, double exponentialDraw) {
        return found != Evaluator.NONE
                && temperature.allows(
                        search.evaluator().foundCost() - current.cost(), exponentialDraw, shop.jobCosts());
    }
}
