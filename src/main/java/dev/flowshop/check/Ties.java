package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.Slot;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders jobs that take no time and pass every machine at the same moments. Their order still decides the setups.
 * Finding one that fits is a Hamiltonian path problem, so the search has a budget.
 */
final class Ties {
    private static final int MOST_TRIALS = 200_000;

    /** The search recurses once per job. */
    private static final int LONGEST_STRETCH = 500;

    private final Line line;
    private final List<Route> order;
    private final Predicate<Route> listed;
    private final int pinned;

    /** Tied jobs have the same times, so what these say of a position holds whichever of them stands there. */
    private final List<MachineLog> logs;

    private int trials;

    /** Among tied jobs, those listed in the sequence must come first in the order given. They keep their own order. */
    Ties(Line line, List<Route> order, Predicate<Route> listed, int pinned) {
        this.line = line;
        this.order = order;
        this.listed = listed;
        this.pinned = pinned;
        logs = IntStream.range(0, line.size())
                .mapToObj(k -> new MachineLog(line, k, order))
                .toList();
    }

    /** Rearranges the order in place. A stretch of tied jobs that fits in no order stays as it is. */
    void settle(Findings findings) {
        int from = 0;
        while (from < order.size()) {
            int to = from;
            while (to < order.size() && (tied(to - 1, to) || tied(to, to + 1))) {
                to++;
            }
            if (to > from && !settle(from, to) && (trials > MOST_TRIALS || to - from > LONGEST_STRETCH)) {
                findings.note(
                        "Job %s and others have the same times, in too many orders to try. Give a \"sequence\".",
                        order.get(from).name());
            }
            from = to + 1;
        }
    }

    /** An order that also bears out the stated figures is best, but a wrong figure must not spoil a good order. */
    private boolean settle(int from, int to) {
        if (IntStream.rangeClosed(from, to).allMatch(position -> fits(position, true))) {
            return true;
        }
        return to - from <= LONGEST_STRETCH && (fill(from, to, true) || fill(from, to, false));
    }

    private boolean fill(int position, int to, boolean withFigures) {
        if (position == to) {
            return fits(to, withFigures);
        }
        for (int other = position; other < to && tied(position, other) && ++trials <= MOST_TRIALS; other++) {
            if (other == position || (position >= pinned && !listed.test(order.get(other)))) {
                List<Route> moved = order.subList(position, other + 1);
                Collections.rotate(moved, 1);
                if (fits(position, withFigures) && fill(position + 1, to, withFigures)) {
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

    private boolean fits(int position, boolean withFigures) {
        return position == order.size()
                || IntStream.range(0, line.size()).allMatch(machine -> fits(position, machine, withFigures));
    }

    private boolean fits(int position, int machine, boolean withFigures) {
        Route route = order.get(position);
        MachineLog log = logs.get(machine);
        BigDecimal setup = position == 0 ? BigDecimal.ZERO : line.setup(machine, order.get(position - 1), route);
        if (setup.signum() > 0
                && route.start(machine).compareTo(log.free(position - 1).add(setup)) < 0) {
            return false;
        }
        Slot slot = route.slot(machine);
        BigDecimal free = log.free(position);
        boolean holdAgrees = agrees(slot.machineFree(), free) && agrees(slot.blocked(), free.subtract(slot.end()));
        return !withFigures || (agrees(slot.setup(), setup) && (holdAgrees || !line.ownRules()));
    }

    private static boolean agrees(@Nullable BigDecimal stated, BigDecimal actual) {
        return stated == null || stated.compareTo(actual) == 0;
    }
}
