package dev.flowshop.search.plant;

import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.general.ChangeEstimator;
import dev.flowshop.general.Cost;
import dev.flowshop.general.DispatchEvaluator;
import dev.flowshop.general.DispatchSequence;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.Stations;
import java.util.Objects;

/**
 * A line with stations. Each position takes a dispatch of its own, so its moves are random, and most are rejected on an
 * estimate.
 */
final class StationLine extends RandomMoveLine {
    /** Two estimates are quicker than one if this many jobs lie between them. */
    private static final int SPLIT_DISTANCE = 4;

    private final DispatchEvaluator evaluator;
    private final DispatchSequence sequence;
    private final ChangeEstimator estimator;

    /** The two ends of a move cannot be estimated apart if a job might meet itself among those that it must follow. */
    private final boolean splitsMoves;

    private boolean isExact;

    StationLine(Shop shop, Cost cost, WorkMeter meter) {
        super(shop.jobCount());
        Stations stations = Objects.requireNonNull(shop.stations());
        evaluator = new DispatchEvaluator(shop, cost, meter);
        sequence = evaluator.newSequence();
        estimator = new ChangeEstimator(sequence, stations, cost, meter);
        splitsMoves = !stations.hasArcs();
    }

    @Override
    void proposeChanges(int first, int firstRemoved, int firstAdded, int second, int secondRemoved, int secondAdded) {
        int end = second + secondRemoved;
        if (estimator.horizon(end) >= size) {
            proposeCandidate();
            return;
        }
        isExact = false;
        proposed.set(current);
        if (splitsMoves && estimator.horizon(first + firstRemoved) + SPLIT_DISTANCE < second) {
            estimator.addChange(first, first + firstRemoved, candidate, first, firstAdded, proposed);
            estimator.addChange(second, end, candidate, second + firstAdded - firstRemoved, secondAdded, proposed);
        } else {
            estimator.addChange(first, end, candidate, first, end - first + candidateSize - size, proposed);
        }
    }

    @Override
    void confirm() {
        if (!isExact) {
            proposeCandidate();
        }
    }

    @Override
    void proposeCandidate() {
        evaluator.costOf(sequence, candidate, candidateSize);
        evaluator.measure(proposed);
        isExact = true;
    }

    @Override
    void accept() {
        super.accept();
        sequence.set(order, size);
    }
}
