package dev.flowshop.io.xlsx;

import dev.flowshop.io.text.FileException;
import java.nio.file.Path;

/**
 * Checks that the library that writes workbooks, an optional dependency, is on the class path.
 */
public final class WorkbookLibraries {
    private WorkbookLibraries() {}

    public static void require(Path file) {
        ClassLoader loader = WorkbookLibraries.class.getClassLoader();
        try {
            Class.forName("org.dhatim.fastexcel.Workbook", false, loader);

        } catch (ClassNotFoundException e) {
            throw new FileException(file, "Writing a workbook needs the dependency org.dhatim:fastexcel.");
        }
    }
}
