package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The earliest times at which a sequence can run. Immutable. */
public final class Timetable {
    private final List<Machine> machines;
    private final List<LineTimetable> lines = new ArrayList<>();

    private final List<FamilyPair> forbidden;
    private final Map<CostKind, BigDecimal> costs;
    private final List<Operation> operations = new ArrayList<>();
    private final List<Completion> completions = new ArrayList<>();

    Timetable(FlowShopSchedule schedule, Shop shop) {
        machines = List.copyOf(schedule.getMachines());
        forbidden = schedule.getForbidden();
        costs = schedule.getCosts();

        Plant plant = shop.plant();
        for (int index = 0; index < schedule.getLines().size(); index++) {
            var line = new LineTimetable(schedule, index, plant == null ? shop : plant.line(index));
            lines.add(line);
            operations.addAll(line.operations);
            completions.addAll(line.completions);
        }
    }

    /** Line by line, job by job in sequence order, and for each job by the machines that it visits. */
    public List<Operation> getOperations() {
        return Collections.unmodifiableList(operations);
    }

    /** Line by line, in sequence order. */
    public List<Completion> getCompletions() {
        return Collections.unmodifiableList(completions);
    }

    /** One for each machine, or for each of its stations, line by line and in line order: O(nm) on every call. */
    public List<Utilization> getUtilizations() {
        BigDecimal makespan = getMakespan();
        return lines.stream().flatMap(line -> line.utilizations(makespan)).toList();
    }

    /**
     * The machine with the largest share of busy and setup time, as a mean over its stations and the lines. The first
     * among
     * equals.
     */
    public Machine getBottleneck() {
        Map<Machine, Double> shares = getUtilizations().stream()
                .collect(Collectors.groupingBy(
                        Utilization::getMachine, Collectors.averagingDouble(Utilization::workShare)));
        return Collections.max(machines, Comparator.comparing(machine -> shares.getOrDefault(machine, 0.0)));
    }

    /** The weighted sum of the jobs' flowtimes. */
    public BigDecimal getTotalFlowtime() {
        return weightedSum(Completion::getFlowtime);
    }

    /** The weighted sum of the jobs' tardiness. */
    public BigDecimal getTotalTardiness() {
        return weightedSum(Completion::getTardiness);
    }

    /** The last completion, or 0 with no jobs. */
    public BigDecimal getMakespan() {
        return completions.stream().map(Completion::getTime).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** How many jobs complete after their due date. Weights do not count. */
    public int getLateJobCount() {
        return (int) completions.stream()
                .filter(done -> done.getTardiness().signum() > 0)
                .count();
    }

    /** The setup time of all machines together. */
    public BigDecimal getTotalSetupTime() {
        return Amounts.plain(operations.stream().map(Operation::getSetupTime).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The hard rules that this timetable breaks, in sequence order. */
    public List<Violation> getViolations() {
        return new ViolationFinder(lines, forbidden).find();
    }

    /** Whether it keeps all hard rules. */
    public boolean isFeasible() {
        return getViolations().isEmpty();
    }

    /** The figure that a price of this kind is multiplied by. */
    public BigDecimal getAmount(CostKind kind) {
        return switch (kind) {
            case FLOWTIME -> getTotalFlowtime();
            case MAKESPAN -> getMakespan();
            case TARDINESS -> getTotalTardiness();
            case LATE_JOBS -> BigDecimal.valueOf(getLateJobCount());
            case SETUP_TIME -> getTotalSetupTime();
        };
    }

    private BigDecimal weightedSum(Function<Completion, BigDecimal> figure) {
        return Amounts.plain(completions.stream()
                .map(done -> figure.apply(done).multiply(done.getJob().getWeight()))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The total, makespan or cost that an objective minimises. The cost is by the schedule's prices. */
    public BigDecimal getValue(Objective objective) {
        return switch (objective) {
            case FLOWTIME -> getTotalFlowtime();
            case MAKESPAN -> getMakespan();
            case TARDINESS -> getTotalTardiness();
            case COST ->
                Amounts.plain(costs.entrySet().stream()
                        .map(price -> price.getValue().multiply(getAmount(price.getKey())))
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
        };
    }
}
