package dev.flowshop.io.export;

import dev.flowshop.domain.Utilization;
import dev.flowshop.io.xlsx.CellEscapes;
import dev.flowshop.report.ScheduleTable;
import dev.flowshop.report.ScheduleView;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a schedule's tables as an .xlsx workbook. Names go into text cells, which a spreadsheet never evaluates. */
final class WorkbookWriter {
    /** A sheet has 2²⁰ rows, and one is the header. */
    static final int MAX_ROWS = (1 << 20) - 1;

    /** The most characters that a cell can hold. */
    static final int MAX_TEXT_LENGTH = 32_767;

    private static final int ROWS_PER_FLUSH = 2_000;
    private static final int SAMPLE_ROWS = 200;
    private static final int WIDEST_COLUMN = 60;

    /** With more stations, filtering the timetable is quicker than finding a sheet. */
    private static final int MAX_WORK_LIST_SHEETS = 99;

    private static final int MAX_SHEET_NAME_LENGTH = 31;

    /** A name's share of a sheet's name, if the number, line, machine and station do not fit in full. */
    private static final int SHORTENED_NAME_LENGTH = 8;

    /** Sheet names forbid some punctuation, stand in formulas, and are cut by chars. */
    private static final Pattern UNSAFE_IN_SHEET_NAME =
            Pattern.compile("(?:[^\\p{L}\\p{M}\\p{N}._-]|[^\\x00-\\uFFFF])+");

    private WorkbookWriter() {}

    static void write(ScheduleView view, OutputStream out) throws IOException {
        var workbook = new Workbook(out, "flowshop-timefold", null);
        if (!view.brokenRules().isEmpty()) {
            // It comes first, so that the workbook opens on it.
            ScheduleTable broken = ScheduleTable.brokenRules(view);
            write(broken, workbook.newWorksheet(broken.name()));
        }
        for (ScheduleTable table : List.of(
                ScheduleTable.operations(view),
                ScheduleTable.jobs(view),
                ScheduleTable.machines(view),
                ScheduleTable.summary(view))) {
            write(table, workbook.newWorksheet(table.name()));
        }
        List<Utilization> uses = view.utilizations();
        if (view.isPlant() && uses.size() <= MAX_WORK_LIST_SHEETS) {
            for (int i = 0; i < uses.size(); i++) {
                String name = sheetName(i + 1, uses.get(i));
                write(ScheduleTable.workLists(name, List.of(uses.get(i)), view), workbook.newWorksheet(name));
            }
        }
        workbook.finish();
    }

    /** Such as "3 North Oven Old". The number keeps names distinct, however they are shortened. */
    private static String sheetName(int number, Utilization use) {
        List<String> parts = Stream.of(number, use.getLineId(), use.getMachine(), use.getStation())
                .filter(Objects::nonNull)
                .map(part -> UNSAFE_IN_SHEET_NAME
                        .matcher(part.toString())
                        .replaceAll(" ")
                        .strip())
                .filter(part -> !part.isEmpty())
                .toList();
        String name = String.join(" ", parts);
        return name.length() <= MAX_SHEET_NAME_LENGTH
                ? name
                : parts.stream()
                        .map(part -> part.substring(0, Math.min(part.length(), SHORTENED_NAME_LENGTH))
                                .strip())
                        .collect(Collectors.joining(" "));
    }

    private static void write(ScheduleTable table, Worksheet sheet) throws IOException {
        int width = table.columns().size();
        for (int i = 0; i < width; i++) {
            ScheduleTable.Column column = table.columns().get(i);
            sheet.inlineString(0, i, column.heading());
            sheet.width(i, widthOf(column, table.rowCount()));
        }
        sheet.range(0, 0, 0, width - 1).style().bold().fillColor("E8ECF0").set();
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, table.rowCount(), width - 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        for (int row = 0; row < table.rowCount(); row++) {
            for (int i = 0; i < width; i++) {
                put(sheet, row + 1, i, table.columns().get(i).value().apply(row));
            }
            if ((row + 1) % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object value) {
        if (value instanceof String text) {
            // Names fit, but a list of them or a sentence about them may not.
            String fitting = text.length() > MAX_TEXT_LENGTH ? text.substring(0, MAX_TEXT_LENGTH - 1) + "…" : text;
            sheet.inlineString(row, column, CellEscapes.escape(fitting));
        } else if (value instanceof LocalDateTime date) {
            sheet.value(row, column, date);
            sheet.style(row, column)
                    .format(date.getSecond() == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss")
                    .set();
        } else if (value instanceof Double share) {
            sheet.value(row, column, share);
            sheet.style(row, column).format("0.0%").set();
        } else if (value instanceof Number number) {
            sheet.value(row, column, number);
        }
    }

    /**
     * A column's width in characters, with room for the filter button. Only the last rows are measured: they have the
     * largest times.
     */
    private static int widthOf(ScheduleTable.Column column, int rows) {
        int widest = IntStream.range(Math.max(0, rows - SAMPLE_ROWS), rows)
                .mapToObj(column.value())
                .mapToInt(value ->
                        value instanceof Double ? 0 : String.valueOf(value).length())
                .reduce(column.heading().length() + 1, Math::max);
        return Math.min(WIDEST_COLUMN, widest + 3);
    }
}
