package dev.flowshop.io.routing;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The machines that each job visits, at which steps, as the rows of a table with a row per operation give them. */
public final class Routes {
    /** Such as "Op 10". */
    static final String NUMBERED_STEP = "\\p{L}{1,12}[ ._-]{0,2}[0-9]{1,9}";

    private static final Pattern LABELLED = Pattern.compile(NUMBERED_STEP);

    /** A job's visits. Each packs its step above the index of its machine, so that they sort by step. */
    static final class Route {
        final Cell job;
        final BitSet machines = new BitSet();
        private long[] visits = new long[4];
        private int size;

        Route(Cell job) {
            this.job = job;
        }

        private void add(int step, int machine) {
            if (size == visits.length) {
                visits = Arrays.copyOf(visits, 2 * size);
            }
            visits[size++] = (long) step << Integer.SIZE | machine;
            machines.set(machine);
        }

        int size() {
            return size;
        }

        int step(int visit) {
            return (int) (visits[visit] >> Integer.SIZE);
        }

        int machine(int visit) {
            return (int) visits[visit];
        }
    }

    private static final Pattern PUNCTUATION = Pattern.compile("(?<![0-9])\\p{P}|\\p{P}(?![0-9])");
    private static final Pattern IDLE_ZEROS = Pattern.compile("(?<![0-9])0+(?=[0-9])|(?<=[0-9])\\.0$");

    private final Table table;
    private final boolean oneStepPerMachine;
    private final Map<String, Route> byJob = new LinkedHashMap<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<Cell> machines = new ArrayList<>();

    /** @param oneStepPerMachine whether all rows of a job for one machine must have the same step */
    public Routes(Table table, boolean oneStepPerMachine) {
        this.table = table;
        this.oneStepPerMachine = oneStepPerMachine;
    }

    /** With no step, the row's place in the table gives the order. */
    public void add(Cell job, Cell machine, @Nullable Cell step) {
        Route route = byJob.computeIfAbsent(table.name(job, "job"), id -> new Route(job));
        if (byJob.size() > FileLimits.JOBS) {
            throw table.error(job, FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        int number = step == null ? job.line() : number(step);
        int index = indexes.computeIfAbsent(table.name(machine, "machine"), name -> machines.size());
        if (index == machines.size()) {
            machines.add(machine);
        }
        if (machines.size() > FileLimits.MACHINES) {
            throw table.error(machine, FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
        // Further rows for a machine are for its stations or for other lines, or else are refused with their times.
        if (!route.machines.get(index)) {
            route.add(number, index);
        } else if (oneStepPerMachine
                && IntStream.range(0, route.size)
                        .noneMatch(i -> route.machine(i) == index && route.step(i) == number)) {
            throw table.error(
                    machine,
                    ("Job %s has machine %s at another step too. A job visits a machine once: join operations"
                                    + " that follow each other there into one row.")
                            .formatted(job.quoted(), machine.quoted()));
        }
    }

    private int number(Cell step) {
        return LABELLED.matcher(step.text()).matches()
                ? Integer.parseInt(step.text().replaceAll("[^0-9]", ""))
                : table.at(step, () -> table.numbers().count(step));
    }

    /** Call it once all rows are added. */
    public void finish() {
        if (byJob.isEmpty()) {
            throw table.error("There are no operations below this header.");
        }
        all().forEach(route -> Arrays.sort(route.visits, 0, route.size));
        checkSpelling();
    }

    /**
     * Names that differ only in case or spacing are two jobs if they share a machine, and two machines if they share a
     * job.
     */
    private void checkSpelling() {
        Map<String, Route> jobs = new HashMap<>();
        for (Route route : all()) {
            Route twin = jobs.putIfAbsent(looseSpelling(route.job.name()), route);
            if (twin != null && !twin.machines.intersects(route.machines)) {
                throw misspelt(route.job, twin.job, "job");
            }
        }
        Map<String, Integer> seen = new HashMap<>();
        for (int k = 0; k < machines.size(); k++) {
            int index = k;
            Integer twin = seen.putIfAbsent(spelling(machines.get(k).name()), k);
            if (twin != null
                    && all().stream().noneMatch(route -> route.machines.get(twin) && route.machines.get(index))) {
                throw misspelt(machines.get(k), machines.get(twin), "machine");
            }
        }
    }

    /** What names have in common that differ only in letter case or spacing. */
    public static String spelling(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_]", "");
    }

    /** Also without width, leading zeros and punctuation. That between digits stays, since 1-12 is not 11-2. */
    static String looseSpelling(String name) {
        String plain = spelling(Normalizer.normalize(name, Normalizer.Form.NFKC));
        return IDLE_ZEROS.matcher(PUNCTUATION.matcher(plain).replaceAll("")).replaceAll("");
    }

    private FileException misspelt(Cell cell, Cell earlier, String kind) {
        return table.error(
                cell,
                ("%s differs from %s on line %d only in %s. If they are one %s, spell them"
                                + " alike. Otherwise rename one.")
                        .formatted(
                                cell.quoted(),
                                earlier.quoted(),
                                earlier.line(),
                                spelling(cell.name()).equals(spelling(earlier.name()))
                                        ? "letter case or spacing"
                                        : "punctuation, character width or zeros",
                                kind));
    }

    Collection<Route> all() {
        return byJob.values();
    }

    /** In the order in which the rows first name them. */
    List<String> machines() {
        return machines.stream().map(Cell::name).toList();
    }

    Cell cellOf(int machine) {
        return machines.get(machine);
    }
}
