package dev.flowshop.general;

import dev.flowshop.shop.CompletionTerm;
import dev.flowshop.shop.FastTiming;
import dev.flowshop.shop.Feature;
import dev.flowshop.shop.Features;
import dev.flowshop.shop.Shop;

/**
 * The sequence that a move would give, built job by job beside a cached <em>base</em> sequence, which it does not
 * change.
 *
 * <p>Suppose that the jobs of the base from some position on come next, after the same setups, and let d be the least
 * difference between the candidate's free times and the base's. Timing is monotone, and uses only max and plus. So each
 * later job completes at least d later, unless the base waits for a release, which may absorb a delay. The bound of
 * {@link CompletionTerm} then tells the least cost of the rest. Once all differences are equal and no release gets in
 * the way, the times have <em>converged</em>: each later job completes exactly d later, and needs no scheduling.
 *
 * <p>With calendars, timing is still monotone. So if d ≥ 0 the rest costs no less than in the base, and if all
 * differences are 0 it costs the same. A cost that only steers also takes a small d as an estimate for all later jobs.
 */
final class GeneralCandidate {
    private static final Features SHIFTS_ALIKE = Features.of(
            Feature.SETUPS,
            Feature.RELEASES,
            Feature.WEIGHTS,
            Feature.DUE_DATES,
            Feature.WAITS,
            Feature.LATEST_ENDS,
            Feature.PRECEDENCE,
            Feature.FORBIDDEN_PAIRS,
            Feature.COST_TERMS,
            Feature.LEARNED_COSTS);

    /** In mean times. A larger difference is taken to span closed time, which says little about later jobs. */
    private static final long LARGEST_ESTIMATED_SHIFT = 3;

    long hard;
    long soft;

    /** How many jobs it has scheduled or costed since its owner last reset this. */
    long work;

    private final Shop shop;
    private final Cost cost;
    private final JobPieces pieces;
    private final FastTiming timing;
    private final int machines;
    private final long[] free;

    /** Whether a shift of all free times shifts all later times alike, releases aside. */
    private final boolean shiftsAlike;

    private final long largestEstimatedShift;
    private final int cellsPerPlacement;
    private int last;
    private long makespan;
    private long leastShift;

    GeneralCandidate(Shop shop, Cost cost) {
        this.shop = shop;
        this.cost = cost;
        pieces = cost.pieces;
        timing = new FastTiming(shop);
        machines = shop.machineCount();
        free = new long[machines];
        shiftsAlike = SHIFTS_ALIKE.cover(shop);
        largestEstimatedShift = LARGEST_ESTIMATED_SHIFT * shop.meanTime();
        cellsPerPlacement = machines * (shop.timeRules().machines().isEmpty() ? 2 : 4);
    }

    /** Starts with the jobs of {@code base} before a position, and with the candidate's whole cost of order terms. */
    void start(GeneralSequence base, int position, long hardOfOrder, long softOfOrder) {
        hard = base.hard.costBefore[position] + hardOfOrder;
        soft = base.soft.costBefore[position] + softOfOrder;
        last = base.previous(position);
        makespan = position == 0 ? 0 : base.completionAt(position - 1);
        System.arraycopy(base.freeTimes, position * machines, free, 0, machines);
    }

    void place(int job) {
        complete(job, timing.append(free, 0, last, job, free, 0));
        work += cellsPerPlacement;
    }

    private void complete(int job, long completion) {
        int at = pieces.at(job, completion);
        hard += pieces.cost(at + JobPieces.HARD, completion);
        soft += pieces.cost(at + JobPieces.SOFT, completion);
        last = job;
        makespan = completion;
        work += GeneralEvaluator.CELLS_PER_JOB_COST;
    }

    /** Appends the jobs of {@code base} from {@code from} up to {@code to}. */
    void follow(GeneralSequence base, int from, int to) {
        for (int position = from; position < to; position++) {
            if (setsUpAlike(base, position) && compare(base, position)) {
                for (int shifted = position; shifted < to; shifted++) {
                    complete(base.jobs[shifted], base.completionAt(shifted) + leastShift);
                }
                for (int k = 0; k < machines; k++) {
                    free[k] = base.freeTimes[to * machines + k] + leastShift;
                }
                return;
            }
            place(base.jobs[position]);
        }
    }

    /**
     * The cost if the jobs of {@code base} from {@code from} on come next. A result of {@code cutoff} or more is only a
     * lower bound. Otherwise, {@link #hard} and {@link #soft} are the exact costs.
     */
    long finish(GeneralSequence base, int from, long cutoff) {
        int size = base.size();
        boolean converged = false;
        for (int position = from; position < size; position++) {
            if (converged || setsUpAlike(base, position)) {
                converged = converged || compare(base, position);
                if (converged && leastShift == 0) {
                    hard += base.hard.costBefore[size] - base.hard.costBefore[position];
                    soft += base.soft.costBefore[size] - base.soft.costBefore[position];
                    makespan = base.lastCompletion();
                    break;
                }
                long bound = lowerBound(base, position, converged);
                if (bound >= cutoff) {
                    return bound;
                }
            }
            if (converged) {
                complete(base.jobs[position], base.completionAt(position) + leastShift);
            } else {
                place(base.jobs[position]);
            }
        }
        hard += cost.hardPerMakespan * makespan;
        soft += cost.softPerMakespan * makespan;
        return cost.of(hard, soft);
    }

    private long lowerBound(GeneralSequence base, int position, boolean converged) {
        long shift = leastShift > 0 && base.leastSlack[position] < 0 ? 0 : leastShift;
        if (!shiftsAlike && !(cost.steers && Math.abs(shift) <= largestEstimatedShift)) {
            // Closed time may absorb a whole delay, or turn a small gain into one of days.
            if (shift < 0 || cost.mayFall) {
                return cost.of(hard, soft);
            }
            shift = 0;
        }
        long spread = cost.mayFall && !converged
                ? -timing.leastShift(base.freeTimes, position * machines, free, 0) - shift
                : 0;
        long end = base.lastCompletion() + shift;
        return cost.of(
                hard + base.hard.leastCost(position, base.size(), shift, spread) + cost.hardPerMakespan * end,
                soft + base.soft.leastCost(position, base.size(), shift, spread) + cost.softPerMakespan * end);
    }

    private boolean setsUpAlike(GeneralSequence base, int position) {
        int next = base.jobs[position];
        return !shop.hasSetups() || shop.setupRow(last, next) == shop.setupRow(base.previous(position), next);
    }

    /** Finds d, and returns whether the times have converged. */
    private boolean compare(GeneralSequence base, int position) {
        int at = position * machines;
        leastShift = timing.leastShift(free, 0, base.freeTimes, at);
        return timing.isShifted(free, 0, base.freeTimes, at)
                && (leastShift == 0 || (shiftsAlike && base.leastSlack[position] >= Math.max(0, -leastShift)));
    }
}
