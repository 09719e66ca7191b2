package dev.flowshop.io.text;

/**
 * The limits on an input file. Readers count before they build objects, so refusing an oversized file takes little time
 * and memory.
 */
public final class FileLimits {
    public static final int JOBS = 20_000;
    public static final int MACHINES = 500;
    public static final int STATIONS = 64;
    public static final int PRODUCTION_LINES = 100;

    /** The limit on jobs × machines × lines. */
    public static final int TIMES_ON_LINES = 4_000_000;

    static final int MEGABYTES = 100;
    public static final int UNPACKED_MEGABYTES = 250;
    public static final int NESTING = 50;
    public static final int LINE_CHARACTERS = 1_000_000;
    public static final int INSTANCES = 10_000;

    /**
     * The limit on the text lines of a research file, and on the empty rows of a table. It exceeds 2²⁰ because a
     * spreadsheet may export all of its rows.
     */
    public static final int LINES = 1_100_000;

    public static final int SETUPS = 1_000_000;
    public static final int FORBIDDEN_PAIRS = 1_000_000;

    /** The limit on the ids in all jobs' {@code after} together. */
    public static final int PREDECESSORS = 1_000_000;

    /** The limit on the shifts of the plant, and on those of each line, machine and station. */
    public static final int SHIFTS = 1_000;

    /** The limit on the breaks of the plant, and on those of each line, machine and station. */
    public static final int BREAKS = 20_000;

    public static final String TOO_DEEP =
            "It is nested more than %d levels deep, which is the limit.".formatted(NESTING);

    private FileLimits() {}

    public static String exceeded(int limit, String noun) {
        return "There are more than %s, which is the limit.".formatted(Messages.count(limit, noun));
    }
}
