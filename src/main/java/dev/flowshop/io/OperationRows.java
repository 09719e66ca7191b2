package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import dev.flowshop.domain.Machine;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads a table with a row per operation: job, machine and time. */
final class OperationRows {
    private static final String NEEDED =
            "A row per operation needs job, machine and time. Name yours, as with --column time=HEADING.";

    /** A job's rows so far. */
    private static final class Draft {
        final Cell place;
        final BigDecimal[] times;
        JobFields.Values values = JobFields.Values.NONE;
        int lastMachine = -1;

        Draft(Cell place, int machines) {
            this.place = place;
            times = new BigDecimal[machines];
        }
    }

    private final Table table;
    private final Times times;
    private final List<String> listed;
    private final Columns columns;
    private final JobFields fields;
    private final Heading jobColumn;
    private final Heading machineColumn;
    private final Heading timeColumn;

    /** Each machine's step, or else the line on which it first appears. */
    private final Map<String, Integer> steps = new LinkedHashMap<>();

    private final Set<String> jobIds = new HashSet<>();
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    OperationRows(Table table, ReadOptions options, Times times) {
        this.table = table;
        this.times = times;
        listed = options.machines.stream()
                .map(name -> new Cell(name, false, 0, 0).name())
                .toList();
        columns = JobFields.assign(table, Field.OF_OPERATIONS, options, unused -> {});
        if (columns.get(Field.JOB) == null) {
            columns.free().stream()
                    .filter(ColumnWords::isLabel)
                    .findFirst()
                    .ifPresent(label -> columns.assign(Field.JOB, label));
        }
        jobColumn = columns.require(Field.JOB, NEEDED);
        machineColumn = columns.require(Field.MACHINE, NEEDED);
        timeColumn = columns.require(Field.TIME, NEEDED);
        if (columns.get(Field.STEP) == null) {
            columns.free().stream()
                    .filter(this::numbersTheMachines)
                    .findFirst()
                    .ifPresent(step -> columns.assign(Field.STEP, step));
        }
        fields = new JobFields(table, columns, times);
    }

    /** A column such as "Operation" may also hold names or running numbers. Steps are one number per machine. */
    private boolean numbersTheMachines(Heading heading) {
        Map<String, String> numbers = new HashMap<>();
        return heading.key().matches("op|operation(number|nr)?|seq|sequence")
                && table.sample().stream()
                        .filter(row -> !ColumnWords.isTotal(row.first()))
                        .allMatch(row -> {
                            String number = row.cell(heading.index()).text();
                            return number.matches("[0-9]{1,9}")
                                    && number.equals(numbers.computeIfAbsent(
                                            row.cell(machineColumn.index()).name(), machine -> number));
                        });
    }

    /** Whether the headings or options name a column of machines, beside one of jobs or times. */
    static boolean fits(Table table, ReadOptions options) {
        Predicate<Field> present = field -> options.columns.containsKey(field)
                || table.usedHeadings().stream()
                        .anyMatch(heading -> field.matches(heading)
                                && options.ignored.stream().noneMatch(heading::isCalled));
        return present.test(Field.MACHINE) && (present.test(Field.TIME) || present.test(Field.JOB));
    }

    TableContent read() {
        checkOtherColumns();
        times.adopt(List.of(timeColumn));
        table.forEach(this::survey);
        if (jobIds.isEmpty()) {
            throw table.error("There are no operations below this header.");
        }
        List<String> line = lineOrder();
        Map<String, Integer> positions = new HashMap<>();
        line.forEach(machine -> positions.put(machine, positions.size()));
        table.forEach(row -> readRow(row, positions));
        drafts.forEach((id, draft) -> {
            int missing = Arrays.asList(draft.times).indexOf(null);
            if (missing >= 0) {
                throw table.error(
                        draft.place,
                        "Job %s has no row for machine %s. Add one, with a time of 0 if it only passes through."
                                .formatted(quote(id), quote(line.get(missing))));
            }
            fields.add(id, draft.place, List.of(draft.times), draft.values);
        });
        return new TableContent(
                line.stream()
                        .map(id -> table.at(machineColumn.cell(), () -> Machine.of(id)))
                        .toList(),
                fields.jobs(),
                columns.fieldNames(EnumSet.range(Field.RELEASE, Field.QUANTITY)));
    }

    private void checkOtherColumns() {
        for (Heading heading :
                Stream.concat(Stream.of(timeColumn), columns.free().stream()).toList()) {
            if (ColumnWords.isAboutSetups(heading)) {
                throw table.error(
                        heading.cell(),
                        "Setup times go in a table of their own, with --setups. Skip this column with --ignore.");
            }
        }
        columns.free().forEach(columns::skip);
        columns.noteSkipped("");
    }

    private void survey(Row row) {
        if (ColumnWords.isTotal(row.first())) {
            return;
        }
        Cell job = row.cell(jobColumn.index());
        Cell machine = row.cell(machineColumn.index());
        if (jobIds.add(table.name(job, "job")) && jobIds.size() > FileLimits.JOBS) {
            throw table.error(job, FileLimits.exceeded(FileLimits.JOBS, "job"));
        }
        Cell stepCell = columns.get(Field.STEP) == null
                ? null
                : row.cell(Objects.requireNonNull(columns.get(Field.STEP)).index());
        int step = stepCell == null
                ? row.line()
                : table.at(stepCell, () -> table.notation().count(stepCell));
        Integer earlier = steps.putIfAbsent(table.name(machine, "machine"), step);
        if (steps.size() > FileLimits.MACHINES) {
            throw table.error(machine, FileLimits.exceeded(FileLimits.MACHINES, "machine"));
        }
        if (stepCell != null && listed.isEmpty() && earlier != null && earlier != step) {
            throw table.error(
                    stepCell,
                    "Machine %s is step %d of an earlier job. All jobs visit the machines in one order."
                            .formatted(machine.quoted(), earlier));
        }
        fields.observe(row);
        table.notation().observe(row.cell(timeColumn.index()));
    }

    private List<String> lineOrder() {
        if (listed.isEmpty()) {
            return steps.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList();
        }
        if (listed.size() != steps.size() || !steps.keySet().equals(Set.copyOf(listed))) {
            throw table.error(
                    machineColumn.cell(),
                    "--machines must list each of the table's machines once: %s."
                            .formatted(Words.list(steps.keySet())));
        }
        return listed;
    }

    private void readRow(Row row, Map<String, Integer> positions) {
        if (ColumnWords.isTotal(row.first())) {
            table.note("Skipped the row %s.".formatted(row.first().quoted()));
            return;
        }
        Cell job = row.cell(jobColumn.index());
        Cell machine = row.cell(machineColumn.index());
        Draft draft = drafts.computeIfAbsent(job.name(), id -> new Draft(job, positions.size()));
        int position = Objects.requireNonNull(positions.get(machine.name()));
        if (draft.times[position] != null) {
            throw table.error(
                    machine, "Job %s has an earlier row for machine %s.".formatted(job.quoted(), machine.quoted()));
        }
        if (position < draft.lastMachine && listed.isEmpty() && columns.get(Field.STEP) == null) {
            throw table.error(
                    machine,
                    "Job %s lists the machines in another order than the rows before. Give the line's order with"
                                    .formatted(job.quoted())
                            + " --machines.");
        }
        draft.lastMachine = position;
        draft.times[position] = times.duration(table, timeColumn, row.cell(timeColumn.index()));
        draft.values = fields.read(row, draft.values);
    }
}
