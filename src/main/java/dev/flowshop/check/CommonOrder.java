package dev.flowshop.check;

import static dev.flowshop.check.Findings.quote;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the order in which the jobs run, and holds it against the document's sequence, which may be partial. */
final class CommonOrder {
    private static final int UNLISTED = Integer.MAX_VALUE;

    private final Line line;
    private final Findings findings;
    private final List<Job> sequence;
    private final int pinned;
    private final Map<Job, Integer> positions = new HashMap<>();

    CommonOrder(FlowShopSchedule problem, Line line, Findings findings) {
        this.line = line;
        this.findings = findings;
        sequence = problem.getSequence();
        pinned = problem.getPinnedCount();
        sequence.forEach(job -> positions.put(job, positions.size()));
    }

    /**
     * If any order serves all machines, a later job's times are nowhere before an earlier one's. So the first machine
     * on which two jobs differ decides, and only jobs with the same times everywhere leave a choice.
     */
    List<Route> infer(List<Route> routes, boolean complete) {
        List<Route> order = new ArrayList<>(routes);
        Comparator<Route> byTimes = Route::compareTimes;
        order.sort(byTimes.thenComparingInt(this::position));
        if (complete && sequence.size() < order.size()) {
            new Ties(line, order, route -> position(route) != UNLISTED, pinned).settle(findings);
        }
        checkSequence(order);
        checkPins(order);
        return order;
    }

    private int position(Route route) {
        return positions.getOrDefault(route.job(), UNLISTED);
    }

    private void checkSequence(List<Route> order) {
        List<Route> listed =
                order.stream().filter(route -> position(route) != UNLISTED).toList();
        for (int i = 1; i < listed.size(); i++) {
            Route first = listed.get(i - 1);
            Route second = listed.get(i);
            if (position(first) > position(second)) {
                findings.violation("sequence", "%s, but the sequence has them the other way.", runs(first, second));
            }
        }
    }

    /** The order among listed jobs is checked already, which leaves the others that come before a pinned one. */
    private void checkPins(List<Route> order) {
        Route unlisted = null;
        for (Route route : order) {
            if (unlisted == null && position(route) == UNLISTED) {
                unlisted = route;
            } else if (unlisted != null && position(route) < pinned) {
                findings.violation("pinned", "%s, which is pinned.", runs(unlisted, route));
            }
        }
    }

    private String runs(Route first, Route second) {
        int machine = first.decidingMachine(second);
        return "Machine %s runs %s before %s"
                .formatted(quote(line.machine(machine).getId()), first.on(machine), second.on(machine));
    }
}
