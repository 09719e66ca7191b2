package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.BrokenRule;
import dev.flowshop.check.StatedTimetable.RuleClaims;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Infers the order in which one station runs its jobs, on a line where jobs may overtake.
 *
 * <p>The times show it, except among <em>tied</em> operations: those of length 0 at the same moment. Setups and
 * forbidden pairs depend on their order, so a branch and bound search looks for the one that agrees best with the
 * document. That is a Hamiltonian path problem, so the search has a limit.
 */
final class StationOrder {
    private static final int MAX_TRIALS = 50_000;

    /** Bounds the depth of the search, which recurses once per job. */
    private static final int MAX_RANGE_LENGTH = 500;

    // The penalties for two neighbours. Each outweighs the lesser ones of a whole range together.
    private static final long LISTED_PAIR_APART = 1;
    private static final long WRONG_FIGURE = 1L << 10;
    private static final long UNLISTED_PAIR = 1L << 20;
    private static final long IMPOSSIBLE = 1L << 30;

    private final CheckedLine line;
    private final int machine;
    private final List<TimedJob> order;
    private final Map<String, Set<String>> listedPairs;

    private int trials;
    private long bestPenalty;
    private List<TimedJob> best = List.of();

    /**
     * Prepares to order the jobs of one station.
     *
     * @param listedPairs as from {@link #listedPairs}
     */
    StationOrder(CheckedLine line, int machine, List<TimedJob> timedJobs, Map<String, Set<String>> listedPairs) {
        this.line = line;
        this.machine = machine;
        this.listedPairs = listedPairs;
        order = new ArrayList<>(timedJobs);
    }

    /** By job id, the jobs that it directly follows in the forbidden pairs that the result lists. */
    static Map<String, Set<String>> listedPairs(RuleClaims claims) {
        Map<String, Set<String>> pairs = new HashMap<>();
        for (BrokenRule rule : Objects.requireNonNullElse(claims.violations(), List.<BrokenRule>of())) {
            if (rule.rule().equals("forbidden") && rule.jobs().size() == 2) {
                pairs.computeIfAbsent(rule.jobs().get(1), unused -> new HashSet<>())
                        .add(rule.jobs().get(0));
            }
        }
        return pairs;
    }

    /**
     * Only the last of some tied jobs can stay on the station, so the one that would stay longest goes last. Adjacent
     * groups of tied jobs form one range, since a setup links the last job of one group to the first of the next.
     */
    List<TimedJob> infer(boolean complete, Findings findings) {
        Comparator<TimedJob> byTimes = (first, second) -> first.compareOn(machine, second);
        order.sort(byTimes.thenComparing(timedJob -> Objects.requireNonNullElse(
                        statedBufferEntry(timedJob),
                        timedJob.freeingEvent(machine).time()))
                .thenComparingInt(timedJob -> line.position(timedJob.job())));
        int from = 0;
        while (complete && from < order.size()) {
            int to = from;
            while (to < order.size() && (tied(to - 1, to) || tied(to, to + 1))) {
                to++;
            }
            if (to > from && !reorder(from, to)) {
                findings.note(
                        "Job %s and others have the same times on machine %s, in too many orders to try.",
                        order.get(from).name(), order.get(from).station(machine).name());
            }
            from = Math.max(to, from + 1);
        }
        return order;
    }

    private @Nullable BigDecimal statedBufferEntry(TimedJob timedJob) {
        return timedJob.mayUseBuffer(machine) ? timedJob.statedFreeTime(machine) : null;
    }

    /**
     * Searches with ever looser bounds, as a tight one cuts off most orders at once. The range excludes {@code to}.
     * Returns false if a fault remains that an untried order might not have.
     */
    private boolean reorder(int from, int to) {
        long penalty = IntStream.rangeClosed(from, to).mapToLong(this::penalty).sum();
        if (to - from > MAX_RANGE_LENGTH) {
            return penalty < WRONG_FIGURE;
        }
        boolean triedAll = true;
        best = List.of();
        for (long bound : new long[] {WRONG_FIGURE, UNLISTED_PAIR, IMPOSSIBLE}) {
            trials = 0;
            bestPenalty = Math.min(bound, penalty);
            search(from, from, to, 0);
            triedAll &= trials <= MAX_TRIALS;
            if (!best.isEmpty() || penalty < bound) {
                break;
            }
        }
        Collections.copy(order.subList(from, to), best);
        return triedAll || bestPenalty < WRONG_FIGURE;
    }

    private void search(int from, int position, int to, long penalty) {
        if (position == to) {
            long total = penalty + penalty(to);
            if (total < bestPenalty) {
                bestPenalty = total;
                best = List.copyOf(order.subList(from, to));
            }
            return;
        }
        for (int other = position;
                other < to
                        && penalty < bestPenalty
                        && (other == position || tied(position, other))
                        && ++trials <= MAX_TRIALS;
                other++) {
            List<TimedJob> moved = order.subList(position, other + 1);
            Collections.rotate(moved, 1);
            search(from, position + 1, to, penalty + penalty(position));
            Collections.rotate(moved, -1);
        }
    }

    private boolean tied(int first, int second) {
        return first >= 0
                && second < order.size()
                && order.get(first).compareOn(machine, order.get(second)) == 0
                && order.get(first).start(machine).compareTo(order.get(first).end(machine)) == 0;
    }

    /** For running the job at this position after the one before it. */
    private long penalty(int position) {
        if (position == order.size()) {
            return 0;
        }
        TimedJob next = order.get(position);
        Set<String> listedBefore = listedPairs.getOrDefault(next.job().getId(), Set.of());
        BigDecimal setup = BigDecimal.ZERO;
        long penalty = listedBefore.isEmpty() ? 0 : LISTED_PAIR_APART;
        if (position > 0) {
            TimedJob previous = order.get(position - 1);
            setup = line.setup(machine, previous, next);
            if (line.forbids(previous, next)) {
                penalty = listedBefore.contains(previous.job().getId()) ? 0 : UNLISTED_PAIR;
            }
            BigDecimal statedEntry = statedBufferEntry(previous);
            if (!fits(previous.earliestFreeTime(machine), setup, next)) {
                penalty += IMPOSSIBLE;
            } else if (statedEntry != null && !fits(statedEntry, setup, next)) {
                penalty += WRONG_FIGURE;
            }
        }
        BigDecimal statedSetup = next.operation(machine).setup();
        return statedSetup == null || statedSetup.compareTo(setup) == 0 ? penalty : penalty + WRONG_FIGURE;
    }

    private boolean fits(BigDecimal freeTime, BigDecimal setup, TimedJob next) {
        return line.setupEnd(machine, next, freeTime, setup).compareTo(next.start(machine)) <= 0;
    }
}
