package dev.flowshop.domain;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.flowshop.domain.value.Amounts;
import dev.flowshop.domain.value.Ids;
import dev.flowshop.io.FlowShopJson;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
    private final @Nullable BigDecimal latestEnd;
    private final List<String> after;
    private final JobRouting routing;
    private final int decimals;

    /** Made on first use. Threads may race to make it, which is safe because all its fields are final. */
    private CompiledLine.@Nullable Thousandths thousandths;

    /** A job's fields before they are checked. */
    private static final class Fields {
        List<BigDecimal> times = List.of();

        @Nullable
        String family;

        BigDecimal release = BigDecimal.ZERO;

        @Nullable
        BigDecimal due;

        BigDecimal weight = BigDecimal.ONE;

        @Nullable
        BigDecimal latestEnd;

        List<String> after = List.of();
        JobRouting routing = JobRouting.NONE;
    }

    private Job(String id, Fields fields) {
        this.id = Ids.requireText(id, "job");
        Supplier<String> owner = () -> "job \"%s\"".formatted(id);
        times = fields.times.stream()
                .map(time -> Amounts.nonNegative(time, "time", owner))
                .toList();
        family = fields.family == null ? null : Ids.requireText(fields.family, "family");
        release = Amounts.nonNegative(fields.release, "release time", owner);
        due = fields.due == null ? null : Amounts.signed(fields.due, "due date", owner);
        weight = Amounts.nonNegative(fields.weight, "weight", owner);
        latestEnd = fields.latestEnd == null ? null : Amounts.signed(fields.latestEnd, "latestEnd", owner);
        after = fields.after.isEmpty() ? List.of() : List.copyOf(new LinkedHashSet<>(fields.after));
        int dateDecimals = Math.max(
                release.scale(), Math.max(due == null ? 0 : due.scale(), latestEnd == null ? 0 : latestEnd.scale()));
        routing = fields.routing;
        int routingDecimals = routing.equals(JobRouting.NONE)
                ? 0
                : routing.allTimes().mapToInt(ProcessingTime::decimals).reduce(0, Math::max);
        decimals =
                times.stream().mapToInt(BigDecimal::scale).reduce(Math.max(dateDecimals, routingDecimals), Math::max);
    }

    private Job with(Consumer<Fields> change) {
        var fields = new Fields();
        fields.times = times;
        fields.family = family;
        fields.release = release;
        fields.due = due;
        fields.weight = weight;
        fields.latestEnd = latestEnd;
        fields.after = after;
        fields.routing = routing;
        change.accept(fields);
        return new Job(id, fields);
    }

    public static Job of(String id, long... times) {
        return of(id, exact(times));
    }

    public static Job of(String id, List<BigDecimal> times) {
        var fields = new Fields();
        fields.times = times;
        return new Job(id, fields);
    }

    /** One time per machine, in line order. It replaces any skips and times by station. */
    public Job withTimes(List<BigDecimal> value) {
        return with(fields -> {
            fields.times = value;
            fields.routing = routing.withTimes(List.of(), id);
        });
    }

    public Job withTimes(long... value) {
        return withTimes(exact(value));
    }

    /** One entry per machine, in line order. An entry may skip its machine, or give times by station. */
    public Job withProcessingTimes(List<ProcessingTime> value) {
        return with(fields -> {
            fields.routing = routing.withTimes(value, id);
            fields.times = shortest(value);
        });
    }

    public Job withProcessingTimes(ProcessingTime... value) {
        return withProcessingTimes(List.of(value));
    }

    /** Other times on one line, or null for the job's usual times there. */
    public Job withTimesOn(String lineId, @Nullable List<ProcessingTime> value) {
        return with(fields -> fields.routing = routing.withTimesOn(lineId, value, id));
    }

    public Job withTimesOn(String lineId, long... value) {
        return withTimesOn(
                lineId, Arrays.stream(value).mapToObj(ProcessingTime::of).toList());
    }

    /** The ids of the only lines that the job may use, or null for any line. */
    public Job withLines(@Nullable List<String> lineIds) {
        return with(fields -> fields.routing = routing.withLines(lineIds, id));
    }

    public Job withLines(String... lineIds) {
        return withLines(List.of(lineIds));
    }

    private static List<BigDecimal> exact(long[] times) {
        return Arrays.stream(times).mapToObj(BigDecimal::valueOf).toList();
    }

    private static List<BigDecimal> shortest(List<ProcessingTime> times) {
        return times.stream().map(ProcessingTime::getShortest).toList();
    }

    /** The name by which setups and forbidden pairs refer to the job, or null for a job that has neither. */
    public Job withFamily(@Nullable String value) {
        return with(fields -> fields.family = value);
    }

    /** The earliest start on the first machine. Default 0. */
    public Job withRelease(BigDecimal value) {
        return with(fields -> fields.release = value);
    }

    public Job withRelease(long value) {
        return withRelease(BigDecimal.valueOf(value));
    }

    /** When the job should leave the last machine, or null for no due date. A negative one has passed already. */
    public Job withDue(@Nullable BigDecimal value) {
        return with(fields -> fields.due = value);
    }

    public Job withDue(long value) {
        return withDue(BigDecimal.valueOf(value));
    }

    /** The factor on the job's flowtime and tardiness. Default 1. */
    public Job withWeight(BigDecimal value) {
        return with(fields -> fields.weight = value);
    }

    public Job withWeight(long value) {
        return withWeight(BigDecimal.valueOf(value));
    }

    /** A hard rule: the job must have left the last machine by then. Null for no such rule. */
    public Job withLatestEnd(@Nullable BigDecimal value) {
        return with(fields -> fields.latestEnd = value);
    }

    public Job withLatestEnd(long value) {
        return withLatestEnd(BigDecimal.valueOf(value));
    }

    /** A hard rule: the job must follow the jobs with these ids, though not directly. Replaces any earlier ids. */
    public Job withAfter(List<String> jobIds) {
        return with(fields -> fields.after = jobIds);
    }

    public Job withAfter(String... jobIds) {
        return withAfter(List.of(jobIds));
    }

    public String getId() {
        return id;
    }

    /** One number per machine: for times by station the shortest, and 0 for a skip. */
    public List<BigDecimal> getTimes() {
        return times;
    }

    /** One entry per machine, for each line that {@link #getTimesOn} does not name. */
    public List<ProcessingTime> getProcessingTimes() {
        return routing.times().isEmpty()
                ? times.stream().map(ProcessingTime::of).toList()
                : routing.times();
    }

    /** One entry per machine of a line. */
    public List<ProcessingTime> getProcessingTimes(String lineId) {
        List<ProcessingTime> other = routing.timesOn().get(lineId);
        return other == null ? getProcessingTimes() : other;
    }

    /** The other times on some lines, by line id. */
    public Map<String, List<ProcessingTime>> getTimesOn() {
        return routing.timesOn();
    }

    /** The ids of the lines that the job may use. Empty if it may use any. */
    public List<String> getLines() {
        return routing.lines();
    }

    public boolean mayUseLine(String lineId) {
        return routing.lines().isEmpty() || routing.lines().contains(lineId);
    }

    JobRouting routing() {
        return routing;
    }

    /** As {@link #getTimes}, on a line. */
    List<BigDecimal> timesOn(String lineId) {
        List<ProcessingTime> other = routing.timesOn().get(lineId);
        return other == null ? times : shortest(other);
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

    public @Nullable BigDecimal getLatestEnd() {
        return latestEnd;
    }

    /** The ids of the jobs that this one must follow. */
    public List<String> getAfter() {
        return after;
    }

    /** The most decimals of any time or date. */
    int decimals() {
        return decimals;
    }

    CompiledLine.Thousandths thousandths() {
        CompiledLine.Thousandths known = thousandths;
        if (known == null) {
            known = new CompiledLine.Thousandths(this);
            thousandths = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return id;
    }
}
