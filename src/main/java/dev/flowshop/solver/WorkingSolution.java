package dev.flowshop.solver;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.search.score.FullScore;
import dev.flowshop.solver.internal.UnpinnedSequence;
import dev.flowshop.solver.timefold.ListVariable;
import dev.flowshop.solver.timefold.RunningSolver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solver's working solution, which is a {@link FlowShopSchedule} or a user's own {@link FlowShopSolution}. */
final class WorkingSolution {
    private final RunningSolver solver;
    private final Object solution;
    private final ListVariable variable;

    /** Refuses a model that is not a flow shop, with the reason. */
    WorkingSolution(RunningSolver solver) {
        this.solver = solver;
        solution = solver.workingSolution();
        if (!(solution instanceof FlowShopSchedule || solution instanceof FlowShopSolution)) {
            throw solver.modelRefusal(
                    "it does not describe its line. Implement %s.".formatted(FlowShopSolution.class.getName()));
        }
        variable = solver.listVariable();
    }

    RunningSolver solver() {
        return solver;
    }

    ListVariable variable() {
        return variable;
    }

    UnpinnedSequence unpinnedSequence() {
        return new UnpinnedSequence(variable, schedule());
    }

    /** The working solution itself if it is a schedule, or else a schedule that describes it as it is now. */
    @SuppressWarnings("unchecked")
    FlowShopSchedule schedule() {
        if (solution instanceof FlowShopSchedule schedule) {
            return schedule;
        }
        var own = (FlowShopSolution<Object>) solution;
        try {
            FlowShopSchedule.Builder builder = FlowShopSchedule.builder()
                    .timeAxis(own.flowShopTimeAxis())
                    .shifts(own.flowShopShifts())
                    .breaks(own.flowShopBreaks())
                    .now(own.flowShopNow())
                    .forbidden(own.flowShopForbidden())
                    .costs(own.flowShopCosts())
                    .objective(own.flowShopObjective())
                    .machines(own.flowShopMachines())
                    .jobs(variable.valueRange().stream().map(own::flowShopJob).toList());
            for (int index = 0; index < variable.entities().size(); index++) {
                List<String> jobIds = variable.sequence(index).stream()
                        .map(own::flowShopJob)
                        .map(Job::getId)
                        .toList();
                ProductionLine line = own.flowShopLine(variable.entities().get(index));
                if (line == null && variable.entities().size() == 1) {
                    builder.sequence(jobIds).pinnedCount(variable.pinnedCount(index));
                } else {
                    line = line == null ? ProductionLine.of(Integer.toString(index + 1)) : line;
                    builder.addLine(line)
                            .sequence(line.getId(), jobIds)
                            .pinnedCount(line.getId(), variable.pinnedCount(index));
                }
            }
            return builder.build();
        } catch (IllegalArgumentException e) {
            var refusal = solver.modelRefusal("its description is not valid. " + e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** The score of the user's constraints or calculator, or null if our own calculator computes it. */
    @SuppressWarnings("unchecked")
    @Nullable
    FullScore usersScore(UnpinnedSequence unpinned) {
        if (variable.isScoredBy(FlowShopScoreCalculator.class)) {
            return null;
        }
        return unpinned.copyScore((owner, value) -> (owner instanceof FlowShopSolution<?> own
                        ? ((FlowShopSolution<Object>) own).flowShopJob(value)
                        : (Job) value)
                .getId());
    }

    /** Records that the current sequence is optimal. A user's own solution has no field for that. */
    void markOptimal() {
        if (solution instanceof FlowShopSchedule schedule) {
            Schedules.markOptimal(schedule);
        }
    }
}
