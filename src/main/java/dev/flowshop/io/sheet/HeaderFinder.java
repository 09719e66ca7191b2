package dev.flowshop.io.sheet;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a table's header among its first rows. It is the row with the most filled cells above the first data row.
 * Titles and remarks are told from both by being narrow: they fill at most half as many cells as the widest row.
 */
public final class HeaderFinder {
    public static final int SAMPLE_ROWS = 40;

    /** Times can count up by chance, the more easily the fewer they are. */
    private static final int LEAST_NUMBERED_COLUMNS = 3;

    private static final int SURE_NUMBERED_COLUMNS = 5;

    private final List<Row> rows;
    private final boolean jobsAcross;
    private final int widest;
    private final int firstColumn;
    private final int[] numericColumns;

    public HeaderFinder(List<Row> rows) {
        this(rows, false);
    }

    /** As {@link TableOptions#jobsAcross}. */
    HeaderFinder(List<Row> rows, boolean jobsAcross) {
        this.jobsAcross = jobsAcross;
        this.rows = rows;
        widest = rows.stream().mapToInt(HeaderFinder::filled).max().orElse(0);
        List<Row> wide = rows.stream().filter(this::isWide).toList();
        firstColumn = wide.stream()
                .mapToInt(row -> row.cells().indexOf(row.first()))
                .min()
                .orElse(0);
        int width = wide.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        numericColumns = IntStream.range(0, width)
                .filter(i ->
                        2 * wide.stream().filter(row -> row.cell(i).isNumeric()).count() >= wide.size())
                .toArray();
    }

    /** Whether the rows look like a table of times at all. */
    public boolean hasNumbers() {
        return firstDataRow() < rows.size();
    }

    /** The header's index among the rows, or -1 if there is none. */
    int header() {
        int best = -1;
        for (int i = 0, end = firstDataRow(); i < end; i++) {
            if (isWide(rows.get(i)) && (best < 0 || filledWithCorner(rows.get(i)) > filledWithCorner(rows.get(best)))) {
                best = i;
            }
        }
        return best;
    }

    /** The index of the first data row, or the number of rows if there is none. */
    int firstDataRow() {
        return IntStream.range(0, rows.size())
                .filter(this::isDataRow)
                .findFirst()
                .orElse(rows.size());
    }

    /** A data row is wide, and has numbers or skips in more than half of the columns that are mostly numeric. */
    private boolean isDataRow(int index) {
        Row row = rows.get(index);
        long numbers = IntStream.of(numericColumns)
                .filter(i -> row.cell(i).isNumeric())
                .count();
        long skips =
                IntStream.of(numericColumns).filter(i -> row.cell(i).isSkip()).count();
        boolean hasNumber = row.filled().anyMatch(Cell::isNumeric);
        if (!isWide(row) || 2 * (numbers + (hasNumber ? skips : 0)) <= numericColumns.length) {
            return false;
        }
        // A header can be numeric too, if machines or families have numbers for names. It is then the first row that is
        // this full, and its first cell is blank or a heading such as "job".
        Heading corner = Heading.of(0, row.first());
        boolean named =
                Stream.of(ColumnRole.JOB, ColumnRole.MACHINE, ColumnRole.FROM).anyMatch(field -> field.matches(corner))
                        || namesTheAxes(row)
                        || (mayBeNumberedHeader(index) && isLikelyNumberedHeader(index));
        boolean top =
                rows.subList(0, index).stream().noneMatch(above -> filledWithCorner(above) >= filledWithCorner(row));
        return !(top && (named || row.cell(firstColumn).isBlank()));
    }

    /** Such as "Product" or "Part/Station", but not "Part A". */
    private static boolean namesTheAxes(Row row) {
        List<String> words = Labels.words(row.first().text());
        return !words.isEmpty() && words.stream().allMatch(word -> Labels.saysJob(word) || Labels.saysMachine(word));
    }

    /** Whether a row counts up or holds ids, after a first cell that does not continue the series of the next row's. */
    boolean mayBeNumberedHeader(int index) {
        Row row = rows.get(index);
        List<Cell> numbers = numbersOf(row);
        if (index + 1 == rows.size()
                || numbers.size() < LEAST_NUMBERED_COLUMNS
                || !(Labels.countUp(numbers) || areIds(index, numbers))) {
            return false;
        }
        return row.first().isNumeric()
                || !Labels.stem(row.first().text())
                        .equals(Labels.stem(rows.get(index + 1).first().text()));
    }

    /** Whole numbers that all differ, and stand above machines, or far above the numbers of the next row. */
    private boolean areIds(int index, List<Cell> numbers) {
        if (!numbers.stream().allMatch(cell -> cell.text().matches("[0-9]{1,18}"))
                || numbers.stream().map(Cell::text).distinct().count() < numbers.size()) {
            return false;
        }
        int shortest =
                numbers.stream().mapToInt(cell -> cell.text().length()).min().orElse(0);
        return (hasMachinesBelow(index) && !rows.get(index).first().isNumeric())
                || numbersOf(rows.get(index + 1)).stream()
                        .allMatch(cell -> cell.text().length() < shortest - 1);
    }

    private boolean isLikelyNumberedHeader(int index) {
        return (jobsAcross
                        && !rows.get(index).first().isNumeric()
                        && !Labels.isMachineName(rows.get(index).first().text()))
                || numbersOf(rows.get(index)).size() >= SURE_NUMBERED_COLUMNS
                || hasMachinesBelow(index);
    }

    /** Whether the row is a header only by the look of its numbers. */
    boolean isHeaderByCounting(int index) {
        Row row = rows.get(index);
        return mayBeNumberedHeader(index)
                && !namesTheAxes(row)
                && !(hasMachinesBelow(index) && Labels.countUp(numbersOf(row)))
                && !row.cell(firstColumn).isBlank()
                && !ColumnRole.JOB.matches(Heading.of(0, row.first()))
                && !ColumnRole.FROM.matches(Heading.of(0, row.first()));
    }

    private boolean hasMachinesBelow(int index) {
        return !Labels.isMachineName(rows.get(index).first().text())
                && rows.stream()
                        .skip(index + 1L)
                        .allMatch(row -> Labels.isMachineName(row.first().text()));
    }

    private static List<Cell> numbersOf(Row row) {
        return row.filled().skip(row.first().isNumeric() ? 0 : 1).toList();
    }

    private boolean isWide(Row row) {
        return 2 * filledWithCorner(row) > widest;
    }

    /**
     * Counts the filled cells, and also a blank first cell before a filled one: headers often leave that corner empty.
     */
    private int filledWithCorner(Row row) {
        return filled(row)
                + (row.cell(firstColumn).isBlank() && !row.cell(firstColumn + 1).isBlank() ? 1 : 0);
    }

    private static int filled(Row row) {
        return (int) row.filled().count();
    }
}
