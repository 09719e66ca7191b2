package dev.flowshop.solver;

import dev.flowshop.search.construction.Construction;
import dev.flowshop.search.construction.Hpf2;

/** HPF2 of Ribas et al. (2015) as a {@code <customPhase>}. */
public final class Hpf2Phase extends ConstructionPhase {
    private double frontDelayWeight = Hpf2.PAPER.frontDelayWeight();
    private double lostTimeWeight = Hpf2.PAPER.lostTimeWeight();

    /** For the first job, the weight of its front delay against its total time. Default 0.65. */
    public Hpf2Phase setFrontDelayWeight(double value) {
        frontDelayWeight = settings.share("frontDelayWeight", value);
        return this;
    }

    /** For the other jobs, the weight of idle and blocked time against completion time. Default 0.75. */
    public Hpf2Phase setLostTimeWeight(double value) {
        lostTimeWeight = settings.share("lostTimeWeight", value);
        return this;
    }

    @Override
    Construction construction() {
        return new Hpf2(frontDelayWeight, lostTimeWeight);
    }
}
