package dev.flowshop.general;

import dev.flowshop.shop.CompletionTerm;
import java.util.Arrays;

/**
 * All completion terms of each job as one hard and one soft linear function, for the piece in which the job completed
 * last. Most moves leave most jobs in their pieces, and then no term needs to be asked. One thread owns it.
 */
final class JobPieces {
    // A function's entries. Its intercept may overflow, but the cost that results from it does not.
    static final int INTERCEPT = 0;
    static final int SLOPE = 1;
    static final int STEP = 2;

    // A job's entries.
    static final int HARD = 2;
    static final int SOFT = 5;
    private static final int START = 0;
    private static final int END = 1;
    private static final int STRIDE = 8;

    final long[] entries;

    private final CompletionTerm[] terms;
    private final Cost.Weights weights;

    JobPieces(int jobs, CompletionTerm[] terms, Cost.Weights weights) {
        this.terms = terms;
        this.weights = weights;
        entries = new long[jobs * STRIDE];
        for (int job = 0; job < jobs; job++) {
            load(job, 0);
        }
    }

    boolean hasTerms() {
        return terms.length > 0;
    }

    /** Where the job's entries begin, which then hold for this completion. */
    int at(int job, long completion) {
        int at = job * STRIDE;
        if (completion < entries[at + START] || completion > entries[at + END]) {
            load(job, completion);
        }
        return at;
    }

    /** The value of the function whose entries begin at {@code at}. */
    long cost(int at, long completion) {
        return entries[at + INTERCEPT] + entries[at + SLOPE] * completion;
    }

    private void load(int job, long completion) {
        int at = job * STRIDE;
        Arrays.fill(entries, at, at + STRIDE, 0);
        entries[at + START] = Long.MIN_VALUE;
        entries[at + END] = Long.MAX_VALUE;
        for (int i = 0; i < terms.length; i++) {
            CompletionTerm term = terms[i];
            if (term.appliesTo(job)) {
                int function = at + (weights.hard[i] == 0 ? SOFT : HARD);
                long weight = weights.hard[i] + weights.soft[i];
                long slope = term.slope(job, completion);
                entries[function + INTERCEPT] += weight * (term.cost(job, completion) - slope * completion);
                entries[function + SLOPE] += weight * slope;
                entries[function + STEP] += weight * term.step(job, completion);
                entries[at + START] = Math.max(entries[at + START], term.pieceStart(job, completion));
                entries[at + END] = Math.min(entries[at + END], term.pieceEnd(job, completion));
            }
        }
    }
}
