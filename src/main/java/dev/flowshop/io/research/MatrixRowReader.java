package dev.flowshop.io.research;

import static dev.flowshop.io.text.Messages.quote;

import dev.flowshop.domain.Job;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.ParseCache;
import dev.flowshop.io.text.RowLayout;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the rows of processing times that follow the header of an instance. */
final class MatrixRowReader {
    private final Path file;
    private final TextLineReader lines;
    private final ParseCache<BigDecimal> times = new ParseCache<>();

    private final List<String> labels = new ArrayList<>();

    MatrixRowReader(Path file, TextLineReader lines) {
        this.file = file;
        this.lines = lines;
    }

    /** The times by job, then by machine. */
    BigDecimal[][] read(MatrixShape shape) {
        labels.clear();
        var byJob = new BigDecimal[shape.jobs()][shape.machines()];
        boolean byMachine = shape.layout() == RowLayout.MACHINE_ROWS;
        int stride = shape.layout() == RowLayout.PAIRS ? 2 : 1;
        for (int row = 0; row < shape.rows(); row++) {
            TextLine line = nextRow(shape, row);
            for (int i = 0; i < shape.width() / stride; i++) {
                if (stride == 2) {
                    checkMachineNumber(line, i);
                }
                int job = byMachine ? i : row;
                byJob[job][byMachine ? row : i] = time(line, stride * (i + 1) - 1, job);
            }
        }
        return byJob;
    }

    /** The id of a job or machine in the rows last read: its label if the rows are of that kind, or else its number. */
    String id(int index, boolean isRow) {
        return isRow && !labels.isEmpty() ? labels.get(index) : String.valueOf(index + 1);
    }

    private TextLine nextRow(MatrixShape shape, int row) {
        TextLine line = lines.next();
        String reading = "%s × %s, %s"
                .formatted(
                        Messages.count(shape.jobs(), "job"),
                        Messages.count(shape.machines(), "machine"),
                        shape.layout().description());
        if (line == null) {
            throw new FileException(
                    file,
                    lines.linesRead(),
                    "The file ends after %d of %d rows, for %s.".formatted(row, shape.rows(), reading));
        }
        if (shape.labelled() && line.width() > 1) {
            TextLine.Labelled named = line.labelled();
            named = named == null ? line.splitAt(1) : named;
            labels.add(named.label());
            line = named.values();
        } else if (shape.labelled()) {
            throw new FileException(
                    file, line.number(), "The row needs a label and its times, for %s.".formatted(reading));
        }
        if (line.width() != shape.width()) {
            throw new FileException(
                    file,
                    line.number(),
                    line.width() > shape.width()
                            ? line.columnOf(shape.width())
                            : line.text().length() + 1,
                    "The row has %s. It needs %d, for %s."
                            .formatted(Messages.count(line.width(), "number"), shape.width(), reading));
        }
        return line;
    }

    private void checkMachineNumber(TextLine line, int machine) {
        int expected = machine + (line.words().get(0).equals("0") ? 0 : 1);
        String found = line.words().get(2 * machine);
        if (!found.equals(String.valueOf(expected))) {
            throw new FileException(
                    file,
                    line.number(),
                    line.columnOf(2 * machine),
                    "Expected machine %d, but found %s. In a flow shop, every job visits the machines in order."
                            .formatted(expected, quote(found)));
        }
    }

    private BigDecimal time(TextLine line, int word, int job) {
        try {
            return times.get(line.words().get(word), written -> {
                if (!TextLine.isNumber(written)) {
                    throw new IllegalArgumentException(
                            "The time of job %d, %s, is not a number.".formatted(job + 1, quote(written)));
                }
                // Job validates a time. Doing so for each time separately lets the error name its location.
                return Job.of(String.valueOf(job + 1), List.of(new BigDecimal(written)))
                        .getTimes()
                        .get(0);
            });
        } catch (IllegalArgumentException e) {
            throw new FileException(file, line.number(), line.columnOf(word), String.valueOf(e.getMessage()));
        }
    }
}
