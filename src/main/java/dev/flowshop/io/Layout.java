package dev.flowshop.io;

/** How a table or a matrix of times is arranged. */
public enum Layout {
    JOB_ROWS("job-rows", "a row per job"),
    MACHINE_ROWS("machine-rows", "a row per machine"),
    /** A table with the columns job, machine and time. */
    OPERATIONS("operations", "a row per operation"),
    /** A row per job, in which each time follows its machine's number, as in the OR-Library. */
    PAIRS("pairs", "a row of machine and time pairs per job");

    private final String id;
    private final String description;

    Layout(String id, String description) {
        this.id = id;
        this.description = description;
    }

    /** The layout with this name in flags, in any letter case. */
    public static Layout fromId(String id) {
        return Words.choose(values(), Layout::getId, "layout", id);
    }

    public String getId() {
        return id;
    }

    String description() {
        return description;
    }
}
