package dev.flowshop.io.line;

import dev.flowshop.domain.Machine;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.ColumnAssignment;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of settings, with its columns assigned. Each row is about a machine, a station of a machine, or a line. */
public final class LineTable {

    static final List<ColumnRole> TIMES = List.of(ColumnRole.AVAILABLE_FROM, ColumnRole.MIN_WAIT, ColumnRole.MAX_WAIT);

    /** The settings that all stations and lines share. */
    static final List<ColumnRole> OF_MACHINES = List.of(
            ColumnRole.BLOCKING,
            ColumnRole.BUFFER,
            ColumnRole.MIN_WAIT,
            ColumnRole.MAX_WAIT,
            ColumnRole.PAUSABLE,
            ColumnRole.STATIONS);

    private static final String COLUMNS =
            "machine, blocking, buffer, availableFrom, minWait, maxWait, pausable, stations, station, line, pinned";

    final Table table;
    final ColumnAssignment columns;

    public LineTable(Table table) {
        this(table, new ColumnAssignment(table, OtherColumns.Kind.LINE));
    }

    private LineTable(Table table, ColumnAssignment columns) {
        this.table = table;
        this.columns = columns;
        columns.assignStationBesideMachine();
        columns.assignByHeading(
                List.of(ColumnRole.MACHINE, ColumnRole.LINES, ColumnRole.AVAILABLE_FROM, ColumnRole.PINNED));
        columns.assignByHeading(OF_MACHINES);
    }

    /**
     * A workbook's sheet called "lines" or "stations", unless it is about something else, such as the lines of orders.
     * It must have a column with this role and no unknown one. If the jobs name lines, the plant needs the sheet,
     * so a mistake in it is refused.
     */
    public static Optional<LineTable> recognize(Table table, ColumnRole role, boolean jobsNameLines) {
        String reason;
        try {
            // --column does not reach these sheets, so their errors must not advise it.
            var settings = new LineTable(table, new ColumnAssignment(table));
            List<Heading> unknown = settings.columns.unknown();
            if (settings.columns.get(role) == null) {
                reason = role == ColumnRole.LINES ? "it has no column line" : "it has no columns machine and station";
            } else if (jobsNameLines || unknown.isEmpty()) {
                return Optional.of(settings);
            } else if (Stream.of(ColumnRole.AVAILABLE_FROM, ColumnRole.PINNED, ColumnRole.STATION)
                    .anyMatch(setting -> settings.columns.get(setting) != null)) {
                table.doubt(("Skipped this sheet, since its column %s is no setting, though others are. To use it,"
                                + " add the word" + " \"note\" to that heading. Otherwise rename the sheet.")
                        .formatted(unknown.get(0).cell().quoted()));
                return Optional.empty();
            } else {
                reason = "its column %s is no setting"
                        .formatted(unknown.get(0).cell().quoted());
            }
        } catch (FileException e) {
            if (jobsNameLines) {
                throw e;
            }
            reason = "two of its columns have the same meaning";
        }
        table.notice("Skipped this sheet, since %s.".formatted(reason));
        return Optional.empty();
    }

    /** Checks the columns, and adds the stations and lines that the rows name. */
    public void addNamesTo(PlantNames names) {
        if (columns.get(ColumnRole.LINES) == null) {
            columns.require(ColumnRole.MACHINE, "The line's settings have the columns " + COLUMNS + ".");
        }
        columns.refuseUnassigned(COLUMNS);
        int[] rowCount = {0};
        table.forEach(row -> {
            int most = FileLimits.MACHINES * (FileLimits.STATIONS + 1) + FileLimits.PRODUCTION_LINES;
            if (++rowCount[0] > most) {
                throw table.error(row.first(), FileLimits.exceeded(most, "row"));
            }
            Cell line = lineCell(row);
            Cell stations = columns.filledCell(ColumnRole.STATIONS, row);
            if (line != null) {
                names.addLine(table, line, line.name());
            } else if (columns.filledCell(ColumnRole.STATION, row) != null) {
                names.expectStations(table.name(machineCell(row), "machine"));
            } else if (stations != null) {
                names.listStations(table.name(machineCell(row), "machine"), stationIds(stations, machineCell(row)));
            }
        });
    }

    /** Null for a row that is about a machine or a station. */
    @Nullable
    Cell lineCell(Row row) {
        Heading lines = columns.get(ColumnRole.LINES);
        if (lines != null && columns.get(ColumnRole.MACHINE) == null) {
            table.name(row.cell(lines.index()), "line");
        }
        Cell line = columns.filledCell(ColumnRole.LINES, row);
        if (line != null
                && (columns.filledCell(ColumnRole.MACHINE, row) != null
                        || columns.filledCell(ColumnRole.STATION, row) != null)) {
            throw table.error(line, PlantParts.LINE_AND_MACHINE);
        }
        return line;
    }

    Cell machineCell(Row row) {
        return row.cell(Objects.requireNonNull(columns.get(ColumnRole.MACHINE)).index());
    }

    /** A cell of the column "stations" holds their number or their names. */
    List<String> stationIds(Cell cell, Cell machine) {
        List<String> names = PlantNames.split(cell);
        if (cell.isSkip()) {
            throw table.error(cell, "Give the number or the names of the stations, or leave the cell blank.");
        }
        Machine blank = table.at(machine, () -> Machine.of(machine.name()));
        return PlantParts.stationIds(table.at(
                cell,
                () -> names.size() == 1 && cell.isNumeric()
                        ? blank.withStations(table.numbers().count(cell))
                        : PlantParts.withStations(blank, names)));
    }
}
