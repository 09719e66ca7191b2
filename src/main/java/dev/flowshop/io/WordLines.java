package dev.flowshop.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a research file that are not blank, split at white space, with a look ahead. */
final class WordLines {
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");

    /** A line, numbered from 1. */
    record Line(int number, String text, List<String> words) {
        int width() {
            return words.size();
        }

        boolean isNumbers() {
            return words.stream().allMatch(WordLines::isNumber);
        }

        /** Prose, as opposed to numbers with a slip in them. */
        boolean isCaption() {
            return !Character.isDigit(words.get(0).charAt(0))
                    && 2 * words.stream().filter(WordLines::isNumber).count() < Math.max(width(), 3);
        }

        /** Where a word starts, from 1. */
        int columnOf(int word) {
            int start = text.indexOf(words.get(0));
            for (int i = 1; i <= word; i++) {
                start = text.indexOf(words.get(i), start + words.get(i - 1).length());
            }
            return start + 1;
        }
    }

    private final Path file;
    private final BoundedReader bounded;
    private final BufferedReader reader;
    private final List<Line> ahead = new ArrayList<>();
    private int linesRead;

    WordLines(TextFile text) {
        file = text.file();
        bounded = new BoundedReader(text.open());
        reader = new BufferedReader(bounded);
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** The line that so many calls of {@link #next} would pass over first, or null at the end. */
    @Nullable
    Line peek(int skipped) {
        while (ahead.size() <= skipped) {
            String text = readLine();
            if (text == null) {
                return null;
            }
            List<String> words = text.isBlank()
                    ? List.of()
                    : SPACE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
            if (!words.isEmpty()) {
                ahead.add(new Line(linesRead, text, words));
            }
        }
        return ahead.get(skipped);
    }

    @Nullable
    Line next() {
        return peek(0) == null ? null : ahead.remove(0);
    }

    int linesRead() {
        return linesRead;
    }

    private @Nullable String readLine() {
        try {
            bounded.startRecord();
            String text = reader.readLine();
            if (text != null && ++linesRead > FileLimits.LINES) {
                throw new FlowShopFileException(file, linesRead, FileLimits.exceeded(FileLimits.LINES, "line"));
            }
            return text;
        } catch (IOException e) {
            throw new FlowShopFileException(file, linesRead + 1, String.valueOf(e.getMessage()));
        }
    }
}
