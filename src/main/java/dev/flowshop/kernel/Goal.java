package dev.flowshop.kernel;

/** What a sequence's cost is. */
public enum Goal {
    FLOWTIME,
    MAKESPAN
}
