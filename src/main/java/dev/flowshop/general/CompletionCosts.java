package dev.flowshop.general;

import dev.flowshop.shop.station.Dispatcher;

/** The sums of the completion terms of the jobs that a dispatcher has reported. */
final class CompletionCosts implements Dispatcher.Listener {
    long hard;
    long soft;

    private final JobPieces pieces;

    /** By job, or empty if no one asks. */
    private final long[] completions;

    CompletionCosts(Cost cost, long[] completions) {
        pieces = cost.pieces;
        this.completions = completions;
    }

    @Override
    public void completed(int job, long time) {
        int at = pieces.at(job, time);
        hard += pieces.cost(at + JobPieces.HARD, time);
        soft += pieces.cost(at + JobPieces.SOFT, time);
        if (completions.length > 0) {
            completions[job] = time;
        }
    }
}
