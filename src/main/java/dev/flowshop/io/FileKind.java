package dev.flowshop.io;

import dev.flowshop.io.research.MatrixReader;
import dev.flowshop.io.research.WordSheet;
import dev.flowshop.io.sheet.CsvSheet;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.text.FileBytes;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileNames;
import dev.flowshop.io.text.TextFile;
import java.nio.file.Path;

/** The kind of an input file, as told by its first bytes, its extension and its first text lines. */
enum FileKind {
    WORKBOOK,
    DOCUMENT,
    TABLE,
    MATRIX;

    static boolean isWorkbook(Path file, byte[] bytes) {
        if (FileBytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new FileException(
                    file, "This is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV.");
        }
        return FileBytes.startsWith(bytes, 'P', 'K', 3, 4);
    }

    static FileKind ofText(TextFile text, ReadOptions options) {
        int first = text.firstNonSpace();
        if (first < 0) {
            throw new FileException(text.file(), 1, "The file is empty.");
        }
        String extension = FileNames.extension(text.file());
        if (isDelimited(text, options)) {
            return TABLE;
        }
        if (extension.equals("json") || first == '{') {
            return DOCUMENT;
        }
        if (options.layout != Layout.PAIRS.rows && WordSheet.recognize(text) != null) {
            return TABLE;
        }
        return MatrixReader.recognizes(text) || !CsvSheet.of(text, null).hasColumns() ? MATRIX : TABLE;
    }

    /** The cells of a text file whose kind is {@link #TABLE}. */
    static Sheet sheetOf(TextFile text, ReadOptions options) {
        Sheet words = isDelimited(text, options) ? null : WordSheet.recognize(text);
        return words == null ? CsvSheet.of(text, options.delimiter) : words;
    }

    private static boolean isDelimited(TextFile text, ReadOptions options) {
        String extension = FileNames.extension(text.file());
        return extension.equals("csv") || extension.equals("tsv") || options.delimiter != null;
    }
}
