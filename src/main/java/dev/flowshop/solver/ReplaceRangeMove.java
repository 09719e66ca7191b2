package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reorders a range of the sequence. An empty range is doable too: it is a step that changes nothing. */
final class ReplaceRangeMove extends AbstractMove<Object> {

    private final ListVariableDescriptor<Object> variable;
    private final Object line;
    private final int from;
    private final List<Object> jobs;

    ReplaceRangeMove(ListVariableDescriptor<Object> variable, Object line, int from, List<Object> jobs) {
        this.variable = variable;
        this.line = line;
        this.from = from;
        this.jobs = jobs;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Object> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Object> director) {
        if (jobs.isEmpty()) {
            return;
        }
        List<Object> sequence = variable.getValue(line);
        director.beforeListVariableChanged(line, variable.getVariableName(), from, from + jobs.size());
        for (int i = 0; i < jobs.size(); i++) {
            sequence.set(from + i, jobs.get(i));
        }
        director.afterListVariableChanged(line, variable.getVariableName(), from, from + jobs.size());
    }

    @Override
    public ReplaceRangeMove rebase(ScoreDirector<Object> destination) {
        return new ReplaceRangeMove(
                variable,
                Objects.requireNonNull(destination.lookUpWorkingObject(line)),
                from,
                rebaseList(jobs, destination));
    }

    @Override
    public Collection<Object> getPlanningEntities() {
        return List.of(line);
    }

    @Override
    public Collection<Object> getPlanningValues() {
        return jobs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReplaceRangeMove move && from == move.from && jobs.equals(move.jobs);
    }

    @Override
    public int hashCode() {
        return 31 * from + jobs.hashCode();
    }

    @Override
    public String toString() {
        return jobs.isEmpty() ? "no change" : "%d jobs reordered from position %d".formatted(jobs.size(), from);
    }
}
