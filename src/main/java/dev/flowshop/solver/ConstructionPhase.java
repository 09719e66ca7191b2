package dev.flowshop.solver;

import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.construction.Construction;
import dev.flowshop.search.construction.LineAssignment;
import dev.flowshop.search.general.RuleRepair;
import dev.flowshop.search.operator.BestInsertion;
import dev.flowshop.shop.Shop;
import dev.flowshop.solver.internal.CustomProperties;
import dev.flowshop.solver.internal.TimeLimits;
import dev.flowshop.solver.internal.UnpinnedSequence;
import dev.flowshop.solver.timefold.CustomPhase;
import dev.flowshop.solver.timefold.JobLockListener;
import dev.flowshop.solver.timefold.RunningSolver;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A construction heuristic as a {@code <customPhase>}. It leaves a complete sequence even when it is stopped early.
 *
 * <p>Pinned jobs stay in place. If other jobs have positions already, their order is completed too, and the better of
 * that and the constructed sequence is kept.
 */
public abstract class ConstructionPhase extends CustomPhase {
    final CustomProperties properties = new CustomProperties();

    ConstructionPhase() {}

    abstract Construction construction();

    /** This phase with the parameters set so far, for a solver config. */
    public CustomPhaseConfig toPhaseConfig() {
        return config().withCustomProperties(properties.toMap());
    }

    /** @hidden */
    @Override
    protected void run(RunningSolver solver, BooleanSupplier isPhaseTerminated) {
        JobLockListener.remove(isPhaseTerminated);
        var solution = new WorkingSolution(solver);
        UnpinnedSequence unpinned = solution.unpinnedSequence();
        int jobs = unpinned.shop().jobCount();
        if (jobs == 0) {
            return;
        }
        int[] start = unpinned.read();
        int[] missing = Orders.missingFrom(start, jobs);
        TimeLimits.TimeLimit timeLimit = TimeLimits.of(solver);
        BooleanSupplier terminated = () -> timeLimit.isReached() || isPhaseTerminated.getAsBoolean();
        unpinned.assign(choose(solution, unpinned, shop -> construct(shop, start, terminated), terminated), missing);
    }

    /** The order to assign, given a way to construct one for any shop with the unpinned jobs. */
    int[] choose(
            WorkingSolution solution,
            UnpinnedSequence unpinned,
            Function<Shop, int[]> construct,
            BooleanSupplier terminated) {
        return construct.apply(unpinned.shop());
    }

    private int[] construct(Shop shop, int[] start, BooleanSupplier terminated) {
        int jobs = shop.jobCount();
        int[] missing = Orders.missingFrom(start, jobs);
        var monitor = new StopCheck(terminated);
        var search = new Search(shop, Kernel.active(), monitor);
        Sequence candidate = search.newSequence(start);
        try {
            // The given jobs, completed by best insertions, compete with the constructed sequence.
            boolean mostAreGiven = start.length >= missing.length;
            if (mostAreGiven) {
                new BestInsertion(search).insertEach(candidate, missing, missing.length);
                search.offer(candidate);
            }
            candidate.remove(0, candidate.size());
            construction().build(search, candidate);
            if (!mostAreGiven && start.length > 0) {
                offerMerged(start, search, candidate);
            }
            RuleRepair.run(search);
        } catch (Monitor.Stopped stopped) {
            monitor.disable();
            int[] completed = Orders.completed(candidate.toArray(), jobs);
            search.offer(search.newSequence(LineAssignment.byEarliestCompletion(shop, completed)));
        }
        int[] best = new int[jobs];
        search.copyBest(best);
        if (shop.plant() != null && search.bestHardCost() > 0) {
            // Insertions can leave a job on a line that it may not use, which a user's entity cannot always hold.
            monitor.disable();
            search.offer(search.newSequence(LineAssignment.repaired(shop, best)));
            search.copyBest(best);
        }
        return best;
    }

    /**
     * Offers two sequences that keep the given jobs in their order: one with them before all the constructed ones, and
     * one with them at the positions that the construction chose for them. This is for few given jobs, where inserting
     * all the others would take longer than the construction.
     */
    private static void offerMerged(int[] start, Search search, Sequence candidate) {
        search.copyBest(candidate);
        int[] built = candidate.toArray();
        candidate.set(
                IntStream.concat(IntStream.of(start), IntStream.of(built))
                        .distinct()
                        .toArray(),
                built.length);
        search.offer(candidate);
        var given = new BitSet();
        IntStream.of(start).forEach(given::set);
        for (int position = 0, next = 0; next < start.length; position++) {
            built[position] = given.get(built[position]) ? start[next++] : built[position];
        }
        candidate.set(built, built.length);
        search.offer(candidate);
    }

    /** Stops the construction when the phase is terminated. It asks only now and then, since asking reads the clock. */
    private static final class StopCheck implements Monitor {
        private static final long CELLS_BETWEEN_CHECKS = 20_000;

        private final BooleanSupplier terminated;
        private boolean enabled = true;
        private long cells;

        StopCheck(BooleanSupplier terminated) {
            this.terminated = terminated;
        }

        void disable() {
            enabled = false;
        }

        @Override
        public void spend(long amount) {
            cells += amount;
            if (enabled && cells >= CELLS_BETWEEN_CHECKS) {
                cells = 0;
                if (terminated.getAsBoolean()) {
                    throw new Stopped();
                }
            }
        }

        @Override
        public void improved(int[] order) {}
    }
}
