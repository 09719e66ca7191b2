package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a table with a row per job and a column per machine. */
final class JobRows {
    /** With fewer rows, a pattern in a column may be chance. */
    private static final int ROWS_THAT_SHOW_A_PATTERN = 3;

    private static final String TO_SETTLE = " Skip it with --ignore, or list all machines with --machines.";

    private final Table table;
    private final Times times;
    private final List<Heading> machines = new ArrayList<>();
    private final Columns columns;
    private final JobFields fields;
    private final List<Row> sample;
    private final boolean listed;
    private int rowCount;

    JobRows(Table table, ReadOptions options, Times times) {
        this.table = table;
        this.times = times;
        sample = table.sample();
        listed = !options.machines.isEmpty();
        columns = JobFields.assign(
                table,
                Field.OF_JOBS,
                options,
                free -> options.machines.forEach(name -> machines.add(free.take(name, "--machines"))));
        fields = new JobFields(table, columns, times);
    }

    TableContent read() {
        if (table.usedHeadings().size() > 2 * FileLimits.MACHINES) {
            throw table.error(FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
        findIds();
        findMachines();
        times.adopt(machines);
        table.forEach(this::survey);
        if (rowCount == 0) {
            throw table.error("There are no jobs below this header.");
        }
        int[] position = {0};
        table.forEach(row -> readRow(row, ++position[0]));
        List<Job> jobs = fields.jobs();
        refuseSums(jobs);
        return new TableContent(
                machines.stream()
                        .map(heading -> table.at(heading.cell(), () -> Machine.of(heading.name())))
                        .toList(),
                jobs,
                columns.fieldNames(EnumSet.range(Field.RELEASE, Field.QUANTITY)));
    }

    /** Without a heading that says so, the ids are in the first column, or nowhere. */
    private void findIds() {
        if (columns.get(Field.JOB) != null || columns.free().isEmpty()) {
            return;
        }
        Heading first = columns.free().get(0);
        List<Cell> cells = cellsOf(first).toList();
        if (ColumnWords.isLabel(first)
                || 2 * cells.stream().filter(Cell::isNumeric).count() < cells.size()) {
            columns.assign(Field.JOB, first);
        } else if (!listed && table.hasHeader() && looksLikeIds(cells) && !hasSibling(first)) {
            throw table.error(
                    first.cell(),
                    "This column may hold ids or times. Give --column %s, or list all machines with --machines."
                            .formatted(quote("job=" + first.name())));
        }
    }

    private static boolean looksLikeIds(List<Cell> cells) {
        if (!cells.stream().allMatch(cell -> cell.text().matches("[0-9]{1,18}"))) {
            return false;
        }
        List<Long> values =
                cells.stream().map(cell -> Long.valueOf(cell.text())).toList();
        return cells.stream().anyMatch(cell -> cell.text().matches("0.+|.{5,}"))
                || (values.size() >= ROWS_THAT_SHOW_A_PATTERN
                        && values.equals(values.stream().distinct().sorted().toList()));
    }

    /** Whether another heading differs only in its digits, as M1 and M2 do. */
    private boolean hasSibling(Heading heading) {
        String stem = heading.key().replaceAll("[0-9]", "");
        return columns.free().stream()
                        .filter(other -> other.key().replaceAll("[0-9]", "").equals(stem))
                        .count()
                > 1;
    }

    private void findMachines() {
        sortColumns();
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
        columns.noteSkipped(listed ? "" : " To make one a machine, list all machines with --machines.");
    }

    private void sortColumns() {
        Heading textInTheLine = null;
        for (Heading heading : columns.free()) {
            if (listed || ColumnWords.isDescriptive(heading) || isRowNumber(heading)) {
                columns.skip(heading);
            } else if (isProse(heading)) {
                columns.skip(heading);
                textInTheLine = machines.isEmpty() ? null : heading;
            } else if (ColumnWords.isDoubtful(heading)) {
                throw table.error(heading.cell(), doubt(heading));
            } else if (textInTheLine != null) {
                throw table.error(
                        textInTheLine.cell(), "This column stands between machines, but holds no times." + TO_SETTLE);
            } else {
                machines.add(columns.take(heading));
            }
        }
    }

    private static String doubt(Heading heading) {
        if (heading.name().isEmpty()) {
            return "This column has no heading. Give it one, or name the header's line with --header-row.";
        }
        return ColumnWords.isAboutSetups(heading)
                ? "This may not be a machine: setup times go in a table of their own, with --setups." + TO_SETTLE
                : "This may not be a machine. If it is a job's field, say so, as with --column due=HEADING."
                        + TO_SETTLE;
    }

    /** Data frames write their row numbers into a first column that has no heading. */
    private boolean isRowNumber(Heading heading) {
        return heading.key().isEmpty() && heading.index() == 0;
    }

    /** One cell of text is more likely a slip in a time. */
    private boolean isProse(Heading heading) {
        List<Cell> filled = cellsOf(heading).filter(cell -> !cell.isBlank()).toList();
        return sample.size() > 1
                && !filled.isEmpty()
                && !ColumnWords.isAboutSetups(heading)
                && filled.stream().allMatch(ColumnWords::isText);
    }

    private Stream<Cell> cellsOf(Heading heading) {
        return sample.stream().filter(row -> !ColumnWords.isTotal(row.first())).map(row -> row.cell(heading.index()));
    }

    private void survey(Row row) {
        boolean total = ColumnWords.isTotal(row.first());
        if (++rowCount > FileLimits.JOBS + (total ? 1 : 0)) {
            throw table.error(row.first(), FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        fields.observe(row);
        machines.forEach(machine -> table.notation().observe(row.cell(machine.index())));
    }

    private void readRow(Row row, int position) {
        if (ColumnWords.isTotal(row.first())) {
            table.note("Skipped the row %s.".formatted(row.first().quoted()));
            return;
        }
        Heading ids = columns.get(Field.JOB);
        Cell place = ids == null ? row.first() : row.cell(ids.index());
        String id = ids == null ? String.valueOf(position) : table.name(place, "job");
        List<BigDecimal> processing = new ArrayList<>(machines.size());
        for (Heading machine : machines) {
            try {
                processing.add(times.duration(table, machine, row.cell(machine.index())));
            } catch (FlowShopFileException e) {
                boolean noTimes = position == 1
                        && !listed
                        && cellsOf(machine).noneMatch(cell -> cell.text().matches("[-0-9][0-9.,:]{0,7}"));
                throw noTimes ? e.withAdvice("If the column is no machine, skip it with --ignore.") : e;
            }
        }
        fields.add(id, place, processing, fields.read(row, JobFields.Values.NONE));
    }

    /** A total gives itself away under any heading. */
    private void refuseSums(List<Job> jobs) {
        if (listed
                || machines.size() < ROWS_THAT_SHOW_A_PATTERN
                || jobs.stream()
                                .map(Job::getTimes)
                                .distinct()
                                .limit(ROWS_THAT_SHOW_A_PATTERN)
                                .count()
                        < ROWS_THAT_SHOW_A_PATTERN) {
            return;
        }
        for (int k : new int[] {0, machines.size() - 1}) {
            if (jobs.stream().map(Job::getTimes).allMatch(all -> isSumOfOthers(all, k))) {
                throw table.error(
                        machines.get(k).cell(), "This column is the sum of the others in every row." + TO_SETTLE);
            }
        }
    }

    private static boolean isSumOfOthers(List<BigDecimal> all, int index) {
        return all.stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(all.get(index).add(all.get(index)))
                == 0;
    }
}
