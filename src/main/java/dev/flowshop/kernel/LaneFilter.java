package dev.flowshop.kernel;

/**
 * Bounds a batch of neighbouring candidates at once, one per lane. A scan prices only those that the bound does not
 * rule out, so a filter changes how long a scan takes and never what it finds.
 */
interface LaneFilter {
    int width();

    void prepareInsertion(Sequence base, int[] block, int length);

    /**
     * Lower bounds on the change in cost for the positions from {@code first} on, or false if none of the first
     * {@code count} is below {@code limit}.
     */
    boolean boundInsertions(int first, int count, int limit, int[] bounds);

    void prepareSwap(Sequence base, int position);

    /** As {@link #boundInsertions}, for partners that all lie on one side of the prepared position. */
    boolean boundSwaps(int first, int count, int limit, int[] bounds);
}
