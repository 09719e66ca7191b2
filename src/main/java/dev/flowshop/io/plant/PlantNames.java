package dev.flowshop.io.plant;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The stations and lines that the tables of settings name. They are collected before the jobs are read, since they
 * decide what a heading such as "Oven: Old" or "Line" means.
 */
public final class PlantNames {

    /** The list is empty for a machine that is known to have stations, but not which. */
    private final Map<String, List<String>> stationsByMachine = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final List<String> lines = new ArrayList<>();
    private boolean expectsLines;

    /** The id that a name stands for. An exact match wins over one in another letter case. */
    public static Optional<String> match(Collection<String> ids, String name) {
        return ids.contains(name)
                ? Optional.of(name)
                : ids.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    /** The names in a cell, which commas, semicolons or bars separate. */
    public static List<String> split(Cell cell) {
        return Stream.of(cell.name().split("[,;|\\n]"))
                .map(name -> new Cell(name, false, 0, 0).text())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Records that the machine has stations, without saying which. */
    public void expectStations(String machine) {
        stationsByMachine.putIfAbsent(machine, List.of());
    }

    public void listStations(String machine, List<String> ids) {
        stationsByMachine.put(machine, ids);
    }

    public boolean hasStations(String machine) {
        return stationsByMachine.containsKey(machine);
    }

    /** All stations of the machine, or none if no table lists them. */
    public List<String> stationsOf(String machine) {
        return stationsByMachine.getOrDefault(machine, List.of());
    }

    /** A station's id as the machine's list spells it. Without a list, any name is one. */
    public String station(Table table, Cell cell, String machine, String name) {
        List<String> listed = stationsOf(machine);
        return listed.isEmpty()
                ? name
                : match(listed, name).orElseThrow(() -> table.error(cell, noSuchStation(machine, name, listed)));
    }

    static String noSuchStation(String machine, String name, List<String> stations) {
        return "Machine %s has no station %s%s. List all of them in the machine's column \"stations\"."
                .formatted(quote(machine), quote(name), stations.isEmpty() ? "" : ", only " + Messages.list(stations));
    }

    /** Adds the line unless it is known, and returns its id. */
    public String addLine(Table table, Cell cell, String name) {
        return match(lines, name).orElseGet(() -> {
            if (lines.size() == FileLimits.PRODUCTION_LINES) {
                throw table.error(cell, FileLimits.exceeded(FileLimits.PRODUCTION_LINES, "production line"));
            }
            lines.add(name);
            return name;
        });
    }

    /** Records that the plant has lines, without saying which. */
    public void expectLines() {
        expectsLines = true;
    }

    public boolean hasLines() {
        return expectsLines || !lines.isEmpty();
    }

    public List<String> lines() {
        return Collections.unmodifiableList(lines);
    }
}
