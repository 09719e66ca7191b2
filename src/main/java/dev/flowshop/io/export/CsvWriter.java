package dev.flowshop.io.export;

import dev.flowshop.report.ScheduleTable;
import dev.flowshop.report.ScheduleView;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a timetable as CSV, with a row per operation. */
final class CsvWriter {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private CsvWriter() {}

    static void write(ScheduleView view, Writer out) throws IOException {
        CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
        if (view.anyJob(job -> !ascii.canEncode(job.getId()))
                || OutputFormat.workplaceIds(view.schedule()).anyMatch(id -> !ascii.canEncode(id))) {
            // Excel needs a byte-order mark to recognize UTF-8. It can confuse scripts, so ASCII files get none.
            out.write('\uFEFF');
        }
        ScheduleTable table = ScheduleTable.operations(view);
        CSVPrinter printer = CSVFormat.RFC4180.print(out);
        printer.printRecord(
                table.columns().stream().map(ScheduleTable.Column::heading).toList());
        for (int row = 0; row < table.rowCount(); row++) {
            for (ScheduleTable.Column column : table.columns()) {
                write(column.value().apply(row), printer);
            }
            printer.println();
        }
    }

    private static void write(@Nullable Object value, CSVPrinter printer) throws IOException {
        if (value instanceof String name) {
            printer.print(CsvFormulas.escape(name));
        } else if (value instanceof BigDecimal number) {
            printer.print(number.toPlainString());
        } else {
            printer.print(value instanceof LocalDateTime date ? date.format(DATE) : value);
        }
    }
}
