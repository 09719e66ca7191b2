package dev.flowshop.domain;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** A job, with its processing time on each machine in line order. Immutable. */
public final class Job {
    private static final int MAX_DECIMALS = 3;
    private static final BigDecimal MAX_TIME = BigDecimal.TEN.pow(12);

    @PlanningId
    private final String id;

    private final List<BigDecimal> times;
    private final int decimals;

    private Job(String id, List<BigDecimal> times) {
        this.id = Ids.requireText(id, "job");
        this.times = times.stream().map(this::checked).toList();
        decimals = this.times.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    }

    public static Job of(String id, long... times) {
        return new Job(id, Arrays.stream(times).mapToObj(BigDecimal::valueOf).toList());
    }

    /** Times are exact, from 0 to 10¹², with up to three decimals. */
    public static Job of(String id, List<BigDecimal> times) {
        return new Job(id, times);
    }

    private BigDecimal checked(BigDecimal time) {
        if (time.signum() < 0) {
            throw refused(time, "is negative. Times are 0 or more.");
        }
        if (time.compareTo(MAX_TIME) > 0) {
            throw refused(time, "is above 10^12. Use a larger unit.");
        }
        if (time.scale() > MAX_DECIMALS && time.stripTrailingZeros().scale() > MAX_DECIMALS) {
            throw refused(time, "has more than three decimals. Round it, or use a smaller unit.");
        }
        return plain(time);
    }

    private IllegalArgumentException refused(BigDecimal time, String reason) {
        return new IllegalArgumentException("The time %s of job \"%s\" %s".formatted(time, id, reason));
    }

    /** The same value with no trailing zeros and no exponent, so that equal times are {@code equals}. */
    static BigDecimal plain(BigDecimal value) {
        if (value.scale() == 0) {
            return value;
        }
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public String getId() {
        return id;
    }

    public List<BigDecimal> getTimes() {
        return times;
    }

    int decimals() {
        return decimals;
    }

    @Override
    public String toString() {
        return id;
    }
}
