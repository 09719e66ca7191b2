package dev.flowshop.solver;

import dev.flowshop.search.metaheuristic.IteratedGreedy;
import dev.flowshop.search.metaheuristic.Metaheuristic;

/** IG_RS, as in Tasgetiren et al. (2011), as a {@code <localSearch>}. The paper starts it from {@link NehPhase}. */
public final class IgRsPhase extends MetaheuristicPhase {
    private int destroyedJobs = IteratedGreedy.RS.destroyedJobs();
    private double temperatureFactor = IteratedGreedy.RS.temperatureFactor();

    /** How many jobs each round takes out. Default 4. */
    public IgRsPhase setDestroyedJobs(int value) {
        destroyedJobs = settings.atLeast(1, "destroyedJobs", value);
        return this;
    }

    /** How readily a worse sequence is accepted; 0 for never. Default 0.4. */
    public IgRsPhase setTemperatureFactor(double value) {
        temperatureFactor = settings.notNegative("temperatureFactor", value);
        return this;
    }

    @Override
    Metaheuristic metaheuristic() {
        return new IteratedGreedy(destroyedJobs, temperatureFactor, IteratedGreedy.RS.referenced());
    }
}
