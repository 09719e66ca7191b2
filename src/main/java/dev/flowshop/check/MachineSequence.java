package dev.flowshop.check;

import dev.flowshop.check.TimedJob.Event;
import dev.flowshop.check.calendar.MachineCalendar;
import dev.flowshop.domain.Machine;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs in the order in which one machine or station runs them, with the setups and free times that follow.
 * Positions count in this order. Checking each machine in its own order reports a misplaced job once, rather than as
 * many overlaps.
 */
final class MachineSequence {
    private final CheckedLine line;
    private final CheckedStation station;
    private final int index;
    private final List<TimedJob> timedJobs;

    /** Null where jobs may overtake. */
    private final int @Nullable [] commonPositions;

    private MachineSequence(
            CheckedLine line, CheckedStation station, List<TimedJob> timedJobs, int @Nullable [] commonPositions) {
        this.line = line;
        this.station = station;
        this.timedJobs = timedJobs;
        this.commonPositions = commonPositions;
        index = station.machine();
    }

    /** For a machine of a line without stations and skips. */
    static MachineSequence inCommonOrder(CheckedLine line, int machine, List<TimedJob> commonOrder) {
        // The sort is stable, so tied jobs keep the common order. It takes O(n) if the machine follows that order.
        int[] commonPositions = IntStream.range(0, commonOrder.size())
                .boxed()
                .sorted((first, second) -> commonOrder.get(first).compareOn(machine, commonOrder.get(second)))
                .mapToInt(Integer::intValue)
                .toArray();
        List<TimedJob> timedJobs =
                IntStream.of(commonPositions).mapToObj(commonOrder::get).toList();
        return new MachineSequence(line, line.stations(machine).get(0), timedJobs, commonPositions);
    }

    /** For a station of a line on which jobs may overtake. */
    static MachineSequence inOwnOrder(CheckedLine line, CheckedStation station, List<TimedJob> order) {
        return new MachineSequence(line, station, order, null);
    }

    CheckedLine line() {
        return line;
    }

    CheckedStation station() {
        return station;
    }

    int index() {
        return index;
    }

    Machine machine() {
        return line.machine(index);
    }

    MachineCalendar calendar() {
        return station.calendar();
    }

    String name() {
        return station.name();
    }

    int size() {
        return timedJobs.size();
    }

    TimedJob jobAt(int position) {
        return timedJobs.get(position);
    }

    /** Whether the job at this position should run before the previous one, by the order that all machines share. */
    boolean breaksCommonOrder(int position) {
        return commonPositions != null && commonPositions[position - 1] > commonPositions[position];
    }

    BigDecimal setup(int position) {
        return position == 0 ? BigDecimal.ZERO : line.setup(index, jobAt(position - 1), jobAt(position));
    }

    /** From when the setup before this position may run. The position is not the first. */
    BigDecimal setupStart(int position) {
        return line.setupStart(jobAt(position), freeTime(position - 1));
    }

    /** The earliest end of that setup. */
    BigDecimal setupEnd(int position) {
        return line.setupEnd(index, jobAt(position), freeTime(position - 1), setup(position));
    }

    /** The working time between the start and end of the job at this position. */
    BigDecimal processing(int position) {
        return calendar()
                .workBetween(jobAt(position).start(index), jobAt(position).end(index));
    }

    /** When the machine is free of the job at this position: the later of its end here and {@link #freedBy}. */
    BigDecimal freeTime(int position) {
        return freedBy(position).time().max(jobAt(position).end(index));
    }

    /**
     * The free time for the stated figures. Where jobs may overtake, the starts and ends do not settle when a job
     * moves to a buffer, so the document's word counts, which {@link SharedBufferCheck} verifies. Null if it has none.
     */
    @Nullable
    BigDecimal knownFreeTime(int position) {
        return commonPositions == null && jobAt(position).mayUseBuffer(index)
                ? jobAt(position).statedFreeTime(index)
                : freeTime(position);
    }

    /**
     * The event that frees the machine of the job at this position, by the machine's blocking rule.
     *
     * <p>Under RSb with b buffer places, the job leaves once a place is empty, which is when the job b positions
     * earlier starts on the next machine. The first b jobs always find an empty place. Where jobs may overtake, the
     * event is the job's own end, and {@link SharedBufferCheck} counts the places.
     */
    Event freedBy(int position) {
        TimedJob timedJob = jobAt(position);
        if (!timedJob.mayUseBuffer(index)) {
            return timedJob.freeingEvent(index);
        }
        int places = machine().getBuffer();
        return commonPositions == null || position < places
                ? new Event(timedJob, index, true)
                : jobAt(position - places).freeingEvent(index);
    }
}
