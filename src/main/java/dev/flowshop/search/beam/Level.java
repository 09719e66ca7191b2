package dev.flowshop.search.beam;

/**
 * The nodes at one depth of a beam. A node is a run of longs: its guide's state, the hash of its placed jobs, the keys
 * of the last jobs at its front and back, the last job at its front, and the set of its open jobs.
 */
final class Level {
    static final int HASH = 0;
    static final int LAST_FRONT = 1;
    static final int LAST_BACK = 2;
    static final int FRONT_JOB = 3;
    static final int SET = 4;

    final long[] nodes;
    /** Equal for two nodes whose children by equal jobs are to be merged. */
    final long[] mergeKeys;

    final int stateSize;
    final int stride;

    /** Whether the job that made these nodes went to the back. */
    boolean madeAtBack;

    Level(int width, int stateSize, int words) {
        this.stateSize = stateSize;
        stride = stateSize + SET + words;
        nodes = new long[width * stride];
        mergeKeys = new long[width];
    }
}
