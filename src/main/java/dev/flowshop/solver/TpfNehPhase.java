package dev.flowshop.solver;

import dev.flowshop.search.construction.Construction;
import dev.flowshop.search.construction.TpfNeh;

/** tPF_NEH of Tasgetiren et al. (2016) as a {@code <customPhase>}. */
public final class TpfNehPhase extends ConstructionPhase {
    private double departureWeight = TpfNeh.PAPER.departureWeight();
    private int reinsertedJobs = TpfNeh.PAPER.reinsertedJobs();
    private int firstJobs = TpfNeh.PAPER.firstJobs();

    /** The weight of departure times against idle and blocked time. Default 0.35. */
    public TpfNehPhase setDepartureWeight(double value) {
        departureWeight = settings.share("departureWeight", value);
        return this;
    }

    /** How many of the last jobs are reinserted as in NEH. Default 15. */
    public TpfNehPhase setReinsertedJobs(int value) {
        reinsertedJobs = settings.atLeast(0, "reinsertedJobs", value);
        return this;
    }

    /** How many jobs are tried as the first. Default: all of up to 200 jobs, else 20. */
    public TpfNehPhase setFirstJobs(int value) {
        firstJobs = settings.atLeast(1, "firstJobs", value);
        return this;
    }

    @Override
    Construction construction() {
        return new TpfNeh(departureWeight, reinsertedJobs, firstJobs);
    }
}
