package dev.flowshop.io.xlsx;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.UnitNames;
import dev.flowshop.io.text.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The upper row of a two-row header, where a heading such as "Time (min)" or "Oven" is merged over several others. It
 * gives them its unit, and its name too if theirs recur in the row.
 */
final class GroupHeadings {
    private static final Set<String> GENERAL_WORDS = Labels.setOf("time times duration durations processing process"
            + " machine machines operation operations step steps stage stages routing data details info information");

    private record Group(Heading heading, int lastColumn) {}

    private final List<Group> above = new ArrayList<>();
    private @Nullable String doubt;

    void add(Cell heading, int lastColumn) {
        if (lastColumn > heading.column()) {
            above.add(new Group(Heading.of(0, heading), lastColumn));
        }
    }

    /** Changes the cells of the row that follows the groups, by column. */
    void applyTo(NavigableMap<Integer, Cell> row) {
        if (above.isEmpty()) {
            return;
        }
        Map<String, Long> counts =
                row.values().stream().collect(Collectors.groupingBy(Cell::text, Collectors.counting()));
        long machines = row.values().stream()
                .skip(1)
                .filter(GroupHeadings::mayBeMachine)
                .count();
        for (Group group : above) {
            Cell top = group.heading().cell();
            SortedMap<Integer, Cell> below = row.subMap(top.column(), group.lastColumn() + 1);
            // What also spans the first column is a title.
            if (top.column() <= row.firstKey() || below.size() < 2) {
                continue;
            }
            boolean recur = below.values().stream()
                    .anyMatch(cell -> !cell.isNumeric() && counts.getOrDefault(cell.text(), 0L) > 1);
            if (!recur && below.size() < machines && mayBeStations(group.heading(), below.values())) {
                Cell first = below.values().iterator().next();
                doubt = ("The columns under the merged heading %s were not taken for stations of one machine. If they"
                                + " are, head each like %s. Otherwise give --header-row %d.")
                        .formatted(top.quoted(), Messages.quote(top.text() + ": " + first.text()), first.line());
            }
            below.replaceAll((column, cell) -> new Cell(
                    recur ? group.heading().name() + ": " + cell.text() : cell.text(),
                    cell.storedAsNumber(),
                    cell.line(),
                    column,
                    cell.unit().isEmpty() ? unitOf(group.heading()) : cell.unit(),
                    cell.fault()));
        }
        above.clear();
    }

    private static String unitOf(Heading group) {
        return UnitNames.parse(group.name()) == null ? group.unitText() : group.key();
    }

    private static boolean mayBeStations(Heading group, Collection<Cell> below) {
        return UnitNames.parse(group.name()) == null
                && group.words().stream().noneMatch(word -> GENERAL_WORDS.contains(word) || Labels.saysJob(word))
                && below.stream()
                        .allMatch(cell -> mayBeMachine(cell) && !cell.text().contains(":"));
    }

    private static boolean mayBeMachine(Cell cell) {
        Heading heading = Heading.of(0, cell);
        return ColumnRole.OF_JOBS.stream().noneMatch(role -> role.matches(heading));
    }

    /** Null unless a group may be a machine whose stations stand below it. */
    @Nullable
    String doubt() {
        return doubt;
    }
}
