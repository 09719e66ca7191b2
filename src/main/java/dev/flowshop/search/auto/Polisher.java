package dev.flowshop.search.auto;

import dev.flowshop.kernel.Goal;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.Search;
import dev.flowshop.search.Team;
import dev.flowshop.search.beam.Loads;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Cools one annealing chain per thread, within an amount of work. Temperatures are in units of {@link #scale}. */
final class Polisher {
    private static final double HOT = 0.07;
    private static final double WARM = 0.02;
    private static final double COLD = 0.002;
    private static final double HOT_SHARE = 0.7;
    /** The chains report to the search after this much work each. */
    private static final long CELLS_PER_STAGE = 400_000;

    private static final int LEAST_STAGES = 4;
    private static final int MOST_CHAINS = 8;

    private final Search search;
    private final Team team;
    private final Chain[] chains;
    private final Sequence found;
    /** About what one badly placed job costs. */
    private final double scale;

    private record Chain(Sideline sideline, Annealing annealing, RandomGenerator random) {
        static Chain of(Search main, double timeScale, long seed) {
            var sideline = new Sideline(main);
            return new Chain(sideline, new Annealing(sideline.search, timeScale), new SplittableRandom(seed));
        }

        void advance(double temperature, long cells) {
            while (sideline.cells() < cells) {
                annealing.step(temperature, random);
            }
        }
    }

    Polisher(Search search, Team team, Loads loads, RandomGenerator random) {
        this.search = search;
        this.team = team;
        double timeScale = 0.15 * loads.mean() + 1.6 * loads.spread();
        chains = new Chain[Math.min(team.size(), MOST_CHAINS)];
        Arrays.setAll(chains, part -> Chain.of(search, timeScale, random.nextLong()));
        found = search.newSequence();
        scale = timeScale
                * (search.shop().goal() == Goal.FLOWTIME ? search.shop().jobCount() / 2.0 : 1);
    }

    /** Cools from {@code start}, and then further from the best sequence. */
    void polish(Sequence start, long cells) {
        long each = cells / chains.length;
        cool(start, HOT, WARM, (long) (HOT_SHARE * each));
        search.copyBest(found);
        cool(found, WARM, COLD, (long) ((1 - HOT_SHARE) * each));
    }

    private void cool(Sequence start, double from, double to, long cells) {
        for (Chain chain : chains) {
            chain.annealing().restart(start);
        }
        long stages = Math.max(LEAST_STAGES, cells / CELLS_PER_STAGE);
        for (long stage = 0; stage < stages; stage++) {
            double temperature = scale * (from + (to - from) * stage / (stages - 1));
            team.run(chains.length, part -> chains[part].advance(temperature, 1 + cells / stages));
            for (Chain chain : chains) {
                chain.sideline().report();
            }
        }
    }
}
