package dev.flowshop.search.operator;

import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.Search;

/**
 * Path relinking of Ribas et al. (2015): walks toward a guide by swapping each job, by number, into its place there.
 */
public final class PathRelinking {
    private final Sequence walker;
    private final int[] places;

    public PathRelinking(Search search) {
        walker = search.newSequence();
        places = new int[search.shop().jobCount()];
    }

    /**
     * Turns {@code sequence} into the cheapest order strictly between it and {@code guide}, if one costs less than
     * {@code cutoff}.
     */
    public void apply(Sequence sequence, int[] guide, long cutoff) {
        walker.set(sequence);
        int misplaced = 0;
        for (int position = 0; position < places.length; position++) {
            places[guide[position]] = position;
            misplaced += walker.job(position) == guide[position] ? 0 : 1;
        }
        long bestCost = cutoff;
        for (int job = 0; misplaced > 2; job++) {
            int from = walker.positionOf(job);
            if (from != places[job]) {
                walker.swap(from, places[job]);
                misplaced -= walker.job(from) == guide[from] ? 2 : 1;
                if (walker.cost() < bestCost) {
                    bestCost = walker.cost();
                    sequence.set(walker);
                }
            }
        }
    }
}
