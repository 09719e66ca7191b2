package dev.flowshop.io.research;

import dev.flowshop.io.text.FileLimits;
import java.util.Objects;
import java.util.stream.IntStream;

/** Tells what a row of numbers between the header and the times holds, for n jobs and m machines. */
final class RowAboveTimes {
    private final TextLineReader lines;
    private final TextLine line;
    private final MatrixShape.Header header;
    private final int n;
    private final int m;

    /** @param line the next line of the reader, not yet consumed */
    RowAboveTimes(TextLineReader lines, TextLine line, MatrixShape.Header header) {
        this.lines = lines;
        this.line = line;
        this.header = header;
        n = header.first();
        m = header.second();
    }

    boolean isFactoryCount() {
        return line.width() == 1
                && hasCounts(Math.min(n, FileLimits.PRODUCTION_LINES))
                && (lines.hasRows(1, n, 2 * m) || (header.onTwoLines() && lines.hasRows(1, n, m)));
    }

    boolean hasStationCounts() {
        return line.width() == m
                && hasCounts(FileLimits.STATIONS)
                && ((n != m && lines.hasRows(1, m, n)) || lines.hasRows(1, n, 2 * m));
    }

    boolean hasDueDates() {
        return line.width() == n && header.onTwoLines() && lines.hasRows(1, n, m) && (n != m || exceedsNextRow());
    }

    private boolean hasCounts(int most) {
        return line.isWholeNumbers()
                && IntStream.range(0, line.width()).allMatch(i -> line.size(i) >= 1 && line.size(i) <= most);
    }

    /** Above a square matrix, due dates are one row too many, and far greater than times. */
    private boolean exceedsNextRow() {
        return line.width() < TextLineReader.rowsAhead(line.width())
                && !lines.hasRow(line.width() + 1, line.width())
                && sum(line) > 3 * sum(Objects.requireNonNull(lines.peek(1)));
    }

    private static double sum(TextLine line) {
        return line.words().stream().mapToDouble(Double::parseDouble).sum();
    }
}
