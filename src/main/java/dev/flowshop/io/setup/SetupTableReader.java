package dev.flowshop.io.setup;

import dev.flowshop.domain.FamilyPair;
import dev.flowshop.io.plant.PlantParts;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.table.ColumnHints;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.table.TimeParser;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ReadLog;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads setup times: a row per pair of families, or a matrix with a row per previous family and a column per next one.
 * A row that names no machine holds for every machine. The word "forbidden" in place of a time forbids the pair.
 */
public final class SetupTableReader {
    private static final Pattern EVERY_MACHINE = Pattern.compile("(?i)\\*|any|all");
    private static final Pattern DIAGONAL_MARK = Pattern.compile("(?i)x|n/?a|nan");

    private final Table table;
    private final JobFamilies families;
    private final PlantParts plant;
    private final TimeParser times;
    private final PairColumns columns;
    private final boolean isMatrix;
    private final List<Heading> timeColumns;
    private final PairNames names;
    private final SetupRules setups;
    private final PairRules forbidden = new PairRules();
    private long count;

    private SetupTableReader(Table table, JobFamilies families, PlantParts plant, TimeParser times) {
        this.table = table;
        this.families = families;
        this.plant = plant;
        this.times = times;
        columns = new PairColumns(table, families, plant, OtherColumns.Kind.SETUPS);
        isMatrix = columns.isMatrix();
        timeColumns = isMatrix ? columns.matrixColumns() : columns.timeColumns();
        names = new PairNames(table, families);
        setups = new SetupRules(table, families);
    }

    /** Sets the setups of the line's machines, and returns the pairs that the table forbids. */
    public static Set<FamilyPair> apply(
            Table table, JobFamilies families, PairOptions options, PlantParts plant, TimeParser times, ReadLog log) {
        var reader = new SetupTableReader(table, families, plant, times);
        reader.read();
        SetupRules setups = reader.setups;
        List<String> machines = setups.applyTo(plant, options.reverse().equals("same"));
        Set<FamilyPair> forbidden = ForbiddenTableReader.expand(table, reader.forbidden, setups.timed(), families);
        reader.names.doubtMismatch(setups.applies() || ForbiddenTableReader.anyApplies(forbidden, families), true);
        if (options.reverse().isEmpty()) {
            setups.doubtOneDirection(reader.forbidden);
        }
        log.summary("Read %s: setups of %s."
                .formatted(
                        table.source(),
                        reader.columns.get(ColumnRole.MACHINE) == null && !reader.hasColumnPerMachine()
                                ? "every machine, since it has no column \"machine\""
                                : machines.isEmpty() ? "no machine" : Messages.named("machine", machines)));
        if (!forbidden.isEmpty()) {
            log.summary(ForbiddenTableReader.describe(table, forbidden));
        }
        return forbidden;
    }

    /** Whether the cell holds a word or mark that may stand in place of a time. */
    static boolean isWord(Cell cell) {
        return cell.isDash()
                || isForbidden(cell)
                || DIAGONAL_MARK.matcher(cell.text()).matches();
    }

    private static boolean isForbidden(Cell cell) {
        return cell.text().equalsIgnoreCase("forbidden");
    }

    private boolean hasColumnPerMachine() {
        return !isMatrix && columns.get(ColumnRole.TIME) == null;
    }

    private void read() {
        int machineCount = plant.machines().size();
        forEachRule(row -> {
            count += (long) timeColumns.size() * (hasColumnPerMachine() || machineOf(row) != null ? 1 : machineCount);
            if (count > FileLimits.SETUPS) {
                throw table.error(row.first(), FileLimits.exceeded(FileLimits.SETUPS, "setup time"));
            }
            for (Heading heading : timeColumns) {
                Cell cell = row.cell(heading.index());
                table.numbers().observe(cell);
                if (!cell.isBlank() || hasNames(heading)) {
                    names.addPrevious(name(ColumnRole.FROM, row, heading));
                    names.addNext(name(ColumnRole.TO, row, heading));
                }
            }
        });
        names.resolve();
        timeColumns.forEach(heading -> times.assumeUnitOf(table, heading));
        forEachRule(row -> {
            String machine = machineOf(row);
            timeColumns.forEach(heading -> read(row, heading, hasColumnPerMachine() ? machineOver(heading) : machine));
        });
    }

    private void forEachRule(Consumer<Row> action) {
        table.forEach(row -> {
            if (isTotal(row, families, plant)) {
                table.notice("Skipped the row %s.".formatted(row.first().quoted()));
            } else {
                action.accept(row);
            }
        });
    }

    /** A family or a machine may itself be called "Total" or "Average". */
    static boolean isTotal(Row row, JobFamilies families, PlantParts plant) {
        Cell first = row.first();
        return ColumnHints.isTotal(first)
                && !families.knows(first.name())
                && plant.machines().stream()
                        .noneMatch(machine -> machine.getId().equalsIgnoreCase(first.name()));
    }

    private boolean hasNames(Heading heading) {
        return !isMatrix || !heading.cell().isBlank();
    }

    private void read(Row row, Heading heading, @Nullable String machine) {
        Cell cell = row.cell(heading.index());
        boolean mayBeBlank = isMatrix || hasColumnPerMachine();
        // A blank gives no rule. Nor does a dash, unless a wildcard would then give the pair a setup.
        if ((cell.isBlank() && mayBeBlank) || (cell.isDash() && !names.hasWildcard())) {
            return;
        }
        String from = names.previous(name(ColumnRole.FROM, row, heading));
        String to = names.next(name(ColumnRole.TO, row, heading));
        if (isForbidden(cell)) {
            forbidden.put(from, to, BigDecimal.ZERO);
            if (machine != null) {
                table.notice(ForbiddenTableReader.WHOLE_LINE);
            }
        } else if (cell.isDash()) {
            setups.put(machine, cell, from, to, BigDecimal.ZERO);
        } else if (!(from.equals(to) && isWord(cell))) {
            setups.put(machine, cell, from, to, times.duration(table, heading, cell));
        }
    }

    /** The name on one side of a pair: in the row, or in a matrix over the time. */
    private String name(ColumnRole side, Row row, Heading time) {
        Heading column = columns.get(side);
        String name = table.name(
                column == null ? time.cell() : row.cell(column.index()),
                side == ColumnRole.FROM ? "previous family" : "next family");
        return column == null && time.unit() != null ? columns.familyOf(time) : name;
    }

    private String machineOver(Heading heading) {
        return plant.find(
                        table,
                        new Cell(
                                heading.name(),
                                false,
                                heading.cell().line(),
                                heading.cell().column()))
                .getId();
    }

    /** Null for every machine. */
    private @Nullable String machineOf(Row row) {
        Heading column = columns.get(ColumnRole.MACHINE);
        if (column == null) {
            return null;
        }
        Cell cell = row.cell(column.index());
        if (cell.isBlank()) {
            // In a matrix, a machine's name is often written only beside the first row of its block.
            throw table.error(cell, "The cell is blank. Name the machine, or write * for every machine.");
        }
        boolean isEvery = EVERY_MACHINE.matcher(cell.text()).matches()
                && plant.machines().stream()
                        .noneMatch(machine -> machine.getId().equalsIgnoreCase(cell.text()));
        return isEvery ? null : plant.find(table, cell).getId();
    }
}
