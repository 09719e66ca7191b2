package dev.flowshop.general;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.ExhaustiveEvaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.util.List;
import java.util.Objects;

/**
 * Evaluates moves on the sequence of a {@link Plant}, with an evaluator for each line.
 *
 * <p>A scan for the best position of some jobs compares only the best position of each line by that line's own cost. It
 * finds the least cost of the plant too, unless the makespan is one of several prices. Among equals it takes the line
 * whose own cost ends lowest, as in NEH2 of Naderi and Ruiz (2010).
 */
public final class PlantEvaluator extends ExhaustiveEvaluator {
    private final Shop shop;
    private final Plant plant;
    private final Cost cost;
    private final WorkMeter meter;
    private final List<Evaluator> evaluators;
    private final PlantSequence candidate;
    private final int[] block;

    public PlantEvaluator(Shop shop, List<Evaluator> evaluators, WorkMeter meter) {
        super(shop.jobCount());
        this.shop = shop;
        this.evaluators = evaluators;
        this.meter = meter;
        plant = Objects.requireNonNull(shop.plant());
        cost = Cost.exact(shop);
        candidate = new PlantSequence(plant, cost, evaluators);
        block = new int[shop.jobCount()];
    }

    @Override
    public Sequence newSequence() {
        return new PlantSequence(plant, cost, evaluators);
    }

    /** It is the faster, the more the order shares with the one before. */
    @Override
    public long costOf(Sequence base, int[] order, int count) {
        meter.spend(2L * count);
        candidate.set(order, count);
        return candidate.cost();
    }

    @Override
    public long hardCost() {
        return candidate.hardCost();
    }

    @Override
    public long softCost() {
        return candidate.softCost();
    }

    @Override
    public int bestInsertion(Sequence base, int[] jobs, int length, long cutoff) {
        return hasSeparator(jobs, length)
                ? super.bestInsertion(base, jobs, length, cutoff)
                : bestOfLines((PlantSequence) base, 0, 0, jobs, length, cutoff);
    }

    @Override
    public int bestReinsertion(Sequence base, int from, int length, int reach, long cutoff) {
        base.copyJobs(from, length, block);
        return reach < base.size() || hasSeparator(block, length)
                ? super.bestReinsertion(base, from, length, reach, cutoff)
                : bestOfLines((PlantSequence) base, from, length, block, length, cutoff);
    }

    private boolean hasSeparator(int[] jobs, int length) {
        for (int i = 0; i < length; i++) {
            if (plant.isSeparator(jobs[i])) {
                return true;
            }
        }
        return false;
    }

    /** The jobs are either new, and {@code removed} is 0, or those at {@code from}. */
    private int bestOfLines(PlantSequence base, int from, int removed, int[] jobs, int length, long cutoff) {
        base.refresh();
        int own = removed == 0 ? NONE : base.lineAt(from);
        int found = NONE;
        foundCost = cutoff;
        long foundOnLine = Long.MIN_VALUE;
        for (int line = 0; line < evaluators.size(); line++) {
            int start = base.starts[line];
            Evaluator evaluator = evaluators.get(line);
            int best = start == PlantSequence.ABSENT
                    ? NONE
                    : line == own
                            ? evaluator.bestReinsertion(base.lines[line], from - start, length, NO_CUTOFF)
                            : evaluator.bestInsertion(base.lines[line], jobs, length, NO_CUTOFF);
            if (best != NONE) {
                long onLine = evaluator.foundCost();
                int position = start + best - (start > from ? removed : 0);
                long total = costWith(base, from, removed, position, jobs, length);
                if (total < foundCost || (total == foundCost && onLine < foundOnLine)) {
                    found = position;
                    foundCost = total;
                    foundOnLine = onLine;
                }
            }
        }
        return found;
    }

    @Override
    public double asTime(long rise) {
        return cost.asTime(shop, rise);
    }
}
