package dev.flowshop.io.xlsx;

import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Scans one XML part of a workbook byte by byte, and refuses what would fill the heap. The reader keeps a whole
 * row, text or list in memory, and pads a row up to the column that a cell names, so each of these has a limit.
 */
final class XmlSizeCheck {
    /** An entry is a row, a shared string or a style. This is the deepest level at which its element stands. */
    private static final int ENTRY_DEPTH = 3;

    private static final int MAX_ENTRIES = 3_000_000;
    private static final int MAX_TAGS_PER_ENTRY = 200_000;
    private static final int MAX_BYTES_BETWEEN_TAGS = 4 * FileLimits.LINE_CHARACTERS;
    private static final int MAX_COLUMN_LETTERS = 3;

    /** The four bytes that start the attribute with a cell's reference, as {@link #lastFour} holds them. */
    private static final int REFERENCE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

    private final Path file;
    private int depth;
    private int entries;
    private int tagsInEntry;
    private int bytesSinceTag;

    /** The number of letters read so far in a cell reference such as AB12, or -1 outside a reference. */
    private int letters = -1;

    private int lastFour;
    private boolean inTag;

    XmlSizeCheck(Path file) {
        this.file = file;
    }

    void accept(byte next) {
        byte previous = (byte) lastFour;
        if (previous == '<' && next != '/' && next != '?' && next != '!') {
            open();
        } else if (depth > 0 && ((previous == '<' && next == '/') || (previous == '/' && next == '>'))) {
            depth--;
        }
        measure(next);
    }

    private void measure(byte next) {
        lastFour = lastFour << 8 | (next & 0xFF);
        inTag = next == '<' || (inTag && next != '>');
        letters = inTag && lastFour == REFERENCE ? 0 : letters >= 0 && Character.isLetter(next) ? letters + 1 : -1;
        if (++bytesSinceTag > MAX_BYTES_BETWEEN_TAGS
                || letters > MAX_COLUMN_LETTERS
                || tagsInEntry > MAX_TAGS_PER_ENTRY) {
            throw new FileException(file, "It has a row or a text that is too large for any spreadsheet.");
        }
    }

    private void open() {
        bytesSinceTag = 0;
        if (++depth > FileLimits.NESTING) {
            throw new FileException(file, FileLimits.TOO_DEEP);
        }
        tagsInEntry = depth > ENTRY_DEPTH ? tagsInEntry + 1 : 0;
        if (depth <= ENTRY_DEPTH && ++entries > MAX_ENTRIES) {
            throw new FileException(
                    file,
                    String.format(
                            Locale.ROOT, "It has a list of more than %,d entries, which is the limit.", MAX_ENTRIES));
        }
    }
}
