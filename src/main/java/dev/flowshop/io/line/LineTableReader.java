package dev.flowshop.io.line;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.ColumnAssignment;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.Waits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Applies a table of settings to the machines, stations and lines. A machine's field has a {@link ColumnRole}, is
 * listed in {@link LineTable} and is set in {@link #withSettings} or {@link #withTimeRules}.
 */
public final class LineTableReader {
    private final LineTable settings;
    private final Table table;
    private final ColumnAssignment columns;
    private final PlantParts plant;
    private final TimeParser times;
    private final Set<String> seenMachines = new HashSet<>();
    private final Set<List<String>> seenStations = new HashSet<>();
    private final Set<String> seenLines = new HashSet<>();
    private final Map<String, Integer> pinnedCounts = new HashMap<>();

    private LineTableReader(LineTable settings, PlantParts plant, TimeParser times) {
        this.settings = settings;
        this.plant = plant;
        this.times = times;
        table = settings.table;
        columns = settings.columns;
    }

    /** Returns the number of pinned jobs of each line for which the table gives one. */
    public static Map<String, Integer> apply(LineTable settings, PlantParts plant, TimeParser times, ReadLog log) {
        var reader = new LineTableReader(settings, plant, times);
        reader.read();
        log.summary("Read %s: settings of %s.".formatted(settings.table.source(), reader.describe()));
        return reader.pinnedCounts;
    }

    private String describe() {
        List<String> counts = new ArrayList<>();
        if (!seenMachines.isEmpty() || (seenStations.isEmpty() && seenLines.isEmpty())) {
            counts.add(Messages.count(seenMachines.size(), "machine"));
        }
        if (!seenStations.isEmpty()) {
            counts.add(Messages.count(seenStations.size(), "station"));
        }
        if (!seenLines.isEmpty()) {
            counts.add(Messages.count(seenLines.size(), "line"));
        }
        return String.join(" and ", counts);
    }

    private void read() {
        table.forEach(row -> LineTable.TIMES.stream()
                .map(role -> columns.filledCell(role, row))
                .filter(Objects::nonNull)
                .forEach(cell -> times.observe(table, cell)));
        LineTable.TIMES.stream()
                .map(columns::get)
                .filter(Objects::nonNull)
                .forEach(heading -> times.assumeUnitOf(table, heading));
        List<Row> stationRows = new ArrayList<>();
        table.forEach(row -> {
            Cell line = settings.lineCell(row);
            if (line != null) {
                readLine(row, line);
                return;
            }
            refuse(row, List.of(ColumnRole.PINNED), "Jobs are pinned on a line. Move this to the row of a line.");
            if (columns.filledCell(ColumnRole.STATION, row) == null) {
                readMachine(row);
            } else {
                stationRows.add(row);
            }
        });
        // A machine that has no stations yet gets those that have a row. For any other, a new name is a mistake.
        Set<String> withoutStations = plant.machines().stream()
                .filter(machine -> machine.getStations().isEmpty())
                .map(Machine::getId)
                .collect(Collectors.toSet());
        stationRows.forEach(row -> readStation(row, withoutStations));
    }

    private void readMachine(Row row) {
        Cell name = settings.machineCell(row);
        Machine machine = plant.find(table, name);
        refuseRepeated(seenMachines.add(machine.getId()), "machine", name);
        Cell stations = columns.filledCell(ColumnRole.STATIONS, row);
        if (stations != null) {
            machine = PlantParts.withStations(machine, settings.stationIds(stations, name));
        }
        plant.replace(withTimeRules(withSettings(machine, row), row));
    }

    private void readStation(Row row, Set<String> machinesWithoutStations) {
        refuse(row, LineTable.OF_MACHINES, "All stations of a machine share this. Move it to a row with no station.");
        Cell name = Objects.requireNonNull(columns.filledCell(ColumnRole.STATION, row));
        Machine machine = plant.find(table, settings.machineCell(row));
        String machineId = machine.getId();
        List<String> ids = new ArrayList<>(PlantParts.stationIds(machine));
        if (machinesWithoutStations.contains(machineId)
                && PlantNames.match(ids, name.name()).isEmpty()) {
            ids.add(name.name());
            plant.replace(table.at(name, () -> PlantParts.withStations(machine, ids)));
        }
        Station station = plant.findStation(table, plant.machine(machineId), name);
        refuseRepeated(seenStations.add(List.of(machineId, station.getId())), "station", name);
        availableFrom(row).ifPresent(time -> plant.replace(machineId, station.withAvailableFrom(time)));
    }

    private void readLine(Row row, Cell name) {
        refuse(row, LineTable.OF_MACHINES, "All lines share this. Move it to the row of a machine.");
        ProductionLine line = plant.findLine(table, name);
        refuseRepeated(seenLines.add(line.getId()), "line", name);
        availableFrom(row).ifPresent(time -> plant.replace(line.withAvailableFrom(time)));
        Cell pinned = columns.filledCell(ColumnRole.PINNED, row);
        if (pinned != null) {
            int count = table.at(pinned, () -> table.numbers().count(pinned));
            if (count > line.getSequence().size()) {
                throw table.error(
                        pinned,
                        "Line %s has only %s to pin. Pin fewer, or name it in more jobs' column \"current line\"."
                                .formatted(
                                        name.quoted(),
                                        Messages.count(line.getSequence().size(), "job")));
            }
            pinnedCounts.put(line.getId(), count);
        }
    }

    private void refuse(Row row, List<ColumnRole> misplaced, String problem) {
        for (ColumnRole role : misplaced) {
            Cell cell = columns.filledCell(role, row);
            if (cell != null) {
                throw table.error(cell, problem);
            }
        }
    }

    private void refuseRepeated(boolean isNew, String kind, Cell name) {
        if (!isNew) {
            throw table.error(name, "An earlier row is about %s %s too.".formatted(kind, name.quoted()));
        }
    }

    private Optional<BigDecimal> availableFrom(Row row) {
        return Optional.ofNullable(columns.filledCell(ColumnRole.AVAILABLE_FROM, row))
                .map(cell ->
                        times.readyTime(table, Objects.requireNonNull(columns.get(ColumnRole.AVAILABLE_FROM)), cell));
    }

    private Machine withSettings(Machine machine, Row row) {
        Cell rule = columns.filledCell(ColumnRole.BLOCKING, row);
        Cell buffer = columns.filledCell(ColumnRole.BUFFER, row);

        // A blocking rule and a buffer are two ways to say what follows the machine, so giving either resets both.
        Machine cleared =
                rule == null && buffer == null ? machine : machine.withBuffer(0).withBlocking(BlockingRule.RSB);
        Machine ruled =
                rule == null ? cleared : table.at(rule, () -> cleared.withBlocking(BlockingRule.fromId(rule.text())));
        Machine buffered = buffer == null
                ? ruled
                : table.at(buffer, () -> ruled.withBuffer(table.numbers().count(buffer)));
        return availableFrom(row).map(buffered::withAvailableFrom).orElse(buffered);
    }

    private Machine withTimeRules(Machine machine, Row row) {
        Cell pausable = columns.filledCell(ColumnRole.PAUSABLE, row);
        Cell least = columns.filledCell(ColumnRole.MIN_WAIT, row);
        Cell most = columns.filledCell(ColumnRole.MAX_WAIT, row);
        BiFunction<ColumnRole, Cell, Optional<BigDecimal>> waitIn = (role, cell) -> Waits.isNone(cell.text())
                ? Optional.empty()
                : Optional.of(times.duration(table, Objects.requireNonNull(columns.get(role)), cell));
        BigDecimal minWait = least == null
                ? machine.getMinWait()
                : waitIn.apply(ColumnRole.MIN_WAIT, least).orElse(BigDecimal.ZERO);
        BigDecimal maxWait = most == null
                ? machine.getMaxWait()
                : waitIn.apply(ColumnRole.MAX_WAIT, most).orElse(null);
        Cell blamed = Objects.requireNonNullElse(least == null ? most : least, row.first());
        Machine limited = table.at(blamed, () -> Waits.replace(machine, minWait, maxWait));
        return pausable == null ? limited : limited.withPausable(isYes(table, pausable));
    }

    private static boolean isYes(Table table, Cell cell) {
        return switch (cell.text().toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1" -> true;
            case "no", "n", "false", "0" -> false;
            default -> throw table.error(cell, cell.quoted() + " is neither yes nor no. Write one of them.");
        };
    }
}
