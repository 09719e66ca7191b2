package dev.flowshop.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Checks the buffer after one machine on a line where jobs may overtake. All stations of the machine share it.
 *
 * <p>A job holds a place from when it leaves its station until it starts on its next machine. If the document does not
 * say when it leaves, it stays as long as the next job on that station allows. That makes each stay in the buffer as
 * short as it can be, so the buffer overflows with these times only if it does with all others.
 */
final class SharedBufferCheck {
    /** A job is in the buffer from {@code from} up to, and not including, {@code until}. */
    private record Stay(TimedJob timedJob, BigDecimal from, BigDecimal until) {}

    private final int machine;
    private final int places;
    private final Findings findings;

    SharedBufferCheck(CheckedLine line, int machine, Findings findings) {
        this.machine = machine;
        this.findings = findings;
        places = line.machine(machine).getBuffer();
    }

    /** Setups count only if no job is left out, as in {@link MachineCheck#run}. */
    void run(List<MachineSequence> stations, boolean withSetups) {
        List<Stay> stays = new ArrayList<>();
        for (MachineSequence sequence : stations) {
            for (int position = 0; position < sequence.size(); position++) {
                TimedJob timedJob = sequence.jobAt(position);
                if (timedJob.mayUseBuffer(machine)) {
                    BigDecimal leaves = leavingTime(timedJob, latestLeavingTime(sequence, position, withSetups));
                    stays.add(new Stay(
                            timedJob, leaves, timedJob.freeingEvent(machine).time()));
                }
            }
        }
        stays.removeIf(stay -> stay.from().compareTo(stay.until()) >= 0);
        stays.sort(Comparator.comparing(Stay::from));
        countPlaces(stays);
    }

    private BigDecimal latestLeavingTime(MachineSequence sequence, int position, boolean withSetups) {
        TimedJob timedJob = sequence.jobAt(position);
        BigDecimal latest = timedJob.freeingEvent(machine).time();
        if (position + 1 < sequence.size()) {
            BigDecimal setup = withSetups ? sequence.setup(position + 1) : BigDecimal.ZERO;
            latest = latest.min(
                    sequence.calendar().latestStart(sequence.jobAt(position + 1).start(machine), setup));
        }
        return latest.max(timedJob.end(machine));
    }

    private BigDecimal leavingTime(TimedJob timedJob, BigDecimal latest) {
        BigDecimal stated = timedJob.statedFreeTime(machine);
        if (stated == null) {
            return latest;
        }
        if (stated.compareTo(timedJob.end(machine)) >= 0 && stated.compareTo(latest) <= 0) {
            return stated;
        }
        findings.violation(
                "figure",
                "Job %s on machine %s states that it leaves at %s, but the times allow only %s to %s.",
                timedJob.name(),
                timedJob.station(machine).name(),
                stated,
                timedJob.end(machine),
                latest);
        return latest;
    }

    /** A job that finds no place is left out, so that it is not also blamed on the jobs after it. */
    private void countPlaces(List<Stay> stays) {
        var inBuffer = new PriorityQueue<Stay>(Comparator.comparing(Stay::until));
        for (Stay stay : stays) {
            while (!inBuffer.isEmpty() && inBuffer.element().until().compareTo(stay.from()) <= 0) {
                inBuffer.remove();
            }
            if (inBuffer.size() < places) {
                inBuffer.add(stay);
            } else {
                findings.violation(
                        "buffer",
                        "Job %s leaves machine %s at %s and waits until %s, but the buffer of %s is full"
                                + " until job %s leaves it at %s.",
                        stay.timedJob().name(),
                        stay.timedJob().station(machine).name(),
                        stay.from(),
                        stay.until(),
                        places,
                        inBuffer.element().timedJob().name(),
                        inBuffer.element().until());
            }
        }
    }
}
