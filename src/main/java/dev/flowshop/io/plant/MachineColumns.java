package dev.flowshop.io.plant;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The columns that hold one machine's times in a table with a row per job: one, or one per station.
 *
 * @param stations the station of each column, or empty for one column that holds for any station
 */
public record MachineColumns(String id, List<Heading> headings, List<String> stations) {

    /** The machine in a heading such as "Oven: Old", or null for a heading of another form. */
    public static @Nullable String machineOf(Heading heading) {
        int colon = heading.name().indexOf(':');
        return colon <= 0 || stationOf(heading).isEmpty()
                ? null
                : heading.name().substring(0, colon).strip();
    }

    private static String stationOf(Heading heading) {
        return heading.name().substring(heading.name().indexOf(':') + 1).strip();
    }

    /** Whether the heading names a station that the machine's table lists. */
    public static boolean isListedStation(Heading heading, PlantNames names) {
        String machine = machineOf(heading);
        return machine != null
                && PlantNames.match(names.stationsOf(machine), stationOf(heading))
                        .isPresent();
    }

    /**
     * Joins the adjacent columns of a machine's stations. "Paint: Primer" and "Paint: Top coat" may as well be two
     * machines in a row, so columns count as stations only if the machine is known to have some, or if a cell is blank,
     * which a machine's time cannot be.
     *
     * @param listed whether the user listed the machines, so that nothing is inferred
     */
    public static List<MachineColumns> group(
            Table table, List<Heading> columns, PlantNames names, boolean listed, Predicate<Row> isJob) {
        List<MachineColumns> machines = new ArrayList<>();
        BitSet blanks = listed ? new BitSet() : columnsWithBlanks(table, columns, isJob);
        for (List<Heading> run : runs(columns)) {
            String machine = machineOf(run.get(0));
            if (machine != null
                    && (names.hasStations(machine)
                            || (!listed && run.size() > 1 && inferStations(table, run, columns, blanks)))) {
                machines.add(ofStations(table, machine, run, names));
            } else {
                run.forEach(heading -> machines.add(new MachineColumns(heading.name(), List.of(heading), List.of())));
            }
        }
        Set<String> ids = new HashSet<>();
        for (MachineColumns machine : machines) {
            if (!ids.add(machine.id())) {
                throw table.error(
                        machine.first().cell(),
                        ("An earlier column is about machine %s too. Give it one column, or a column per"
                                        + " station, side by side.")
                                .formatted(quote(machine.id())));
            }
        }
        return machines;
    }

    /** Splits the columns wherever the part of the heading before the colon changes. */
    private static List<List<Heading>> runs(List<Heading> columns) {
        List<List<Heading>> runs = new ArrayList<>();
        String previous = null;
        for (Heading heading : columns) {
            String machine = machineOf(heading);
            if (machine == null || !machine.equalsIgnoreCase(previous)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(heading);
            previous = machine;
        }
        return runs;
    }

    private static BitSet columnsWithBlanks(Table table, List<Heading> columns, Predicate<Row> isJob) {
        var blanks = new BitSet();
        List<Heading> candidates =
                columns.stream().filter(heading -> machineOf(heading) != null).toList();
        if (!candidates.isEmpty()) {
            table.forEach(row -> {
                if (isJob.test(row)) {
                    candidates.stream()
                            .map(Heading::index)
                            .filter(i -> row.cell(i).isBlank())
                            .forEach(blanks::set);
                }
            });
        }
        return blanks;
    }

    /** Says in a notice what the columns are taken for. A start that all headings share, as "Time:", is no machine. */
    private static boolean inferStations(Table table, List<Heading> run, List<Heading> all, BitSet blanks) {
        boolean stations = run.size() < all.size() && run.stream().anyMatch(heading -> blanks.get(heading.index()));
        String headings = Messages.list(run.stream().map(Heading::name).toList());
        String machine = quote(Objects.requireNonNull(machineOf(run.get(0))));
        if (stations) {
            table.notice(("Took the columns %s for parallel stations, since some cells are blank. To settle that, list"
                            + " the machines with --machines, with %s as one.")
                    .formatted(headings, machine));
        } else {
            table.notice(("Took the columns %s for machines that a job visits in turn. If they are parallel stations,"
                            + " list the machines with --machines, with %s as one.")
                    .formatted(headings, machine));
        }
        return stations;
    }

    private static MachineColumns ofStations(Table table, String machine, List<Heading> run, PlantNames names) {
        List<String> stations = new ArrayList<>();
        for (Heading heading : run) {
            String station = names.station(table, heading.cell(), machine, stationOf(heading));
            if (stations.contains(station)) {
                throw table.error(heading.cell(), "An earlier column is about this station too. Give each its own.");
            }
            stations.add(station);
        }
        List<String> unused = names.stationsOf(machine).stream()
                .filter(id -> !stations.contains(id))
                .toList();
        if (!unused.isEmpty()) {
            table.notice("There is no column for the %s of machine %s, so no job runs there."
                    .formatted(Messages.named("station", unused), quote(machine)));
        }
        return new MachineColumns(machine, run, stations);
    }

    public Heading first() {
        return headings.get(0);
    }

    /**
     * A job's times by station. A blank or a dash is a station that it may not use, and dashes with no time are a skip.
     */
    public ProcessingTime timesByStation(
            Table table, Row row, String jobId, boolean blankSkips, BiFunction<Heading, Cell, BigDecimal> parser) {
        List<Cell> cells =
                headings.stream().map(heading -> row.cell(heading.index())).toList();
        if (!blankSkips && cells.stream().allMatch(Cell::isBlank)) {
            throw table.error(
                    cells.get(0),
                    ("No station of machine %s may take job %s. Give it a time on one, or a dash for a skip,"
                                    + " or give --blank skip.")
                            .formatted(quote(id), quote(jobId)));
        }
        if (cells.stream().allMatch(cell -> cell.isBlank() || cell.isSkip())) {
            return ProcessingTime.SKIP;
        }
        Map<String, BigDecimal> times = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (cell.isSkip() && !cell.isDash()) {
                throw table.error(
                        cell,
                        "Job %s skips machine %s, but has a time on another of its stations. Clear one of the cells."
                                .formatted(quote(jobId), quote(id)));
            }
            if (!cell.isBlank() && !cell.isDash()) {
                times.put(stations.get(i), parser.apply(headings.get(i), cell));
            }
        }
        return ProcessingTime.byStation(times);
    }
}
