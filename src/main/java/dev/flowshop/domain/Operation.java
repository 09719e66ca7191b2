package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One job on one machine. */
public final class Operation {
    private final Job job;
    private final Workplace workplace;
    private final BigDecimal setupTime;
    private final BigDecimal start;
    private final BigDecimal end;
    private final BigDecimal machineFree;
    private final BigDecimal processingTime;

    Operation(
            Job job,
            Workplace workplace,
            BigDecimal setupTime,
            BigDecimal start,
            BigDecimal end,
            BigDecimal machineFree,
            BigDecimal processingTime) {
        this.processingTime = processingTime;
        this.job = job;
        this.workplace = workplace;
        this.setupTime = setupTime;
        this.start = Amounts.plain(start);
        this.end = Amounts.plain(end);
        this.machineFree = Amounts.plain(machineFree);
    }

    public Job getJob() {
        return job;
    }

    public Machine getMachine() {
        return workplace.machine();
    }

    /** Null if the machine has no stations. */
    public @Nullable Station getStation() {
        return workplace.station();
    }

    /** Null unless the schedule {@linkplain FlowShopSchedule#hasLines has lines}. */
    public @Nullable String getLineId() {
        return workplace.lineId();
    }

    public BigDecimal getStart() {
        return start;
    }

    public BigDecimal getEnd() {
        return end;
    }

    /** When the machine can take the next job. From the end until then, it is blocked. */
    public BigDecimal getMachineFree() {
        return machineFree;
    }

    /** The setup for this job. It may run at any time between the previous job's machineFree and the start. */
    public BigDecimal getSetupTime() {
        return setupTime;
    }

    /** The job's time on this machine. With a pause, the time from start to end is longer. */
    public BigDecimal getProcessingTime() {
        return processingTime;
    }

    /** For how long the job holds the machine after its end, by the wall clock. */
    public BigDecimal getBlockedTime() {
        return Amounts.plain(machineFree.subtract(end));
    }

    @Override
    public String toString() {
        return "%s on %s from %s to %s, free at %s".formatted(job, workplace, start, end, machineFree);
    }

    /** Where operations run: a machine or one of its stations, on one line. The line's id is null if none was given. */
    record Workplace(
            @Nullable String lineId,
            Machine machine,
            @Nullable Station station) {
        @Override
        public String toString() {
            return machine + (station == null ? "" : " " + station) + (lineId == null ? "" : " of line " + lineId);
        }
    }
}
