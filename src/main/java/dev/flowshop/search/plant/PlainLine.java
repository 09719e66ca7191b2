package dev.flowshop.search.plant;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.kernel.KernelEvaluator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A line on which no job overtakes. Its evaluator scans all positions quickly, so its moves take the best one. */
final class PlainLine extends AnnealedLine {
    private static final int LONGEST_BLOCK = 6;

    private final Evaluator evaluator;
    private final Sequence sequence;
    private final long perMakespan;

    /** By segment of a batch, the order without it. */
    private final Sequence[] without;

    private enum Kind {
        JOB,
        BLOCK,
        SWAP
    }

    private final Kind[] kinds = Kind.values();

    /** @param perMakespan the part of the evaluator's soft cost that each unit of makespan makes */
    PlainLine(int jobCount, Evaluator evaluator, long perMakespan) {
        super(jobCount);
        this.evaluator = evaluator;
        this.perMakespan = perMakespan;
        sequence = evaluator.newSequence();
        without = Stream.generate(evaluator::newSequence)
                .limit(LineMoves.SEGMENTS)
                .toArray(Sequence[]::new);
    }

    @Override
    boolean proposeReordering(int position, long mostRise, RandomGenerator random) {
        sequence.set(order, size);
        long cutoff = sequence.cost() + mostRise + 1;
        Kind kind = kinds[random.nextInt(kinds.length)];
        if (kind == Kind.SWAP) {
            int partner = evaluator.bestSwap(sequence, position, 0, cutoff);
            if (partner == Evaluator.NONE) {
                return false;
            }
            writeSwap(position, partner);
        } else {
            int length = kind == Kind.JOB ? 1 : Math.min(size - 1, 2 + random.nextInt(LONGEST_BLOCK - 1));
            int from = Math.min(position, size - length);
            int to = evaluator.bestReinsertion(sequence, from, length, cutoff);
            if (to == Evaluator.NONE) {
                return false;
            }
            writeShift(from, length, to);
        }
        proposeCandidate();
        return true;
    }

    @Override
    boolean proposeExchange(Segment leaving, Segment coming, long mostRise) {
        writeExchange(leaving.position, leaving.length, coming.jobs, 0);
        Sequence rest = without[leaving.number];
        rest.set(candidate, candidateSize);
        if (coming.length == 0) {
            measure(rest);
            return true;
        }
        sequence.set(order, size);
        int best = evaluator.bestInsertion(rest, coming.jobs, coming.length, sequence.cost() + mostRise + 1);
        if (best == Evaluator.NONE) {
            return false;
        }
        System.arraycopy(candidate, best, candidate, best + coming.length, candidateSize - best);
        System.arraycopy(coming.jobs, 0, candidate, best, coming.length);
        candidateSize += coming.length;
        if (evaluator instanceof KernelEvaluator) {
            // The kernel's one criterion is the whole cost, which saves timing the candidate.
            proposed.makespan = perMakespan == 0 ? 0 : evaluator.foundCost();
            proposed.soft = evaluator.foundCost() - proposed.makespan;
            proposed.meanFreeTime = (double) proposed.makespan;
        } else {
            proposeCandidate();
        }
        return true;
    }

    @Override
    void proposeCandidate() {
        sequence.set(candidate, candidateSize);
        measure(sequence);
    }

    private void measure(Sequence timed) {
        proposed.makespan = timed.makespan();
        proposed.meanFreeTime = (double) proposed.makespan;
        proposed.hard = timed.hardCost();
        proposed.soft = timed.softCost() - perMakespan * proposed.makespan;
    }
}
