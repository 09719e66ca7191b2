package dev.flowshop.io.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook's XML by hand, so that a test can hold what no library would write. */
final class WorkbookXml {
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> formats = new ArrayList<>();
    private String settings = "";
    private String strings = "";

    /** The first has the style 1. A number is the id of a built-in format. */
    WorkbookXml formats(String... codes) {
        formats.addAll(List.of(codes));
        return this;
    }

    WorkbookXml settings(String xml) {
        settings = xml;
        return this;
    }

    WorkbookXml strings(String xml) {
        strings = xml;
        return this;
    }

    WorkbookXml sheetXml(String attributes, String xml) {
        sheets.put(attributes, xml);
        return this;
    }

    WorkbookXml sheet(String name, String rows, String... merged) {
        String ranges = Stream.of(merged)
                .map(range -> "<mergeCell ref='" + range + "'/>")
                .collect(Collectors.joining());
        return sheetXml("name='" + name + "'", data(rows) + "<mergeCells>" + ranges + "</mergeCells>");
    }

    /** A tilde ends a row and a bar a cell. A cell is XML, a number with its style after an @, or text. */
    static String data(String rows) {
        return Stream.of(rows.split("~", -1))
                .map(row -> Stream.of(row.split("\\|", -1))
                        .map(WorkbookXml::cell)
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
    }

    private static String cell(String text) {
        if (text.matches("-?[0-9.]+(@[0-9])?")) {
            String[] parts = (text + "@0").split("@", -1);
            return "<c s='%s'><v>%s</v></c>".formatted(parts[1], parts[0]);
        }
        return text.isEmpty()
                ? "<c/>"
                : text.startsWith("<") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    byte[] bytes() {
        Map<String, String> parts = new LinkedHashMap<>();
        var list = new StringBuilder();
        var links = new StringBuilder();
        sheets.forEach((attributes, xml) -> {
            int id = parts.size();
            parts.put("xl/worksheets/s%d.xml".formatted(id), "<worksheet>" + xml + "</worksheet>");
            list.append("<sheet %s r:id='r%d'/>".formatted(attributes, id));
            links.append("<Relationship Id='r%d' Target='worksheets/s%1$d.xml'/>".formatted(id));
        });
        var codes = new StringBuilder();
        var styles = new StringBuilder("<xf/>");
        for (int i = 0; i < formats.size(); i++) {
            String code = formats.get(i);
            codes.append("<numFmt numFmtId='%d' formatCode='%s'/>".formatted(200 + i, code.replace("<", "&lt;")));
            styles.append("<xf numFmtId='%s'/>".formatted(code.matches("[1-9][0-9]?") ? code : 200 + i));
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + list + "</sheets>" + settings + "</workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs></styleSheet>".formatted(codes, styles));
        parts.put("xl/sharedStrings.xml", "<sst>" + strings + "</sst>");
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
