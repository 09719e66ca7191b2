package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** When one job leaves the last machine. Its figures are not weighted. */
public final class Completion {
    private final Job job;
    private final BigDecimal time;
    private final @Nullable String lineId;

    Completion(Job job, BigDecimal time, @Nullable String lineId) {
        this.lineId = lineId;
        this.job = job;
        this.time = Amounts.plain(time);
    }

    public Job getJob() {
        return job;
    }

    /** Null unless the schedule {@linkplain FlowShopSchedule#hasLines has lines}. */
    public @Nullable String getLineId() {
        return lineId;
    }

    public BigDecimal getTime() {
        return time;
    }

    /** The time since the job's release. */
    public BigDecimal getFlowtime() {
        return Amounts.plain(time.subtract(job.getRelease()));
    }

    /** The time since the job's due date: negative if it is early, and null if it has none. */
    public @Nullable BigDecimal getLateness() {
        BigDecimal due = job.getDue();
        return due == null ? null : Amounts.plain(time.subtract(due));
    }

    /** The lateness of a late job, else 0. */
    public BigDecimal getTardiness() {
        BigDecimal lateness = getLateness();
        return lateness == null ? BigDecimal.ZERO : lateness.max(BigDecimal.ZERO);
    }

    @Override
    public String toString() {
        return "%s completes at %s".formatted(job, time);
    }
}
