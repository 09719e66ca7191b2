package dev.flowshop.solver;

import dev.flowshop.search.construction.Construction;
import dev.flowshop.search.construction.Neh;

/** NEH as a {@code <customPhase>}: each job, the longest first, goes to its best position. */
public final class NehPhase extends ConstructionPhase {

    @Override
    Construction construction() {
        return new Neh();
    }
}
