package dev.flowshop.io.research;

import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.text.FileLimits;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text line of a research file, split into words at white space. Its number counts from 1. */
record TextLine(int number, String text, List<String> words) {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,30}(\\.[0-9]{1,30})?");

    private static final Pattern WHOLE = Pattern.compile("[0-9]{1,18}");

    /** A time as a course writes it: also with a decimal comma, or a dash for a skipped machine. */
    private static final Pattern VALUE = Pattern.compile("-|-?[0-9]{1,30}([.,][0-9]{1,30})?");

    private static final Pattern LIST_MARKS = Pattern.compile("^[\\[({]|[\\])}]?[,;]?$");
    private static final int MAX_LABEL_WORDS = 6;

    /** A row that starts with a name, such as "Saw: 4 3" or "Job 1 4 3". */
    record Labelled(String label, TextLine values) {}

    int width() {
        return words.size();
    }

    boolean isNumbers() {
        return words.stream().allMatch(TextLine::isNumber);
    }

    /**
     * Whether it is prose rather than a row of numbers with a typing error: it starts with no digit and has few
     * numbers.
     */
    boolean isProse() {
        return !Character.isDigit(words.get(0).charAt(0))
                && 2 * words.stream().filter(TextLine::isNumber).count() < Math.max(width(), 3);
    }

    boolean isWholeNumbers() {
        return words.stream().allMatch(WHOLE.asMatchPredicate());
    }

    /** The whole number with this index. One that exceeds every limit on a size is cut down. */
    int size(int word) {
        return (int) Math.min(Long.parseLong(words.get(word)), FileLimits.JOBS + 1);
    }

    /** Whether the words are the numbers from 0 or from 1, in any order. */
    boolean isPermutation() {
        if (!isWholeNumbers()) {
            return false;
        }
        int[] sorted = IntStream.range(0, width()).map(this::size).sorted().toArray();
        return sorted[0] <= 1 && IntStream.range(0, width()).allMatch(i -> sorted[i] == sorted[0] + i);
    }

    /** Null unless it has a label, and only numbers after that. These may be written as a list, "[4, 3]". */
    @Nullable
    Labelled labelled() {
        int count = labelWords();
        if (count == 0 || count >= width()) {
            return null;
        }
        Labelled row = splitAt(count);
        List<String> values = row.values.words.stream()
                .map(TextLine::withoutListMarks)
                .filter(word -> !word.isEmpty())
                .toList();
        return !values.isEmpty() && !row.label.isEmpty() && values.stream().allMatch(VALUE.asMatchPredicate())
                ? new Labelled(row.label, new TextLine(number, row.values.text, values))
                : null;
    }

    /** Takes the first words for a label. The others keep their columns. */
    Labelled splitAt(int count) {
        int start = columnOf(count) - 1;
        String label = String.join(" ", words.subList(0, count)).replaceFirst(" ?[:=]$", "");
        return new Labelled(
                label, new TextLine(number, " ".repeat(start) + text.substring(start), words.subList(count, width())));
    }

    private int labelWords() {
        int most = Math.min(width(), MAX_LABEL_WORDS);
        for (int i = 0; i < most; i++) {
            if (words.get(i).endsWith(":") || words.get(i).endsWith("=")) {
                return i + 1;
            }
        }
        int count = 0;
        while (count < most
                && !VALUE.matcher(withoutListMarks(words.get(count))).matches()) {
            count++;
        }
        return count == 1 && isNumberedNoun(0) ? 2 : count;
    }

    /** Whether this word and the next are such as "Job 1" or "Machine 2". */
    boolean isNumberedNoun(int word) {
        String noun = words.get(word);
        return word + 1 < width()
                && noun.chars().allMatch(Character::isLetter)
                && WHOLE.matcher(words.get(word + 1)).matches()
                && Labels.words(noun).size() == 1
                && (Labels.saysJob(noun) || Labels.saysMachine(noun));
    }

    private static String withoutListMarks(String word) {
        return LIST_MARKS.matcher(word).replaceAll("");
    }

    /** The column, from 1, at which the word with this index starts. */
    int columnOf(int word) {
        int start = text.indexOf(words.get(0));
        for (int i = 1; i <= word; i++) {
            start = text.indexOf(words.get(i), start + words.get(i - 1).length());
        }
        return start + 1;
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }
}
