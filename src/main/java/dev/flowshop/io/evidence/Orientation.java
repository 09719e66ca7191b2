package dev.flowshop.io.evidence;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.HeaderFinder;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.RowLayout;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Weighs whether the rows of a table of times are jobs or machines. They are jobs unless machines are clearly ahead.
 */
public final class Orientation {
    private static final int WEAK = 1;
    private static final int FAIR = 2;
    private static final int STRONG = 3;
    private static final int VERY_STRONG = 4;

    /** The share of the names that must look alike. */
    private static final double MOST = 0.6;

    private static final int MANY_COLUMNS = 20;

    private final Table table;
    private final Evidence forJobs = new Evidence();
    private final Evidence forMachines = new Evidence();
    private final List<String> headings;
    private final List<String> labels;

    private Orientation(Table table) {
        this.table = table;
        List<Heading> used = table.usedHeadings();
        headings = table.hasHeader()
                ? used.stream()
                        .skip(1)
                        .limit(HeaderFinder.SAMPLE_ROWS)
                        .map(Heading::name)
                        .toList()
                : List.of();
        labels = table.sample().stream()
                .map(row -> row.cell(used.get(0).index()).text())
                .toList();
        weighCorner(table.hasHeader() ? used.get(0).name() : "");
        weighNames();
        weighShape(used.size() - 1);
    }

    /** Raises a doubt if the other reading is plausible. */
    public static RowLayout of(Table table) {
        return new Orientation(table).decide();
    }

    private RowLayout decide() {
        int lead = forMachines.weight() - forJobs.weight();
        boolean saysMachine = ColumnRole.MACHINE.matches(table.usedHeadings().get(0));
        boolean machines = (lead >= STRONG && !mayBeProducts()) || (saysMachine && lead > -STRONG);
        boolean inDoubt = machines ? forJobs.weight() >= STRONG : saysMachine || mayBeMachines(lead);
        Evidence other = machines ? forJobs : forMachines;
        String taken = machines ? "machine" : "job";
        table.explain("Each row is a %s, since %s."
                .formatted(taken, (machines ? forMachines : forJobs).reasonsOr("nothing clearly says otherwise")));
        if (inDoubt && table.usedHeadings().size() > 1) {
            table.doubt(("Each row was taken for a %s, but %s. If rows are machines, give --layout machine-rows."
                            + " If they are jobs, give --layout job-rows.%s")
                    .formatted(
                            taken,
                            other.reasonsOr(
                                    table.hasHeader() ? "no heading says so" : "there is no header that says so"),
                            headerAdvice()));
        }
        return machines ? RowLayout.MACHINE_ROWS : RowLayout.JOB_ROWS;
    }

    /**
     * Jobs too can be called "M6" or "Drill". Such names overrule the usual layout only under many numbered columns.
     */
    private boolean mayBeProducts() {
        if (!table.hasHeader()
                || mostly(labels, Labels::saysMachine)
                || mostly(headings, Labels::isJobName)
                || labels.stream().anyMatch(Orientation::isField)) {
            return false;
        }
        return !isSeries(headings) || (headings.size() <= labels.size() && !isSeries(labels));
    }

    private static boolean isSeries(List<String> names) {
        return names.size() > 1 && names.stream().map(Labels::stem).distinct().count() == 1;
    }

    /** Whether something speaks for machines and little against them, or no name speaks for anything. */
    private boolean mayBeMachines(int lead) {
        boolean unnamed = headings.stream().allMatch(name -> Labels.stem(name).equals("#"));
        return (lead > -FAIR && forMachines.weight() > 0) || (unnamed && forJobs.weight() == 0);
    }

    private String headerAdvice() {
        return table.hasHeader()
                ? ""
                : " If line %1$d is a header, give --header-row %1$d."
                        .formatted(table.sample().get(0).line());
    }

    /** A corner such as "Part/Station" names the rows first. One such as "Job" may name either. */
    private void weighCorner(String corner) {
        List<String> words = Labels.words(corner);
        if (words.isEmpty()) {
            return;
        }
        boolean both = Labels.saysJob(corner) && Labels.saysMachine(corner);
        String reason = "the first heading is " + Messages.quote(corner);
        forJobs.add(Labels.saysJob(words.get(0)), both ? FAIR : WEAK, reason);
        forMachines.add(Labels.saysMachine(words.get(0)), both ? FAIR : STRONG, reason);
    }

    private void weighNames() {
        forJobs.add(
                headings.stream().anyMatch(Orientation::isField), VERY_STRONG, "a column is headed as a job's field");
        forMachines.add(labels.stream().anyMatch(Orientation::isField), VERY_STRONG, "a row is named as a job's field");
        forJobs.add(mostly(headings, Labels::isMachineHeading), VERY_STRONG, "the columns are named like machines");
        forMachines.add(
                mostly(labels, Labels::isMachineName),
                mostly(labels, Labels::saysMachine) ? VERY_STRONG : STRONG,
                "the rows are named like machines");
        forJobs.add(mostly(labels, Labels::isJobName), STRONG, "the rows are named like jobs");
        forMachines.add(mostly(headings, Labels::isJobName), VERY_STRONG, "the columns are named like jobs");
    }

    /** Lines have more jobs than machines, and machines more often have names of their own. */
    private void weighShape(int columns) {
        int rows = labels.size();
        boolean isWide = columns > rows + 1 && rows < HeaderFinder.SAMPLE_ROWS;
        boolean areNumbers = mostly(headings, name -> Labels.stem(name).equals("#"));
        forMachines.add(
                isSeries(headings)
                        && (mostly(labels, Labels::isMachineName) || (isWide && (areNumbers || !isSeries(labels)))),
                WEAK,
                "the columns are numbered, as jobs often are");
        forMachines.add(
                isWide && columns >= Math.max(MANY_COLUMNS, 2 * rows), FAIR, "there are far more columns than rows");
        forJobs.add(rows > 2 * columns && rows >= MANY_COLUMNS, FAIR, "there are far more rows than columns");
    }

    private static boolean isField(String name) {
        Heading heading = Heading.of(0, new Cell(name, false, 0, 0));
        return Stream.of(
                        ColumnRole.RELEASE,
                        ColumnRole.DUE,
                        ColumnRole.WEIGHT,
                        ColumnRole.FAMILY,
                        ColumnRole.LATEST_END,
                        ColumnRole.QUANTITY)
                .anyMatch(role -> role.matches(heading));
    }

    private static boolean mostly(List<String> names, Predicate<String> test) {
        List<String> others = names.stream().filter(name -> !isField(name)).toList();
        return !others.isEmpty() && others.stream().filter(test).count() >= MOST * others.size();
    }
}
