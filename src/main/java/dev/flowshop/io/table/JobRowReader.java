package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.io.plant.MachineColumns;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.routing.LotSetups;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row per job and a column per machine or station. A job may have more rows, for other lines. */
final class JobRowReader {
    private final Table table;
    private final TimeParser times;
    private final JobRowColumns classified;
    private final List<MachineColumns> machines;
    private final List<Heading> timeColumns;
    private final LineColumns lines;
    private final ColumnAssignment columns;
    private final JobFieldReader fields;
    private final JobCollector collector;

    /** The jobs that may have further rows, for other lines. */
    private final Map<String, JobCollector.PartialJob> partialJobs = new LinkedHashMap<>();

    /** The columns of the lots' setups, by the column of times that each belongs to. */
    private final Map<Heading, Heading> setups = new HashMap<>();

    private final boolean blankSkips;
    private int rowCount;

    JobRowReader(
            Table table,
            JobTableOptions options,
            PlantNames plant,
            TimeParser times,
            @Nullable OrderTableReader orders) {
        this.table = table;
        this.times = times;
        blankSkips = options.blankSkips();
        classified = new JobRowColumns(table, options, plant, assignment -> takeLotColumns(assignment, options));
        machines = classified.machines();
        timeColumns = machines.stream()
                .flatMap(machine -> machine.headings().stream())
                .toList();
        lines = classified.lines();
        columns = classified.assignment();
        fields = new JobFieldReader(table, columns, times);
        collector = new JobCollector(table, columns, lines, options, orders);
        collector.checkLots(!setups.isEmpty());
    }

    private void takeLotColumns(ColumnAssignment assignment, JobTableOptions options) {
        if (options.lots() || options.machines().isEmpty()) {
            List<Heading> open = assignment.unassigned();
            List<Heading> candidates = table.usedHeadings().stream()
                    .filter(heading -> open.contains(heading)
                            || options.machines().stream().anyMatch(heading::isCalled))
                    .toList();
            setups.putAll(LotSetups.ofMachines(table, candidates, options.lots()));
            setups.values().stream()
                    .sorted(Comparator.comparingInt(Heading::index))
                    .forEach(setup ->
                            assignment.explain(assignment.take(setup), "the setup of a lot", "by its heading"));
        }
        if (options.lots()) {
            JobFieldReader.assignFields(assignment, true);
        }
    }

    JobTableReader.Content read() {
        times.takeUnitFrom(
                Stream.concat(timeColumns.stream(), setups.values().stream()).toList());
        table.forEach(this::scanRow);
        if (rowCount == 0) {
            throw table.error("There are no jobs below this header.");
        }
        int[] jobNumber = {0};
        table.forEach(row -> readRow(row, ++jobNumber[0]));
        partialJobs.forEach(collector::add);
        List<Job> jobs = collector.jobs();
        classified.refuseSums(machines, jobs);
        return new JobTableReader.Content(
                machines.stream()
                        .map(machine -> new JobTableReader.Step(
                                machine.id(), machine.first().cell(), machine.stations()))
                        .toList(),
                jobs,
                collector.sequences(),
                collector.fieldHeadings());
    }

    /** The first pass: counts the rows, and observes how numbers and dates are written. */
    private void scanRow(Row row) {
        boolean total = ColumnHints.isTotal(row.first());
        int rowsPerJob = lines.rowsNameLines() ? FileLimits.PRODUCTION_LINES + 1 : 1;
        if (++rowCount > FileLimits.JOBS * rowsPerJob + (total ? 1 : 0)) {
            throw table.error(row.first(), FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        fields.observe(row);
        timeColumns.forEach(heading -> table.numbers().observe(row.cell(heading.index())));
        setups.values().forEach(heading -> table.numbers().observe(row.cell(heading.index())));
    }

    private void readRow(Row row, int jobNumber) {
        if (ColumnHints.isTotal(row.first())) {
            table.notice("Skipped the row %s.".formatted(row.first().quoted()));
            return;
        }
        Heading ids = columns.get(ColumnRole.JOB);
        Cell idCell = ids == null ? row.first() : row.cell(ids.index());
        String id = ids == null ? String.valueOf(jobNumber) : table.name(idCell, "job");
        JobCollector.PartialJob job =
                partialJobs.computeIfAbsent(id, key -> new JobCollector.PartialJob(idCell, machines.size()));
        if (partialJobs.size() > FileLimits.JOBS) {
            throw table.error(idCell, FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        List<String> rowLines = lines.read(row, id);
        lines.checkSize(idCell, partialJobs.size(), machines.size());
        for (int k = 0; k < machines.size(); k++) {
            if (!job.routes.add(rowLines, k, time(machines.get(k), row, id, jobNumber == 1))) {
                throw table.error(
                        idCell,
                        "Job %s has an earlier row for the same lines. Give each row its own id or lines."
                                .formatted(quote(id)));
            }
            if (!setups.isEmpty()) {
                job.setups.add(rowLines, k, setup(machines.get(k), row));
            }
        }
        job.values = fields.read(row, job.values);
        if (!lines.rowsNameLines()) {
            partialJobs.clear();
            collector.add(id, job);
        }
    }

    private ProcessingTime setup(MachineColumns machine, Row row) {
        List<BigDecimal> each = machine.headings().stream()
                .map(setups::get)
                .map(column -> column == null ? BigDecimal.ZERO : fields.setup(row, column))
                .toList();
        Map<String, BigDecimal> byStation = new HashMap<>();
        for (int i = 0; i < machine.stations().size(); i++) {
            byStation.put(machine.stations().get(i), each.get(i));
        }
        return byStation.isEmpty() ? ProcessingTime.of(each.get(0)) : ProcessingTime.byStation(byStation);
    }

    private ProcessingTime time(MachineColumns machine, Row row, String jobId, boolean firstRow) {
        if (!machine.stations().isEmpty()) {
            return machine.timesByStation(
                    table, row, jobId, blankSkips, (heading, cell) -> times.duration(table, heading, cell));
        }
        try {
            return fields.time(row, machine.first(), setups.get(machine.first()), jobId, blankSkips);
        } catch (FileException e) {
            boolean noTimes = firstRow && classified.mayBeNoMachine(machine.first());
            throw noTimes ? e.withAdvice("If the column is no machine, skip it with --ignore.") : e;
        }
    }
}
