package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.BrokenRule;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the hard rules that the stated times break: allowed lines, latest ends, jobs to follow, and forbidden pairs of
 * families.
 */
final class HardRuleCheck {
    private final Findings findings;

    private final Set<BrokenRule> broken = new LinkedHashSet<>();

    HardRuleCheck(Findings findings) {
        this.findings = findings;
    }

    /** Reports and returns each broken rule once, however many machines break it. */
    List<BrokenRule> run(List<TimedJob> timedJobs, List<MachineSequence> sequences) {
        Map<String, TimedJob> byId = new HashMap<>();
        timedJobs.forEach(timedJob -> byId.put(timedJob.job().getId(), timedJob));
        for (TimedJob timedJob : timedJobs) {
            checkLine(timedJob);
            checkLatestEnd(timedJob);
            for (String id : timedJob.job().getAfter()) {
                TimedJob predecessor = byId.get(id);
                if (predecessor != null && checkSameLine(timedJob, predecessor)) {
                    checkAfter(timedJob, predecessor);
                }
            }
        }
        sequences.forEach(this::checkNeighbours);
        return List.copyOf(broken);
    }

    private void checkLine(TimedJob timedJob) {
        String lineId = timedJob.line().id();
        if (lineId != null && !timedJob.job().mayUseLine(lineId)) {
            broken.add(new BrokenRule("lines", List.of(timedJob.job().getId()), BigDecimal.ZERO));
            findings.violation(
                    "lines",
                    "Job %s runs on line %s, but may use only %s.",
                    timedJob.name(),
                    timedJob.line().name(),
                    timedJob.job().getLines().stream().map(Findings::quote).collect(Collectors.joining(" or ")));
        }
    }

    private boolean checkSameLine(TimedJob follower, TimedJob predecessor) {
        if (follower.line().equals(predecessor.line())) {
            return true;
        }
        broken.add(pair("after", follower, predecessor));
        findings.violation(
                "after",
                "Job %s runs on line %s, but must follow job %s, which runs on line %s.",
                follower.name(),
                follower.line().name(),
                predecessor.name(),
                predecessor.line().name());
        return false;
    }

    private void checkLatestEnd(TimedJob timedJob) {
        BigDecimal latestEnd = timedJob.job().getLatestEnd();
        if (latestEnd != null && timedJob.completion().compareTo(latestEnd) > 0) {
            BigDecimal excess = timedJob.completion().subtract(latestEnd);
            broken.add(new BrokenRule("latestEnd", List.of(timedJob.job().getId()), excess));
            findings.violation(
                    "latestEnd",
                    "Job %s ends at %s, which misses its latestEnd of %s by %s.",
                    timedJob.name(),
                    timedJob.completion(),
                    latestEnd,
                    excess);
        }
    }

    /**
     * Operations of length 0 let two jobs start together on every machine. Where no job can overtake, the sequence then
     * tells their order.
     */
    private void checkAfter(TimedJob follower, TimedJob predecessor) {
        CheckedLine line = follower.line();
        boolean startsTie = true;
        for (int k = 0; k < line.size(); k++) {
            if (!follower.visits(k) || !predecessor.visits(k)) {
                continue;
            }
            int comparison = follower.start(k).compareTo(predecessor.start(k));
            if (comparison < 0) {
                broken.add(pair("after", follower, predecessor));
                findings.violation(
                        "after",
                        "%s, but must follow job %s, which starts there at %s.",
                        JobCheck.describeStart(follower.operation(k)),
                        predecessor.name(),
                        predecessor.start(k));
                return;
            }
            startsTie &= comparison == 0;
        }
        if (line.hasFixedOrder()
                && startsTie
                && line.lists(predecessor.job())
                && line.position(follower.job()) < line.position(predecessor.job())) {
            broken.add(pair("after", follower, predecessor));
            findings.violation(
                    "after",
                    "Job %s must follow job %s, but they start together and the sequence has it first.",
                    follower.name(),
                    predecessor.name());
        }
    }

    private void checkNeighbours(MachineSequence sequence) {
        for (int position = 1; position < sequence.size(); position++) {
            TimedJob previous = sequence.jobAt(position - 1);
            TimedJob next = sequence.jobAt(position);
            if (sequence.line().forbids(previous, next) && broken.add(pair("forbidden", previous, next))) {
                findings.violation(
                        "forbidden",
                        "Machine %s runs job %s directly after job %s, but %s is forbidden after %s.",
                        sequence.name(),
                        next.name(),
                        previous.name(),
                        next.familyName(),
                        previous.familyName());
            }
        }
    }

    private static BrokenRule pair(String rule, TimedJob first, TimedJob second) {
        return new BrokenRule(rule, List.of(first.job().getId(), second.job().getId()), BigDecimal.ZERO);
    }
}
