package dev.flowshop.check;

import static dev.flowshop.check.Findings.quote;

import dev.flowshop.check.StatedTimetable.Figures;
import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.domain.CostKind;
import dev.flowshop.domain.Objective;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recomputes from the starts and ends each figure that the document states, and reports those that differ. */
final class FigureCheck {
    private static final int SHARE_DECIMALS = 4;
    private static final BigDecimal SHARE_STEP = BigDecimal.ONE.movePointLeft(SHARE_DECIMALS);
    private static final Set<String> ROUNDED = Set.of("busyShare", "setupShare", "blockedShare", "idleShare", "gap");
    private static final Set<String> RULE_DEPENDENT = Set.of("machineFree", "blocked", "blockedShare", "idleShare");

    private record Totals(
            BigDecimal flowtime, BigDecimal makespan, BigDecimal tardiness, BigDecimal lateJobs, BigDecimal setupTime) {
        BigDecimal cost(Map<CostKind, BigDecimal> prices) {
            return prices.entrySet().stream()
                    .map(price -> price.getValue().multiply(amount(price.getKey())))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        private BigDecimal amount(CostKind kind) {
            return switch (kind) {
                case FLOWTIME -> flowtime;
                case MAKESPAN -> makespan;
                case TARDINESS -> tardiness;
                case LATE_JOBS -> lateJobs;
                case SETUP_TIME -> setupTime;
            };
        }
    }

    private final StatedTimetable stated;
    private final boolean hasFileRules;
    private final Findings findings;

    FigureCheck(StatedTimetable stated, boolean hasFileRules, Findings findings) {
        this.stated = stated;
        this.hasFileRules = hasFileRules;
        this.findings = findings;
    }

    void run(List<TimedJob> timedJobs, List<MachineSequence> sequences, boolean keepsHardRules) {
        sequences.forEach(this::checkOperations);
        Map<String, Map<String, BigDecimal>> completions = new HashMap<>();
        BigDecimal flowtime = BigDecimal.ZERO;
        BigDecimal tardiness = BigDecimal.ZERO;
        BigDecimal makespan = BigDecimal.ZERO;
        int lateJobs = 0;
        for (TimedJob timedJob : timedJobs) {
            BigDecimal end = timedJob.completion();
            BigDecimal jobFlowtime = end.subtract(timedJob.job().getRelease());
            BigDecimal due = timedJob.job().getDue();
            BigDecimal jobTardiness =
                    due == null ? BigDecimal.ZERO : end.subtract(due).max(BigDecimal.ZERO);
            var figures = new HashMap<>(Map.of("end", end, "flowtime", jobFlowtime, "tardiness", jobTardiness));
            if (due != null) {
                figures.put("lateness", end.subtract(due));
            }
            completions.put(timedJob.job().getId(), figures);
            flowtime = flowtime.add(jobFlowtime.multiply(timedJob.job().getWeight()));
            tardiness = tardiness.add(jobTardiness.multiply(timedJob.job().getWeight()));
            makespan = makespan.max(end);
            lateJobs += jobTardiness.signum();
        }
        var totals = new Totals(flowtime, makespan, tardiness, BigDecimal.valueOf(lateJobs), setupTime(sequences));
        checkTotals(totals);
        checkBound(totals, keepsHardRules);
        checkCompletions(completions);
        checkLinesOfCompletions(timedJobs);
        checkMachines(sequences, makespan);
    }

    private void checkOperations(MachineSequence sequence) {
        for (int position = 0; position < sequence.size(); position++) {
            StatedOperation operation = sequence.jobAt(position).operation(sequence.index());
            Supplier<String> subject = () -> "Job %s on machine %s".formatted(quote(operation.job()), sequence.name());
            BigDecimal freeTime = Objects.requireNonNullElse(sequence.knownFreeTime(position), operation.end());
            compare(subject, "machineFree", operation.machineFree(), freeTime);
            compare(subject, "setup", operation.setup(), sequence.setup(position));
            compare(subject, "processing", operation.processing(), sequence.processing(position));
            compare(subject, "blocked", operation.blocked(), freeTime.subtract(operation.end()));
        }
    }

    private static BigDecimal setupTime(List<MachineSequence> sequences) {
        return sequences.stream()
                .flatMap(sequence -> IntStream.range(0, sequence.size()).mapToObj(sequence::setup))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void checkTotals(Totals totals) {
        compareTotal("totalFlowtime", totals.flowtime());
        compareTotal("makespan", totals.makespan());
        compareTotal("totalTardiness", totals.tardiness());
        compareTotal("lateJobs", totals.lateJobs());
        compareTotal("totalSetupTime", totals.setupTime());
        if (stated.problem().getObjective() == Objective.COST) {
            compareTotal("cost", totals.cost(stated.problem().getCosts()));
        } else if (stated.totals().containsKey("cost")) {
            findings.note("Not checked: the result's cost, as the objective is not cost.");
        }
    }

    private void compareTotal(String field, BigDecimal actual) {
        compare(() -> "The result", field, stated.totals().get(field), actual);
    }

    /** A lower bound holds only if the hard rules are kept. Any other timetable may lie below it, and has gap 1. */
    private void checkBound(Totals totals, boolean keepsHardRules) {
        if (!keepsHardRules) {
            compareTotal("gap", BigDecimal.ONE);
            return;
        }
        BigDecimal bound = stated.totals().get("lowerBound");
        if (bound == null || !hasFileRules) {
            return;
        }
        BigDecimal value = switch (stated.problem().getObjective()) {
            case FLOWTIME -> totals.flowtime();
            case MAKESPAN -> totals.makespan();
            case TARDINESS -> totals.tardiness();
            case COST -> totals.cost(stated.problem().getCosts());
        };
        if (bound.compareTo(value) > 0) {
            String objective = stated.problem().getObjective().getId();
            findings.violation(
                    "figure", "The result states lowerBound %s, above its own %s of %s.", bound, objective, value);
        } else {
            BigDecimal gap = value.signum() == 0 ? value : value.subtract(bound).divide(value, MathContext.DECIMAL128);
            compareTotal("gap", gap);
        }
    }

    private void checkMachines(List<MachineSequence> sequences, BigDecimal makespan) {
        Map<String, Map<MachineSequence, MachineUtilization>> byMachine = new LinkedHashMap<>();
        sequences.forEach(sequence -> byMachine
                .computeIfAbsent(sequence.machine().getId(), unused -> new LinkedHashMap<>())
                .put(sequence, MachineUtilization.of(sequence, makespan)));
        stated.utilization().forEach(entry -> checkUtilization(entry, byMachine.getOrDefault(entry.id(), Map.of())));
        Map<String, BigDecimal> loads = new LinkedHashMap<>();
        byMachine.forEach((id, stations) -> loads.put(
                id,
                mean(stations.values().stream()
                        .map(MachineUtilization::busyAndSetupShare)
                        .toList())));
        String bottleneck = stated.bottleneck();
        if (bottleneck != null) {
            var busiest = Collections.max(loads.entrySet(), Map.Entry.comparingByValue());
            BigDecimal share = loads.get(bottleneck);
            if (share == null || !agreesToFourDecimals(share, busiest.getValue())) {
                findings.violation(
                        "figure",
                        "The result states bottleneck %s, but machine %s has the largest busy and setup share.",
                        quote(bottleneck),
                        quote(busiest.getKey()));
            }
        }
    }

    /** An entry that names no station or no line stands for the mean over them. */
    private void checkUtilization(Figures entry, Map<MachineSequence, MachineUtilization> ofMachine) {
        String subject = "In utilization, machine " + Findings.place(entry.id(), entry.station(), entry.line());
        List<MachineUtilization> named = ofMachine.entrySet().stream()
                .filter(each -> entry.station() == null
                        || entry.station().equals(each.getKey().station().id()))
                .filter(each -> entry.line() == null
                        || entry.line().equals(each.getKey().line().id()))
                .map(Map.Entry::getValue)
                .toList();
        if (named.isEmpty()) {
            findings.violation(
                    "unknown",
                    "%s is listed, but the document has no such %s.",
                    subject,
                    ofMachine.isEmpty() ? "machine" : "station or line");
            return;
        }
        entry.values().forEach((field, value) -> {
            List<BigDecimal> shares = named.stream()
                    .flatMap(each -> Stream.ofNullable(each.share(field)))
                    .toList();
            if (shares.size() == named.size()) {
                compare(() -> subject, field, value, mean(shares));
            } else if (hasFileRules) {
                findings.note(
                        "%s states %s, which is not checked, as its operations lack machineFree.", subject, field);
            }
        });
    }

    private static BigDecimal mean(List<BigDecimal> values) {
        return values.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(values.size()), MathContext.DECIMAL128);
    }

    private void checkLinesOfCompletions(List<TimedJob> timedJobs) {
        Map<String, CheckedLine> lines = new HashMap<>();
        timedJobs.forEach(timedJob -> lines.put(timedJob.job().getId(), timedJob.line()));
        for (Figures entry : stated.completions()) {
            CheckedLine line = lines.get(entry.id());
            String statedLine = entry.line();
            if (line != null && statedLine != null && !statedLine.equals(line.id())) {
                findings.violation(
                        "figure",
                        "In completions, job %s states line %s, but it runs on line %s.",
                        quote(entry.id()),
                        quote(statedLine),
                        line.name());
            }
        }
    }

    private void checkCompletions(Map<String, Map<String, BigDecimal>> all) {
        for (Figures entry : stated.completions()) {
            Supplier<String> subject = () -> "In completions, job " + quote(entry.id());
            Map<String, BigDecimal> actual = all.get(entry.id());
            if (actual == null) {
                findings.violation("unknown", "%s is listed, but the document has no such job.", subject.get());
                continue;
            }
            entry.values().forEach((field, value) -> {
                BigDecimal expected = actual.get(field);
                if (expected == null) {
                    findings.violation("figure", "%s states %s %s, but has no due date.", subject.get(), field, value);
                } else {
                    compare(subject, field, value, expected);
                }
            });
        }
    }

    private void compare(Supplier<String> subject, String field, @Nullable BigDecimal statedValue, BigDecimal actual) {
        if (statedValue == null || (!hasFileRules && RULE_DEPENDENT.contains(field))) {
            return;
        }
        boolean rounded = ROUNDED.contains(field);
        if (rounded ? !agreesToFourDecimals(statedValue, actual) : statedValue.compareTo(actual) != 0) {
            BigDecimal shown = rounded ? actual.setScale(SHARE_DECIMALS, RoundingMode.HALF_UP) : actual;
            findings.violation(
                    "figure", "%s states %s %s, but the times give %s.", subject.get(), field, statedValue, shown);
        }
    }

    /** Allows a difference below 0.0001, so that another tool may round the fourth decimal up or down. */
    private static boolean agreesToFourDecimals(BigDecimal first, BigDecimal second) {
        return first.subtract(second).abs().compareTo(SHARE_STEP) < 0;
    }
}
