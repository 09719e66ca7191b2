package dev.flowshop.solver;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.search.score.FullScore;
import dev.flowshop.solver.internal.UnpinnedSequence;
import dev.flowshop.solver.timefold.ListVariable;
import dev.flowshop.solver.timefold.RunningSolver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                    .machines(own.flowShopMachines());
            describeLines(own, builder);
            return builder.build();
        } catch (IllegalArgumentException e) {
            var refusal = solver.modelRefusal("its description is not valid. " + e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
    }

    /**
     * Adds the jobs, the lines and their sequences. A stock move may have put a job on a line that it may not use. A
     * schedule cannot hold that, so the job then has no position in it.
     */
    private void describeLines(FlowShopSolution<Object> own, FlowShopSchedule.Builder builder) {
        List<Object> entities = variable.entities();
        List<String> lineIds = new ArrayList<>();
        Set<Object> pinned = new HashSet<>();
        for (int index = 0; index < entities.size(); index++) {
            ProductionLine named = own.flowShopLine(entities.get(index));
            ProductionLine line = named == null ? ProductionLine.of(Integer.toString(index + 1)) : named;
            lineIds.add(line.getId());
            pinned.addAll(variable.pinned(index));
            List<String> jobIds = Stream.concat(
                            variable.pinned(index).stream().map(own::flowShopJob),
                            variable.unpinned(index).stream()
                                    .map(own::flowShopJob)
                                    .filter(job -> job.mayUseLine(line.getId())))
                    .map(Job::getId)
                    .toList();
            if (named == null && entities.size() == 1) {
                builder.sequence(jobIds).pinnedCount(variable.pinnedCount(index));
            } else {
                builder.addLine(line)
                        .sequence(line.getId(), jobIds)
                        .pinnedCount(line.getId(), variable.pinnedCount(index));
            }
        }
        for (Object value : variable.valueRange()) {
            Job job = own.flowShopJob(value);
            builder.addJob(
                    entities.size() == 1 || pinned.contains(value) ? job : onAcceptingLines(job, value, lineIds));
        }
    }

    /** The job, without the lines whose entities do not accept its value. */
    private Job onAcceptingLines(Job job, Object value, List<String> lineIds) {
        List<String> refusing = IntStream.range(0, lineIds.size())
                .filter(line -> !variable.accepts(line, value))
                .mapToObj(lineIds::get)
                .toList();
        List<String> left = (job.getLines().isEmpty() ? lineIds : job.getLines())
                .stream().filter(id -> !refusing.contains(id)).toList();
        if (left.isEmpty()) {
            throw new IllegalArgumentException(
                    ("No line may take job \"%s\": the lines %s are pinned or lack it in their value range."
                                    + " Unpin one, or allow the job another.")
                            .formatted(job, refusing));
        }
        return refusing.isEmpty() ? job : job.withLines(left);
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
