package dev.flowshop.io.table;

import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a table with a row per operation: job, machine and time, and optionally station and line. */
final class OperationRowReader {
    private static final String MISSING_COLUMN_ADVICE =
            "A row per operation needs job, machine and time. Name yours, as with --column time=HEADING.";

    private final Table table;
    private final TimeParser times;
    private final List<String> listedMachines;
    private final ColumnAssignment columns;
    private final JobFieldReader fields;
    private final JobCollector collector;
    private final Heading jobColumn;
    private final Heading machineColumn;
    private final Heading timeColumn;

    /** Each machine's sort key for the line order: its step, or else the line number on which it first appears. */
    private final Map<String, Integer> steps = new LinkedHashMap<>();

    private final Set<String> jobIds = new HashSet<>();
    private final Map<String, JobCollector.PartialJob> partialJobs = new LinkedHashMap<>();

    /** By job id and lines, the index of the machine in the latest row. */
    private final Map<List<Object>, Integer> lastMachines = new HashMap<>();

    private final OperationTimes operationTimes;
    private final LineColumns lines;

    OperationRowReader(Table table, JobTableOptions options, PlantNames plant, TimeParser times) {
        this.table = table;
        this.times = times;
        listedMachines = options.machines().stream()
                .map(name -> new Cell(name, false, 0, 0).name())
                .toList();
        columns = ColumnAssignment.ofJobTable(
                table, ColumnRole.OF_OPERATIONS, options, ColumnAssignment::assignStationBesideMachine);
        lines = new LineColumns(table, columns, plant);
        if (columns.get(ColumnRole.JOB) == null) {
            columns.unassigned().stream()
                    .filter(ColumnHints::isLabel)
                    .findFirst()
                    .ifPresent(label -> columns.assign(ColumnRole.JOB, label));
        }
        jobColumn = columns.require(ColumnRole.JOB, MISSING_COLUMN_ADVICE);
        machineColumn = columns.require(ColumnRole.MACHINE, MISSING_COLUMN_ADVICE);
        timeColumn = columns.require(ColumnRole.TIME, MISSING_COLUMN_ADVICE);
        if (columns.get(ColumnRole.STEP) == null) {
            columns.unassigned().stream()
                    .filter(this::holdsSteps)
                    .findFirst()
                    .ifPresent(step -> columns.assign(ColumnRole.STEP, step));
        }
        AfterColumn.assignAmongOperations(table, columns);
        fields = new JobFieldReader(table, columns, times);
        collector = new JobCollector(table, lines);
        operationTimes = new OperationTimes(table, columns, plant, times);
    }

    /**
     * Whether the column holds steps: one fixed number per machine. A heading such as "Operation" is not enough, since
     * that column may also hold names or running numbers.
     */
    private boolean holdsSteps(Heading heading) {
        Map<String, String> numbers = new HashMap<>();
        return heading.key().matches("op|operation(number|nr)?|seq|sequence")
                && table.sample().stream()
                        .filter(row -> !ColumnHints.isTotal(row.first()))
                        .allMatch(row -> {
                            String number = row.cell(heading.index()).text();
                            return number.matches("[0-9]{1,9}")
                                    && number.equals(numbers.computeIfAbsent(
                                            row.cell(machineColumn.index()).name(), machine -> number));
                        });
    }

    /** Whether the headings or options name a column of machines, beside one of jobs or times. */
    static boolean recognizes(Table table, JobTableOptions options) {
        Predicate<ColumnRole> present = field -> options.columns().containsKey(field)
                || table.usedHeadings().stream()
                        .anyMatch(heading -> field.matches(heading)
                                && options.ignored().stream().noneMatch(heading::isCalled));
        return present.test(ColumnRole.MACHINE) && (present.test(ColumnRole.TIME) || present.test(ColumnRole.JOB));
    }

    JobTableReader.Content read() {
        checkOtherColumns();
        times.takeUnitFrom(List.of(timeColumn));
        table.forEach(this::scanRow);
        if (jobIds.isEmpty()) {
            throw table.error("There are no operations below this header.");
        }
        List<String> line = lineOrder();
        Map<String, Integer> machineIndexes = new HashMap<>();
        line.forEach(machine -> machineIndexes.put(machine, machineIndexes.size()));
        table.forEach(row -> readRow(row, machineIndexes));
        boolean orderStated = !listedMachines.isEmpty()
                || (columns.get(ColumnRole.STEP) != null
                        && Set.copyOf(steps.values()).size() == steps.size());
        operationTimes.checkMissingRows(partialJobs, line, orderStated);
        partialJobs.forEach(collector::add);
        return new JobTableReader.Content(
                line.stream()
                        .map(id -> new JobTableReader.Step(id, machineColumn.cell(), operationTimes.stationsOf(id)))
                        .toList(),
                collector.jobs(),
                collector.sequences(),
                columns.headingsOf(ColumnRole.OPTIONAL_JOB_FIELDS));
    }

    private void checkOtherColumns() {
        for (Heading heading : Stream.concat(Stream.of(timeColumn), columns.unassigned().stream())
                .toList()) {
            if (ColumnHints.isAboutSetups(heading)) {
                throw table.error(
                        heading.cell(),
                        "Setup times go in a table of their own, with --setups. Skip this column with --ignore.");
            }
        }
        columns.unassigned().forEach(columns::skip);
        columns.reportSkipped("");
    }

    /** The first pass: collects the jobs and machines, and observes how numbers and dates are written. */
    private void scanRow(Row row) {
        if (ColumnHints.isTotal(row.first())) {
            return;
        }
        Cell job = row.cell(jobColumn.index());
        Cell machine = row.cell(machineColumn.index());
        if (jobIds.add(table.name(job, "job")) && jobIds.size() > FileLimits.JOBS) {
            throw table.error(job, FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        Cell stepCell = columns.get(ColumnRole.STEP) == null
                ? null
                : row.cell(Objects.requireNonNull(columns.get(ColumnRole.STEP)).index());
        int step = stepCell == null
                ? row.line()
                : table.at(stepCell, () -> table.numbers().count(stepCell));
        Integer earlier = steps.putIfAbsent(table.name(machine, "machine"), step);
        if (steps.size() > FileLimits.MACHINES) {
            throw table.error(machine, FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
        if (stepCell != null && listedMachines.isEmpty() && earlier != null && earlier != step) {
            throw table.error(
                    stepCell,
                    "Machine %s is step %d of an earlier job. All jobs visit the machines in one order."
                            .formatted(machine.quoted(), earlier));
        }
        fields.observe(row);
        table.numbers().observe(row.cell(timeColumn.index()));
    }

    private List<String> lineOrder() {
        if (listedMachines.isEmpty()) {
            return steps.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
        }
        if (listedMachines.size() != steps.size() || !steps.keySet().equals(Set.copyOf(listedMachines))) {
            throw table.error(
                    machineColumn.cell(),
                    "--machines must list each of the table's machines once: %s."
                            .formatted(Messages.list(steps.keySet())));
        }
        return listedMachines;
    }

    private void readRow(Row row, Map<String, Integer> machineIndexes) {
        if (ColumnHints.isTotal(row.first())) {
            table.notice("Skipped the row %s.".formatted(row.first().quoted()));
            return;
        }
        Cell job = row.cell(jobColumn.index());
        Cell machine = row.cell(machineColumn.index());
        JobCollector.PartialJob partial =
                partialJobs.computeIfAbsent(job.name(), id -> new JobCollector.PartialJob(job, machineIndexes.size()));
        int machineIndex = Objects.requireNonNull(machineIndexes.get(machine.name()));
        List<String> rowLines = lines.read(row, job.name());
        lines.checkSize(job, partialJobs.size(), machineIndexes.size());
        if (!partial.routes.add(rowLines, machineIndex, operationTimes.read(row, job.name(), machine.name()))) {
            throw table.error(
                    machine,
                    "Job %s has an earlier row for machine %s.%s"
                            .formatted(job.quoted(), machine.quoted(), operationTimes.adviceOnRepeatedRow()));
        }
        Integer last = lastMachines.put(List.of(job.name(), rowLines), machineIndex);
        if (last != null && machineIndex < last && listedMachines.isEmpty() && columns.get(ColumnRole.STEP) == null) {
            throw table.error(
                    machine,
                    "Job %s lists the machines in another order than the rows before. Give the line's order with"
                                    .formatted(job.quoted())
                            + " --machines.");
        }

        partial.values = fields.read(row, partial.values);
    }
}
