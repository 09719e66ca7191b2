package dev.flowshop.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;

/** What a phase or move selector can reach of the solver that runs it. */
public final class RunningSolver {
    private final ScoreDirector<Object> director;

    RunningSolver(ScoreDirector<Object> director) {
        this.director = director;
    }

    /** An object that is the same in all phases of one solver, and differs between solvers. */
    public Object identity() {
        return director;
    }

    public Object workingSolution() {
        return director.getWorkingSolution();
    }

    /**
     * The working solution's list variable.
     *
     * @throws IllegalStateException unless one list variable is the model's only decision
     */
    public ListVariable listVariable() {
        if (!(director instanceof InnerScoreDirector<Object, ?> inner)) {
            throw TimefoldVersion.internalsDiffer(
                    new ClassCastException(director.getClass().getName()));
        }
        return new ListVariable(this, inner);
    }

    /** The error for a model that the library cannot solve. The reason ends with what to do. */
    public IllegalStateException modelRefusal(String reason) {
        return new IllegalStateException("The flow shop phases and move selectors cannot run on %s: %s"
                .formatted(workingSolution().getClass().getName(), reason));
    }
}
