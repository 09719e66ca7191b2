package dev.flowshop.io.text;

/** What one row of a table or a matrix of times stands for. The public {@code Layout} has a constant for each. */
public enum RowLayout {
    JOB_ROWS("job-rows", "a row per job"),
    MACHINE_ROWS("machine-rows", "a row per machine"),
    /** A table with the columns job, machine and time. */
    OPERATIONS("operations", "a row per operation"),
    /** A row per job, in which each time follows its machine's number, as in the OR-Library. */
    PAIRS("pairs", "a row of machine and time pairs per job");

    private final String id;
    private final String description;

    RowLayout(String id, String description) {
        this.id = id;
        this.description = description;
    }

    /** The value of {@code --layout}. */
    public String id() {
        return id;
    }

    /** For messages, such as "a row per job". */
    public String description() {
        return description;
    }
}
