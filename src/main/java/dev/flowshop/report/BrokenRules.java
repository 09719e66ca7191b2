package dev.flowshop.report;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hard rules that a schedule breaks, in words, and by job. */
public final class BrokenRules {
    /** Marks a job that breaks a rule, so that colour is not the only sign. */
    static final String MARK = "✕";

    private final ScheduleView view;
    private final List<Violation> violations;
    private final Map<Job, List<Violation>> byJob = new HashMap<>();

    BrokenRules(ScheduleView view, List<Violation> violations) {
        this.view = view;
        this.violations = violations;
        for (Violation violation : violations) {
            // A job that others must follow has no rule of its own to break.
            List<Job> jobs = violation.getJobs();
            (violation.getRule() == Violation.Rule.AFTER ? jobs.subList(0, 1) : jobs)
                    .forEach(job -> byJob.computeIfAbsent(job, unused -> new ArrayList<>())
                            .add(violation));
        }
    }

    public List<Violation> all() {
        return violations;
    }

    public boolean isEmpty() {
        return violations.isEmpty();
    }

    /** Such as "breaks 2 rules". */
    public String status() {
        return "breaks %d rule%s".formatted(violations.size(), violations.size() == 1 ? "" : "s");
    }

    public String headline() {
        return "This schedule is not feasible: it " + status() + ".";
    }

    /** A sentence that names the rule's jobs, with times in the schedule's unit or as dates. */
    public String describe(Violation violation) {
        Job job = violation.getJobs().get(0);
        return violation.getRule() == Violation.Rule.LATEST_END
                ? "Job \"%s\" misses its latestEnd of %s by %s."
                        .formatted(
                                job.getId(),
                                view.formatTime(Objects.requireNonNull(job.getLatestEnd())),
                                view.formatDuration(violation.getExcess()))
                : violation.toString();
    }

    /** The rules that the job at this position breaks. A forbidden pair counts for both of its jobs. */
    List<Violation> at(int position) {
        return byJob.getOrDefault(view.completion(position).getJob(), List.of());
    }

    /** The same in a few words each, such as "misses its latest end by 3 min". */
    List<String> phrasesAt(int position) {
        Job job = view.completion(position).getJob();
        return at(position).stream().map(violation -> phrase(violation, job)).toList();
    }

    private String phrase(Violation violation, Job job) {
        List<Job> jobs = violation.getJobs();
        return switch (violation.getRule()) {
            case LINES -> "may not use " + lineOf(job);
            case LATEST_END -> "misses its latest end by " + view.formatDuration(violation.getExcess());
            case AFTER ->
                "must follow " + GanttChart.shortName(jobs.get(1).getId())
                        + (Objects.equals(lineId(job), lineId(jobs.get(1)))
                                ? ""
                                : ", which is on " + lineOf(jobs.get(1)));
            case FORBIDDEN ->
                jobs.get(0).equals(job)
                        ? "forbidden directly before "
                                + GanttChart.shortName(jobs.get(1).getId())
                        : "forbidden directly after "
                                + GanttChart.shortName(jobs.get(0).getId());
        };
    }

    @Nullable
    String lineId(Job job) {
        return view.completion(view.positionOf(job)).getLineId();
    }

    private String lineOf(Job job) {
        return GanttChart.shortName(ScheduleView.lineName(Objects.requireNonNull(lineId(job))));
    }
}
