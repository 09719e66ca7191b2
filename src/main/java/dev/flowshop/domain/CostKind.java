package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;

/** A figure of the timetable that the objective {@link Objective#COST} can put a price on. */
public enum CostKind {
    /** {@link Timetable#getTotalFlowtime} */
    FLOWTIME("flowtime"),
    /** {@link Timetable#getMakespan} */
    MAKESPAN("makespan"),
    /** {@link Timetable#getTotalTardiness} */
    TARDINESS("tardiness"),
    /** {@link Timetable#getLateJobCount} */
    LATE_JOBS("lateJobs"),
    /** {@link Timetable#getTotalSetupTime} */
    SETUP_TIME("setupTime");

    private final String id;

    CostKind(String id) {
        this.id = id;
    }

    /** The kind with this name in files and flags, in any letter case. */
    public static CostKind fromId(String id) {
        return Ids.find(values(), CostKind::getId, "cost", id);
    }

    public String getId() {
        return id;
    }
}
