package dev.flowshop.io;

/** What a file may hold. Readers count before they build, so that a refusal needs little time and memory. */
final class FileLimits {
    static final int JOBS = 20_000;
    static final int MACHINES = 500;
    static final int MEGABYTES = 100;
    static final int UNPACKED_MEGABYTES = 250;
    static final int NESTING = 50;
    static final int LINE_CHARACTERS = 1_000_000;
    static final int INSTANCES = 10_000;

    /** Of a research file, and empty ones of a table. A spreadsheet may save all of its 2²⁰ rows. */
    static final int LINES = 1_100_000;

    static final int SETUPS = 1_000_000;

    static final String TOO_DEEP = "It is nested more than %d levels deep, which is the limit.".formatted(NESTING);

    private FileLimits() {}

    static String exceeded(int limit, String noun) {
        return "There are more than %s, which is the limit.".formatted(Words.count(limit, noun));
    }
}
