package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a job needs of one machine: one time on any station, a time for each station that it may use, or nothing.
 * Immutable.
 */
public final class ProcessingTime {
    /** The job skips the machine. A time of 0, in contrast, passes through it. */
    public static final ProcessingTime SKIP = new ProcessingTime(null, null);

    /** The shortest, or null for a skip. */
    private final @Nullable BigDecimal time;

    /** Null unless the time is given by station. */
    private final @Nullable Map<String, BigDecimal> byStation;

    private ProcessingTime(@Nullable BigDecimal time, @Nullable Map<String, BigDecimal> byStation) {
        this.time = time;
        this.byStation = byStation;
    }

    public static ProcessingTime of(BigDecimal time) {
        return new ProcessingTime(time, null);
    }

    public static ProcessingTime of(long time) {
        return of(BigDecimal.valueOf(time));
    }

    /** The time by the id of the station. The job may use only these stations. */
    public static ProcessingTime byStation(Map<String, BigDecimal> times) {
        return new ProcessingTime(
                times.values().stream().min(BigDecimal::compareTo).orElse(BigDecimal.ZERO),
                Collections.unmodifiableMap(new LinkedHashMap<>(times)));
    }

    public boolean isSkip() {
        return time == null;
    }

    /** Empty unless the time is given by station. */
    public Map<String, BigDecimal> getByStation() {
        return byStation == null ? Map.of() : byStation;
    }

    /** The time on the fastest station, or 0 for a skip. */
    public BigDecimal getShortest() {
        return time == null ? BigDecimal.ZERO : time;
    }

    /** The time on a station, or null if the job may not run there. Pass null for a machine with no stations. */
    public @Nullable BigDecimal on(@Nullable String stationId) {
        return byStation == null ? time : byStation.get(stationId);
    }

    BigDecimal longest() {
        return getByStation().values().stream().reduce(getShortest(), BigDecimal::max);
    }

    int decimals() {
        return getByStation().values().stream()
                .mapToInt(BigDecimal::scale)
                .reduce(getShortest().scale(), Math::max);
    }

    boolean isPlain() {
        return time != null && byStation == null;
    }

    /** The same, once each time has been checked. */
    ProcessingTime checked(Supplier<String> owner) {
        if (time == null) {
            return this;
        }
        if (byStation == null) {
            return of(Amounts.nonNegative(time, "time", owner));
        }
        if (byStation.isEmpty()) {
            throw new IllegalArgumentException(
                    "No station may take %s: one of its times names none. Name a station, or skip that machine."
                            .formatted(owner.get()));
        }
        Map<String, BigDecimal> checked = new LinkedHashMap<>();
        byStation.forEach((station, each) -> checked.put(station, Amounts.nonNegative(each, "time", owner)));
        return byStation(checked);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProcessingTime that
                && Objects.equals(time, that.time)
                && Objects.equals(byStation, that.byStation);
    }

    @Override
    public int hashCode() {
        return Objects.hash(time, byStation);
    }

    @Override
    public String toString() {
        return time == null ? "skip" : byStation == null ? time.toPlainString() : byStation.toString();
    }
}
