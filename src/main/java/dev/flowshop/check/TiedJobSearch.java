package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.StatedOperation;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders tied jobs: those with the same start and end on every machine, which is feasible only if all their operations
 * have length 0. The times do not show their order, but the setups depend on it.
 *
 * <p>Exchanging tied jobs leaves the times at every position as they are, and so the machines' free times too. An order
 * is therefore feasible if each setup between neighbours fits between the first job's free time and the second job's
 * start. Finding one is a Hamiltonian path problem, so the backtracking search has a limit.
 */
final class TiedJobSearch {
    private static final int MAX_TRIALS = 200_000;

    /** Bounds the depth of the search, which recurses once per job. */
    private static final int MAX_RANGE_LENGTH = 500;

    private final CheckedLine line;
    private final List<TimedJob> order;
    private final Predicate<TimedJob> listed;
    private final int pinnedCount;

    /** Only their free times are read, and those stay valid while tied jobs are reordered. */
    private final List<MachineSequence> machineSequences;

    private int trials;
    private boolean avoidsForbiddenPairs;

    /**
     * Prepares a search that keeps the listed jobs in their order, and the pinned jobs in their positions.
     *
     * @param order sorted by times. Among tied jobs, the listed ones come first, in the order of the sequence.
     * @param listed whether a job is in the document's sequence
     */
    TiedJobSearch(CheckedLine line, List<TimedJob> order, Predicate<TimedJob> listed, int pinnedCount) {
        this.line = line;
        this.order = order;
        this.listed = listed;
        this.pinnedCount = pinnedCount;
        machineSequences = IntStream.range(0, line.size())
                .mapToObj(k -> MachineSequence.inCommonOrder(line, k, order))
                .toList();
    }

    /**
     * Reorders the list in place. Adjacent groups of tied jobs form one range, since a setup links the last job of one
     * group to the first of the next. A range without a feasible order stays as it is.
     */
    void reorder(Findings findings) {
        int from = 0;
        while (from < order.size()) {
            int to = from;
            while (to < order.size() && (tied(to - 1, to) || tied(to, to + 1))) {
                to++;
            }
            if (to > from && !reorderByRules(from, to) && (trials > MAX_TRIALS || to - from > MAX_RANGE_LENGTH)) {
                findings.note(
                        "Job %s and others have the same times, in too many orders to try. Give a \"sequence\".",
                        order.get(from).name());
            }
            from = to + 1;
        }
    }

    /** Prefers an order with no forbidden pair, so that one is reported only if the times leave no other order. */
    private boolean reorderByRules(int from, int to) {
        avoidsForbiddenPairs = line.hasForbiddenPairs();
        if (avoidsForbiddenPairs) {
            if (reorder(from, to)) {
                return true;
            }
            avoidsForbiddenPairs = false;
            return reorder(from, to) && trials <= MAX_TRIALS && to - from <= MAX_RANGE_LENGTH;
        }
        return reorder(from, to);
    }

    /**
     * Looks first for an order that also matches the stated setups and blocked times, and then for any feasible one, so
     * that a wrong figure is not reported as an infeasible timetable. The range excludes {@code to}.
     */
    private boolean reorder(int from, int to) {
        if (IntStream.rangeClosed(from, to).allMatch(position -> fits(position, true))) {
            return true;
        }
        return to - from <= MAX_RANGE_LENGTH && (search(from, to, true) || search(from, to, false));
    }

    /** Tries each tied job at this position, and recurses. The job at {@code to} must fit after the last one. */
    private boolean search(int position, int to, boolean matchFigures) {
        if (position == to) {
            return fits(to, matchFigures);
        }
        for (int other = position; other < to && tied(position, other) && ++trials <= MAX_TRIALS; other++) {
            if (other == position || (position >= pinnedCount && !listed.test(order.get(other)))) {
                List<TimedJob> moved = order.subList(position, other + 1);
                Collections.rotate(moved, 1);
                if (fits(position, matchFigures) && search(position + 1, to, matchFigures)) {
                    return true;
                }
                Collections.rotate(moved, -1);
            }
        }
        return false;
    }

    private boolean tied(int first, int second) {
        return first >= 0 && second < order.size() && order.get(first).compareTimes(order.get(second)) == 0;
    }

    /** Whether the setup before this position fits on every machine and, if asked, the stated figures match. */
    private boolean fits(int position, boolean matchFigures) {
        if (position == order.size()) {
            return true;
        }
        boolean forbidden =
                avoidsForbiddenPairs && position > 0 && line.forbids(order.get(position - 1), order.get(position));
        return !forbidden && IntStream.range(0, line.size()).allMatch(machine -> fits(position, machine, matchFigures));
    }

    private boolean fits(int position, int machine, boolean matchFigures) {
        TimedJob timedJob = order.get(position);
        MachineSequence machineSequence = machineSequences.get(machine);
        BigDecimal setup = position == 0 ? BigDecimal.ZERO : line.setup(machine, order.get(position - 1), timedJob);
        if (setup.signum() > 0) {
            BigDecimal setupEnd = line.setupEnd(machine, timedJob, machineSequence.freeTime(position - 1), setup);
            if (timedJob.start(machine).compareTo(setupEnd) < 0) {
                return false;
            }
        }
        StatedOperation operation = timedJob.operation(machine);
        BigDecimal freeTime = machineSequence.freeTime(position);
        boolean blockingAgrees = agrees(operation.machineFree(), freeTime)
                && agrees(operation.blocked(), freeTime.subtract(operation.end()));
        return !matchFigures || (agrees(operation.setup(), setup) && (blockingAgrees || !line.hasFileRules()));
    }

    private static boolean agrees(@Nullable BigDecimal stated, BigDecimal actual) {
        return stated == null || stated.compareTo(actual) == 0;
    }
}
