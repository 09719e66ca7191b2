package dev.flowshop.io.research;

import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.text.RowLayout;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The size and layout of one instance in a research file, inferred from its header and its first row.
 * @param labelled whether each row starts with a name or a running number
 * @param ambiguity a doubt that names another valid reading and the flags that settle it, or null
 */
record MatrixShape(
        int jobs,
        int machines,
        RowLayout layout,
        boolean labelled,
        @Nullable String ambiguity) {
    /** With fewer machines, times such as 1 and 2 could be mistaken for the machine numbers of the pairs layout. */
    private static final int MIN_MACHINES_FOR_PAIRS = 3;

    /**
     * The two sizes in a header, in the order written. Further numbers after them, or one size per text line, mark
     * formats that state the jobs first.
     */
    record Header(int first, int second, boolean hasMoreNumbers, boolean onTwoLines) {
        static final int MAX_NUMBERS = 5;
    }

    MatrixShape(int jobs, int machines, RowLayout layout, @Nullable String ambiguity) {
        this(jobs, machines, layout, false, ambiguity);
    }

    static MatrixShape of(Header header, @Nullable RowLayout given, TextLineReader lines) {
        TextLine row = lines.peek(0);
        TextLine.Labelled named = row == null || header.first() == 0 ? null : row.labelled();
        int n = header.first();
        int m = header.second();
        if (named != null && (named.values().width() == n || named.values().width() == m)) {
            int width = named.values().width();
            RowLayout byName = Labels.isJobName(named.label())
                    ? RowLayout.JOB_ROWS
                    : Labels.isMachineName(named.label()) ? RowLayout.MACHINE_ROWS : null;
            return withLabels(header, given == null ? byName : given, width, lines);
        }
        if (given != RowLayout.PAIRS && areNumbered(lines, n, m)) {
            return withLabels(header, given, m, lines);
        }
        if (given != RowLayout.PAIRS && areNumbered(lines, m, n)) {
            return withLabels(header, given, n, lines);
        }
        return ofWidth(header, given, row == null ? n : row.width(), lines);
    }

    private static MatrixShape withLabels(Header header, @Nullable RowLayout given, int width, TextLineReader lines) {
        MatrixShape shape = ofWidth(header, given, width, lines);
        return new MatrixShape(shape.jobs, shape.machines, shape.layout, true, shape.ambiguity);
    }

    /** Whether the rows have one number too many, and the first ones count up from 0 or 1. */
    private static boolean areNumbered(TextLineReader lines, int rows, int times) {
        TextLine first = lines.peek(0);
        int base = first != null && first.words().get(0).equals("0") ? 0 : 1;
        return rows > 1
                && IntStream.range(0, Math.min(rows, TextLineReader.rowsAhead(times + 1)))
                        .allMatch(i -> lines.hasRow(i, times + 1)
                                && Objects.requireNonNull(lines.peek(i))
                                        .words()
                                        .get(0)
                                        .equals(String.valueOf(base + i)));
    }

    static String doubt(String cause, RowLayout taken) {
        return ("%s, so each row was taken for a %s. If rows are machines, give --layout machine-rows."
                        + " If they are jobs, give --layout job-rows.")
                .formatted(cause, taken == RowLayout.JOB_ROWS ? "job" : "machine");
    }

    private static MatrixShape ofWidth(Header header, @Nullable RowLayout given, int width, TextLineReader lines) {
        TextLine row = lines.peek(0);
        int n = header.first();
        int m = header.second();
        if (given != null) {
            boolean swapped = switch (given) {
                case MACHINE_ROWS -> width == m;
                case JOB_ROWS -> width == n;
                default -> width == 2 * n;
            };
            return swapped ? new MatrixShape(m, n, given, null) : new MatrixShape(n, m, given, null);
        }
        if (row != null && row.width() == width && n > 0 && width == 2 * m && (width != n || hasPairs(m, row, lines))) {
            return new MatrixShape(n, m, RowLayout.PAIRS, null);
        }
        if (n == m) {
            return square(header);
        }
        // If the row's width matches neither size, take the nearer one; reading the row then reports the error.
        return n == 0 || Math.abs(width - n) <= Math.abs(width - m) ? firstIsWidth(header) : secondIsWidth(header);
    }

    private static boolean hasPairs(int machines, TextLine row, TextLineReader lines) {
        int base = row.words().get(0).equals("0") ? 0 : 1;
        if (!IntStream.range(0, machines).allMatch(k -> row.words().get(2 * k).equals(String.valueOf(k + base)))) {
            return false;
        }
        return machines >= MIN_MACHINES_FOR_PAIRS || lines.peek(machines) != null;
    }

    private static MatrixShape square(Header header) {
        RowLayout layout = header.onTwoLines() ? RowLayout.JOB_ROWS : RowLayout.MACHINE_ROWS;

        return new MatrixShape(
                header.first(),
                header.first(),
                layout,
                header.hasMoreNumbers() || header.first() < 2 ? null : doubt("The matrix is square", layout));
    }

    private static MatrixShape firstIsWidth(Header header) {
        return new MatrixShape(header.first(), header.second(), RowLayout.MACHINE_ROWS, null);
    }

    /**
     * The rows are as wide as the second size. Either the header is "jobs machines" with a row per job, or it is
     * "machines jobs" with a row per machine. Unless the header's form decides, the larger size is taken as the jobs.
     */
    private static MatrixShape secondIsWidth(Header header) {
        int n = header.first();
        int m = header.second();
        if (n > m || header.hasMoreNumbers() || header.onTwoLines()) {
            return new MatrixShape(n, m, RowLayout.JOB_ROWS, null);
        }
        return new MatrixShape(
                m,
                n,
                RowLayout.MACHINE_ROWS,
                doubt("The header \"%d %d\" has the smaller size first".formatted(n, m), RowLayout.MACHINE_ROWS));
    }

    int rows() {
        return layout != RowLayout.MACHINE_ROWS ? jobs : jobs == 0 ? 0 : machines;
    }

    int width() {
        return layout == RowLayout.MACHINE_ROWS ? jobs : layout == RowLayout.PAIRS ? 2 * machines : machines;
    }
}
