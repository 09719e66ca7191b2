package dev.flowshop.shop;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One part of a sequence's cost, such as its tardiness or its number of forbidden pairs. It is never negative. A new
 * term is a new {@link CompletionTerm} or {@link OrderTerm}; the general engine needs no change for it.
 */
public sealed interface CostTerm permits CompletionTerm, OrderTerm, CostTerm.Makespan, CostTerm.OfPlant {
    /** Decides which evaluators, guides and bounds may work on a shop with this term. */
    Feature feature();

    /** What the term knows of a job. Two jobs count as identical only if this is equal for them in every term. */
    Object dataOf(int job);

    /** The term for the shop of {@link Shop#after}, up to a constant. */
    CostTerm after(int[] done, int[] remaining);

    /** Roughly the same term for a shop that counts time by another clock. The function converts to that. */
    default CostTerm onClock(LongUnaryOperator clock) {
        return this;
    }

    /** The criterion that this term equals in a shop, if any. Guides and bounds for that criterion then cover it. */
    default @Nullable Criterion criterionIn(Shop shop) {
        return null;
    }

    /** The last job's completion. */
    record Makespan() implements CostTerm {
        @Override
        public Feature feature() {
            return Feature.COST_TERMS;
        }

        @Override
        public Object dataOf(int job) {
            return 0;
        }

        @Override
        public CostTerm after(int[] done, int[] remaining) {
            return this;
        }

        @Override
        public Criterion criterionIn(Shop shop) {
            return Criterion.MAKESPAN;
        }
    }

    /** A count that the {@link Plant} keeps: jobs on a line that they may not use, or arcs between two lines. */
    record OfPlant(Feature feature) implements CostTerm {
        @Override
        public Object dataOf(int job) {
            return job;
        }

        @Override
        public CostTerm after(int[] done, int[] remaining) {
            return this;
        }
    }
}
