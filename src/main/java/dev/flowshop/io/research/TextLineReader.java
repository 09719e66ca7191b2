package dev.flowshop.io.research;

import dev.flowshop.io.text.BoundedReader;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the text lines of a research file that are not blank, without their comments, and can look ahead. */
final class TextLineReader {
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

    private static final Pattern COMMENT =
            Pattern.compile("^[\\s\\h]*+(#|//|%)|(?<!(?i:job|order|part))[\\s\\h](#(?![0-9])|//|%\\s)");
    private static final Pattern SPACE_OR_LABEL_END =
            Pattern.compile("[\\s\\h]+|(?<=\\p{L}[0-9]{0,5}[:=])(?=[0-9\\[])");

    /** Bounds the memory for looking ahead. */
    private static final int MAX_WORDS_AHEAD = 300_000;

    private final Path file;
    private final BoundedReader bounded;
    private final BufferedReader reader;
    private final List<TextLine> ahead = new ArrayList<>();
    private int linesRead;

    TextLineReader(TextFile text) {
        file = text.file();
        bounded = new BoundedReader(text.open());
        reader = new BufferedReader(bounded);
    }

    /** Looks ahead without consuming: 0 gives the next text line, 1 the one after it. Null is the end of the file. */
    @Nullable
    TextLine peek(int skipped) {
        while (ahead.size() <= skipped) {
            String text = readLine();
            if (text == null) {
                return null;
            }
            if (text.contains("#") || text.contains("/") || text.contains("%")) {
                Matcher comment = COMMENT.matcher(text);
                text = comment.find() ? text.substring(0, comment.start()) : text;
            }
            Pattern separator = text.contains(":") || text.contains("=") ? SPACE_OR_LABEL_END : SPACE;
            List<String> words = text.isBlank()
                    ? List.of()
                    : separator
                            .splitAsStream(text)
                            .filter(word -> !word.isEmpty())
                            .toList();
            if (!words.isEmpty()) {
                ahead.add(new TextLine(linesRead, text, words));
            }
        }
        return ahead.get(skipped);
    }

    @Nullable
    TextLine next() {
        return peek(0) == null ? null : ahead.remove(0);
    }

    /** Whether a text line of numbers with this width stands that far ahead. */
    boolean hasRow(int skipped, int width) {
        TextLine line = peek(skipped);
        return line != null && line.width() == width && line.isNumbers();
    }

    /** Whether the next text line may state the sizes of what follows it. */
    boolean mayBeAtHeader() {
        TextLine line = peek(0);
        if (line == null || !line.isWholeNumbers() || line.width() > MatrixShape.Header.MAX_NUMBERS) {
            return false;
        }
        TextLine next = peek(1);
        if (line.width() <= 2) {
            return next != null || line.size(0) == 0;
        }
        // Further rows of the same width are more fields of the jobs, unless the sizes call for that width.
        return next != null
                && (!hasRow(1, line.width())
                        || line.size(0) == line.width()
                        || line.size(1) == line.width()
                        || 2 * line.size(1) == line.width());
    }

    /** How many rows of this width may be looked at in advance. */
    static int rowsAhead(int width) {
        return Math.max(2, MAX_WORDS_AHEAD / Math.max(1, width));
    }

    /** Whether such rows follow the skipped text lines. Of a very large matrix, only the first rows are looked at. */
    boolean hasRows(int skipped, int rows, int width) {
        return IntStream.range(0, Math.min(rows, rowsAhead(width))).allMatch(row -> hasRow(skipped + row, width));
    }

    /** Whether the next two text lines are labelled rows of several times. */
    boolean atLabelledRows() {
        int width = labelledWidth(0);
        return width > 1 && labelledWidth(1) == width;
    }

    /** The count of numbers in a labelled row, or 0 for any other text line. */
    int labelledWidth(int skipped) {
        TextLine line = peek(skipped);
        TextLine.Labelled row = line == null ? null : line.labelled();
        return row == null ? 0 : row.values().width();
    }

    int linesRead() {
        return linesRead;
    }

    private @Nullable String readLine() {
        try {
            bounded.startRecord();
            String text = reader.readLine();
            if (text != null && ++linesRead > FileLimits.LINES) {
                throw new FileException(file, linesRead, FileLimits.exceeded(FileLimits.LINES, "line"));
            }
            return text;
        } catch (IOException e) {
            throw new FileException(file, linesRead + 1, String.valueOf(e.getMessage()));
        }
    }
}
