package dev.flowshop.search.plant;

import dev.flowshop.general.StageEvaluator;

/** A line with identical stations and no blocking, where an exact evaluation is quicker than an estimate. */
final class NonBlockingLine extends RandomMoveLine {
    private final StageEvaluator evaluator;

    NonBlockingLine(int jobCount, StageEvaluator evaluator) {
        super(jobCount);
        this.evaluator = evaluator;
    }

    @Override
    void proposeChanges(int first, int firstRemoved, int firstAdded, int second, int secondRemoved, int secondAdded) {
        evaluator.measure(candidate, candidateSize, first, proposed);
    }

    @Override
    void proposeCandidate() {
        evaluator.measure(candidate, candidateSize, 0, proposed);
    }

    @Override
    void accept() {
        super.accept();
        evaluator.accept();
    }
}
