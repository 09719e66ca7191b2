package dev.flowshop.io;

import dev.flowshop.domain.Completion;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Utilization;
import dev.flowshop.report.KeyFigures;
import dev.flowshop.report.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table of a plan, for CSV files and workbooks. Its headings are the JSON document's fields. A value is a string, a
 * number, a date or null.
 */
final class PlanTable {
    record Column(String heading, IntFunction<@Nullable Object> value) {}

    final String name;
    final int rows;
    final List<Column> columns = new ArrayList<>();
    private final Plan plan;

    private PlanTable(String name, int rows, Plan plan) {
        this.name = name;
        this.rows = rows;
        this.plan = plan;
    }

    static PlanTable operations(Plan plan) {
        List<Operation> all = plan.timetable().getOperations();
        int machines = plan.machineCount();
        var table = new PlanTable("Timetable", all.size(), plan)
                .with("position", row -> row / machines + 1)
                .with("job", row -> all.get(row).getJob().getId())
                .with("machine", row -> all.get(row).getMachine().getId())
                .withDate("start", row -> all.get(row).getStart())
                .withDate("end", row -> all.get(row).getEnd())
                .withDate("machineFree", row -> all.get(row).getMachineFree())
                .with("start", row -> all.get(row).getStart())
                .with("end", row -> all.get(row).getEnd())
                .with("machineFree", row -> all.get(row).getMachineFree())
                .with("setup", row -> all.get(row).getSetupTime())
                .with("processing", row -> all.get(row).getProcessingTime())
                .with("blocked", row -> all.get(row).getBlockedTime());
        return table.withDues(row -> plan.completion(row / machines));
    }

    static PlanTable jobs(Plan plan) {
        IntFunction<Job> job = row -> plan.completion(row).getJob();
        return new PlanTable("Sequence", plan.jobCount(), plan)
                .with("position", row -> row + 1)
                .with("job", row -> job.apply(row).getId())
                .with("family", row -> job.apply(row).getFamily())
                .with("pinned", row -> plan.isPinned(row) ? "yes" : null)
                .with("weight", row -> job.apply(row).getWeight())
                .withDate("release", row -> job.apply(row).getRelease())
                .withDate("start", row -> plan.operation(row, 0).getStart())
                .withDate("end", row -> plan.completion(row).getTime())
                .with("release", row -> job.apply(row).getRelease())
                .with("start", row -> plan.operation(row, 0).getStart())
                .with("end", row -> plan.completion(row).getTime())
                .with("flowtime", row -> plan.completion(row).getFlowtime())
                .withDues(plan::completion);
    }

    static PlanTable machines(Plan plan) {
        List<Utilization> uses = plan.timetable().getUtilizations();
        return new PlanTable("Utilization", uses.size(), plan)
                .with("machine", row -> uses.get(row).getMachine().getId())
                .with("busyShare", row -> uses.get(row).getBusyShare())
                .with("setupShare", row -> uses.get(row).getSetupShare())
                .with("blockedShare", row -> uses.get(row).getBlockedShare())
                .with("idleShare", row -> uses.get(row).getIdleShare());
    }

    static PlanTable summary(Plan plan) {
        List<KeyFigures.Figure> figures = KeyFigures.of(plan);
        return new PlanTable("Summary", figures.size(), plan)
                .with("figure", row -> figures.get(row).label())
                .with("value", row -> numberOrText(figures.get(row).value()))
                .with("detail", row -> figures.get(row).detail());
    }

    private static Object numberOrText(String text) {
        return text.matches("0|[1-9][0-9]{0,14}") ? new BigDecimal(text) : text;
    }

    private PlanTable withDues(IntFunction<Completion> done) {
        if (!plan.anyJob(job -> job.getDue() != null)) {
            return this;
        }
        return withDate("due", row -> done.apply(row).getJob().getDue())
                .with("due", row -> done.apply(row).getJob().getDue())
                .with("tardiness", row -> done.apply(row).getTardiness());
    }

    private PlanTable with(String heading, IntFunction<@Nullable Object> value) {
        columns.add(new Column(heading, value));
        return this;
    }

    private PlanTable withDate(String field, IntFunction<@Nullable BigDecimal> time) {
        return plan.hasDates()
                ? with(
                        field + "Date",
                        row -> Optional.ofNullable(time.apply(row))
                                .map(plan::dateOf)
                                .orElse(null))
                : this;
    }
}
