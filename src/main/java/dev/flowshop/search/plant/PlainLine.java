package dev.flowshop.search.plant;

import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.kernel.KernelEvaluator;
import java.util.random.RandomGenerator;

/** A line on which no job overtakes. Its evaluator scans all positions quickly, so its moves take the best one. */
final class PlainLine extends AnnealedLine {
    private static final int LONGEST_BLOCK = 6;

    private final Evaluator evaluator;
    private final Sequence sequence;
    private final long perMakespan;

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
    }

    @Override
    int kindsOfReordering() {
        return kinds.length;
    }

    @Override
    boolean proposeReordering(int kind, int position, long mostRise, RandomGenerator random) {
        sequence.set(order, size);
        long cutoff = sequence.cost() + mostRise + 1;
        if (kinds[kind] == Kind.SWAP) {
            int partner = evaluator.bestSwap(sequence, position, 0, cutoff);
            if (partner == Evaluator.NONE) {
                return false;
            }
            writeSwap(position, partner);
        } else {
            int length = kinds[kind] == Kind.JOB ? 1 : Math.min(size - 1, 2 + random.nextInt(LONGEST_BLOCK - 1));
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
    void proposeExchange(int position, int removed, int[] jobs, int count) {
        writeExchange(position, removed, jobs, 0);
        if (count > 0) {
            sequence.set(candidate, candidateSize);
            int best = evaluator.bestInsertion(sequence, jobs, count, Evaluator.NO_CUTOFF);
            System.arraycopy(candidate, best, candidate, best + count, candidateSize - best);
            System.arraycopy(jobs, 0, candidate, best, count);
            candidateSize += count;
            if (evaluator instanceof KernelEvaluator) {
                // The kernel's one criterion is the whole cost, which saves timing the candidate.
                proposed.makespan = perMakespan == 0 ? 0 : evaluator.foundCost();
                proposed.soft = evaluator.foundCost() - proposed.makespan;
                proposed.meanFreeTime = (double) proposed.makespan;
                return;
            }
        }
        proposeCandidate();
    }

    @Override
    void proposeCandidate() {
        sequence.set(candidate, candidateSize);
        proposed.makespan = sequence.makespan();
        proposed.meanFreeTime = (double) proposed.makespan;
        proposed.hard = sequence.hardCost();
        proposed.soft = sequence.softCost() - perMakespan * proposed.makespan;
    }
}
