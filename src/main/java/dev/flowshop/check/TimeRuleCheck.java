package dev.flowshop.check;

import static dev.flowshop.check.JobCheck.describeStart;

import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.check.calendar.MachineCalendar;
import dev.flowshop.check.calendar.Stretch;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import java.math.BigDecimal;

/** Checks one operation against its machine's working time, the limits on waiting before it, and now. */
final class TimeRuleCheck {
    private final CheckedLine line;
    private final Findings findings;

    TimeRuleCheck(CheckedLine line, Findings findings) {
        this.line = line;
        this.findings = findings;
    }

    /** Reports at most one of a closed start, a forbidden pause and a wrong end. */
    void checkWork(StatedOperation operation, CheckedStation station, BigDecimal time) {
        MachineCalendar calendar = station.calendar();
        BigDecimal start = operation.start();
        BigDecimal end = calendar.endOfWork(start, time);
        Stretch closed = calendar.firstClosed(start, end);
        if (closed != null && closed.from().compareTo(start) <= 0) {
            findings.violation("closed", "%s, but it is closed %s.", describeStart(operation), closed.describe());
        } else if (closed != null && !line.machine(station.machine()).isPausable()) {
            findings.violation(
                    "pausable",
                    "%s and takes %s, but the machine cannot pause and is closed %s.",
                    describeStart(operation),
                    time,
                    closed.describe());
        } else if (operation.end().compareTo(end) != 0) {
            findings.violation(
                    "duration",
                    "%s and ends at %s, but its time there is %s.%s",
                    describeStart(operation),
                    operation.end(),
                    time,
                    closed == null
                            ? ""
                            : Findings.format(
                                    " With its pauses, the first %s, it ends at %s.", closed.describe(), end));
        }
    }

    /** A start before the previous end is left to {@link JobCheck}, which reports it as a fault in the route. */
    void checkWait(StatedOperation previous, Machine previousMachine, StatedOperation operation) {
        BigDecimal wait = operation.start().subtract(previous.end());
        BigDecimal maxWait = previousMachine.getMaxWait();
        if (wait.signum() >= 0 && wait.compareTo(previousMachine.getMinWait()) < 0) {
            reportWait("minWait", previousMachine.getMinWait(), previous, operation);
        } else if (maxWait != null && wait.compareTo(maxWait) > 0) {
            reportWait("maxWait", maxWait, previous, operation);
        }
    }

    private void reportWait(String rule, BigDecimal limit, StatedOperation previous, StatedOperation operation) {
        findings.violation(
                rule,
                "%s, which is %s after it ends on machine %s, but the %s there is %s.",
                describeStart(operation),
                operation.start().subtract(previous.end()),
                previous.place(),
                rule,
                limit);
    }

    void checkNow(Job job, StatedOperation first) {
        BigDecimal now = line.nowFor(job);
        if (now != null && first.start().compareTo(now) < 0) {
            String reason = line.pins(job) ? "the now of its pinned group is" : "it is not pinned and now is";
            findings.violation("now", "%s, but %s %s.", describeStart(first), reason, now);
        }
    }
}
