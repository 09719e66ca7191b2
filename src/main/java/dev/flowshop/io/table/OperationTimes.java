package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ParseCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the times and stations in a table with a row per operation, and decides what a missing row means. */
final class OperationTimes {

    private final Table table;
    private final ColumnAssignment columns;
    private final PlantNames plant;
    private final TimeParser times;
    private final Heading timeColumn;

    /** Equal times share one object, since those of all rows are held at once. */
    private final ParseCache<ProcessingTime> cache = new ParseCache<>();

    /** By machine, in the order in which the rows name them. */
    private final Map<String, List<String>> stations = new HashMap<>();

    OperationTimes(Table table, ColumnAssignment columns, PlantNames plant, TimeParser times) {
        this.table = table;
        this.columns = columns;
        this.plant = plant;
        this.times = times;
        timeColumn = Objects.requireNonNull(columns.get(ColumnRole.TIME));
    }

    /** A row with no station holds for any station. */
    ProcessingTime read(Row row, String jobId, String machine) {
        Cell cell = row.cell(timeColumn.index());
        ProcessingTime time = times.processingTime(table, timeColumn, cell, jobId);
        Cell station = columns.filledCell(ColumnRole.STATION, row);
        if (station == null || station.isDash()) {
            return cache.get(time.toString(), text -> time);
        }
        if (time.isSkip()) {
            throw table.error(
                    cell,
                    ("If job %s skips machine %s, name no station in this row. If it may not use this station,"
                                    + " delete the row.")
                            .formatted(quote(jobId), quote(machine)));
        }
        return ProcessingTime.byStation(Map.of(stationId(station, machine), time.getShortest()));
    }

    private String stationId(Cell cell, String machine) {
        String name = plant.station(table, cell, machine, cell.name());
        List<String> known = stations.computeIfAbsent(machine, id -> new ArrayList<>());
        return PlantNames.match(known, name).orElseGet(() -> {
            if (known.size() == FileLimits.STATIONS) {
                throw table.error(cell, FileLimits.exceeded(FileLimits.STATIONS, "station") + " It is per machine.");
            }
            known.add(name);
            return name;
        });
    }

    List<String> stationsOf(String machine) {
        return stations.getOrDefault(machine, List.of());
    }

    String adviceOnRepeatedRow() {
        if (columns.get(ColumnRole.STATION) != null || columns.get(ColumnRole.LINES) != null) {
            return " Give each of these rows its own station or line.";
        }
        return " If the rows are for different stations or lines, name that column, as with --column station=HEADING or"
                + " --column lines=HEADING.";
    }

    /**
     * A job skips a machine for which it has no row only if the order of the machines is stated. Otherwise the rows may
     * not show that order, and two machines that no job shares may be parallel stations.
     */
    void checkMissingRows(Map<String, JobCollector.PartialJob> jobs, List<String> machines, boolean orderStated) {
        Set<String> skipping = new LinkedHashSet<>();
        Set<String> skipped = new LinkedHashSet<>();
        jobs.forEach((id, job) -> {
            for (int k = 0; k < machines.size(); k++) {
                if (job.routes.mentions(k)) {
                    checkEveryLine(id, job, k, machines.get(k));
                } else if (orderStated) {
                    skipping.add(id);
                    skipped.add(machines.get(k));
                } else {
                    throw table.error(
                            job.idCell,
                            ("Job %s has no row for machine %s. Add one, with a time of 0 if it only passes through. If"
                                            + " jobs skip the machines that they have no row for, give the line's order"
                                            + " with --machines.")
                                    .formatted(quote(id), quote(machines.get(k))));
                }
            }
        });
        if (!skipping.isEmpty()) {
            table.notice("A missing row counts as a skip. That concerns the %s and the %s."
                    .formatted(Messages.named("job", skipping), Messages.named("machine", skipped)));
        }
    }

    private void checkEveryLine(String id, JobCollector.PartialJob job, int index, String machine) {
        job.routes.lineWithout(index, plant.lines()).ifPresent(line -> {
            throw table.error(
                    job.idCell,
                    ("Job %s has no row for machine %s on line %s. Add one, with a dash for a skip. To keep the job off"
                                    + " that line, name its lines in each of its rows.")
                            .formatted(quote(id), quote(machine), quote(line)));
        });
    }
}
