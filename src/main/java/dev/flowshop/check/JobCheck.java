package dev.flowshop.check;

import static dev.flowshop.check.Findings.quote;

import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.check.TimedJob.Visit;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProcessingTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks each job alone: on the line that lists it, with one operation per machine that it visits, on a station that it
 * may use, of the right length, in line order, not before its release or the station's availability, and within the
 * {@link TimeRuleCheck time rules}.
 */
final class JobCheck {
    private final Job job;
    private final CheckedLine line;
    private final Findings findings;
    private final TimeRuleCheck timeRules;

    private JobCheck(Job job, CheckedLine line, Findings findings) {
        this.job = job;
        this.line = line;
        this.findings = findings;
        timeRules = new TimeRuleCheck(line, findings);
    }

    /** Returns the jobs that have an operation on every machine that they visit. */
    static List<TimedJob> collect(StatedTimetable stated, List<CheckedLine> lines, Findings findings) {
        List<TimedJob> timedJobs = new ArrayList<>();
        for (OperationsByJob.Entry entry : OperationsByJob.of(stated, lines, findings)) {
            CheckedLine line = entry.line();
            if (line == null) {
                findings.violation(
                        "missing",
                        "Job %s has no operation on any line.",
                        quote(entry.job().getId()));
                continue;
            }
            var check = new JobCheck(entry.job(), line, findings);
            lines.forEach(check::checkListing);
            if (check.checkRoute(entry.visits())) {
                timedJobs.add(new TimedJob(entry.job(), line, entry.visits()));
            }
        }
        return timedJobs;
    }

    private void checkListing(CheckedLine other) {
        if (!other.equals(line) && other.lists(job)) {
            findings.violation(
                    other.pins(job) ? "pinned" : "sequence",
                    "Job %s runs on line %s, but is %s line %s.",
                    quote(job.getId()),
                    line.name(),
                    other.pins(job) ? "pinned on" : "in the sequence of",
                    other.name());
        }
    }

    /** Returns whether no operation is missing. */
    private boolean checkRoute(@Nullable Visit[] visits) {
        List<ProcessingTime> times = line.times(job);
        boolean complete = true;
        StatedOperation lastFound = null;
        Visit previous = null;
        for (int k = 0; k < line.size(); k++) {
            if (times.get(k).isSkip()) {
                continue;
            }
            Visit visit = visits[k];
            if (visit == null) {
                complete = false;
                findings.violation(
                        "missing",
                        "Job %s has no operation on machine %s.",
                        quote(job.getId()),
                        Findings.place(line.machine(k).getId(), null, line.id()));
            } else {
                checkOperation(visit.operation(), visit.station(), times.get(k));
                checkArrival(visit.operation(), lastFound);
                if (previous != null) {
                    timeRules.checkWait(
                            previous.operation(),
                            line.machine(previous.station().machine()),
                            visit.operation());
                }
                lastFound = visit.operation();
            }
            previous = visit;
        }
        return complete;
    }

    private void checkOperation(StatedOperation operation, CheckedStation station, ProcessingTime times) {
        BigDecimal time = times.on(station.id());
        if (time == null) {
            findings.violation(
                    "station",
                    "%s, but may use only %s there.",
                    describeStart(operation),
                    times.getByStation().keySet().stream().map(Findings::quote).collect(Collectors.joining(" or ")));
        } else {
            timeRules.checkWork(operation, station, time);
        }
        BigDecimal available = station.availableFrom();
        // A start before 0 is already reported as a start before the release.
        if (available.signum() > 0 && operation.start().compareTo(available) < 0) {
            findings.violation(
                    "availableFrom",
                    "%s, before the %s is available at %s.",
                    describeStart(operation),
                    station.id() == null ? "machine" : "station",
                    available);
        }
    }

    private void checkArrival(StatedOperation operation, @Nullable StatedOperation previous) {
        if (previous == null) {
            timeRules.checkNow(job, operation);
        }
        if (previous == null && operation.start().compareTo(job.getRelease()) < 0) {
            findings.violation("release", "%s, before its release at %s.", describeStart(operation), job.getRelease());
        }
        if (previous != null && operation.start().compareTo(previous.end()) < 0) {
            findings.violation(
                    "route",
                    "%s, before it ends on machine %s at %s.",
                    describeStart(operation),
                    previous.place(),
                    previous.end());
        }
    }

    static String describeStart(StatedOperation operation) {
        return Findings.format(
                "Job %s starts on machine %s at %s", quote(operation.job()), operation.place(), operation.start());
    }
}
