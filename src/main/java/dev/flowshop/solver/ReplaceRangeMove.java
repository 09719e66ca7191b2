package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reorders a range of the sequence. An empty range is doable too: it is a step that changes nothing. */
final class ReplaceRangeMove extends AbstractMove<FlowShopSchedule> {
    private final ProductionLine line;
    private final int from;
    private final List<Job> jobs;

    ReplaceRangeMove(ProductionLine line, int from, List<Job> jobs) {
        this.line = line;
        this.from = from;
        this.jobs = jobs;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<FlowShopSchedule> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<FlowShopSchedule> director) {
        if (jobs.isEmpty()) {
            return;
        }
        director.beforeListVariableChanged(line, FreeSequence.VARIABLE, from, from + jobs.size());
        for (int i = 0; i < jobs.size(); i++) {
            line.getSequence().set(from + i, jobs.get(i));
        }
        director.afterListVariableChanged(line, FreeSequence.VARIABLE, from, from + jobs.size());
    }

    @Override
    public ReplaceRangeMove rebase(ScoreDirector<FlowShopSchedule> destination) {
        return new ReplaceRangeMove(
                Objects.requireNonNull(destination.lookUpWorkingObject(line)), from, rebaseList(jobs, destination));
    }

    @Override
    public Collection<ProductionLine> getPlanningEntities() {
        return List.of(line);
    }

    @Override
    public Collection<Job> getPlanningValues() {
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
