package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.kernel.Shop;
import java.util.Arrays;
import java.util.List;

/** The unpinned part of the working solution's sequence, as the search sees it. Valid for one phase. */
final class FreeSequence {
    static final String VARIABLE = "sequence";

    private final ScoreDirector<FlowShopSchedule> director;
    private final NumberedJobs jobs;

    FreeSequence(ScoreDirector<FlowShopSchedule> director) {
        this.director = director;
        jobs = NumberedJobs.unpinnedOf(director.getWorkingSolution());
    }

    Shop shop() {
        return jobs.shop();
    }

    FlowShopSchedule schedule() {
        return director.getWorkingSolution();
    }

    int[] read() {
        List<Job> sequence = line().getSequence();
        return jobs.numbers(sequence.subList(line().getPinnedCount(), sequence.size()));
    }

    /** The smallest range replacement that turns one complete order into another. */
    ReplaceRangeMove move(int[] current, int[] target) {
        int from = Arrays.mismatch(current, target);
        if (from < 0) {
            return stay();
        }
        int to = target.length;
        while (current[to - 1] == target[to - 1]) {
            to--;
        }
        return new ReplaceRangeMove(line(), line().getPinnedCount() + from, jobs.jobs(target, from, to));
    }

    ReplaceRangeMove stay() {
        return new ReplaceRangeMove(line(), line().getPinnedCount(), List.of());
    }

    /** Sets a complete order, which assigns the jobs that had no position. */
    void assign(int[] order, int[] newJobs) {
        ProductionLine line = line();
        List<Job> sequence = line.getSequence();
        List<Job> assigned = jobs.jobs(newJobs, 0, newJobs.length);
        int from = line.getPinnedCount();
        assigned.forEach(job -> director.beforeListVariableElementAssigned(line, VARIABLE, job));
        director.beforeListVariableChanged(line, VARIABLE, from, sequence.size());
        sequence.subList(from, sequence.size()).clear();
        sequence.addAll(jobs.jobs(order, 0, order.length));
        director.afterListVariableChanged(line, VARIABLE, from, sequence.size());
        assigned.forEach(job -> director.afterListVariableElementAssigned(line, VARIABLE, job));
        director.triggerVariableListeners();
    }

    private ProductionLine line() {
        return schedule().getLine();
    }
}
