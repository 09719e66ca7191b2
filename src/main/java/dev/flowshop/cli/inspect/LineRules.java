package dev.flowshop.cli.inspect;

import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.report.ScheduleView;
import dev.flowshop.report.TimeRuleSummary;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The machines, their rules and the objective, a line for each. */
final class LineRules {
    private final ScheduleView view;
    private final FlowShopSchedule problem;
    private final Map<String, String> rows = new LinkedHashMap<>();

    LineRules(ScheduleView view) {
        this.view = view;
        problem = view.schedule();
    }

    List<String> lines() {
        rows.put(
                "Machines",
                Inspection.list(
                        problem.getMachines().stream().map(Machine::getId).toList(), " → "));
        rows.put("Blocking", Phrases.blocking(problem));
        putIfAny(
                "Buffers",
                ofMachines(
                        machine -> machine.getBuffer() > 0,
                        machine -> Phrases.count(machine.getBuffer(), "place") + " after " + machine.getId(),
                        ""));
        rows.put(
                "Stations",
                ofMachines(machine -> !machine.getStations().isEmpty(), LineRules::stations, "one per machine"));
        if (problem.hasLines()) {
            rows.put(
                    "Lines",
                    Inspection.list(
                            problem.getLines().stream()
                                    .map(ProductionLine::getId)
                                    .toList(),
                            ", "));
        }
        rows.put("Setups", ofMachines(machine -> !machine.getSetups().isEmpty(), this::setups, "none"));
        putIfAny(
                "Available from",
                ofMachines(
                        machine -> machine.getAvailableFrom().signum() > 0,
                        machine -> machine.getId() + " " + view.formatTime(machine.getAvailableFrom()),
                        ""));
        rows.put("Unit", unit());
        String timeRules = TimeRuleSummary.of(view);
        rows.put("Time rules", timeRules.isEmpty() ? "no shifts, breaks or limits on waiting" : timeRules);
        putIfAny(
                "Forbidden",
                Inspection.list(
                        problem.getForbidden().stream()
                                .map(pair -> pair.getFirst() + " then " + pair.getSecond())
                                .toList(),
                        "; "));
        if (!problem.getSequence().isEmpty()) {
            rows.put(
                    "Sequence",
                    "given for %s, %d pinned"
                            .formatted(Phrases.count(problem.getSequence().size(), "job"), problem.getPinnedCount()));
        }
        rows.put("Objective", objective());
        return Phrases.aligned(rows);
    }

    private void putIfAny(String label, String text) {
        if (!text.isEmpty()) {
            rows.put(label, text);
        }
    }

    private String ofMachines(Predicate<Machine> filter, Function<Machine, String> description, String otherwise) {
        List<String> parts =
                problem.getMachines().stream().filter(filter).map(description).toList();
        return parts.isEmpty() ? otherwise : Inspection.list(parts, "; ");
    }

    private static String stations(Machine machine) {
        return "%s (%s)"
                .formatted(
                        machine.getId(),
                        Inspection.list(
                                machine.getStations().stream()
                                        .map(Station::getId)
                                        .toList(),
                                ", "));
    }

    /** Names the longest setup, as an example that shows the table's direction and unit. */
    private String setups(Machine machine) {
        int pairs = 0;
        BigDecimal longest = BigDecimal.ZERO;
        String example = "all 0";
        for (var from : machine.getSetups().entrySet()) {
            pairs += from.getValue().size();
            for (var to : from.getValue().entrySet()) {
                if (to.getValue().compareTo(longest) > 0) {
                    longest = to.getValue();
                    example = "longest %s from %s to %s"
                            .formatted(view.formatDuration(longest), from.getKey(), to.getKey());
                }
            }
        }
        return "%s (%s, %s)".formatted(machine.getId(), Phrases.count(pairs, "pair"), example);
    }

    private String unit() {
        TimeAxis axis = problem.getTimeAxis();
        if (axis == null) {
            return "none given";
        }
        return axis.getUnit().getId() + (view.hasDates() ? ", from " + view.formatTime(BigDecimal.ZERO) : "");
    }

    private String objective() {
        return problem.getObjective() == Objective.COST
                ? problem.getCosts().entrySet().stream()
                        .map(price -> price.getValue().toPlainString() + " × "
                                + price.getKey().getId())
                        .collect(Collectors.joining(" + ", "cost = ", ""))
                : problem.getObjective().getId();
    }
}
