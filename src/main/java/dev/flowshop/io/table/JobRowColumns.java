package dev.flowshop.io.table;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Job;
import dev.flowshop.io.evidence.MachineOrder;
import dev.flowshop.io.evidence.Totals;
import dev.flowshop.io.plant.MachineColumns;
import dev.flowshop.io.plant.PlantNames;
import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.FileLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Decides what each column holds in a table with a row per job: the ids, a job's field, a machine's times, or nothing
 * that matters. Where the headings and the first rows leave that open, it refuses and names the option that settles it.
 */
final class JobRowColumns {
    /** A pattern over fewer rows or columns than this may be chance. */
    private static final int MIN_PATTERN_SIZE = 3;

    private static final int SURELY_NUMBERED_ROWS = 5;

    private static final String ADVICE = " Skip it with --ignore, or list all machines with --machines.";

    private final Table table;
    private final List<Row> sample;
    private final ColumnAssignment columns;
    private final PlantNames plant;
    private final LineColumns lines;
    private final List<Heading> machines = new ArrayList<>();

    /** Whether {@code --machines} names the machines, so that none is inferred. */
    private final boolean machinesListed;

    /** @param lotColumns takes the columns that only lots have, before the others are weighed */
    JobRowColumns(Table table, JobTableOptions options, PlantNames plant, Consumer<ColumnAssignment> lotColumns) {
        this.table = table;
        this.plant = plant;
        sample = table.sample();
        machinesListed = !options.machines().isEmpty();
        columns = ColumnAssignment.ofJobTable(
                table,
                ColumnRole.OF_JOBS,
                options,
                assignment -> options.machines().forEach(name -> machines.addAll(takeListed(assignment, name, plant))));
        if (table.usedHeadings().size() > 2 * FileLimits.MACHINES) {
            throw table.error(FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
        lotColumns.accept(columns);
        lines = new LineColumns(table, columns, plant);
        findIds();
        AfterColumn.assignAmongMachines(table, columns);
        findMachines();
    }

    /** The column of a machine that {@code --machines} names, or else the columns of its stations. */
    private static List<Heading> takeListed(ColumnAssignment columns, String name, PlantNames plant) {
        String machine = new Cell(name, false, 0, 0).name();
        List<Heading> stations = columns.unassigned().stream()
                .filter(heading -> machine.equalsIgnoreCase(MachineColumns.machineOf(heading)))
                .toList();
        if (stations.isEmpty() || columns.unassigned().stream().anyMatch(heading -> heading.isCalled(name))) {
            return List.of(columns.take(name, "--machines"));
        }
        plant.expectStations(machine);
        stations.forEach(columns::take);
        return stations;
    }

    LineColumns lines() {
        return lines;
    }

    ColumnAssignment assignment() {
        return columns;
    }

    /** The columns of processing times, in line order. */
    List<MachineColumns> machines() {
        return MachineColumns.group(table, machines, plant, machinesListed, row -> !ColumnHints.isTotal(row.first()));
    }

    /** Whether the column was only inferred to be a machine, and none of its first cells looks like a time. */
    boolean mayBeNoMachine(Heading machine) {
        return !machinesListed && cellsOf(machine).noneMatch(cell -> cell.text().matches("[-0-9][0-9.,:]{0,7}"));
    }

    /**
     * If no heading names the ids, the first column holds them when it has a label's heading or mostly text. Otherwise
     * the table has no ids.
     */
    private void findIds() {
        if (columns.get(ColumnRole.JOB) != null || columns.unassigned().isEmpty()) {
            return;
        }
        Heading first = columns.unassigned().get(0);
        List<Cell> cells = cellsOf(first).toList();
        if (ColumnHints.isLabel(first)) {
            columns.assign(ColumnRole.JOB, first);
        } else if (2 * cells.stream().filter(Cell::isNumeric).count() < cells.size() && !hasGaps(first, cells)) {
            columns.assign(ColumnRole.JOB, first, "since it comes first and holds names");
        } else if (!machinesListed) {
            weighFirstNumbers(first, cells);
        }
    }

    /** A first column of numbers may number the rows, or hold ids or times. */
    private void weighFirstNumbers(Heading first, List<Cell> cells) {
        if (Labels.countUp(cells) && namesFollow()) {
            columns.skip(first, "since it numbers the rows");
            columns.assign(ColumnRole.JOB, columns.unassigned().get(0), "since it holds a different name in each row");
        } else if (!table.hasHeader() && surelyNumberRows(cells)) {
            table.doubt(("The first %s counts up, and was taken for ids. If so, give --column job=%s. If it holds"
                            + " times, give %s.")
                    .formatted(
                            table.columnWord(),
                            first.name(),
                            MachineDoubts.listing("--machines", columns.unassigned())));
            columns.assign(ColumnRole.JOB, first, "since it counts up");
        } else if (surelyNumberRows(cells) && !hasSibling(first) && !Labels.isMachineName(first.name())) {
            columns.assign(ColumnRole.JOB, first, "since it comes first and counts up");
        } else if (table.hasHeader() && looksLikeIds(cells) && !hasSibling(first)) {
            throw table.error(
                    first.cell(),
                    "This column may hold ids or times. Give --column %s, or list all machines with --machines."
                            .formatted(quote("job=" + first.name())));
        }
    }

    /** Whether the cells count up over enough rows, and leave another column for the times. */
    private boolean surelyNumberRows(List<Cell> cells) {
        return cells.size() >= SURELY_NUMBERED_ROWS
                && Labels.countUp(cells)
                && columns.unassigned().size() > 1;
    }

    /** Whether the second unassigned column has a different name in each row. */
    private boolean namesFollow() {
        List<Heading> open = columns.unassigned();
        return open.size() > 2
                && holdsOnlyText(open.get(1))
                && (ColumnHints.isLabel(open.get(1)) || !ColumnHints.isDescriptive(open.get(1)))
                && cellsOf(open.get(1))
                                .map(Cell::name)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        == cellsOf(open.get(1)).count();
    }

    /** Whether the column holds times among skips, or among the blanks of a station. */
    private static boolean hasGaps(Heading heading, List<Cell> cells) {
        boolean station = MachineColumns.machineOf(heading) != null;
        return cells.stream().allMatch(cell -> cell.isNumeric() || cell.isSkip() || (station && cell.isBlank()));
    }

    /** Whole numbers look like ids if one has a leading zero or five digits, or if they increase strictly. */
    private static boolean looksLikeIds(List<Cell> cells) {
        if (!cells.stream().allMatch(cell -> cell.text().matches("[0-9]{1,18}"))) {
            return false;
        }
        List<Long> values =
                cells.stream().map(cell -> Long.valueOf(cell.text())).toList();
        return cells.stream().anyMatch(cell -> cell.text().matches("0.+|.{5,}"))
                || (values.size() >= MIN_PATTERN_SIZE
                        && values.equals(values.stream().distinct().sorted().toList()));
    }

    /** Whether another heading differs only in its digits, as M1 and M2 do. */
    private boolean hasSibling(Heading heading) {
        String stem = heading.key().replaceAll("[0-9]", "");
        return columns.unassigned().stream()
                        .filter(other -> other.key().replaceAll("[0-9]", "").equals(stem))
                        .count()
                > 1;
    }

    private void findMachines() {
        classifyRemaining();
        if (!machinesListed && machines.size() <= FileLimits.MACHINES) {
            MachineDoubts.weigh(
                    table,
                    columns,
                    machines,
                    sample.stream()
                            .filter(row -> !ColumnHints.isTotal(row.first()))
                            .toList());
        } else {
            machines.forEach(machine -> columns.explain(machine, "a machine", "as --machines says"));
        }
        if (machines.isEmpty()) {
            throw table.error("No column holds a machine's times. If the cells are not split right, give --delimiter;"
                    + " if this is not the header, give --header-row.");
        }
        if (machines.size() > FileLimits.MACHINES) {
            throw table.error(
                    machines.get(FileLimits.MACHINES).cell(), FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
        Set<String> names = new HashSet<>();
        for (Heading machine : machines) {
            if (!names.add(machine.name())) {
                throw table.error(machine.cell(), "An earlier column has this heading too. Give each machine its own.");
            }
        }
        columns.reportSkipped(machinesListed ? "" : " To make one a machine, list all machines with --machines.");
    }

    private void classifyRemaining() {
        Heading textAfterMachine = null;
        for (Heading heading : columns.unassigned()) {
            if (!machinesListed && textAfterMachine == null && MachineColumns.isListedStation(heading, plant)) {
                machines.add(columns.take(heading));
            } else if (machinesListed || ColumnHints.isDescriptive(heading) || isRowNumber(heading)) {
                columns.skip(
                        heading,
                        machinesListed ? "since --machines does not list it" : "since it only describes the job");
            } else if (holdsOnlyText(heading)) {
                columns.skip(heading, "since it holds only text");
                textAfterMachine = machines.isEmpty() ? null : heading;
            } else if (ColumnHints.isAmbiguous(heading) && !isOnlyColumnOfTimes(heading)) {
                throw table.error(heading.cell(), ambiguityMessage(heading));
            } else if (textAfterMachine != null) {
                throw table.error(
                        textAfterMachine.cell(), "This column stands between machines, but holds no times." + ADVICE);
            } else {
                machines.add(columns.take(heading));
            }
        }
    }

    /** A column "Time" is the one machine if there is no other. */
    private boolean isOnlyColumnOfTimes(Heading heading) {
        return ColumnRole.TIME.matches(heading)
                && !ColumnHints.isAboutSetups(heading)
                && machines.isEmpty()
                && columns.unknown().size() == 1
                && cellsOf(heading).allMatch(Cell::isNumeric)
                && columns.get(ColumnRole.JOB) != null
                && sample.size() > 1;
    }

    private static String ambiguityMessage(Heading heading) {
        if (heading.name().isEmpty()) {
            return "This column has no heading. Give it one, or name the header's line with --header-row.";
        }
        return ColumnHints.isAboutSetups(heading)
                ? "This may not be a machine: setup times go in a table of their own, with --setups." + ADVICE
                : "This may not be a machine. If it is a job's field, say so, as with --column due=HEADING." + ADVICE;
    }

    /** Data-frame libraries export their row numbers as a first column without a heading. */
    private boolean isRowNumber(Heading heading) {
        return heading.key().isEmpty() && heading.index() == 0;
    }

    /** Whether the column holds only text. In a table of one row, text is more likely a mistyped time. */
    private boolean holdsOnlyText(Heading heading) {
        // A workbook's cell with no value may stand for text or for a time.
        List<Cell> filled = cellsOf(heading)
                .filter(cell -> !cell.isBlank() && cell.fault() == null)
                .toList();
        return sample.size() > 1
                && !filled.isEmpty()
                && !hasGaps(heading, cellsOf(heading).toList())
                && !ColumnHints.isAboutSetups(heading)
                && filled.stream().allMatch(ColumnHints::isText);
    }

    private Stream<Cell> cellsOf(Heading heading) {
        return sample.stream().filter(row -> !ColumnHints.isTotal(row.first())).map(row -> row.cell(heading.index()));
    }

    /** Refuses a column or row that is a total, unless {@code --machines} vouches for the table. */
    void refuseSums(List<MachineColumns> line, List<Job> jobs) {
        if (!machinesListed) {
            Totals.refuseColumn(table, line, jobs, ADVICE);
            Totals.refuseRow(table, jobs);
            MachineOrder.checkForRoutes(
                    table, line.stream().map(MachineColumns::id).toList(), jobs);
        }
    }
}
