package dev.flowshop.io.xlsx;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** An open .xlsx workbook: its list of sheets, and the strings and formats that they share. */
public final class WorkbookFile implements AutoCloseable {
    private static final int MAX_SHEETS = 200;
    private static final int MAX_MERGED_RANGES = 1_000_000;

    private record Relationship(String type, String part) {}

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final List<WorkbookSheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private CellFormats formats = new CellFormats(false);
    private Set<String> partsWithMerges = Set.of();
    private int mergedRanges;
    private boolean asksToBeComputed;
    private @Nullable Boolean hasComputedValue;

    private WorkbookFile(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    public static WorkbookFile open(Path file) {
        var workbook = new WorkbookFile(file, parse(file, () -> new ZipFile(file.toFile())));
        try {
            return parse(file, workbook::load);
        } catch (FileException e) {
            workbook.close();
            throw e;
        }
    }

    /** Parsing a damaged workbook throws many kinds of exception, and all become one error. */
    static <T> T parse(Path file, Callable<T> action) {
        try {
            return action.call();
        } catch (FileException e) {
            throw e;
        } catch (Exception e) {
            var refusal =
                    new FileException(file, "It is damaged, or not an .xlsx workbook. Save it again as .xlsx or CSV.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    private WorkbookFile load() throws IOException, XMLStreamException {
        partsWithMerges = ZipSizeCheck.check(file, zip);
        zip.stream().forEach(entry -> parts.put(keyOf(entry.getName()), entry));
        String main = partOfType(relationships(""), "/officeDocument", "xl/workbook.xml");
        Map<String, Relationship> related = relationships(main);
        readSheetList(main, related);
        String styles = partOfType(related, "/styles", "xl/styles.xml");
        if (parts.containsKey(styles)) {
            try (XmlPart xml = openPart(styles)) {
                formats.readStyles(xml);
            }
        }
        String shared = partOfType(related, "/sharedStrings", "xl/sharedstrings.xml");
        if (parts.containsKey(shared)) {
            try (XmlPart xml = openPart(shared)) {
                while (xml.next()) {
                    if (xml.is("si")) {
                        strings.add(xml.richText());
                    }
                }
            }
        }
        return this;
    }

    private void readSheetList(String main, Map<String, Relationship> related) throws IOException, XMLStreamException {
        try (XmlPart xml = openPart(main)) {
            while (xml.next()) {
                if (xml.is("workbookPr") && xml.flag("date1904")) {
                    formats = new CellFormats(true);
                } else if (xml.is("calcPr")) {
                    asksToBeComputed = xml.flag("fullCalcOnLoad");
                } else if (xml.is("sheet")) {
                    String part = Objects.requireNonNull(related.get(xml.attribute("id")))
                            .part();
                    boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
                    if (!part.isEmpty()) {
                        sheets.add(new WorkbookSheet(this, xml.attribute("name"), part, hidden));
                    }
                }
                if (sheets.size() > MAX_SHEETS) {
                    throw new FileException(file, FileLimits.exceeded(MAX_SHEETS, "sheet"));
                }
            }
        }
    }

    /** The parts that a part refers to, by id. A sheet of macros has no target. */
    private Map<String, Relationship> relationships(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relationship> related = new HashMap<>();
        if (parts.containsKey(list)) {
            try (XmlPart xml = openPart(list)) {
                while (xml.next() && related.size() < ZipSizeCheck.MAX_PARTS) {
                    String target = xml.attribute("Target");
                    String path = target.isEmpty() || target.startsWith("/") ? target : folder + target;
                    related.put(xml.attribute("Id"), new Relationship(xml.attribute("Type"), keyOf(path)));
                }
            }
        }
        return related;
    }

    /** The names of parts ignore letter case. */
    private static String keyOf(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String partOfType(Map<String, Relationship> related, String type, String usual) {
        return related.values().stream()
                .filter(relationship -> relationship.type().endsWith(type))
                .map(Relationship::part)
                .findFirst()
                .orElse(usual);
    }

    XmlPart openPart(String part) throws IOException, XMLStreamException {
        // Only parts with these endings have been measured as XML.
        if (!part.endsWith(".xml") && !part.endsWith(".rels")) {
            throw new IOException(part + " is no XML part.");
        }
        return new XmlPart(zip.getInputStream(Objects.requireNonNull(parts.get(part))));
    }

    Path path() {
        return file;
    }

    /** The last cell of each merged range of a sheet, by its first. */
    Map<CellReference, CellReference> mergedRanges(String part) throws IOException, XMLStreamException {
        Map<CellReference, CellReference> ranges = new HashMap<>();
        if (partsWithMerges.contains(Objects.requireNonNull(parts.get(part)).getName())) {
            try (XmlPart xml = openPart(part)) {
                while (xml.next()) {
                    String[] corners =
                            xml.is("mergeCell") ? xml.attribute("ref").split(":", -1) : new String[0];
                    if (corners.length == 2) {
                        ranges.put(CellReference.parse(corners[0]), CellReference.parse(corners[1]));
                        if (++mergedRanges > MAX_MERGED_RANGES) {
                            throw new FileException(file, FileLimits.exceeded(MAX_MERGED_RANGES, "merged range"));
                        }
                    }
                }
            }
        }
        return ranges;
    }

    Cell toCell(StoredCell stored, int line, int column) throws IOException, XMLStreamException {
        if (stored.formula() != null && (!stored.hasValue() || (stored.mayBePlaceholder() && wasNeverComputed()))) {
            String fault = "Its formula has no result, since the workbook was never computed. Open it in a"
                    + " spreadsheet program, recalculate all formulas, and save it.";
            return new Cell("=" + stored.formula(), false, line, column, "", fault);
        }
        String value = Objects.requireNonNullElse(stored.value(), "").strip();
        if (value.isEmpty()) {
            return new Cell("", false, line, column);
        }
        return switch (stored.type()) {
            case "s" -> new Cell(strings.get(Integer.parseInt(value)), false, line, column);
            case "str", "inlineStr" -> new Cell(value, false, line, column);
            case "b" -> new Cell(String.valueOf(value.equals("1") || value.equals("true")), false, line, column);
            case "d" -> formats.isoDate(value, stored.style(), line, column);
            case "e" ->
                new Cell(
                        value,
                        false,
                        line,
                        column,
                        "",
                        "It holds the error %s. Correct its formula, or type a value."
                                .formatted(Messages.quote(value)));
            default -> formats.number(value, stored.style(), line, column);
        };
    }

    /**
     * A library that cannot compute formulas saves 0 for each, and asks that the workbook be computed when it is
     * opened. Others ask the same and keep real results, so the request alone proves nothing.
     */
    private boolean wasNeverComputed() throws IOException, XMLStreamException {
        if (asksToBeComputed && hasComputedValue == null) {
            hasComputedValue = findComputedValue();
        }
        return Boolean.FALSE.equals(hasComputedValue);
    }

    private boolean findComputedValue() throws IOException, XMLStreamException {
        for (WorkbookSheet sheet : sheets) {
            try (XmlPart xml = openPart(sheet.part())) {
                while (xml.next()) {
                    StoredCell cell = xml.is("c") ? StoredCell.read(xml) : null;
                    if (cell != null && cell.formula() != null && !cell.mayBePlaceholder()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    boolean asksToBeComputed() {
        return asksToBeComputed;
    }

    /** The sheets that have content, in order. */
    public List<WorkbookSheet> sheets() {
        return sheets.stream().filter(WorkbookSheet::hasContent).toList();
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new FileException(file, "read", e);
        }
    }
}
