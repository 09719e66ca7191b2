package dev.flowshop.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Infers the job order that all machines of a line without stations and skips share from the times alone, and compares
 * it with the document's sequence, which may be partial or absent.
 */
final class CommonOrder {
    private final CheckedLine line;
    private final Findings findings;

    CommonOrder(CheckedLine line, Findings findings) {
        this.line = line;
        this.findings = findings;
    }

    /**
     * Sorts the jobs by (start, end) on the first machine on which their times differ.
     *
     * <p>This finds the common order if there is one. Where job A runs before job B, a feasible timetable has start(A)
     * ≤ end(A) ≤ start(B) ≤ end(B) on every machine. So no machine has a larger (start, end) for A than for B, and any
     * machine on which the two differ shows their order. If they differ on none, both take no time at all: the
     * document's sequence then decides, or else {@link TiedJobSearch}. If there is no common order, some machine
     * departs from this one, and {@link MachineCheck} reports it.
     *
     * @param complete whether every job has all its operations
     */
    List<TimedJob> infer(List<TimedJob> timedJobs, boolean complete) {
        List<TimedJob> order = new ArrayList<>(timedJobs);
        Comparator<TimedJob> byTimes = TimedJob::compareTimes;
        order.sort(byTimes.thenComparingInt(this::position));
        if (complete && !order.stream().allMatch(this::isListed)) {
            new TiedJobSearch(line, order, this::isListed, line.pinnedCount()).reorder(findings);
        }
        checkSequence(order);
        checkPins(order);
        return order;
    }

    private int position(TimedJob timedJob) {
        return line.position(timedJob.job());
    }

    private boolean isListed(TimedJob timedJob) {
        return line.lists(timedJob.job());
    }

    private void checkSequence(List<TimedJob> order) {
        List<TimedJob> listed = order.stream().filter(this::isListed).toList();
        for (int i = 1; i < listed.size(); i++) {
            TimedJob first = listed.get(i - 1);
            TimedJob second = listed.get(i);
            if (position(first) > position(second)) {
                findings.violation(
                        "sequence", "%s, but the sequence has them the other way.", describeOrder(first, second));
            }
        }
    }

    /** Reports a job outside the sequence that runs before a pinned job. {@link #checkSequence} covers the rest. */
    private void checkPins(List<TimedJob> order) {
        TimedJob unlisted = null;
        for (TimedJob timedJob : order) {
            if (unlisted == null && !isListed(timedJob)) {
                unlisted = timedJob;
            } else if (unlisted != null && line.pins(timedJob.job())) {
                findings.violation("pinned", "%s, which is pinned.", describeOrder(unlisted, timedJob));
            }
        }
    }

    private String describeOrder(TimedJob first, TimedJob second) {
        int machine = first.firstDifferingMachine(second);
        return "Machine %s runs %s before %s"
                .formatted(first.station(machine).name(), first.describeOn(machine), second.describeOn(machine));
    }
}
