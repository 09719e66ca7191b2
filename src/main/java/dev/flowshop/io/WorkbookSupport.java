package dev.flowshop.io;

import java.nio.file.Path;

/** The workbook libraries are optional: they are eight jars, one of which becomes the JVM's XML stream parser. */
final class WorkbookSupport {
    private WorkbookSupport() {}

    static void require(Path file) {
        ClassLoader loader = WorkbookSupport.class.getClassLoader();
        try {
            Class.forName("org.dhatim.fastexcel.Workbook", false, loader);
            Class.forName("org.dhatim.fastexcel.reader.ReadableWorkbook", false, loader);
        } catch (ClassNotFoundException e) {
            throw new FlowShopFileException(
                    file, "Workbooks need the dependencies org.dhatim:fastexcel and org.dhatim:fastexcel-reader.");
        }
    }
}
