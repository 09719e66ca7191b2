package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.Slot;
import dev.flowshop.domain.Job;
import java.math.BigDecimal;
import java.util.List;

/** One job's way through the line: an operation on every machine, in line order. */
final class Route {
    private final Job job;
    private final List<Slot> slots;

    Route(Job job, List<Slot> slots) {
        this.job = job;
        this.slots = slots;
    }

    Job job() {
        return job;
    }

    String name() {
        return Findings.quote(job.getId());
    }

    Slot slot(int machine) {
        return slots.get(machine);
    }

    BigDecimal start(int machine) {
        return slots.get(machine).start();
    }

    BigDecimal end(int machine) {
        return slots.get(machine).end();
    }

    BigDecimal completion() {
        return end(slots.size() - 1);
    }

    /** The end counts too: a job of time 0 comes before one that starts at the same moment and takes longer. */
    int compareOn(int machine, Route other) {
        int byStart = start(machine).compareTo(other.start(machine));
        return byStart != 0 ? byStart : end(machine).compareTo(other.end(machine));
    }

    /** The first machine on which the times of the two differ, or else the last. */
    int decidingMachine(Route other) {
        int machine = 0;
        while (machine < slots.size() - 1 && compareOn(machine, other) == 0) {
            machine++;
        }
        return machine;
    }

    int compareTimes(Route other) {
        return compareOn(decidingMachine(other), other);
    }

    /** The job with its times on a machine, for a message. */
    String on(int machine) {
        return Findings.fill("job %s (%s to %s)", name(), start(machine), end(machine));
    }
}
