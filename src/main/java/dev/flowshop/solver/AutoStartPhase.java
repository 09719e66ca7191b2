package dev.flowshop.solver;

import dev.flowshop.search.auto.QuickStart;
import dev.flowshop.search.construction.Construction;

/** A quick greedy construction for any line and objective, as a {@code <customPhase>}. */
public final class AutoStartPhase extends ConstructionPhase {
    @Override
    Construction construction() {
        return new QuickStart();
    }
}
