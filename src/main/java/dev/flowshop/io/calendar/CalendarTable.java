package dev.flowshop.io.calendar;

import dev.flowshop.domain.Machine;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.ColumnAssignment;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.text.FileLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the tables of shifts and of breaks share: the columns from and to, and the optional columns machine, station and
 * line. A row that names none of these is for the whole plant.
 */
public final class CalendarTable {
    /** The words of headings under which a row has a label for people. A "break" may be a lunch hour. */
    private static final Set<String> LABELS =
            Set.of("name", "shift", "holiday", "reason", "id", "no", "number", "code");

    private static final Pattern TIME_OR_DATE =
            Pattern.compile("[0-9]{1,2}:[0-9]{2}|[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]");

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
    CalendarTable(Table table, OtherColumns.Kind kind, List<ColumnRole> roles) {
        this.table = table;
        String names = roles.stream().map(ColumnRole::id).collect(Collectors.joining(", "));
        advice = "This table has the columns %s, and optionally machine, station and line.".formatted(names);
        columns = new ColumnAssignment(table, kind);
        columns.assignByHeading(roles);
        columns.assignStationBesideMachine();
        columns.assignByHeading(List.of(ColumnRole.MACHINE, ColumnRole.LINES));
        roles.forEach(role -> columns.require(role, advice));
        columns.unassigned().stream()
                .filter(heading -> !heading.words().isEmpty() && LABELS.containsAll(heading.words()))
                .forEach(columns::skip);
        columns.refuseUnassigned("machine, station, line, " + names);
    }

    /** A workbook's sheet with neither from nor to is about something else, such as who works which shift. */
    public static boolean recognizes(Table table) {
        return table.usedHeadings().stream()
                .anyMatch(heading -> ColumnRole.BEGINNING.matches(heading) || ColumnRole.END.matches(heading));
    }

    /** A skipped sheet is a doubt if two of its columns hold times of day or dates, as from and to would. */
    public static void reportSkipped(Table table, OtherColumns.Kind kind) {
        List<Row> sample = table.sample();
        List<String> bounds = table.usedHeadings().stream()
                .filter(heading -> !sample.isEmpty()
                        && sample.stream()
                                .allMatch(row -> TIME_OR_DATE
                                        .matcher(row.cell(heading.index()).text())
                                        .lookingAt()))
                .map(heading -> heading.cell().text())
                .toList();
        String skipped = "Skipped this sheet, since it has no columns from and to.";
        if (bounds.size() == 2) {
            table.doubt("%s To use it, give %s %s. Otherwise rename the sheet."
                    .formatted(
                            skipped,
                            kind.flag(ColumnRole.BEGINNING, bounds.get(0)),
                            kind.flag(ColumnRole.END, bounds.get(1))));
        } else {
            table.notice(skipped);
        }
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
