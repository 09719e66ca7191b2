package dev.flowshop.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;

/** How one machine spends the time from when it is available to the makespan. */
record Workload(BigDecimal span, BigDecimal busy, BigDecimal setup, BigDecimal blocked) {
    static Workload of(MachineLog log, BigDecimal makespan) {
        BigDecimal busy = BigDecimal.ZERO;
        BigDecimal setup = BigDecimal.ZERO;
        BigDecimal blocked = BigDecimal.ZERO;
        for (int turn = 0; turn < log.size(); turn++) {
            BigDecimal end = log.route(turn).end(log.index());
            busy = busy.add(end.subtract(log.route(turn).start(log.index())));
            setup = setup.add(log.setup(turn));
            blocked = blocked.add(log.free(turn).subtract(end));
        }
        return new Workload(makespan.subtract(log.machine().getAvailableFrom()), busy, setup, blocked);
    }

    /** By their fields in the document. */
    Map<String, BigDecimal> shares() {
        return Map.of(
                "busyShare", share(busy),
                "setupShare", share(setup),
                "blockedShare", share(blocked),
                "idleShare", BigDecimal.ONE.subtract(share(busy.add(setup).add(blocked))));
    }

    /** The largest makes the bottleneck. */
    BigDecimal workShare() {
        return share(busy.add(setup));
    }

    private BigDecimal share(BigDecimal time) {
        return span.signum() > 0 ? time.divide(span, MathContext.DECIMAL128) : BigDecimal.ZERO;
    }
}
