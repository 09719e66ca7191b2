package dev.flowshop.io.setup;

import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.ColumnAssignment;
import dev.flowshop.io.table.OtherColumns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from headings and values whether a table has a row per pair or is a matrix, and what its columns hold. */
final class PairColumns {
    private static final String SETUP_COLUMNS =
            "Setups have the columns machine, from, to and time, or a column per family.";
    private static final String FORBIDDEN_COLUMNS =
            "Forbidden pairs have the columns from and to, which name families.";

    private final Table table;
    private final JobFamilies families;
    private final Set<String> machineKeys;
    private final OtherColumns.Kind kind;
    private final String expected;
    private final ColumnAssignment columns;
    private final List<Row> sample;

    PairColumns(Table table, JobFamilies families, PlantParts plant, OtherColumns.Kind kind) {
        this.table = table;
        this.families = families;
        this.kind = kind;
        machineKeys = plant.machines().stream()
                .map(machine -> JobFamilies.key(machine.getId()))
                .collect(Collectors.toSet());
        expected = kind == OtherColumns.Kind.SETUPS ? SETUP_COLUMNS : FORBIDDEN_COLUMNS;
        sample = table.sample().stream()
                .filter(row -> !SetupTableReader.isTotal(row, families, plant))
                .toList();
        columns = new ColumnAssignment(table, kind);
        columns.assignByHeading(List.of(ColumnRole.MACHINE, ColumnRole.FROM, ColumnRole.TO));
        findMachines();
    }

    @Nullable
    Heading get(ColumnRole role) {
        return columns.get(role);
    }

    Heading require(ColumnRole role) {
        return columns.require(role, expected);
    }

    boolean isMatrix() {
        List<Heading> free = columns.unassigned();
        Heading to = get(ColumnRole.TO);
        Heading from = get(ColumnRole.FROM);
        if (!table.hasHeader() || free.isEmpty() || (from != null && to != null)) {
            return false;
        }
        Heading rows = from != null ? from : to != null ? to : free.get(0);
        Set<String> rowKeys = keysIn(rows);
        List<Heading> rest =
                free.stream().filter(heading -> !heading.equals(rows)).toList();
        if (rest.stream().limit(2).anyMatch(heading -> holdsText(heading) && holdsFamilies(heading, rowKeys))) {
            return false;
        }
        if (rest.stream()
                .map(this::familyOf)
                .anyMatch(name -> families.knows(name) || rowKeys.contains(JobFamilies.key(name)))) {
            return true;
        }
        return to == null && lacksPairColumns(rows, rest, rowKeys);
    }

    /** Whether no column beside that of the rows' names seems to hold a pair's time or its second family. */
    private boolean lacksPairColumns(Heading rows, List<Heading> rest, Set<String> rowKeys) {
        return rest.stream().noneMatch(ColumnRole.TIME::matches)
                && free().stream().noneMatch(heading -> !heading.equals(rows) && holdsText(heading))
                && !(rest.size() == 2 && rest.stream().anyMatch(heading -> holdsFamilies(heading, rowKeys)));
    }

    /** Assigns the column that names a matrix's rows, and returns the others. Their unit comes from the corner cell. */
    List<Heading> matrixColumns() {
        if (get(ColumnRole.FROM) == null && get(ColumnRole.TO) == null) {
            Heading corner = columns.unassigned().get(0);
            if (corner.key().equals("tofrom")) {
                table.doubt(("The corner says %s, and the rows were taken for the previous families. If they are,"
                                + " give %s. If they are the next ones, give %s.")
                        .formatted(corner.cell().quoted(), flag(ColumnRole.FROM, corner), flag(ColumnRole.TO, corner)));
            }
            columns.assign(ColumnRole.FROM, corner, "as the first column of a matrix");
        }
        boolean rowsAreNext = get(ColumnRole.FROM) == null;
        Heading corner = require(rowsAreNext ? ColumnRole.TO : ColumnRole.FROM);
        table.explain(("It is a matrix with a row per %s family and a column per %s one, since no second column"
                        + " holds families.")
                .formatted(rowsAreNext ? "next" : "previous", rowsAreNext ? "previous" : "next"));
        Set<Heading> undescriptive = new HashSet<>(columns.unknown());
        Set<String> rowKeys = keysIn(corner);
        List<Heading> result = new ArrayList<>();
        for (Heading heading : columns.unassigned()) {
            String name = familyOf(heading);
            if (!name.isEmpty()
                    && !undescriptive.contains(heading)
                    && !families.knows(name)
                    && !rowKeys.contains(JobFamilies.key(name))) {
                table.notice("Skipped the column %s.".formatted(heading.cell().quoted()));
            } else {
                result.add(name.equals(heading.cell().name()) ? heading.withUnitText(corner.unitText()) : heading);
            }
        }
        return result;
    }

    /** A matrix's heading is a name in full, unless only the name without its unit is a family. */
    String familyOf(Heading heading) {
        String whole = heading.cell().name();
        return heading.unit() != null && !families.knows(whole) && families.knows(heading.name())
                ? heading.name()
                : whole;
    }

    /**
     * Assigns the columns of a table with a row per pair. Returns that of the time, or else one for each of some
     * machines.
     */
    List<Heading> timeColumns() {
        refuseUnnamedMatrix();
        columns.assignByHeading(List.of(ColumnRole.TIME));
        List<Heading> byMachine = get(ColumnRole.TIME) != null || get(ColumnRole.MACHINE) != null || !table.hasHeader()
                ? List.of()
                : columns.unassigned().stream()
                        .filter(heading -> machineKeys.contains(JobFamilies.key(heading.name())))
                        .toList();
        byMachine.forEach(
                heading -> columns.explain(columns.take(heading), "that machine's setup time", "by its heading"));
        if (byMachine.isEmpty() && get(ColumnRole.TIME) == null) {
            findTime();
        }
        findPair();
        List<Heading> result = byMachine.isEmpty() ? List.of(require(ColumnRole.TIME)) : byMachine;
        finish("machine, from, to, time");
        table.explain("It has a row per pair, since two columns hold families.");
        return result;
    }

    void assignForbidden() {
        findPair();
        finish("from, to");
    }

    private void finish(String known) {
        columns.unassigned().stream()
                .filter(heading -> heading.words().contains("reason"))
                .forEach(columns::skip);
        if (!table.hasHeader() && !columns.unassigned().isEmpty()) {
            throw table.error("The header is missing. " + expected);
        }
        columns.refuseUnassigned(known);
    }

    /** Bare numbers with zeros on the diagonal are a matrix, even where they have as many columns as pairs do. */
    private void refuseUnnamedMatrix() {
        List<Heading> all = table.usedHeadings();
        if (!table.hasHeader()
                && all.size() == sample.size()
                && IntStream.range(0, all.size())
                        .allMatch(i ->
                                sample.get(i).cell(all.get(i).index()).text().matches("[-0.]*"))) {
            throw table.error(
                    "The header is missing. A matrix names the families in its first row and its first column.");
        }
    }

    private void findMachines() {
        List<Heading> free = columns.unassigned();
        int least = table.hasHeader() || kind != OtherColumns.Kind.SETUPS ? 3 : 4;
        if (get(ColumnRole.MACHINE) != null || table.usedHeadings().size() < least) {
            return;
        }
        Set<String> headingKeys = free.stream()
                .map(heading -> JobFamilies.key(heading.cell().name()))
                .collect(Collectors.toSet());
        for (Heading heading : free) {
            Set<String> keys = keysIn(heading);
            boolean saysSo = Labels.saysMachine(heading.name()) && !families.knows(heading.name());
            if (!keys.isEmpty()
                    && machineKeys.containsAll(keys)
                    && (saysSo
                            || (heading.equals(free.get(0))
                                    && holdsText(heading)
                                    && keys.stream()
                                            .noneMatch(key -> families.knows(key) || headingKeys.contains(key))))) {
                columns.assign(ColumnRole.MACHINE, heading, "since it holds names of machines");
                return;
            }
        }
    }

    /** Of columns that are one more than the families need, takes the last one that least resembles families. */
    private void findTime() {
        List<Heading> free = free();
        Heading time = free.stream()
                .filter(heading -> !holdsText(heading))
                .min(Comparator.comparing((Heading heading) -> !PairHeadings.saysTime(heading))
                        .thenComparing(heading -> holdsFamilies(heading, Set.of()))
                        .thenComparing(heading -> -heading.index()))
                .orElse(null);
        if (time != null && free.size() == missingRoles().size() + 1) {
            columns.assign(ColumnRole.TIME, time, "since it holds numbers that are no families");
            if (table.hasHeader() && !PairHeadings.saysTime(time)) {
                table.doubt(("The column %s was taken for the setup time. If it is, give %s. Otherwise add a"
                                + " column \"time\".")
                        .formatted(time.cell().quoted(), flag(ColumnRole.TIME, time)));
            }
        }
    }

    private void findPair() {
        List<ColumnRole> missing = missingRoles();
        List<Heading> free = free();
        if (free.size() == missing.size()
                && free.stream().anyMatch(heading -> keysIn(heading).stream().anyMatch(families::knows))) {
            boolean reversed = free.size() == 2 && PairHeadings.inOrder(free.get(1), free.get(0));
            for (int i = 0; i < free.size(); i++) {
                columns.assign(missing.get(i), free.get(reversed ? 1 - i : i), "since it holds families");
            }
            if (!table.hasHeader()) {
                table.notice("There is no header, so the previous family is on the left of the next one.");
            } else if (free.size() == 2 && !reversed && !PairHeadings.inOrder(free.get(0), free.get(1))) {
                table.doubt(("The column %s was taken for the previous family, and %s for the next. If so, give"
                                + " %s. For the reverse, give %s.")
                        .formatted(
                                free.get(0).cell().quoted(),
                                free.get(1).cell().quoted(),
                                flag(ColumnRole.FROM, free.get(0)),
                                flag(ColumnRole.FROM, free.get(1))));
            }
        }
        if (!table.hasHeader() && !missingRoles().isEmpty()) {
            throw table.error("The header is missing. " + expected);
        }
        missing.forEach(this::require);
    }

    private List<ColumnRole> missingRoles() {
        return Stream.of(ColumnRole.FROM, ColumnRole.TO)
                .filter(role -> get(role) == null)
                .toList();
    }

    /** The unassigned columns, apart from those that only describe a row. */
    private List<Heading> free() {
        Set<Heading> undescriptive = new HashSet<>(columns.unknown());
        return columns.unassigned().stream()
                .filter(heading -> !table.hasHeader()
                        || (undescriptive.contains(heading) && !heading.words().contains("reason"))
                        || (!missingRoles().isEmpty() && holdsText(heading) && holdsFamilies(heading, Set.of())))
                .toList();
    }

    private boolean holdsText(Heading heading) {
        return 2
                        * cellsIn(heading)
                                .filter(cell -> !cell.isNumeric() && !SetupTableReader.isWord(cell))
                                .count()
                > cellsIn(heading).count();
    }

    private boolean holdsFamilies(Heading heading, Set<String> otherKeys) {
        return 2
                        * cellsIn(heading)
                                .filter(cell ->
                                        families.knows(cell.name()) || otherKeys.contains(JobFamilies.key(cell.name())))
                                .count()
                > sample.size();
    }

    private Set<String> keysIn(Heading heading) {
        return cellsIn(heading).map(cell -> JobFamilies.key(cell.name())).collect(Collectors.toSet());
    }

    private Stream<Cell> cellsIn(Heading heading) {
        return sample.stream().map(row -> row.cell(heading.index())).filter(cell -> !cell.isBlank());
    }

    private String flag(ColumnRole role, Heading heading) {
        return kind.flag(role, heading.cell().text());
    }
}
