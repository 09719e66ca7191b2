package dev.flowshop.check;

import java.math.BigDecimal;
import java.util.Objects;

/** Checks that one machine keeps the common order, and is ready for each job when that starts. */
final class MachineCheck {
    private final MachineLog log;
    private final int machine;
    private final Findings findings;

    MachineCheck(MachineLog log, Findings findings) {
        this.log = log;
        this.findings = findings;
        machine = log.index();
    }

    /** Setups need all jobs: one that is left out might have stood between two others and spared them theirs. */
    void run(boolean withSetups) {
        int lastToEnd = 0;
        for (int turn = 1; turn < log.size(); turn++) {
            if (log.rank(turn - 1) > log.rank(turn)) {
                reportOrder(log.route(turn - 1), log.route(turn));
            }
            Route route = log.route(turn);
            Route running = log.route(lastToEnd);
            BigDecimal start = route.start(machine);
            BigDecimal free = log.free(turn - 1);
            if (start.compareTo(running.end(machine)) < 0) {
                findings.violation("overlap", "%s, while %s is there.", starts(turn), running.on(machine));
            } else if (start.compareTo(free) < 0) {
                reportHold(turn);
            } else if (withSetups && start.compareTo(free.add(log.setup(turn))) < 0) {
                reportSetup(turn, free);
            }
            if (route.end(machine).compareTo(running.end(machine)) >= 0) {
                lastToEnd = turn;
            }
        }
    }

    private void reportOrder(Route first, Route second) {
        findings.violation(
                "order",
                "Machine %s runs %s before %s, but machine %s runs them the other way.",
                log.name(),
                first.on(machine),
                second.on(machine),
                log.nameOf(first.decidingMachine(second)));
    }

    private void reportHold(int turn) {
        MachineLog.Event event = log.freedBy(turn - 1);
        int places = log.machine().getBuffer();
        String until = Findings.fill(
                "%s on machine %s at %s", event.atEnd() ? "ends" : "starts", log.nameOf(event.machine()), event.time());
        String holder = log.route(turn - 1).name();
        if (places > 0) {
            findings.violation(
                    "buffer",
                    "%s, but job %s holds that machine, as its buffer of %s is full until job %s %s.",
                    starts(turn),
                    holder,
                    places,
                    event.route().name(),
                    until);
        } else {
            findings.violation(
                    "blocking",
                    "%s, but under %s job %s holds that machine until it %s.",
                    starts(turn),
                    log.machine().getBlocking().getId(),
                    holder,
                    until);
        }
    }

    private void reportSetup(int turn, BigDecimal free) {
        findings.violation(
                "setup",
                "%s, but job %s frees it at %s and the setup from %s to %s takes until %s.",
                starts(turn),
                log.route(turn - 1).name(),
                free,
                family(turn - 1),
                family(turn),
                free.add(log.setup(turn)));
    }

    private String family(int turn) {
        return Findings.quote(Objects.requireNonNull(log.route(turn).job().getFamily()));
    }

    private String starts(int turn) {
        return Routes.starts(log.route(turn).slot(machine));
    }
}
