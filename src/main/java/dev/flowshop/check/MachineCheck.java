package dev.flowshop.check;

import dev.flowshop.check.calendar.Stretch;
import java.math.BigDecimal;

/**
 * Checks that one machine or station follows the common order, if there is one, and is free and set up when each of its
 * operations starts.
 */
final class MachineCheck {
    private final MachineSequence sequence;
    private final int machine;
    private final Findings findings;

    MachineCheck(MachineSequence sequence, Findings findings) {
        this.sequence = sequence;
        this.findings = findings;
        machine = sequence.index();
    }

    /**
     * Reports at most one of overlap, blocking and setup per operation.
     *
     * @param withSetups false if a job is left out for a missing operation. It may belong between two jobs that look
     *     like neighbours, and then the setup between those two is not needed.
     */
    void run(boolean withSetups) {
        int latestEndingPosition = 0;
        for (int position = 1; position < sequence.size(); position++) {
            if (sequence.breaksCommonOrder(position)) {
                reportOrder(sequence.jobAt(position - 1), sequence.jobAt(position));
            }
            TimedJob timedJob = sequence.jobAt(position);
            TimedJob latestEnding = sequence.jobAt(latestEndingPosition);
            BigDecimal start = timedJob.start(machine);
            BigDecimal freeTime = sequence.freeTime(position - 1);
            if (start.compareTo(latestEnding.end(machine)) < 0) {
                findings.violation(
                        "overlap", "%s, while %s is there.", describeStart(position), latestEnding.describeOn(machine));
            } else if (start.compareTo(freeTime) < 0) {
                reportBlocked(position);
            } else if (withSetups && start.compareTo(sequence.setupEnd(position)) < 0) {
                reportSetup(position, freeTime);
            }
            if (timedJob.end(machine).compareTo(latestEnding.end(machine)) >= 0) {
                latestEndingPosition = position;
            }
        }
    }

    private void reportOrder(TimedJob first, TimedJob second) {
        findings.violation(
                "order",
                "Machine %s runs %s before %s, but machine %s runs them the other way.",
                sequence.name(),
                first.describeOn(machine),
                second.describeOn(machine),
                first.station(first.firstDifferingMachine(second)).name());
    }

    private void reportBlocked(int position) {
        TimedJob.Event event = sequence.freedBy(position - 1);
        int places = sequence.machine().getBuffer();
        String until = Findings.format(
                "%s on machine %s at %s",
                event.atEnd() ? "ends" : "starts",
                event.timedJob().station(event.machine()).name(),
                event.time());
        String blockingJob = sequence.jobAt(position - 1).name();
        if (places > 0) {
            findings.violation(
                    "buffer",
                    "%s, but job %s holds that machine, as its buffer of %s is full until job %s %s.",
                    describeStart(position),
                    blockingJob,
                    places,
                    event.timedJob().name(),
                    until);
        } else {
            findings.violation(
                    "blocking",
                    "%s, but under %s job %s holds that machine until it %s.",
                    describeStart(position),
                    sequence.machine().getBlocking().getId(),
                    blockingJob,
                    until);
        }
    }

    private void reportSetup(int position, BigDecimal freeTime) {
        BigDecimal from = sequence.setupStart(position);
        BigDecimal until = sequence.setupEnd(position);
        Stretch closed = sequence.calendar().firstClosed(from, until);
        findings.violation(
                "setup",
                "%s, but job %s frees it at %s and the setup from %s to %s takes until %s.%s%s",
                describeStart(position),
                sequence.jobAt(position - 1).name(),
                freeTime,
                sequence.jobAt(position - 1).familyName(),
                sequence.jobAt(position).familyName(),
                until,
                from.compareTo(freeTime) > 0 ? Findings.format(" It cannot begin before now, which is %s.", from) : "",
                closed == null ? "" : " The machine is closed %s.".formatted(closed.describe()));
    }

    private String describeStart(int position) {
        return JobCheck.describeStart(sequence.jobAt(position).operation(machine));
    }
}
