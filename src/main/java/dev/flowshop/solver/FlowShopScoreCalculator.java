package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.ConstraintMatchAwareIncrementalScoreCalculator;
import ai.timefold.solver.core.api.score.constraint.ConstraintMatchTotal;
import ai.timefold.solver.core.api.score.constraint.Indictment;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.solver.internal.CostModelMatches;
import dev.flowshop.solver.internal.IncrementalScore;
import dev.flowshop.solver.internal.ListScore;
import dev.flowshop.solver.internal.NumberedJobs;
import dev.flowshop.solver.internal.PlantScore;
import dev.flowshop.solver.timefold.ConstraintMatches;
import dev.flowshop.solver.timefold.TimefoldVersion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Scores a {@link FlowShopSchedule} incrementally.
 *
 * <p>Its score analysis has one match per job. Under "Total flowtime" that is the job's weighted flowtime. Under
 * "Makespan" it is the time from the completion before the job's own, on any line. The tardiness objective adds "Total
 * tardiness", with one match per late job.
 *
 * <p>Hard rules add "Latest end", "After", "Line" and "Forbidden pair", with one match per broken rule, whose facts are
 * its jobs in the order in which they run. Tardiness is then soft. The objective cost has one constraint per priced
 * kind, which may also be "Late jobs" and "Total setup time". In both cases a job that costs nothing has no match.
 *
 * <p>Where jobs can overtake, the match of a forbidden pair counts it once for each station that runs it.
 */
public final class FlowShopScoreCalculator
        implements ConstraintMatchAwareIncrementalScoreCalculator<FlowShopSchedule, HardSoftLongScore> {
    private @Nullable FlowShopSchedule schedule;
    private @Nullable ListScore listScore;

    @Override
    public void resetWorkingSolution(FlowShopSchedule workingSolution) {
        TimefoldVersion.requireSupported();
        schedule = workingSolution;
        NumberedJobs<Job> jobs = NumberedJobs.of(workingSolution, workingSolution.getJobs());
        listScore = workingSolution.getLines().size() > 1
                ? new PlantScore(jobs, workingSolution.getLines())
                : new IncrementalScore(
                        jobs, Schedules.variableOf(workingSolution, 0), workingSolution.getPinnedCount());
    }

    @Override
    public void resetWorkingSolution(FlowShopSchedule workingSolution, boolean constraintMatchEnabled) {
        resetWorkingSolution(workingSolution);
    }

    @Override
    public void beforeListVariableChanged(Object entity, String variableName, int fromIndex, int toIndex) {
        listScore().beforeChange(entity, fromIndex, toIndex);
    }

    @Override
    public void afterListVariableChanged(Object entity, String variableName, int fromIndex, int toIndex) {
        listScore().afterChange(entity, fromIndex, toIndex);
    }

    @Override
    public HardSoftLongScore calculateScore() {
        return listScore().score();
    }

    @Override
    public Collection<ConstraintMatchTotal<HardSoftLongScore>> getConstraintMatchTotals() {
        FlowShopSchedule working = Objects.requireNonNull(schedule);
        if (Schedules.shopOf(working).costModel() != null) {
            return new CostModelMatches(working).totals();
        }
        boolean makespan = working.getObjective() == Objective.MAKESPAN;
        List<Map.Entry<Object, HardSoftLongScore>> softMatches = new ArrayList<>();
        List<Map.Entry<Object, HardSoftLongScore>> hardMatches = new ArrayList<>();
        JobCosts jobCosts = incrementalScore().jobCosts();
        Sequence sequence = incrementalScore().current();
        for (int position = 0; position < sequence.size(); position++) {
            Object job = working.getSequence().get(position);
            long completion = sequence.completion(position);
            long share = makespan
                    ? completion - (position == 0 ? 0 : sequence.completion(position - 1))
                    : jobCosts.flowtime(sequence.job(position), completion);
            softMatches.add(Map.entry(job, HardSoftLongScore.ofSoft(-share)));
            long tardiness = jobCosts.tardiness(sequence.job(position), completion);
            if (tardiness > 0) {
                hardMatches.add(Map.entry(job, HardSoftLongScore.ofHard(-tardiness)));
            }
        }
        var soft = ConstraintMatches.total(
                makespan ? "Makespan" : "Total flowtime", HardSoftLongScore.ofSoft(-1), softMatches);
        var hard = ConstraintMatches.total("Total tardiness", HardSoftLongScore.ofHard(-1), hardMatches);
        return working.getObjective() == Objective.TARDINESS ? List.of(hard, soft) : List.of(soft);
    }

    /** Null, which makes Timefold derive the indictments from the matches. */
    @Override
    public @Nullable Map<Object, Indictment<HardSoftLongScore>> getIndictmentMap() {
        return null;
    }

    /** Only a schedule with one line has one. */
    private IncrementalScore incrementalScore() {
        return (IncrementalScore) listScore();
    }

    private ListScore listScore() {
        return Objects.requireNonNull(listScore, "Timefold sets the working solution first.");
    }

    // The remaining notifications need no action: the model has no basic variable, and Timefold resets the working
    // solution after a problem change.

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    public void afterVariableChanged(Object entity, String variableName) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
