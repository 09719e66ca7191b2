package dev.flowshop.solver.change;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Search;
import dev.flowshop.solver.internal.NumberedJobs;
import java.util.ArrayList;
import java.util.List;

/** Takes jobs out of the sequences, and puts them in at their best line and position. */
public final class SequenceEdits {
    private SequenceEdits() {}

    public static int indexOfLine(String lineId, FlowShopSchedule schedule) {
        int index =
                schedule.getLines().stream().map(ProductionLine::getId).toList().indexOf(lineId);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "There is no line \"%s\". The plant has %s.".formatted(lineId, schedule.getLines()));
        }
        return index;
    }

    /** A builder for the schedule with a job in no sequence, even if it was pinned. */
    public static FlowShopSchedule.Builder without(String jobId, FlowShopSchedule schedule) {
        List<LineSequence> lines = LineSequence.allOf(schedule);
        lines.forEach(line -> line.remove(jobId));
        return LineSequence.applied(lines, schedule);
    }

    /**
     * The schedule with new data for its jobs. Each job that may not use its line moves to the best one that it may.
     */
    public static FlowShopSchedule withJobs(FlowShopSchedule schedule, List<Job> jobs) {
        List<LineSequence> lines = LineSequence.allOf(schedule);
        List<Job> moved = new ArrayList<>();
        for (Job job : jobs) {
            for (LineSequence line : lines) {
                if (job.mayUseLine(line.lineId)) {
                    continue;
                }
                if (line.pinnedIds().anyMatch(job.getId()::equals)) {
                    throw new IllegalArgumentException(
                            "Job \"%s\" is pinned on line \"%s\", so it cannot move to %s. Cancel it, and add it again."
                                    .formatted(job, line.lineId, job.getLines()));
                }
                if (line.open.remove(job.getId())) {
                    moved.add(job);
                }
            }
        }
        FlowShopSchedule changed =
                LineSequence.applied(lines, schedule).jobs(jobs).build();
        for (Job job : moved) {
            changed = inserted(job, changed);
        }
        return changed;
    }

    /** Puts a job that has no position at its best one behind the pinned jobs, on a line that it may use. */
    public static FlowShopSchedule inserted(Job job, FlowShopSchedule schedule) {
        List<ProductionLine> lines = schedule.getLines();
        NumberedJobs<Job> free = NumberedJobs.of(schedule, schedule.getJobs())
                .afterOnLines(lines.stream()
                        .map(line -> line.getSequence().subList(0, line.getPinnedCount()))
                        .toList());
        List<List<Job>> open = lines.stream()
                .map(line -> line.getSequence()
                        .subList(line.getPinnedCount(), line.getSequence().size()))
                .toList();
        var search = new Search(free.shop(), Kernel.active(), Monitor.NONE);
        int position = search.evaluator()
                .bestInsertion(
                        search.newSequence(free.join(open)), new int[] {free.number(job)}, 1, Evaluator.NO_CUTOFF);
        int line = 0;
        while (position > open.get(line).size()) {
            position -= open.get(line++).size() + 1;
        }
        // For the search, a wrong line is one broken rule among others. A schedule cannot hold it.
        while (!job.mayUseLine(lines.get(line).getId())) {
            line = (line + 1) % lines.size();
            position = open.get(line).size();
        }
        List<LineSequence> sequences = LineSequence.allOf(schedule);
        sequences.get(line).open.add(position, job.getId());
        return LineSequence.applied(sequences, schedule).build();
    }
}
