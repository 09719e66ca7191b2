package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands out a table's columns, and tells of those that nobody took. */
final class Columns {
    private final Table table;
    private final List<Heading> free;
    private final Map<Field, Heading> fields = new EnumMap<>(Field.class);
    private final List<Heading> skipped = new ArrayList<>();

    Columns(Table table) {
        this.table = table;
        free = new ArrayList<>(table.usedHeadings());
    }

    /** Those that have no use yet, in order. */
    List<Heading> free() {
        return List.copyOf(free);
    }

    /** Takes the column that an option names. */
    Heading take(String name, String flag) {
        List<Heading> found =
                free.stream().filter(heading -> heading.isCalled(name)).toList();
        if (found.isEmpty()) {
            throw table.error("There is no column %s for %s. The choice is: %s."
                    .formatted(quote(name), flag, Words.list(names(free))));
        }
        if (found.size() > 1) {
            throw table.error(found.get(1).cell(), "An earlier column has this heading too. Give each its own.");
        }
        return take(found.get(0));
    }

    Heading take(Heading heading) {
        free.remove(heading);
        return heading;
    }

    void assign(Field field, Heading heading) {
        fields.put(field, take(heading));
    }

    /** Gives each field that has no column yet the one whose heading names it. */
    void assignByHeading(Collection<Field> wanted) {
        for (Field field : wanted) {
            List<Heading> found = free.stream()
                    .filter(heading -> field.matches(heading) && !(field == Field.WEIGHT && heading.measuresNoTime()))
                    .sorted(Comparator.comparingInt(field::rank))
                    .toList();
            if (!fields.containsKey(field) && !found.isEmpty()) {
                if (found.size() > 1 && field != Field.JOB && field != Field.TIME) {
                    throw table.error(
                            found.get(1).cell(),
                            "The column %s gives the %s too. Skip one with --ignore."
                                    .formatted(found.get(0).cell().quoted(), field.id()));
                }
                assign(field, found.get(0));
            }
        }
    }

    @Nullable
    Heading get(Field field) {
        return fields.get(field);
    }

    /** The column of a field that the table must have. */
    Heading require(Field field, String advice) {
        Heading heading = fields.get(field);
        if (heading == null) {
            throw table.error("There is no column \"%s\". %s".formatted(field.id(), advice));
        }
        return heading;
    }

    /** The cell of a field, or null if it is blank or has no column. */
    @Nullable
    Cell filled(Field field, Row row) {
        Heading heading = fields.get(field);
        return heading == null || row.cell(heading.index()).isBlank() ? null : row.cell(heading.index());
    }

    void skip(Heading heading) {
        skipped.add(take(heading));
    }

    /** For a table of settings: skips notes, and refuses any other column that is left. */
    void refuseRest(String known) {
        for (Heading heading : free()) {
            if (!ColumnWords.isDescriptive(heading)) {
                throw table.error(heading.cell(), "This column is unknown. The columns here are: %s.".formatted(known));
            }
            skip(heading);
        }
        noteSkipped("");
    }

    void noteSkipped(String advice) {
        if (!skipped.isEmpty()) {
            table.note("Skipped the %s.%s".formatted(Words.named("column", names(skipped)), advice));
        }
    }

    /** The headings of the fields' columns, in the order of the fields. */
    List<String> fieldNames(Set<Field> among) {
        return names(fields.entrySet().stream()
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
}
