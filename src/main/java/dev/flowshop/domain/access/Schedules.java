package dev.flowshop.domain.access;

import dev.flowshop.shop.Shop;
import java.util.List;

/** The solver's access to a schedule. */
public final class Schedules {
    private Schedules() {}

    /** The problem in primitive numbers. Job i of the shop is job i of the schedule, and none is pinned. */
    public static Shop shopOf(SolverAccessible<?, ?> schedule) {
        return schedule.shop();
    }

    /** One line's planning variable itself. A read-only view of it would slow every move. */
    public static <J> List<J> variableOf(SolverAccessible<?, J> schedule, int line) {
        return schedule.sequenceVariable(line);
    }

    /**
     * Records that the schedule's complete sequence has the best score, for the schedule and all its planning clones.
     */
    public static void markOptimal(SolverAccessible<?, ?> schedule) {
        schedule.markOptimal();
    }

    /** Gives the solver's working schedule the problem and the sequence of another. */
    public static <S> void replace(SolverAccessible<S, ?> working, S changed) {
        working.replaceWith(changed);
    }
}
