package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Unit;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tracks which columns of a table have a role, which are skipped, and which are still unassigned. */
public final class ColumnAssignment {
    private static final Set<ColumnRole> NEED_MORE_THAN_A_HEADING =
            Set.of(ColumnRole.AFTER, ColumnRole.LINES, ColumnRole.CURRENT_LINE, ColumnRole.STATION);

    private final Table table;
    private OtherColumns.@Nullable Kind kind;
    private final List<Heading> unassigned;
    private final Map<ColumnRole, Heading> byRole = new EnumMap<>(ColumnRole.class);
    private final List<Heading> skipped = new ArrayList<>();

    public ColumnAssignment(Table table) {
        this.table = table;
        unassigned = new ArrayList<>(table.usedHeadings());
    }

    /** For a table whose columns {@code --column} names with a prefix, so that errors can advise that. */
    public ColumnAssignment(Table table, OtherColumns.Kind kind) {
        this(table);
        this.kind = kind;
    }

    /** The columns that are neither taken nor skipped, from left to right. */
    public List<Heading> unassigned() {
        return List.copyOf(unassigned);
    }

    /** Takes the column that an option names out of the unassigned ones. The flag is for the error message. */
    Heading take(String name, String flag) {
        List<Heading> found =
                unassigned.stream().filter(heading -> heading.isCalled(name)).toList();
        if (found.isEmpty()) {
            throw table.error("There is no column %s for %s. The choice is: %s."
                    .formatted(quote(name), flag, Messages.list(names(unassigned))));
        }
        if (found.size() > 1) {
            throw table.error(found.get(1).cell(), "An earlier column has this heading too. Give each its own.");
        }
        return take(found.get(0));
    }

    public Heading take(Heading heading) {
        unassigned.remove(heading);
        return heading;
    }

    void assign(ColumnRole role, Heading heading) {
        assign(role, heading, "by its heading");
    }

    public void assign(ColumnRole role, Heading heading, String reason) {
        byRole.put(role, take(heading));
        explain(heading, role.description(), reason);
    }

    /** Records for {@code inspect} what a column is. */
    public void explain(Heading heading, String meaning, String reason) {
        Unit unit = heading.unit();
        table.explain("The %s %s is %s%s, %s."
                .formatted(
                        table.columnWord(),
                        quote(names(List.of(heading)).get(0)),
                        meaning,
                        unit == null ? "" : " in " + unit.getId(),
                        reason));
    }

    /** Gives each role that has no column yet the column whose heading names it. */
    public void assignByHeading(Collection<ColumnRole> wanted) {
        for (ColumnRole role : wanted) {
            List<Heading> found = unassigned.stream()
                    .filter(heading ->
                            role.matches(heading) && !(role == ColumnRole.WEIGHT && heading.hasNonTimeUnit()))
                    .sorted(Comparator.comparingInt(role::rank))
                    .toList();
            if (!byRole.containsKey(role) && !found.isEmpty()) {
                if (found.size() > 1
                        && role.matchesExactly(found.get(0)) == role.matchesExactly(found.get(1))
                        && role != ColumnRole.JOB
                        && role != ColumnRole.TIME) {
                    throw table.error(
                            found.get(1).cell(),
                            "The column %s gives the %s too. %s"
                                    .formatted(
                                            found.get(0).cell().quoted(),
                                            role.id(),
                                            kind == null
                                                    ? "Skip one with --ignore."
                                                    : "Choose one, as with %s."
                                                            .formatted(kind.flag(
                                                                    role,
                                                                    found.get(0)
                                                                            .cell()
                                                                            .text()))));
                }
                assign(role, found.get(0));
            }
        }
    }

    public @Nullable Heading get(ColumnRole role) {
        return byRole.get(role);
    }

    /** A column "station" names the machines, unless another column does. Call this before the machines get theirs. */
    public void assignStationBesideMachine() {
        if (!byRole.containsKey(ColumnRole.MACHINE)
                && unassigned.stream()
                        .anyMatch(heading ->
                                ColumnRole.MACHINE.matches(heading) && !ColumnRole.STATION.matches(heading))) {
            assignByHeading(List.of(ColumnRole.STATION));
        }
    }

    /** The unassigned columns that {@link #refuseUnassigned} would refuse. */
    public List<Heading> unknown() {
        return unassigned.stream()
                .filter(heading -> !ColumnHints.isDescriptive(heading))
                .toList();
    }

    /** The column of a role that the table must have. */
    public Heading require(ColumnRole role, String advice) {
        Heading heading = byRole.get(role);
        if (heading == null) {
            String flag =
                    kind == null ? "" : " If it has another heading, give %s.".formatted(kind.flag(role, "HEADING"));
            throw table.error("There is no column \"%s\". %s%s".formatted(role.id(), advice, flag));
        }
        return heading;
    }

    /** The row's cell for a role, or null if the cell is blank or the role has no column. */
    public @Nullable Cell filledCell(ColumnRole role, Row row) {
        Heading heading = byRole.get(role);
        return heading == null || row.cell(heading.index()).isBlank()
                ? null
                : table.withValue(row.cell(heading.index()));
    }

    public void skip(Heading heading) {
        skip(heading, "since it does not affect the schedule");
    }

    void skip(Heading heading, String reason) {
        skipped.add(take(heading));
        explain(heading, "skipped", reason);
    }

    /** For tables other than the jobs': skips the descriptive columns, and refuses any other unassigned one. */
    public void refuseUnassigned(String known) {
        for (Heading heading : unassigned()) {
            if (!ColumnHints.isDescriptive(heading)) {
                String advice = kind == null
                        ? ""
                        : " If it is one of them, give %s. To skip it, add the word \"note\" to its heading."
                                .formatted(Messages.flag(
                                        "--column",
                                        kind.id() + ".FIELD=" + heading.cell().text()));
                throw table.error(
                        heading.cell(), "This column is unknown. The columns here are: %s.%s".formatted(known, advice));
            }
            skip(heading);
        }
        reportSkipped("");
    }

    void reportSkipped(String advice) {
        if (!skipped.isEmpty()) {
            table.notice("Skipped the %s.%s".formatted(Messages.named("column", names(skipped)), advice));
        }
    }

    /** The headings of the columns that have one of these roles, in the order of the roles. */
    List<String> headingsOf(Set<ColumnRole> among) {
        return names(byRole.entrySet().stream()
                .filter(entry -> among.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    }

    private static List<String> names(List<Heading> headings) {
        return headings.stream()
                .map(heading -> heading.name().isEmpty()
                        ? "" + heading.cell().column()
                        : heading.cell().text())
                .toList();
    }

    /**
     * Applies {@code --ignore} and {@code --column}, then the callback, then assigns the other roles by heading. Roles
     * that a heading alone does not settle are left to {@link AfterColumn}, {@link LineColumns} and the callback.
     */
    static ColumnAssignment ofJobTable(
            Table table, Set<ColumnRole> roles, JobTableOptions options, Consumer<ColumnAssignment> beforeHeadings) {
        var columns = new ColumnAssignment(table);
        options.ignored()
                .forEach(name -> columns.explain(columns.take(name, "--ignore"), "skipped", "as --ignore says"));
        options.columns()
                .forEach((role, name) -> columns.assign(role, columns.take(name, "--column"), "as --column says"));
        beforeHeadings.accept(columns);
        columns.assignByHeading(roles.stream()
                .filter(role -> !NEED_MORE_THAN_A_HEADING.contains(role))
                .toList());
        return columns;
    }
}
