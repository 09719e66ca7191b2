package dev.flowshop.io.calendar;

import dev.flowshop.domain.Machine;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.ColumnAssignment;
import dev.flowshop.io.text.FileLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the tables of shifts and of breaks share: the columns from and to, and the optional columns machine, station and
 * line. A row that names none of these is for the whole plant.
 */
public final class CalendarTable {
    /** The keys of headings under which a row has a label for people. A "break" may be a lunch hour. */
    private static final Set<String> LABELS = Set.of("name", "shift", "holiday", "reason");

    /** The rows' values, in the order of the table. */
    record Entries<T>(List<T> ofPlant, Map<CalendarOwner, List<T>> byOwner) {
        int count() {
            return ofPlant.size()
                    + byOwner.values().stream().mapToInt(List::size).sum();
        }
    }

    private final Table table;
    private final ColumnAssignment columns;
    private final String advice;

    /** @param roles the required columns */
    CalendarTable(Table table, List<ColumnRole> roles) {
        this.table = table;
        String names = roles.stream().map(ColumnRole::id).collect(Collectors.joining(", "));
        advice = "This table has the columns %s, and optionally machine, station and line.".formatted(names);
        columns = new ColumnAssignment(table);
        columns.assignByHeading(roles);
        columns.assignStationBesideMachine();
        columns.assignByHeading(List.of(ColumnRole.MACHINE, ColumnRole.LINES));
        roles.forEach(role -> columns.require(role, advice));
        columns.unassigned().stream()
                .filter(heading -> LABELS.contains(heading.key()))
                .forEach(columns::skip);
        columns.refuseUnassigned("machine, station, line, " + names);
    }

    /** A workbook's sheet with neither from nor to is about something else, such as who works which shift. */
    public static boolean recognizes(Table table) {
        return table.usedHeadings().stream()
                .anyMatch(heading -> ColumnRole.BEGINNING.matches(heading) || ColumnRole.END.matches(heading));
    }

    Heading heading(ColumnRole role) {
        return columns.require(role, advice);
    }

    /** The row's cell in a required column. A blank one is refused. */
    Cell cell(ColumnRole role, Row row) {
        Cell cell = row.cell(heading(role).index());
        if (cell.isBlank()) {
            throw table.error(cell, "The cell is blank. Each row needs its \"%s\".".formatted(role.id()));
        }
        return cell;
    }

    /** @param limit the most rows for the plant, and for each line, machine and station */
    <T> Entries<T> read(PlantParts plant, Function<Row, T> value, int limit, String noun) {
        var entries = new Entries<T>(new ArrayList<>(), new LinkedHashMap<>());
        table.forEach(row -> {
            CalendarOwner owner = ownerOf(row, plant);
            List<T> ofOwner = owner == null
                    ? entries.ofPlant()
                    : entries.byOwner().computeIfAbsent(owner, key -> new ArrayList<>());
            if (ofOwner.size() == limit) {
                throw table.error(row.first(), FileLimits.exceeded(limit, noun));
            }
            ofOwner.add(value.apply(row));
        });
        return entries;
    }

    /** Null for the whole plant. */
    private @Nullable CalendarOwner ownerOf(Row row, PlantParts plant) {
        Cell line = columns.filledCell(ColumnRole.LINES, row);
        Cell name = columns.filledCell(ColumnRole.MACHINE, row);
        Cell station = columns.filledCell(ColumnRole.STATION, row);
        if (name == null) {
            if (station != null) {
                throw table.error(station, "Name the machine of station %s too.".formatted(station.quoted()));
            }
            return line == null
                    ? null
                    : new CalendarOwner(plant.findLine(table, line).getId(), null, null);
        }
        if (line != null) {
            throw table.error(line, PlantParts.LINE_AND_MACHINE);
        }
        Machine machine = plant.find(table, name);
        return new CalendarOwner(
                null,
                machine.getId(),
                station == null
                        ? null
                        : plant.findStation(table, machine, station).getId());
    }
}
