package dev.flowshop.solver.internal;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** The score of a schedule whose lists Timefold keeps changing. */
public interface ListScore {
    void beforeChange(Object line, int from, int to);

    void afterChange(Object line, int from, int to);

    HardSoftLongScore score();
}
