package dev.flowshop.search.plant;

/** A few neighbouring jobs that may leave their line, or none. */
final class Segment {
    static final int MOST_JOBS = 3;

    /** Among its line's segments in a batch of {@link LineMoves}. */
    final int number;

    final int[] jobs = new int[MOST_JOBS];
    int position;
    int length;

    /** The sum of the jobs' processing times. */
    long time;

    Segment(int number) {
        this.number = number;
    }
}
