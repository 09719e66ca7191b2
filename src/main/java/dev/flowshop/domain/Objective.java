package dev.flowshop.domain;

/** What the solver minimises. */
public enum Objective {
    /** The sum of the jobs' completion times. */
    FLOWTIME("flowtime"),
    /** The last job's completion time. */
    MAKESPAN("makespan");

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
