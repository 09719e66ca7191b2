package dev.flowshop.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Fails when one line or record runs on for too long, before a parser has piled it up. */
final class BoundedReader extends FilterReader {
    /** The record is too long. */
    static final class Overrun extends IOException {
        private static final long serialVersionUID = 1;

        Overrun() {
            super("The line is longer than the limit of %s."
                    .formatted(Words.count(FileLimits.LINE_CHARACTERS, "character")));
        }
    }

    /** Parsers read ahead by less than this. */
    private static final int SLACK = 16_384;

    private long count;

    BoundedReader(Reader in) {
        super(in);
    }

    void startRecord() {
        count = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count += read;
        if (count > FileLimits.LINE_CHARACTERS + SLACK) {
            throw new Overrun();
        }
        return read;
    }
}
