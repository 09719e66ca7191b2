package dev.flowshop.check;

import static dev.flowshop.check.Findings.quote;

import dev.flowshop.domain.Machine;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The jobs in the order in which one machine really runs them, and what the timing rules make of that. Judging each
 * machine by its own order keeps one job out of turn from looking like many overlaps.
 */
final class MachineLog {
    /** The start or end of an operation, which a machine waits for. */
    record Event(Route route, int machine, boolean atEnd) {
        BigDecimal time() {
            return atEnd ? route.end(machine) : route.start(machine);
        }
    }

    private final Line line;
    private final int index;
    private final int[] ranks;
    private final List<Route> routes;

    MachineLog(Line line, int index, List<Route> commonOrder) {
        this.line = line;
        this.index = index;
        // The sort is stable, and linear where the machine keeps the common order.
        ranks = IntStream.range(0, commonOrder.size())
                .boxed()
                .sorted((first, second) -> commonOrder.get(first).compareOn(index, commonOrder.get(second)))
                .mapToInt(Integer::intValue)
                .toArray();
        routes = IntStream.of(ranks).mapToObj(commonOrder::get).toList();
    }

    int index() {
        return index;
    }

    Machine machine() {
        return line.machine(index);
    }

    String name() {
        return nameOf(index);
    }

    String nameOf(int machine) {
        return quote(line.machine(machine).getId());
    }

    int size() {
        return routes.size();
    }

    Route route(int turn) {
        return routes.get(turn);
    }

    /** The job's position in the common order. */
    int rank(int turn) {
        return ranks[turn];
    }

    BigDecimal setup(int turn) {
        return turn == 0 ? BigDecimal.ZERO : line.setup(index, route(turn - 1), route(turn));
    }

    BigDecimal free(int turn) {
        return freedBy(turn).time().max(route(turn).end(index));
    }

    /** What must happen, besides the job's end here, before the machine is free of it. */
    Event freedBy(int turn) {
        Route route = route(turn);
        int machinesAfter = line.size() - 1 - index;
        int places = machine().getBuffer();
        if (machinesAfter == 0 || turn < places) {
            return new Event(route, index, true);
        }
        return switch (machine().getBlocking()) {
            case WB -> new Event(route, index, true);
            case RSB -> new Event(route(turn - places), index + 1, false);
            case RCB_STAR -> new Event(route, index + 1, true);
            case RCB -> machinesAfter == 1 ? new Event(route, index + 1, true) : new Event(route, index + 2, false);
        };
    }
}
