package dev.flowshop.kernel;

import java.util.Arrays;

/**
 * Taillard's tail table of a sequence, computed on demand. Row p holds, for each machine, the longest chain of work
 * from the moment when it is free for the job at position p to the end of the schedule.
 */
final class Tails {
    private final Sequence sequence;
    private final int machines;
    private final int stride;
    private final Recurrence recurrence;
    private final long[] rows;
    private int[] columns = {};
    private boolean rowsFresh;
    private boolean columnsFresh;

    Tails(Sequence sequence) {
        this.sequence = sequence;
        machines = sequence.shop.machines;
        stride = Columns.stride(sequence.shop);
        recurrence = new Recurrence(sequence.shop);
        rows = new long[sequence.rows.length];
    }

    void invalidate() {
        rowsFresh = false;
        columnsFresh = false;
    }

    /** Laid out like {@link Sequence#rows}. */
    long[] rows() {
        if (!rowsFresh) {
            int size = sequence.size();
            Arrays.fill(rows, size * machines, (size + 1) * machines, 0);
            for (int position = size - 1; position >= 0; position--) {
                recurrence.retreat(
                        rows, position * machines + machines, sequence.jobs[position], rows, position * machines);
            }
            rowsFresh = true;
        }
        return rows;
    }

    /** Laid out like {@link Columns#rows}. */
    int[] columns() {
        if (!columnsFresh) {
            transpose(0, sequence.size());
        }
        return columns;
    }

    /** The mirror image of {@link Sequence#setWithout}: a removal washes out toward the front. */
    void setWithout(Tails source, int from, int length, boolean withColumns) {
        long[] sourceRows = source.rows();
        int rowsBehind = sequence.size() + 1 - from;
        System.arraycopy(sourceRows, (from + length) * machines, rows, from * machines, rowsBehind * machines);
        int settled = from;
        while (settled > 0 && !recurrence.isShifted(rows, settled * machines, sourceRows, settled * machines)) {
            settled--;
            recurrence.retreat(rows, settled * machines + machines, sequence.jobs[settled], rows, settled * machines);
        }
        long shift = rows[settled * machines] - sourceRows[settled * machines];
        for (int i = 0; i < settled * machines; i++) {
            rows[i] = sourceRows[i] + shift;
        }
        rowsFresh = true;
        if (withColumns) {
            int[] sourceColumns = source.columns();
            transpose(settled, from);
            for (int line = 0; line < columns.length; line += stride) {
                System.arraycopy(sourceColumns, line + from + length, columns, line + from, rowsBehind);
                for (int i = line; i < line + settled; i++) {
                    columns[i] = sourceColumns[i] + (int) shift;
                }
            }
        }
    }

    private void transpose(int first, int last) {
        if (columns.length == 0) {
            columns = new int[machines * stride];
        }
        Columns.transpose(sequence.shop, rows(), columns, first, last);
        columnsFresh = true;
    }
}
