package dev.flowshop.io;

import java.nio.file.Path;
import java.util.Locale;

/**
 * Follows one XML part of a workbook byte by byte. The library holds a whole row, text or list in memory, and pads a
 * row up to the column that a cell names, so each of those needs a bound.
 */
final class XmlGuard {
    /** The depth of a row, a shared text or a style. */
    private static final int ENTRY_DEPTH = 3;

    private static final int MOST_ENTRIES = 3_000_000;
    private static final int MOST_TAGS_PER_ENTRY = 200_000;
    private static final int MOST_BYTES_BETWEEN_TAGS = 4 * FileLimits.LINE_CHARACTERS;
    private static final int MOST_COLUMN_LETTERS = 3;
    private static final int REFERENCE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

    private final Path file;
    private int depth;
    private int entries;
    private int tagsInEntry;
    private int bytesSinceTag;

    /** How many letters a cell's reference has had so far, or -1 outside one. */
    private int letters = -1;

    private int lastFour;
    private boolean inTag;

    XmlGuard(Path file) {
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
        if (++bytesSinceTag > MOST_BYTES_BETWEEN_TAGS
                || letters > MOST_COLUMN_LETTERS
                || tagsInEntry > MOST_TAGS_PER_ENTRY) {
            throw new FlowShopFileException(file, "It has a row or a text that is too large for any spreadsheet.");
        }
    }

    private void open() {
        bytesSinceTag = 0;
        if (++depth > FileLimits.NESTING) {
            throw new FlowShopFileException(file, FileLimits.TOO_DEEP);
        }
        tagsInEntry = depth > ENTRY_DEPTH ? tagsInEntry + 1 : 0;
        if (depth <= ENTRY_DEPTH && ++entries > MOST_ENTRIES) {
            throw new FlowShopFileException(
                    file,
                    String.format(
                            Locale.ROOT, "It has a list of more than %,d entries, which is the limit.", MOST_ENTRIES));
        }
    }
}
