package dev.flowshop.io.plant;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The machines, stations and lines of a problem by id. The readers of the other tables replace them with changed
 * copies.
 */
public final class PlantParts {

    public static final String LINE_AND_MACHINE =
            "A row is about a line or about a machine, since all lines have the same machines. Clear one of the cells.";

    private final Map<String, Machine> machines = new LinkedHashMap<>();
    private final Map<String, ProductionLine> lines = new LinkedHashMap<>();

    public PlantParts(FlowShopSchedule problem) {
        problem.getMachines().forEach(this::replace);
        if (problem.hasLines()) {
            problem.getLines().forEach(this::replace);
        }
    }

    /** In line order. */
    public List<Machine> machines() {
        return List.copyOf(machines.values());
    }

    /** Empty for a problem that names no lines. */
    public List<ProductionLine> lines() {
        return List.copyOf(lines.values());
    }

    public Machine machine(String id) {
        return Objects.requireNonNull(machines.get(id));
    }

    public ProductionLine line(String id) {
        return Objects.requireNonNull(lines.get(id));
    }

    public Station station(String machineId, String id) {
        return machine(machineId)
                .getStations()
                .get(stationIds(machine(machineId)).indexOf(id));
    }

    /** The machine that a cell names. */
    public Machine find(Table table, Cell cell) {
        return PlantNames.match(machines.keySet(), table.name(cell, "machine"))
                .map(this::machine)
                .orElseThrow(() -> table.error(
                        cell,
                        "There is no machine %s. The line has %s."
                                .formatted(cell.quoted(), Messages.list(machines.keySet()))));
    }

    public Station findStation(Table table, Machine machine, Cell cell) {
        List<String> ids = stationIds(machine);
        return PlantNames.match(ids, cell.name())
                .map(id -> station(machine.getId(), id))
                .orElseThrow(() -> table.error(cell, PlantNames.noSuchStation(machine.getId(), cell.name(), ids)));
    }

    public ProductionLine findLine(Table table, Cell cell) {
        return PlantNames.match(lines.keySet(), cell.name())
                .map(this::line)
                .orElseThrow(() -> table.error(
                        cell,
                        "There is no line %s. %s"
                                .formatted(
                                        cell.quoted(),
                                        lines.isEmpty()
                                                ? "List the lines in a sheet called \"lines\", or with --line."
                                                : "The lines are %s.".formatted(Messages.list(lines.keySet())))));
    }

    /** Adds those of the lines that the problem does not have yet. */
    public void addLines(List<String> ids) {
        for (String id : ids) {
            if (PlantNames.match(lines.keySet(), id).isEmpty()) {
                replace(ProductionLine.of(id));
            }
        }
    }

    public void replace(Machine machine) {
        machines.put(machine.getId(), machine);
    }

    public void replace(ProductionLine line) {
        lines.put(line.getId(), line);
    }

    public void replace(String machineId, Station station) {
        Machine machine = machine(machineId);
        replace(machine.withStations(machine.getStations().stream()
                .map(old -> old.getId().equals(station.getId()) ? station : old)
                .toList()));
    }

    /** The machine with exactly these stations. One that it has already keeps its calendar. */
    public static Machine withStations(Machine machine, Collection<String> ids) {
        List<String> old = stationIds(machine);
        return machine.withStations(ids.stream()
                .map(id -> old.contains(id) ? machine.getStations().get(old.indexOf(id)) : Station.of(id))
                .toList());
    }

    public static List<String> stationIds(Machine machine) {
        return machine.getStations().stream().map(Station::getId).toList();
    }
}
