package dev.flowshop.search.local;

import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.Search;

/** The local searches of Tasgetiren et al. (2011), section 4. */
public final class FirstImprovementDescent {
    private final JobMoves moves;

    public FirstImprovementDescent(Search search) {
        moves = new JobMoves(search);
    }

    /** LocalSearch: InsertLS and SwapLS in turn, until neither improves. */
    public void improve(Sequence sequence) {
        long before;
        do {
            insertLs(sequence);
            before = sequence.cost();
            swapLs(sequence);
        } while (sequence.cost() < before);
    }

    /** InsertFPR, then SwapLS. */
    public void improveOnce(Sequence sequence) {
        int failures = 0;
        for (int position = 1; failures < sequence.size(); position = (position + 1) % sequence.size()) {
            failures = moves.reinsert(sequence, sequence.job(position)) ? 0 : failures + 1;
        }
        swapLs(sequence);
    }

    private void insertLs(Sequence sequence) {
        int position = 0;
        while (position < sequence.size() - 1) {
            position = moves.reinsertAtFirstGain(sequence, position) ? 0 : position + 1;
        }
    }

    private void swapLs(Sequence sequence) {
        int position = 0;
        while (position < sequence.size() - 1) {
            position = moves.swapAtFirstGain(sequence, position) ? 0 : position + 1;
        }
    }
}
