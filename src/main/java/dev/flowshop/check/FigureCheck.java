package dev.flowshop.check;

import static dev.flowshop.check.Findings.quote;

import dev.flowshop.check.StatedTimetable.Figures;
import dev.flowshop.check.StatedTimetable.Slot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes each figure that the document states from the starts and ends, and compares. */
final class FigureCheck {
    private static final int SHARE_DECIMALS = 4;
    private static final BigDecimal SHARE_STEP = BigDecimal.ONE.movePointLeft(SHARE_DECIMALS);
    private static final Set<String> ROUNDED = Set.of("busyShare", "setupShare", "blockedShare", "idleShare", "gap");
    private static final Set<String> RULE_DEPENDENT = Set.of("machineFree", "blocked", "blockedShare", "idleShare");

    private final StatedTimetable stated;
    private final Line line;
    private final Findings findings;

    FigureCheck(StatedTimetable stated, Line line, Findings findings) {
        this.stated = stated;
        this.line = line;
        this.findings = findings;
    }

    void run(List<Route> routes, List<MachineLog> logs) {
        logs.forEach(this::checkOperations);
        Map<String, Map<String, BigDecimal>> completions = new HashMap<>();
        BigDecimal flowtime = BigDecimal.ZERO;
        BigDecimal tardiness = BigDecimal.ZERO;
        BigDecimal makespan = BigDecimal.ZERO;
        for (Route route : routes) {
            BigDecimal end = route.completion();
            BigDecimal inShop = end.subtract(route.job().getRelease());
            BigDecimal due = route.job().getDue();
            BigDecimal late = due == null ? BigDecimal.ZERO : end.subtract(due).max(BigDecimal.ZERO);
            var figures = new HashMap<>(Map.of("end", end, "flowtime", inShop, "tardiness", late));
            if (due != null) {
                figures.put("lateness", end.subtract(due));
            }
            completions.put(route.job().getId(), figures);
            flowtime = flowtime.add(inShop.multiply(route.job().getWeight()));
            tardiness = tardiness.add(late.multiply(route.job().getWeight()));
            makespan = makespan.max(end);
        }
        checkTotals(flowtime, makespan, tardiness);
        checkList("completions", "job", stated.completions(), completions);
        checkMachines(logs, makespan);
    }

    private void checkOperations(MachineLog log) {
        for (int turn = 0; turn < log.size(); turn++) {
            Slot slot = log.route(turn).slot(log.index());
            Supplier<String> owner = () -> "Job %s on machine %s".formatted(quote(slot.job()), log.name());
            BigDecimal free = log.free(turn);
            compare(owner, "machineFree", slot.machineFree(), free);
            compare(owner, "setup", slot.setup(), log.setup(turn));
            compare(owner, "processing", slot.processing(), slot.end().subtract(slot.start()));
            compare(owner, "blocked", slot.blocked(), free.subtract(slot.end()));
        }
    }

    private void checkTotals(BigDecimal flowtime, BigDecimal makespan, BigDecimal tardiness) {
        Map<String, BigDecimal> totals = stated.totals();
        Supplier<String> owner = () -> "The result";
        compare(owner, "totalFlowtime", totals.get("totalFlowtime"), flowtime);
        compare(owner, "makespan", totals.get("makespan"), makespan);
        compare(owner, "totalTardiness", totals.get("totalTardiness"), tardiness);
        BigDecimal bound = totals.get("lowerBound");
        if (bound == null || !line.ownRules()) {
            return;
        }
        BigDecimal value = switch (stated.problem().getObjective()) {
            case FLOWTIME -> flowtime;
            case MAKESPAN -> makespan;
            case TARDINESS -> tardiness;
        };
        if (bound.compareTo(value) > 0) {
            String objective = stated.problem().getObjective().getId();
            findings.violation(
                    "figure", "The result states lowerBound %s, above its own %s of %s.", bound, objective, value);
        } else {
            BigDecimal gap = value.signum() == 0 ? value : value.subtract(bound).divide(value, MathContext.DECIMAL128);
            compare(owner, "gap", totals.get("gap"), gap);
        }
    }

    private void checkMachines(List<MachineLog> logs, BigDecimal makespan) {
        Map<String, Map<String, BigDecimal>> shares = new HashMap<>();
        Map<String, BigDecimal> work = new LinkedHashMap<>();
        for (MachineLog log : logs) {
            Workload load = Workload.of(log, makespan);
            shares.put(log.machine().getId(), load.shares());
            work.put(log.machine().getId(), load.workShare());
        }
        checkList("utilization", "machine", stated.utilization(), shares);
        String bottleneck = stated.bottleneck();
        if (bottleneck != null) {
            var busiest = Collections.max(work.entrySet(), Map.Entry.comparingByValue());
            BigDecimal share = work.get(bottleneck);
            if (share == null || !isClose(share, busiest.getValue())) {
                findings.violation(
                        "figure",
                        "The result states bottleneck %s, but machine %s has the largest busy and setup share.",
                        quote(bottleneck),
                        quote(busiest.getKey()));
            }
        }
    }

    private void checkList(String list, String kind, List<Figures> entries, Map<String, Map<String, BigDecimal>> all) {
        for (Figures entry : entries) {
            Supplier<String> owner = () -> "In %s, %s %s".formatted(list, kind, quote(entry.id()));
            Map<String, BigDecimal> actual = all.get(entry.id());
            if (actual == null) {
                findings.violation("unknown", "%s is listed, but the document has no such %s.", owner.get(), kind);
                continue;
            }
            entry.values().forEach((field, value) -> {
                BigDecimal expected = actual.get(field);
                if (expected == null) {
                    findings.violation("figure", "%s states %s %s, but has no due date.", owner.get(), field, value);
                } else {
                    compare(owner, field, value, expected);
                }
            });
        }
    }

    private void compare(Supplier<String> owner, String field, @Nullable BigDecimal given, BigDecimal actual) {
        if (given == null || (!line.ownRules() && RULE_DEPENDENT.contains(field))) {
            return;
        }
        boolean rounded = ROUNDED.contains(field);
        if (rounded ? !isClose(given, actual) : given.compareTo(actual) != 0) {
            BigDecimal shown = rounded ? actual.setScale(SHARE_DECIMALS, RoundingMode.HALF_UP) : actual;
            findings.violation("figure", "%s states %s %s, but the times give %s.", owner.get(), field, given, shown);
        }
    }

    /** Lets another tool round the fourth decimal either way. */
    private static boolean isClose(BigDecimal first, BigDecimal second) {
        return first.subtract(second).abs().compareTo(SHARE_STEP) < 0;
    }
}
