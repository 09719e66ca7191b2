package dev.flowshop.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The one planning entity: the order in which jobs enter the line. */
@PlanningEntity
public class ProductionLine {
    @PlanningId
    private String id = "line";

    @PlanningListVariable
    private List<Job> sequence = new ArrayList<>();

    @PlanningPinToIndex
    private int pinnedCount;

    /** For Timefold's cloner. */
    ProductionLine() {}

    ProductionLine(List<Job> sequence, int pinnedCount) {
        this.sequence.addAll(sequence);
        this.pinnedCount = pinnedCount;
    }

    /** A read-only view of the planning variable. */
    public List<Job> getSequence() {
        return Collections.unmodifiableList(sequence);
    }

    /** For the solver. */
    List<Job> variable() {
        return sequence;
    }

    /** How many jobs at the start of the sequence never move. */
    public int getPinnedCount() {
        return pinnedCount;
    }

    @Override
    public String toString() {
        return id;
    }
}
