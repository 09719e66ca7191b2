package dev.flowshop.domain;

import java.math.BigDecimal;

/** One job on one machine. */
public final class Operation {
    private final Job job;
    private final Machine machine;
    private final BigDecimal start;
    private final BigDecimal end;
    private final BigDecimal machineFree;

    Operation(Job job, Machine machine, BigDecimal start, BigDecimal end, BigDecimal machineFree) {
        this.job = job;
        this.machine = machine;
        this.start = Job.plain(start);
        this.end = Job.plain(end);
        this.machineFree = Job.plain(machineFree);
    }

    public Job getJob() {
        return job;
    }

    public Machine getMachine() {
        return machine;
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

    @Override
    public String toString() {
        return "%s on %s from %s to %s, free at %s".formatted(job, machine, start, end, machineFree);
    }
}
