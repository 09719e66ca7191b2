package dev.flowshop.io.table;

import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.routing.LineOrder;
import dev.flowshop.io.routing.LotSetups;
import dev.flowshop.io.routing.OperationColumns;
import dev.flowshop.io.routing.OperationTimes;
import dev.flowshop.io.routing.Routes;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row per operation: job, machine and time, and optionally step, setup, station and line. */
final class OperationRowReader {
    private static final String MISSING_COLUMN_ADVICE =
            "A row per operation needs job, machine and time. Name yours, as with --column %s=HEADING.";

    private final Table table;
    private final JobTableOptions options;
    private final PlantNames plant;
    private final TimeParser times;
    private final ColumnAssignment columns;
    private final JobFieldReader fields;
    private final JobCollector collector;
    private final Heading jobColumn;
    private final Heading machineColumn;
    private final Heading timeColumn;
    private final @Nullable Heading stepColumn;
    private final @Nullable Heading setupColumn;
    private final LineColumns lines;
    private final Map<String, JobCollector.PartialJob> partialJobs = new LinkedHashMap<>();
    private final Map<String, Integer> machineIndexes = new HashMap<>();

    OperationRowReader(
            Table table,
            JobTableOptions options,
            PlantNames plant,
            TimeParser times,
            @Nullable OrderTableReader orders) {
        this.table = table;
        this.options = options;
        this.plant = plant;
        this.times = times;
        columns = flaggedColumns(table, options);
        OperationColumns evidence = evidence(table, columns);
        evidence.found().forEach((role, heading) -> {
            if (!heading.equals(columns.get(role))) {
                columns.assign(role, heading, role.matches(heading) ? "by its heading" : "by its heading and cells");
            }
        });
        if (!ColumnRole.STATION.matches(evidence.found()
                .getOrDefault(ColumnRole.MACHINE, table.usedHeadings().get(0)))) {
            columns.assignByHeading(List.of(ColumnRole.STATION));
        }
        JobFieldReader.assignFields(columns, options.lots());
        lines = new LineColumns(table, columns, plant);
        jobColumn = require(ColumnRole.JOB);
        machineColumn = require(ColumnRole.MACHINE);
        evidence.checkTimeIsClear();
        setupColumn = LotSetups.ofOperations(table, JobFieldReader.sample(table), columns.unassigned(), options.lots());
        timeColumn = require(ColumnRole.TIME);
        stepColumn = evidence.steps();
        if (setupColumn != null) {
            columns.explain(columns.take(setupColumn), "the setup of a lot", "by its heading");
        }
        AfterColumn.assignAmongOperations(table, columns);
        evidence.raiseDoubts(columns.unassigned());
        columns.unassigned().forEach(columns::skip);
        columns.reportSkipped("");
        fields = new JobFieldReader(table, columns, times);
        collector = new JobCollector(table, columns, lines, options, orders);
        collector.checkLots(setupColumn != null);
    }

    private Heading require(ColumnRole role) {
        return columns.require(role, MISSING_COLUMN_ADVICE.formatted(role.id()));
    }

    private static ColumnAssignment flaggedColumns(Table table, JobTableOptions options) {
        return ColumnAssignment.ofJobTable(table, Set.of(), options, columns -> {});
    }

    private static OperationColumns evidence(Table table, ColumnAssignment columns) {
        Map<ColumnRole, Heading> given = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : ColumnRole.OF_OPERATIONS) {
            Optional.ofNullable(columns.get(role)).ifPresent(heading -> given.put(role, heading));
        }
        return new OperationColumns(
                table,
                JobFieldReader.sample(table),
                given,
                columns.unassigned(),
                ColumnHints::isLabel,
                ColumnHints::isDescriptive);
    }

    /** Whether the headings or options name a column of machines beside one of jobs or times, or the rows show one. */
    static boolean recognizes(Table table, JobTableOptions options) {
        List<Heading> headings = table.usedHeadings();
        List<Heading> open = headings.stream()
                .filter(heading -> options.ignored().stream().noneMatch(heading::isCalled))
                .toList();
        Predicate<ColumnRole> present =
                field -> options.columns().containsKey(field) || open.stream().anyMatch(field::matches);
        if (present.test(ColumnRole.MACHINE) && (present.test(ColumnRole.TIME) || present.test(ColumnRole.JOB))) {
            return true;
        }
        if (headings.size() > FileLimits.MACHINES
                || headings.stream()
                        .anyMatch(heading -> options.machines().stream().anyMatch(heading::isCalled))) {
            return false;
        }
        Map<ColumnRole, Heading> given = new EnumMap<>(ColumnRole.class);
        options.columns()
                .forEach((role, name) -> open.stream()
                        .filter(heading -> heading.isCalled(name))
                        .findFirst()
                        .ifPresent(heading -> given.put(role, heading)));
        return new OperationColumns(
                        table,
                        JobFieldReader.sample(table),
                        given,
                        open.stream()
                                .filter(heading -> !given.containsValue(heading))
                                .toList(),
                        ColumnHints::isLabel,
                        ColumnHints::isDescriptive)
                .showOperations();
    }

    JobTableReader.Content read() {
        times.takeUnitFrom(setupColumn == null ? List.of(timeColumn) : List.of(timeColumn, setupColumn));
        Routes routes = scan();
        List<String> listed = options.machines().stream()
                .map(name -> new Cell(name, false, 0, 0).name())
                .toList();
        var order = new LineOrder(table, routes, stepColumn, options.columns().containsKey(ColumnRole.STEP), listed);
        order.line().forEach(machine -> machineIndexes.put(machine, machineIndexes.size()));
        var operations = new OperationTimes(table, plant, routes, order);
        table.forEach(row -> readRow(row, order, operations));
        partialJobs.values().forEach(job -> operations.checkMissingRows(job.idCell, job.routes));
        operations.reportSkips();
        partialJobs.forEach(collector::add);
        return new JobTableReader.Content(
                order.line().stream()
                        .map(id -> new JobTableReader.Step(id, machineColumn.cell(), operations.stationsOf(id)))
                        .toList(),
                collector.jobs(),
                collector.sequences(),
                collector.fieldHeadings());
    }

    /** The first pass: collects the routes, and observes how numbers and dates are written. */
    private Routes scan() {
        var routes = new Routes(
                table,
                stepColumn != null
                        && ColumnRole.STEP.matches(stepColumn)
                        && !lines.rowsNameLines()
                        && options.machines().isEmpty());
        table.forEach(row -> {
            if (!ColumnHints.isTotal(row.first())) {
                routes.add(
                        row.cell(jobColumn.index()),
                        row.cell(machineColumn.index()),
                        stepColumn == null ? null : row.cell(stepColumn.index()));
                fields.observe(row);
                table.numbers().observe(row.cell(timeColumn.index()));
                if (setupColumn != null) {
                    table.numbers().observe(row.cell(setupColumn.index()));
                }
            }
        });
        routes.finish();
        return routes;
    }

    private void readRow(Row row, LineOrder order, OperationTimes operations) {
        if (ColumnHints.isTotal(row.first())) {
            table.notice("Skipped the row %s.".formatted(row.first().quoted()));
            return;
        }
        Cell job = row.cell(jobColumn.index());
        Cell machine = row.cell(machineColumn.index());
        JobCollector.PartialJob partial =
                partialJobs.computeIfAbsent(job.name(), id -> new JobCollector.PartialJob(job, machineIndexes.size()));
        String stage = order.stageOf(machine.name());
        int index = Objects.requireNonNull(machineIndexes.get(stage));
        List<String> rowLines = lines.read(row, job.name());
        lines.checkSize(job, partialJobs.size(), machineIndexes.size());
        partial.values = fields.read(row, partial.values);
        Cell cell = row.cell(timeColumn.index());
        ProcessingTime time = fields.time(row, timeColumn, setupColumn, job.name(), options.blankSkips());
        Cell station = operations.station(machine, columns.filledCell(ColumnRole.STATION, row));
        if (station != null && time.isSkip()) {
            if (cell.isBlank() || station.equals(machine)) {
                return;
            }
            throw table.error(
                    cell,
                    ("If job %s skips machine %s, name no station in this row. If it may not use this station,"
                                    + " delete the row.")
                            .formatted(job.quoted(), machine.quoted()));
        }
        if (!partial.routes.add(rowLines, index, operations.on(stage, station, time))) {
            throw table.error(
                    machine,
                    "Job %s has an earlier row for machine %s.%s"
                            .formatted(job.quoted(), machine.quoted(), adviceOnRepeatedRow()));
        }
        if (setupColumn != null) {
            partial.setups.add(
                    rowLines, index, operations.on(stage, station, ProcessingTime.of(fields.setup(row, setupColumn))));
        }
    }

    private String adviceOnRepeatedRow() {
        String revisit = " A job visits a machine once: join operations that follow each other there into one row.";
        if (columns.get(ColumnRole.STATION) != null || columns.get(ColumnRole.LINES) != null) {
            return " Give each of these rows its own station or line." + revisit;
        }
        return revisit
                + " If the rows are for different stations or lines, name that column, as with --column"
                + " station=HEADING or"
                + " --column lines=HEADING.";
    }
}
