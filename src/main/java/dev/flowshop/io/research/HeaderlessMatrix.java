package dev.flowshop.io.research;

import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.RowLayout;
import dev.flowshop.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Recognises and measures a file that is nothing but rows of times. */
final class HeaderlessMatrix {
    private final TextFile text;
    private final TextLineReader lines;

    HeaderlessMatrix(TextFile text, TextLineReader lines) {
        this.text = text;
        this.lines = lines;
    }

    /**
     * Whether the first text line is already a row of times. It must be as wide as the second, and either be too wide
     * for a header or state no sizes that match the rows.
     */
    boolean startsAt(TextLine first) {
        int width = first.width();
        TextLine second = lines.peek(1);
        if (second == null || second.width() != width || width <= 2 || first.labelled() != null) {
            return false;
        }
        if (width > MatrixShape.Header.MAX_NUMBERS || !first.isWholeNumbers()) {
            return true;
        }
        int n = first.size(0);
        int m = first.size(1);
        boolean statesWidth = n == width || m == width || 2 * m == width;
        return !statesWidth || contradictsRows(first);
    }

    /**
     * Whether the line's first two numbers cannot be the sizes of what follows. A seed shows a header even if rows are
     * missing. So does a later row of another width.
     */
    private boolean contradictsRows(TextLine first) {
        int width = first.width();
        int n = first.size(0);
        int m = first.size(1);
        int below = countRows(width) - 1;
        boolean fits = (below == m && n == width) || (below == n && (m == width || 2 * m == width));
        int statedRows = n == width ? m : n;
        boolean severalInstances = lines.hasRows(1, statedRows, width) && startsAgain(statedRows, first);
        return below > 0 && !fits && !severalInstances && first.size(2) <= FileLimits.JOBS && first.size(2) > 0;
    }

    private boolean startsAgain(int rows, TextLine header) {
        TextLine next = lines.peek(rows + 1);
        return next != null && (next.isProse() || next.words().contains(String.valueOf(header.width())));
    }

    /** The rows in the whole file, or 0 if one lacks the required width. With a width of 0, any will do. */
    private int countRows(int width) {
        var counter = new TextLineReader(text);
        int rows = 0;
        for (TextLine line = counter.next(); line != null && rows <= FileLimits.JOBS; line = counter.next()) {
            if (!line.isProse() && !ProseReader.statesSizes(line)) {
                if (width > 0 && line.width() != width) {
                    return 0;
                }
                rows++;
            }
        }
        return rows;
    }

    MatrixShape shape(TextLine first, @Nullable RowLayout givenLayout) {
        int rows = countRows(0);
        if (givenLayout == RowLayout.MACHINE_ROWS) {
            return new MatrixShape(first.width(), rows, RowLayout.MACHINE_ROWS, null);
        }
        return givenLayout == RowLayout.PAIRS
                ? new MatrixShape(rows, first.width() / 2, RowLayout.PAIRS, null)
                : new MatrixShape(
                        rows,
                        first.width(),
                        RowLayout.JOB_ROWS,
                        givenLayout == null ? MatrixShape.doubt("There is no header", RowLayout.JOB_ROWS) : null);
    }
}
