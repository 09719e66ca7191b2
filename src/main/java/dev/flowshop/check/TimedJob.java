package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.domain.Job;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A job on its line, with its stated operation on every machine that it visits. */
final class TimedJob {
    record Visit(StatedOperation operation, CheckedStation station) {}

    /** The start or end of an operation, at which a machine becomes free. */
    record Event(TimedJob timedJob, int machine, boolean atEnd) {
        BigDecimal time() {
            return atEnd ? timedJob.end(machine) : timedJob.start(machine);
        }
    }

    private final Job job;
    private final CheckedLine line;

    /** By machine, with null for a skip. */
    private final @Nullable Visit[] visits;

    TimedJob(Job job, CheckedLine line, @Nullable Visit[] visits) {
        this.job = job;
        this.line = line;
        this.visits = visits;
    }

    CheckedLine line() {
        return line;
    }

    Job job() {
        return job;
    }

    String name() {
        return Findings.quote(job.getId());
    }

    /** The job must have a family. */
    String familyName() {
        return Findings.quote(Objects.requireNonNull(job.getFamily()));
    }

    boolean visits(int machine) {
        return visits[machine] != null;
    }

    boolean skipsAny() {
        return Arrays.stream(visits).anyMatch(Objects::isNull);
    }

    /** The first machine after this one that the job visits, or the number of machines if there is none. */
    int nextMachine(int machine) {
        int next = machine + 1;
        while (next < visits.length && !visits(next)) {
            next++;
        }
        return next;
    }

    boolean endsOn(int machine) {
        return nextMachine(machine) == visits.length;
    }

    StatedOperation operation(int machine) {
        return Objects.requireNonNull(visits[machine]).operation();
    }

    CheckedStation station(int machine) {
        return Objects.requireNonNull(visits[machine]).station();
    }

    BigDecimal start(int machine) {
        return operation(machine).start();
    }

    BigDecimal end(int machine) {
        return operation(machine).end();
    }

    BigDecimal completion() {
        int last = visits.length - 1;
        while (!visits(last)) {
            last--;
        }
        return end(last);
    }

    /** The event that frees a machine of this job by its blocking rule, if the job does not move to a buffer. */
    Event freeingEvent(int machine) {
        if (endsOn(machine)) {
            return new Event(this, machine, true);
        }
        int next = nextMachine(machine);
        return switch (line.machine(machine).getBlocking()) {
            case WB -> new Event(this, machine, true);
            case RSB -> new Event(this, next, false);
            case RCB_STAR -> new Event(this, next, true);
            case RCB -> endsOn(next) ? new Event(this, next, true) : new Event(this, nextMachine(next), false);
        };
    }

    boolean mayUseBuffer(int machine) {
        return line.machine(machine).getBuffer() > 0 && !endsOn(machine);
    }

    /** The later of its end and its freeing event. With a buffer it is the end, as a place may be empty. */
    BigDecimal earliestFreeTime(int machine) {
        return mayUseBuffer(machine)
                ? end(machine)
                : freeingEvent(machine).time().max(end(machine));
    }

    /** When the document says that the job leaves a machine, or null if it does not, or speaks of other rules. */
    @Nullable
    BigDecimal statedFreeTime(int machine) {
        if (!line.hasFileRules()) {
            return null;
        }
        StatedOperation operation = operation(machine);
        BigDecimal blocked = operation.blocked();
        return operation.machineFree() != null || blocked == null
                ? operation.machineFree()
                : operation.end().add(blocked);
    }

    /** Compares by start, then by end: an operation of length 0 precedes a longer one with the same start. */
    int compareOn(int machine, TimedJob other) {
        int byStart = start(machine).compareTo(other.start(machine));
        return byStart != 0 ? byStart : end(machine).compareTo(other.end(machine));
    }

    /**
     * The first machine on which the two jobs' times differ, or the last machine if they differ on none. Neither skips.
     */
    int firstDifferingMachine(TimedJob other) {
        int machine = 0;
        while (machine < visits.length - 1 && compareOn(machine, other) == 0) {
            machine++;
        }
        return machine;
    }

    int compareTimes(TimedJob other) {
        return compareOn(firstDifferingMachine(other), other);
    }

    /** Such as {@code job "A" (3 to 5)}. */
    String describeOn(int machine) {
        return Findings.format("job %s (%s to %s)", name(), start(machine), end(machine));
    }
}
