package dev.flowshop.io;

import dev.flowshop.io.setup.JobFamilies;
import dev.flowshop.io.setup.PairHeader;
import dev.flowshop.io.sheet.CsvSheet;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.sheet.Table;
import dev.flowshop.io.sheet.TableOptions;
import dev.flowshop.io.table.OtherColumns;
import dev.flowshop.io.text.FileBytes;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.TextFile;
import dev.flowshop.io.xlsx.SheetSelector;
import dev.flowshop.io.xlsx.WorkbookFile;
import dev.flowshop.io.xlsx.WorkbookSheet;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens the files and tables of one problem, with its encoding, delimiter and decimal separator. */
record TableFiles(ReadOptions options, ReadLog log) {

    /** The file as text, or null if it is a workbook. */
    @Nullable
    TextFile textOrNull(Path source) {
        byte[] bytes = FileBytes.read(source);
        return FileKind.isWorkbook(source, bytes) ? null : TextFile.of(source, bytes, options.encoding, log);
    }

    Table table(Sheet sheet) {
        return Table.of(sheet, new TableOptions(null, options.decimal, options.columnUnits, false), log);
    }

    /** The table with the columns that {@code --column} names for its kind. */
    Table named(OtherColumns.Kind kind, Table table) {
        return options.otherColumns.apply(kind, table, log);
    }

    /** A table of setups or forbidden pairs, with the columns that {@code --column} names. */
    Table pairs(OtherColumns.Kind kind, Sheet sheet, JobFamilies families) {
        return named(
                kind,
                PairHeader.open(
                        sheet, new TableOptions(null, options.decimal, options.columnUnits, false), families, log));
    }

    /** Passes a file's table to the reader. It does nothing if there is no file. */
    void read(@Nullable Path source, Set<String> sheetKeys, String sheetName, Consumer<Table> reader) {
        readSheet(source, sheetKeys, sheetName, sheet -> reader.accept(table(sheet)));
    }

    void readSheet(@Nullable Path source, Set<String> sheetKeys, String sheetName, Consumer<Sheet> reader) {
        if (source == null) {
            return;
        }
        TextFile text = textOrNull(source);
        if (text != null) {
            reader.accept(CsvSheet.of(text, options.delimiter));
            return;
        }
        try (WorkbookFile workbook = WorkbookFile.open(source)) {
            WorkbookSheet sheet = new SheetSelector(source, workbook.sheets(), log).namedOrOnly(sheetKeys, sheetName);
            reader.accept(sheet);
            sheet.report(log);
        }
    }
}
