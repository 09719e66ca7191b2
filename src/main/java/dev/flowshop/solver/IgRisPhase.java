package dev.flowshop.solver;

import dev.flowshop.search.metaheuristic.IteratedGreedy;
import dev.flowshop.search.metaheuristic.Metaheuristic;

/** IG_RIS of Tasgetiren et al. (2016) as a {@code <localSearch>}. The paper starts it from {@link TpfNehPhase}. */
public final class IgRisPhase extends MetaheuristicPhase {
    private int destroyedJobs = IteratedGreedy.RIS.destroyedJobs();
    private double temperatureFactor = IteratedGreedy.RIS.temperatureFactor();

    /** How many jobs each round takes out. Default 8. */
    public IgRisPhase setDestroyedJobs(int value) {
        destroyedJobs = settings.atLeast(1, "destroyedJobs", value);
        return this;
    }

    /** How readily a worse sequence is accepted; 0 for never. Default 0.2. */
    public IgRisPhase setTemperatureFactor(double value) {
        temperatureFactor = settings.notNegative("temperatureFactor", value);
        return this;
    }

    @Override
    Metaheuristic metaheuristic() {
        return new IteratedGreedy(destroyedJobs, temperatureFactor, IteratedGreedy.RIS.referenced());
    }
}
