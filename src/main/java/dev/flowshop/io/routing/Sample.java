package dev.flowshop.io.routing;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.HeaderFinder;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a table with no totals, and what their columns have in common. */
public record Sample(List<Row> rows) {
    private static final int LEAST_COUNTED_ROWS = 6;

    public List<String> values(Heading column) {
        return rows.stream().map(row -> row.cell(column.index()).name()).toList();
    }

    /** How many different combinations of values the columns have. */
    int distinct(Heading... columns) {
        return (int) rows.stream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.cell(column.index()).name())
                        .toList())
                .distinct()
                .count();
    }

    /** Whether most of its cells are numbers, times or dates, blanks and skips aside. */
    public boolean isNumeric(Heading column) {
        List<Cell> filled = rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.isBlank() && !cell.isSkip())
                .toList();
        return 2 * filled.stream().filter(Cell::isNumeric).count() > filled.size();
    }

    boolean holdsNames(Heading column) {
        return !isNumeric(column) && !values(column).contains("");
    }

    boolean matches(Heading column, String regex) {
        return values(column).stream().allMatch(Pattern.compile(regex).asMatchPredicate());
    }

    /** Whether rows that agree in the first column agree in the second. */
    boolean determines(Heading first, Heading second) {
        return distinct(first, second) == distinct(first);
    }

    /**
     * Whether a column numbers each job's machines. A grid in any order will do under headings that name no machine.
     */
    boolean numbersMachines(Heading job, Heading column, boolean hasHeader) {
        return !OperationWords.saysTime(column)
                && (countThrough(job, column)
                        || (hasHeader
                                && !Labels.isMachineName(job.name())
                                && (OperationWords.saysMachine(column) || !Labels.isMachineName(column.name()))
                                && formGrid(job, column)));
    }

    /** Whether the two columns run 1 1, 1 2, 2 1, 2 2 and so on, as a program's nested loops write them. */
    private boolean countThrough(Heading outer, Heading inner) {
        int size = distinct(inner);
        if (rows.size() < LEAST_COUNTED_ROWS
                || size < 2
                || !repeats(inner)
                || !matches(inner, "[0-9]{1,4}")
                || Labels.stem(inner.name()).equals("m#")) {
            return false;
        }
        List<String> ids = values(outer);
        List<Integer> numbers = values(inner).stream().map(Integer::valueOf).toList();
        return numbers.get(0) <= 1
                && IntStream.range(1, ids.size())
                        .allMatch(i -> numbers.get(i) == numbers.get(0) + i % size
                                && ids.get(i).equals(ids.get(i - 1)) == (i % size != 0));
    }

    /** Whether the rows hold each pair of a job and a numbered machine once. A full sample may end within a job. */
    private boolean formGrid(Heading job, Heading machine) {
        Sample whole = rows.size() < HeaderFinder.SAMPLE_ROWS - 1 ? this : withoutLast(job);
        int jobs = whole.distinct(job);
        int machines = whole.distinct(machine);
        return Math.min(jobs, machines) > 1
                && matches(machine, "[0-9]{1,9}")
                && whole.rows.size() == jobs * machines
                && whole.distinct(job, machine) == jobs * machines;
    }

    private Sample withoutLast(Heading column) {
        String last = values(column).get(rows.size() - 1);
        return new Sample(rows.stream()
                .filter(row -> !row.cell(column.index()).name().equals(last))
                .toList());
    }

    /** Whether the machines of each stage, and only those, form a series such as "Saw 1", "Saw 2". */
    boolean namedAlike(Heading stage, Heading machine) {
        List<String> stems = values(machine).stream().map(Labels::stem).toList();
        List<String> stages = values(stage);
        long pairs = IntStream.range(0, stems.size())
                .mapToObj(i -> List.of(stages.get(i), stems.get(i)))
                .distinct()
                .count();
        return pairs > 1
                && pairs == distinct(stage)
                && pairs == Set.copyOf(stems).size();
    }

    /**
     * A heading such as "Sequence" is not enough, since that column may hold the order of the jobs. Steps are fixed for
     * each machine, or go in tens, or rise along each job's rows.
     */
    boolean holdsSteps(Heading heading, Heading job, Heading machine) {
        if (!matches(heading, "[0-9]{1,9}") || (repeats(job) && determines(job, heading))) {
            return false;
        }
        if (determines(machine, heading) || matches(heading, "[0-9]+[05]")) {
            return true;
        }
        int leastRise = heading.key().matches("seq.*|order|position") ? 1 : 0;
        Map<String, Integer> latest = new HashMap<>();
        return rows.stream().allMatch(row -> {
            int step = Integer.parseInt(row.cell(heading.index()).text());
            Integer before = latest.put(row.cell(job.index()).name(), step);
            return before == null || step - before >= leastRise;
        });
    }

    boolean repeats(Heading heading) {
        return distinct(heading) < rows.size();
    }

    /** Whether each stage numbers its own machines, so that one job has a machine 1 in several stages. */
    boolean numberedWithin(Heading stage, Heading job, Heading machine) {
        int operations = distinct(job, stage, machine);
        return stage.words().contains("stage")
                && distinct(job, machine) < operations
                && (distinct(job, stage) < operations || isNumeric(machine));
    }

    /** Whether each job visits just one of a stage's machines, or their names are alike. */
    boolean seemParallel(Heading stage, Heading job, Heading machine) {
        boolean onePerStage = distinct(job, stage) == distinct(job, stage, machine);
        boolean skips = distinct(job, machine) < distinct(job) * distinct(machine);
        return (onePerStage && skips) || namedAlike(stage, machine);
    }
}
