package dev.flowshop.io;

import java.nio.file.Path;
import java.util.Locale;

/** What an input file is, by its first bytes, its name and its first lines. */
enum FileKind {
    WORKBOOK,
    DOCUMENT,
    TABLE,
    MATRIX;

    private static final int SAMPLE_LINES = 200;

    static boolean isWorkbook(Path file, byte[] bytes) {
        if (Bytes.startWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new FlowShopFileException(
                    file, "This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV.");
        }
        boolean zip = Bytes.startWith(bytes, 'P', 'K', 3, 4);
        if (zip) {
            WorkbookSupport.require(file);
        }
        return zip;
    }

    static FileKind ofText(TextFile text, ReadOptions options) {
        int first = text.firstVisible();
        if (first < 0) {
            throw new FlowShopFileException(text.file(), 1, "The file is empty.");
        }
        String extension = extension(text.file());
        if (extension.equals("csv") || extension.equals("tsv") || options.delimiter != null) {
            return TABLE;
        }
        if (extension.equals("json") || first == '{') {
            return DOCUMENT;
        }
        return startsAMatrix(text) || !CsvSheet.of(text, null).hasColumns() ? MATRIX : TABLE;
    }

    /** Whether there is a line of bare numbers, and no header of tabbed columns above it. */
    private static boolean startsAMatrix(TextFile text) {
        var lines = new WordLines(text);
        for (int i = 0; i < SAMPLE_LINES; i++) {
            WordLines.Line line = lines.next();
            if (line == null || (!line.isNumbers() && line.text().strip().indexOf('\t') >= 0)) {
                return false;
            }
            if (line.isNumbers()) {
                return true;
            }
        }
        return false;
    }

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.indexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
