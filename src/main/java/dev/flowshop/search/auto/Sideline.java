package dev.flowshop.search.auto;

import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Search;

/**
 * A search for one part of a fork. It keeps its work and its best to itself until the fork has ended, so that the main
 * search hears of them in the same order in every run.
 */
final class Sideline implements Monitor {
    final Search search;

    private final Search main;
    private final Sequence passed;
    private long cells;

    Sideline(Search main) {
        this.main = main;
        search = new Search(main.shop(), main.kernel(), this);
        passed = main.newSequence();
    }

    /** The work since the last report. */
    long cells() {
        return cells;
    }

    /** Passes this search's work on to the main one, and leaves both with the better of their sequences. */
    void report() {
        main.meter().spend(cells);
        cells = 0;
        boolean ahead = main.isBeatenBy(search.bestTardiness(), search.bestCost());
        if (ahead || search.isBeatenBy(main.bestTardiness(), main.bestCost())) {
            (ahead ? search : main).copyBest(passed);
            (ahead ? main : search).offer(passed);
        }
    }

    @Override
    public void spend(long amount) {
        main.checkStop();
        cells += amount;
    }

    @Override
    public void improved(int[] order) {}
}
