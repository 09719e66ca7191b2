package dev.flowshop.shop;

/** What a shop may have beyond jobs, processing times and blocking rules. See {@link Features}. */
public enum Feature {
    SETUPS,
    RELEASES,
    WEIGHTS,
    DUE_DATES,
    /** Shifts or breaks. A shift of the free times then does not shift later jobs alike. */
    CALENDARS,
    /** Least or longest waits between machines. */
    WAITS,
    /** The jobs that are not pinned wait for a time that the pinned ones ignore. {@link Shop#after} has none. */
    NOW,
    /** Parallel stations, or jobs that skip a machine. The shop's own times are then only a rough guide. */
    STATIONS,
    /** Several lines; see {@link Plant}. */
    LINES,
    /** Some jobs may not use some lines. */
    LINE_ELIGIBILITY,
    LATEST_ENDS,
    PRECEDENCE,
    FORBIDDEN_PAIRS,
    /** The objective is a sum of {@link CostTerm}s, and not one {@link Criterion}. */
    COST_TERMS,
    /** Some cost terms are estimates of a user's score, so nothing about them can be proved. */
    LEARNED_COSTS
}
