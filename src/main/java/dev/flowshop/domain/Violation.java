package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** One hard rule that a timetable breaks. {@link #toString} says it in a sentence. */
public final class Violation {
    private final Rule rule;
    private final List<Job> jobs;
    private final BigDecimal excess;
    private final boolean isOnWrongLine;

    /** The kinds of hard rule. Later releases may add more. */
    public enum Rule {
        /** The one job completes after its {@link Job#getLatestEnd}. */
        LATEST_END("latestEnd"),
        /** The first job runs before the second, or on another line, and the second is in its {@link Job#getAfter}. */
        AFTER("after"),
        /** The second job runs directly after the first, and their families are a forbidden pair. */
        FORBIDDEN("forbidden"),
        /** The one job runs on a line that is not in its {@link Job#getLines}. */
        LINES("lines");

        private final String id;

        Rule(String id) {
            this.id = id;
        }

        /** The name of the rule's field in files. */
        public String getId() {
            return id;
        }
    }

    Violation(Rule rule, List<Job> jobs, BigDecimal excess, boolean isOnWrongLine) {
        this.isOnWrongLine = isOnWrongLine;
        this.rule = rule;
        this.jobs = jobs;
        this.excess = Amounts.plain(excess);
    }

    public Rule getRule() {
        return rule;
    }

    /** In the order in which they run. */
    public List<Job> getJobs() {
        return jobs;
    }

    /** By how much a latest end is missed. It is 0 for the other rules. */
    public BigDecimal getExcess() {
        return excess;
    }

    @Override
    public String toString() {
        Job first = jobs.get(0);
        Job last = jobs.get(jobs.size() - 1);
        return switch (rule) {
            case LATEST_END ->
                "Job \"%s\" misses its latestEnd of %s by %s."
                        .formatted(
                                first,
                                Objects.requireNonNull(first.getLatestEnd()).toPlainString(),
                                excess.toPlainString());
            case LINES -> "Job \"%s\" runs on a line that it may not use.".formatted(first);
            case AFTER ->
                "Job \"%s\" runs %s job \"%s\", which it must follow."
                        .formatted(first, isOnWrongLine ? "on another line than" : "before", last);
            case FORBIDDEN ->
                "Job \"%s\" runs directly after job \"%s\", but \"%s\" is forbidden after \"%s\"."
                        .formatted(last, first, last.getFamily(), first.getFamily());
        };
    }
}
