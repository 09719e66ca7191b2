package dev.flowshop.kernel;

/** What a sequence's cost is. */
public enum Goal {
    FLOWTIME,
    MAKESPAN,
    /** Tardiness times {@link Charges#lateFactor}, plus flowtime. */
    TARDINESS
}
