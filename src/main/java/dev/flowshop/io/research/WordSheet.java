package dev.flowshop.io.research;

import dev.flowshop.io.sheet.Cell;
import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Row;
import dev.flowshop.io.sheet.Sheet;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.Messages;
import dev.flowshop.io.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A text file with no sizes, whose cells are separated by spaces and whose rows or columns have labels. It is read as
 * any other table.
 */
public final class WordSheet implements Sheet {
    private static final int SAMPLE_LINES = 200;
    private static final int MIN_NUMBERED_ROWS = 3;
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}");

    private final TextFile text;
    private final List<String> header;
    private final int headerLine;
    private final int firstRowLine;

    private WordSheet(TextFile text, List<String> header, int headerLine, int firstRowLine) {
        this.text = text;
        this.header = header;
        this.headerLine = headerLine;
        this.firstRowLine = firstRowLine;
    }

    /** Null if the text is no such table. */
    public static @Nullable WordSheet recognize(TextFile text) {
        var lines = new TextLineReader(text);
        TextLine above = null;
        for (int i = 0; i < SAMPLE_LINES; i++) {
            TextLine line = lines.peek(0);
            if (line == null || ProseReader.statesSizes(line)) {
                return null;
            }
            if (isNumberedHeader(line, lines)) {
                TextLine row = Objects.requireNonNull(lines.peek(1));
                return of(text, line, row);
            }
            if (above != null && isHeader(above, line) && (!line.isNumbers() || hasOneWidth(lines))) {
                return of(text, above, line);
            }
            if (startsLabelledRows(lines)) {
                return of(text, headerOfLabelledRows(above, line), line);
            }
            if (line.isNumbers()) {
                return hasRunningNumbers(lines) ? of(text, null, line) : null;
            }
            above = lines.next();
        }
        return null;
    }

    private static boolean startsLabelledRows(TextLineReader lines) {
        return lines.labelledWidth(0) > 1 && (lines.labelledWidth(1) > 0 || lines.peek(1) == null);
    }

    /** The line above the first row, unless it is only a title. */
    private static @Nullable TextLine headerOfLabelledRows(@Nullable TextLine above, TextLine row) {
        if (above == null) {
            return null;
        }
        boolean isTitle = above.text().strip().endsWith(":") || !fits(above, row);
        return isTitle && !namesField(above) ? null : above;
    }

    private static @Nullable WordSheet of(TextFile text, @Nullable TextLine header, TextLine row) {
        boolean hasColon = row.labelled() != null && row.text().matches("[^,;|\\t]*[:=] *\\[?[0-9]+,? .*");
        if (!hasColon
                && (isDelimited(row)
                        || (header != null
                                && (isDelimited(header) || header.text().contains(","))))) {
            return null;
        }
        if (header == null) {
            return new WordSheet(text, List.of(), 0, row.number());
        }
        List<String> headings = new ArrayList<>(headings(header, cells(row).size()));
        if (headings.size() == cells(row).size() - 1) {
            headings.add(0, "");
        }
        return new WordSheet(text, headings, header.number(), row.number());
    }

    /** A comma within a number that spaces set apart is a decimal comma. */
    private static boolean isDelimited(TextLine line) {
        return line.text().chars().anyMatch(c -> c == '\t' || c == ';' || c == '|')
                || line.words().stream().anyMatch(word -> word.contains(",") && !word.matches("[0-9]+,[0-9]+"))
                || (line.text().contains(",") && line.labelled() == null);
    }

    /** Such as "Job 1 2 3" or "1 2 3" above "Saw 4 3 2". */
    private static boolean isNumberedHeader(TextLine line, TextLineReader lines) {
        int width = lines.labelledWidth(1);
        int corner = line.width() - width;
        TextLine row = lines.peek(1);
        return row != null
                && width > 1
                && (corner == 0
                        ? width > 2
                        : corner == 1
                                && line.isNumberedNoun(0)
                                && !row.words().get(0).equals(line.words().get(0)))
                && IntStream.range(0, width)
                        .allMatch(i -> line.words().get(corner + i).equals(String.valueOf(i + 1)));
    }

    /** Whether the words name the row's columns. "jobs machines" is the caption of two sizes instead. */
    private static boolean isHeader(TextLine line, TextLine row) {
        if (!fits(line, row) || row.words().stream().noneMatch(TextLine::isNumber)) {
            return false;
        }
        List<String> headings = headings(line, cells(row).size());
        List<String> keys = headings.stream().map(Heading::keyOf).toList();
        if (headings.size() < 2
                || keys.contains("seed")
                || keys.subList(1, keys.size()).contains("machines")
                || keys.get(1).equals("jobs")
                || (keys.size() == 2 && keys.contains("machine") && keys.contains("job"))) {
            return false;
        }
        long known = headings.stream()
                .filter(name -> Labels.isMachineName(name) || Labels.isJobName(name) || isField(name))
                .count();
        return 2 * known > headings.size() || ColumnRole.JOB.matches(heading(headings.get(0)));
    }

    private static boolean fits(TextLine header, TextLine row) {
        int width = cells(row).size();
        int missing = width - headings(header, width).size();
        return missing == 0 || missing == 1 || header.width() == row.width();
    }

    private static boolean namesField(TextLine line) {
        return line.words().stream().anyMatch(WordSheet::isField);
    }

    private static boolean isField(String name) {
        return Stream.of(ColumnRole.DUE, ColumnRole.RELEASE, ColumnRole.WEIGHT, ColumnRole.FAMILY)
                .anyMatch(role -> role.matches(heading(name)));
    }

    private static Heading heading(String name) {
        return Heading.of(0, new Cell(name, false, 0, 0));
    }

    private static boolean hasOneWidth(TextLineReader lines) {
        TextLine second = lines.peek(1);
        return second == null
                || second.width() == Objects.requireNonNull(lines.peek(0)).width();
    }

    /** Whether each row starts with its own number, which may as well be a time. */
    private static boolean hasRunningNumbers(TextLineReader lines) {
        TextLine first = Objects.requireNonNull(lines.peek(0));
        int base = first.words().get(0).equals("0") ? 0 : 1;
        int rows = 0;
        for (TextLine line = lines.next(); line != null && rows < SAMPLE_LINES; line = lines.next()) {
            if (line.width() != first.width() || !line.words().get(0).equals(String.valueOf(base + rows++))) {
                return false;
            }
        }
        return rows >= MIN_NUMBERED_ROWS && first.width() > 2;
    }

    /** Headings of several words show by wider gaps between them, or as a repeated noun with a number. */
    private static List<String> headings(TextLine line, int width) {
        List<String> byGaps = List.of(WIDE_GAP.split(line.text().strip()));
        if (line.width() != width && byGaps.size() > 1 && (byGaps.size() == width || byGaps.size() == width - 1)) {
            return byGaps;
        }
        List<String> headings = new ArrayList<>();
        boolean hasNouns =
                IntStream.range(0, line.width()).filter(line::isNumberedNoun).count() > 1;
        int word = 0;
        while (word < line.width()) {
            int end = word + (hasNouns && line.isNumberedNoun(word) ? 2 : 1);
            headings.add(String.join(" ", line.words().subList(word, end)));
            word = end;
        }
        return headings;
    }

    private static List<String> cells(TextLine line) {
        TextLine.Labelled row = line.labelled();
        return row == null
                ? line.words()
                : Stream.concat(Stream.of(row.label()), row.values().words().stream())
                        .toList();
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        if (!header.isEmpty() && !visitor.test(row(headerLine, header))) {
            return;
        }
        var lines = new TextLineReader(text);
        for (TextLine line = lines.next(); line != null; line = lines.next()) {
            if (line.number() >= firstRowLine && !visitor.test(row(line.number(), cellsUnderHeader(line)))) {
                return;
            }
        }
    }

    /** Where each word has a heading, words such as an id and a family are not one label. */
    private List<String> cellsUnderHeader(TextLine line) {
        List<String> cells = cells(line);
        return cells.size() != header.size() && line.width() == header.size() ? line.words() : cells;
    }

    private Row row(int line, List<String> values) {
        if (values.size() > FileLimits.JOBS + FileLimits.MACHINES) {
            throw new FileException(
                    text.file(), line, FileLimits.exceeded(FileLimits.JOBS + FileLimits.MACHINES, "column"));
        }
        return new Row(
                line,
                IntStream.range(0, values.size())
                        .mapToObj(i -> new Cell(values.get(i), false, line, i + 1))
                        .toList());
    }

    @Override
    public String source() {
        return text.file().toString();
    }

    @Override
    public Character delimiter() {
        return ' ';
    }

    @Override
    public String place(Cell cell, String heading) {
        return "%s line %d, column %s"
                .formatted(text.file(), cell.line(), heading.isEmpty() ? cell.column() : Messages.quote(heading));
    }
}
