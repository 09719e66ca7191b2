package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive pinned jobs that were pinned together. They keep the times that they were planned for: they wait for
 * the now of that plan, and no job of a later group overtakes them at a station. Immutable.
 */
public final class PinnedGroup {
    private final int jobCount;
    private final BigDecimal now;

    private PinnedGroup(int jobCount, BigDecimal now) {
        if (jobCount < 1) {
            throw new IllegalArgumentException("A pinned group has %d jobs. Give it 1 or more.".formatted(jobCount));
        }
        this.jobCount = jobCount;
        this.now = Amounts.nonNegative(now, "now", () -> "a pinned group");
    }

    /** A group of this many jobs, none of which starts before {@code now}. Nor does a setup for one. */
    public static PinnedGroup of(int jobCount, BigDecimal now) {
        return new PinnedGroup(jobCount, now);
    }

    public int getJobCount() {
        return jobCount;
    }

    public BigDecimal getNow() {
        return now;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PinnedGroup that && jobCount == that.jobCount && now.equals(that.now);
    }

    @Override
    public int hashCode() {
        return 31 * jobCount + now.hashCode();
    }

    @Override
    public String toString() {
        return "%d jobs from %s".formatted(jobCount, now.toPlainString());
    }
}
