package dev.flowshop.io.routing;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.io.plant.JobRoutes;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ParseCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the times in a table with a row per operation their stations, and decides what a missing row means. */
public final class OperationTimes {
    private static final int MOST_DOUBTS = 3;

    private final Table table;
    private final PlantNames plant;
    private final LineOrder order;
    private final SplitJobs splitJobs;

    /** Equal times share one object, since those of all rows are held at once. */
    private final ParseCache<ProcessingTime> cache = new ParseCache<>();

    /** By machine, in the order in which the rows name them. */
    private final Map<String, List<String>> stations = new HashMap<>();

    private final Set<String> skippingJobs = new LinkedHashSet<>();
    private final Set<String> skippedMachines = new LinkedHashSet<>();

    public OperationTimes(Table table, PlantNames plant, Routes routes, LineOrder order) {
        this.table = table;
        this.plant = plant;
        this.order = order;
        splitJobs = new SplitJobs(routes, order);
    }

    /** The cell that names a row's station, or null if the row holds for any. */
    public @Nullable Cell station(Cell machine, @Nullable Cell station) {
        Cell named = station == null || station.isDash() ? null : station;
        if (order.stageOf(machine.name()).equals(machine.name())) {
            return named;
        }
        if (named != null) {
            throw table.error(
                    named,
                    ("Machine %s shares its step, so it is a station itself. Clear this cell, or give it a"
                                    + " step of its own.")
                            .formatted(machine.quoted()));
        }
        return machine;
    }

    public ProcessingTime on(String machine, @Nullable Cell station, ProcessingTime time) {
        return station == null
                ? cache.get(time.toString(), text -> time)
                : ProcessingTime.byStation(Map.of(stationId(station, machine), time.getShortest()));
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

    public List<String> stationsOf(String machine) {
        return stations.getOrDefault(machine, List.of());
    }

    /**
     * A job skips a machine for which it has no row only if the order of the machines is stated. Otherwise the rows may
     * not show that order, and two machines that no job shares may be parallel stations.
     */
    public void checkMissingRows(Cell job, JobRoutes routes) {
        for (int k = 0; k < order.line().size(); k++) {
            String machine = order.line().get(k);
            if (routes.mentions(k)) {
                checkEveryLine(job, routes, k, machine);
            } else if (order.isStated()) {
                skippingJobs.add(job.name());
                skippedMachines.add(machine);
            } else {
                splitJobs.pairOf(job).ifPresent(pair -> {
                    throw table.error(
                            pair.later(),
                            ("%s. If they are one job, spell them alike. If they are two that skip"
                                            + " machines, give the line's order, as with %s.")
                                    .formatted(pair.describe(), order.flag()));
                });
                throw table.error(
                        job,
                        ("Job %s has no row for machine %s. Add one, with a time of 0 if it only passes through. If"
                                        + " jobs skip the machines that they have no row for, give the line's"
                                        + " order, as with %s."
                                        + " Parallel machines need the same number in a column \"step\".")
                                .formatted(job.quoted(), quote(machine), order.flag()));
            }
        }
    }

    public void reportSkips() {
        List<SplitJobs.Pair> pairs = splitJobs.pairs();
        pairs.stream()
                .limit(MOST_DOUBTS)
                .forEach(pair -> table.doubt(
                        ("%s, and were taken for two jobs. If they are one, spell them alike. If they are two,"
                                        + " give one a row with a dash for a machine of the other.")
                                .formatted(pair.describe())));
        if (pairs.size() > MOST_DOUBTS) {
            table.doubt(
                    "The same holds for %s of ids.".formatted(Messages.count(pairs.size() - MOST_DOUBTS, "more pair")));
        }
        if (!skippingJobs.isEmpty()) {
            table.notice("A missing row counts as a skip. That concerns the %s and the %s."
                    .formatted(Messages.named("job", skippingJobs), Messages.named("machine", skippedMachines)));
        }
    }

    private void checkEveryLine(Cell job, JobRoutes routes, int index, String machine) {
        routes.lineWithout(index, plant.lines()).ifPresent(line -> {
            throw table.error(
                    job,
                    ("Job %s has no row for machine %s on line %s. Add one, with a dash for a skip. To keep the job off"
                                    + " that line, name its lines in each of its rows.")
                            .formatted(job.quoted(), quote(machine), quote(line)));
        });
    }
}
