package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;

/** What the solver minimises. */
public enum Objective {
    /** The weighted sum of the times from each job's release to its completion. */
    FLOWTIME("flowtime"),
    /** The last job's completion time. */
    MAKESPAN("makespan"),
    /** The weighted sum of the times by which jobs miss their due dates, and then flowtime among equals. */
    TARDINESS("tardiness"),
    /**
     * A weighted sum of the {@link CostKind}s; see {@link FlowShopSchedule.Builder#cost}. A builder that is given no
     * price puts a price of 1 on flowtime, so that every objective works on every problem.
     */
    COST("cost");

    private final String id;

    Objective(String id) {
        this.id = id;
    }

    /** The objective with this name in files and flags, in any letter case. */
    public static Objective fromId(String id) {
        return Ids.find(values(), Objective::getId, "objective", id);
    }

    public String getId() {
        return id;
    }
}
