package dev.flowshop.domain;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.flowshop.io.FlowShopJson;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A job, with its processing time on each machine in line order. Immutable. Times and weights are exact, from 0 to
 * 10¹², with up to three decimals. A job equals only itself, so compare ids across schedules. Jackson reads and
 * writes it as in the JSON document.
 */
@JsonSerialize(using = FlowShopJson.Serializer.class)
@JsonDeserialize(using = FlowShopJson.JobDeserializer.class)
public final class Job {
    @PlanningId
    private final String id;

    private final List<BigDecimal> times;
    private final @Nullable String family;
    private final BigDecimal release;
    private final @Nullable BigDecimal due;
    private final BigDecimal weight;
    private final int decimals;

    private Job(
            String id,
            List<BigDecimal> times,
            @Nullable String family,
            BigDecimal release,
            @Nullable BigDecimal due,
            BigDecimal weight) {
        this.id = Ids.requireText(id, "job");
        Supplier<String> owner = () -> "job \"%s\"".formatted(id);
        this.times = times.stream()
                .map(time -> Amounts.nonNegative(time, "time", owner))
                .toList();
        this.family = family == null ? null : Ids.requireText(family, "family");
        this.release = Amounts.nonNegative(release, "release time", owner);
        this.due = due == null ? null : Amounts.signed(due, "due date", owner);
        this.weight = Amounts.nonNegative(weight, "weight", owner);
        int dateDecimals = Math.max(this.release.scale(), this.due == null ? 0 : this.due.scale());
        decimals = this.times.stream().mapToInt(BigDecimal::scale).reduce(dateDecimals, Math::max);
    }

    public static Job of(String id, long... times) {
        return of(id, exact(times));
    }

    public static Job of(String id, List<BigDecimal> times) {
        return new Job(id, times, null, BigDecimal.ZERO, null, BigDecimal.ONE);
    }

    /** One time per machine, in line order. */
    public Job withTimes(List<BigDecimal> value) {
        return new Job(id, value, family, release, due, weight);
    }

    public Job withTimes(long... value) {
        return withTimes(exact(value));
    }

    private static List<BigDecimal> exact(long[] times) {
        return Arrays.stream(times).mapToObj(BigDecimal::valueOf).toList();
    }

    /** The name under which machines list their setups, or null for a job that needs and causes none. */
    public Job withFamily(@Nullable String value) {
        return new Job(id, times, value, release, due, weight);
    }

    /** The earliest start on the first machine. Default 0. */
    public Job withRelease(BigDecimal value) {
        return new Job(id, times, family, value, due, weight);
    }

    public Job withRelease(long value) {
        return withRelease(BigDecimal.valueOf(value));
    }

    /** When the job should leave the last machine, or null for no due date. A negative one has passed already. */
    public Job withDue(@Nullable BigDecimal value) {
        return new Job(id, times, family, release, value, weight);
    }

    public Job withDue(long value) {
        return withDue(BigDecimal.valueOf(value));
    }

    /** The factor on the job's flowtime and tardiness. Default 1. */
    public Job withWeight(BigDecimal value) {
        return new Job(id, times, family, release, due, value);
    }

    public Job withWeight(long value) {
        return withWeight(BigDecimal.valueOf(value));
    }

    public String getId() {
        return id;
    }

    public List<BigDecimal> getTimes() {
        return times;
    }

    public @Nullable String getFamily() {
        return family;
    }

    public BigDecimal getRelease() {
        return release;
    }

    public @Nullable BigDecimal getDue() {
        return due;
    }

    public BigDecimal getWeight() {
        return weight;
    }

    /** The most decimals of any time or date. */
    int decimals() {
        return decimals;
    }

    @Override
    public String toString() {
        return id;
    }
}
