package dev.flowshop.search;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.general.Cost;
import dev.flowshop.general.DispatchEvaluator;
import dev.flowshop.general.GeneralEvaluator;
import dev.flowshop.general.PlantEvaluator;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.kernel.KernelEvaluator;
import dev.flowshop.nowait.DelayTable;
import dev.flowshop.nowait.NoWaitEvaluator;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.util.List;
import java.util.stream.IntStream;

/** What an algorithm works with on one thread: the shop, its evaluators, and the best complete sequence so far. */
public final class Search {
    private final Shop shop;
    private final Kernel kernel;
    private final Monitor monitor;
    private final Evaluator evaluator;
    private final int[] best;
    private long bestCost = Long.MAX_VALUE;
    private long bestHardCost = Long.MAX_VALUE;
    private long bestSoftCost = Long.MAX_VALUE;

    public Search(Shop shop, Kernel kernel, Monitor monitor) {
        this.shop = shop;
        this.kernel = kernel;
        this.monitor = monitor;
        evaluator = evaluatorFor(shop, kernel, monitor);
        best = new int[shop.jobCount()];
    }

    /** The no-wait engine or the kernel if one of them supports the shop, and else one of the general engine's. */
    public static Evaluator evaluatorFor(Shop shop, Kernel kernel, WorkMeter meter) {
        Plant plant = shop.plant();
        if (plant != null) {
            return new PlantEvaluator(shop, evaluatorsFor(plant, kernel, meter), meter);
        }
        if (shop.stations() != null) {
            return new DispatchEvaluator(shop, Cost.exact(shop), meter);
        }
        if (DelayTable.supports(shop)) {
            Monitor stops = meter instanceof Monitor monitor ? monitor : Monitor.NONE;
            return new NoWaitEvaluator(shop, DelayTable.of(shop, stops::checkStop), meter);
        }
        return Kernel.SUPPORTED.cover(shop)
                ? new KernelEvaluator(shop, kernel, meter)
                : new GeneralEvaluator(shop, Cost.exact(shop), meter);
    }

    /** One for each line. A table of delays for each would take too much memory, so no-wait lines go without. */
    public static List<Evaluator> evaluatorsFor(Plant plant, Kernel kernel, WorkMeter meter) {
        return IntStream.range(0, plant.lineCount())
                .mapToObj(plant::line)
                .map(line -> line.timeRules().hasFixedWaits()
                        ? new GeneralEvaluator(line, Cost.exact(line), meter)
                        : evaluatorFor(line, kernel, meter))
                .toList();
    }

    public Shop shop() {
        return shop;
    }

    public Kernel kernel() {
        return kernel;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public WorkMeter meter() {
        return monitor;
    }

    public Monitor monitor() {
        return monitor;
    }

    public void checkStop() {
        monitor.checkStop();
    }

    public Sequence newSequence(int... jobs) {
        Sequence sequence = evaluator.newSequence();
        sequence.set(jobs, jobs.length);
        return sequence;
    }

    /** Records the sequence if it is complete and the best so far. */
    public void offer(Sequence sequence) {
        if (sequence.size() == best.length && isBeatenBy(sequence.hardCost(), sequence.softCost())) {
            bestHardCost = sequence.hardCost();
            bestSoftCost = sequence.softCost();
            bestCost = sequence.cost();
            sequence.copyJobs(0, best.length, best);
            monitor.improved(best);
        }
    }

    /** Whether the best sequence so far is worse than one with these figures. */
    public boolean isBeatenBy(long hardCost, long softCost) {
        return hardCost == bestHardCost ? softCost < bestSoftCost : hardCost < bestHardCost;
    }

    public long bestHardCost() {
        return bestHardCost;
    }

    public long bestSoftCost() {
        return bestSoftCost;
    }

    public long bestCost() {
        return bestCost;
    }

    public void copyBest(Sequence target) {
        target.set(best, best.length);
    }

    public void copyBest(int[] target) {
        System.arraycopy(best, 0, target, 0, best.length);
    }
}
