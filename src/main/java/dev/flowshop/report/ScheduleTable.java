package dev.flowshop.report;

import dev.flowshop.domain.Completion;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Station;
import dev.flowshop.domain.Utilization;
import dev.flowshop.domain.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of a schedule, which the CSV and workbook writers only format. Its headings follow the JSON document's field
 * names. A value is a string, a number, a date or null, and is computed when it is asked for.
 */
public final class ScheduleTable {
    public record Column(String heading, IntFunction<@Nullable Object> value) {}

    private final String name;
    private final int rows;
    private final List<Column> columns = new ArrayList<>();
    private final ScheduleView view;

    private ScheduleTable(String name, int rows, ScheduleView view) {
        this.name = name;
        this.rows = rows;
        this.view = view;
    }

    public String name() {
        return name;
    }

    public int rowCount() {
        return rows;
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** A row per operation: job by job, or in a plant one work list after the other. */
    public static ScheduleTable operations(ScheduleView view) {
        if (view.isPlant()) {
            return workLists("Timetable", view.utilizations(), view);
        }
        List<Operation> all = view.timetable().getOperations();
        return new ScheduleTable("Timetable", all.size(), view)
                .withJobColumns(all)
                .withColumn("machine", row -> all.get(row).getMachine().getId())
                .withOperationColumns(all);
    }

    /** The operations of these machines or stations, each one's in running order. */
    public static ScheduleTable workLists(String name, List<Utilization> uses, ScheduleView view) {
        List<Operation> all =
                uses.stream().flatMap(use -> use.getOperations().stream()).toList();
        int[] runOrder = uses.stream()
                .flatMapToInt(
                        use -> IntStream.rangeClosed(1, use.getOperations().size()))
                .toArray();
        return new ScheduleTable(name, all.size(), view)
                .withLineColumn(row -> all.get(row).getLineId())
                .withColumn("machine", row -> all.get(row).getMachine().getId())
                .withStationColumn(row -> all.get(row).getStation())
                .withColumn("runOrder", row -> runOrder[row])
                .withJobColumns(all)
                .withOperationColumns(all);
    }

    private ScheduleTable withJobColumns(List<Operation> all) {
        return withColumn(
                        "position",
                        row -> view.numberOnLine(view.positionOf(all.get(row).getJob())))
                .withColumn("job", row -> all.get(row).getJob().getId());
    }

    private ScheduleTable withOperationColumns(List<Operation> all) {
        IntUnaryOperator position = row -> view.positionOf(all.get(row).getJob());
        withDateColumn("start", row -> all.get(row).getStart())
                .withDateColumn("end", row -> all.get(row).getEnd())
                .withDateColumn("machineFree", row -> all.get(row).getMachineFree())
                .withColumn("start", row -> all.get(row).getStart())
                .withColumn("end", row -> all.get(row).getEnd())
                .withColumn("machineFree", row -> all.get(row).getMachineFree())
                .withColumn("setup", row -> all.get(row).getSetupTime())
                .withColumn("processing", row -> all.get(row).getProcessingTime());
        if (view.hasCalendars()) {
            withColumn("paused", row -> ScheduleView.pausedTime(all.get(row)));
        }
        withColumn("blocked", row -> all.get(row).getBlockedTime());
        return withDueColumns(row -> view.completion(position.applyAsInt(row))).withRuleColumns(position);
    }

    public static ScheduleTable jobs(ScheduleView view) {
        IntFunction<Job> job = row -> view.completion(row).getJob();
        return new ScheduleTable("Sequence", view.jobCount(), view)
                .withLineColumn(row -> view.completion(row).getLineId())
                .withColumn("position", view::numberOnLine)
                .withColumn("job", row -> job.apply(row).getId())
                .withColumnIf(view.hasStations(), "stations", row -> joined(view.stations(row).stream()))
                .withColumnIf(view.hasSkips(), "skips", row -> joined(view.skips(row).stream()))
                .withColumn("family", row -> job.apply(row).getFamily())
                .withColumn("pinned", row -> view.isPinned(row) ? "yes" : null)
                .withColumn("weight", row -> job.apply(row).getWeight())
                .withDateColumn("release", row -> job.apply(row).getRelease())
                .withDateColumn("start", view::start)
                .withDateColumn("end", row -> view.completion(row).getTime())
                .withColumn("release", row -> job.apply(row).getRelease())
                .withColumn("start", view::start)
                .withColumn("end", row -> view.completion(row).getTime())
                .withColumn("flowtime", row -> view.completion(row).getFlowtime())
                .withDueColumns(view::completion)
                .withRuleColumns(row -> row);
    }

    public static ScheduleTable machines(ScheduleView view) {
        List<Utilization> utilizations = view.utilizations();
        return new ScheduleTable("Utilization", utilizations.size(), view)
                .withLineColumn(row -> utilizations.get(row).getLineId())
                .withColumn("machine", row -> utilizations.get(row).getMachine().getId())
                .withStationColumn(row -> utilizations.get(row).getStation())
                .withColumn("busyShare", row -> utilizations.get(row).getBusyShare())
                .withColumn("setupShare", row -> utilizations.get(row).getSetupShare())
                .withColumn("blockedShare", row -> utilizations.get(row).getBlockedShare())
                .withColumn("idleShare", row -> utilizations.get(row).getIdleShare());
    }

    public static ScheduleTable summary(ScheduleView view) {
        List<KeyFigures.Figure> figures = new ArrayList<>(KeyFigures.of(view));
        String timeRules = TimeRuleSummary.of(view);
        if (!timeRules.isEmpty()) {
            figures.add(new KeyFigures.Figure("Time rules", timeRules, "", ""));
        }
        FlowShopSchedule schedule = view.schedule();
        figures.add(new KeyFigures.Figure(
                "Blocking",
                BlockingSummary.isAssumed(schedule) ? "assumed" : "as given",
                BlockingSummary.of(schedule),
                ""));
        schedule.getDoubts()
                .forEach(doubt -> figures.add(new KeyFigures.Figure("Doubt", "check the input", doubt, "")));
        return new ScheduleTable("Summary", figures.size(), view)
                .withColumn("figure", row -> figures.get(row).label())
                .withColumn("value", row -> numberOrText(figures.get(row).value()))
                .withColumn("detail", row -> figures.get(row).detail());
    }

    public static ScheduleTable brokenRules(ScheduleView view) {
        List<Violation> all = view.brokenRules().all();
        IntFunction<List<Job>> jobs = row -> all.get(row).getJobs();
        return new ScheduleTable("Broken rules", all.size(), view)
                .withColumn("rule", row -> all.get(row).getRule().getId())
                .withLineColumn(row -> view.brokenRules().lineId(jobs.apply(row).get(0)))
                .withColumn("job", row -> jobs.apply(row).get(0).getId())
                .withColumn(
                        "laterJob",
                        row -> jobs.apply(row).size() > 1
                                ? jobs.apply(row).get(1).getId()
                                : null)
                .withColumn(
                        "excess",
                        row -> all.get(row).getExcess().signum() > 0
                                ? all.get(row).getExcess()
                                : null)
                .withColumn("message", row -> view.brokenRules().describe(all.get(row)));
    }

    private static Object numberOrText(String text) {
        return text.matches("0|[1-9][0-9]{0,14}") ? new BigDecimal(text) : text;
    }

    private ScheduleTable withDueColumns(IntFunction<Completion> completion) {
        if (!view.anyJob(job -> job.getDue() != null)) {
            return this;
        }
        return withDateColumn("due", row -> completion.apply(row).getJob().getDue())
                .withColumn("due", row -> completion.apply(row).getJob().getDue())
                .withColumn("tardiness", row -> completion.apply(row).getTardiness());
    }

    private ScheduleTable withRuleColumns(IntUnaryOperator position) {
        IntFunction<Job> job = row -> view.completion(position.applyAsInt(row)).getJob();
        if (view.anyJob(each -> each.getLatestEnd() != null)) {
            withDateColumn("latestEnd", row -> job.apply(row).getLatestEnd());
            withColumn("latestEnd", row -> job.apply(row).getLatestEnd());
        }
        if (view.anyJob(each -> !each.getAfter().isEmpty())) {
            withColumn("after", row -> joined(job.apply(row).getAfter().stream()));
        }
        if (view.schedule().hasHardRules()) {
            withColumn(
                    "brokenRules",
                    row -> joined(view.brokenRules().at(position.applyAsInt(row)).stream()
                            .map(violation -> violation.getRule().getId())
                            .distinct()));
        }
        return this;
    }

    private static @Nullable String joined(Stream<String> names) {
        String text = names.collect(Collectors.joining(", "));
        return text.isEmpty() ? null : text;
    }

    private ScheduleTable withColumn(String heading, IntFunction<@Nullable Object> value) {
        columns.add(new Column(heading, value));
        return this;
    }

    private ScheduleTable withColumnIf(boolean wanted, String heading, IntFunction<@Nullable Object> value) {
        return wanted ? withColumn(heading, value) : this;
    }

    private ScheduleTable withLineColumn(IntFunction<@Nullable Object> lineId) {
        return withColumnIf(view.schedule().hasLines(), "line", lineId);
    }

    private ScheduleTable withStationColumn(IntFunction<@Nullable Station> station) {
        return withColumnIf(
                view.hasStations(),
                "station",
                row -> Optional.ofNullable(station.apply(row))
                        .map(Station::getId)
                        .orElse(null));
    }

    /** Adds a column that gives a time as a date, if the schedule has dates. */
    private ScheduleTable withDateColumn(String field, IntFunction<@Nullable BigDecimal> time) {
        return view.hasDates()
                ? withColumn(
                        field + "Date",
                        row -> Optional.ofNullable(time.apply(row))
                                .map(view::dateOf)
                                .orElse(null))
                : this;
    }
}
