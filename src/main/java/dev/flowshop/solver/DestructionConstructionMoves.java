package dev.flowshop.solver;

import dev.flowshop.search.Search;
import dev.flowshop.search.operator.DestructionConstruction;
import dev.flowshop.search.operator.Operator;

/** A move selector: takes random jobs out, then puts each back at its best position. */
public final class DestructionConstructionMoves extends OperatorMoves {
    private int destroyedJobs = DestructionConstruction.PAPER_SIZE;

    /** How many jobs destruction-construction takes out. Default 8. */
    public DestructionConstructionMoves setDestroyedJobs(int value) {
        destroyedJobs = settings.atLeast(1, "destroyedJobs", value);
        return this;
    }

    @Override
    Operator operator(Search search) {
        return new DestructionConstruction(search, destroyedJobs);
    }
}
