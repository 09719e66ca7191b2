package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.time.WorkingCalendar;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one machine, or one station of it, spends its working time from when it is available to the makespan. The four
 * shares add up to 1.
 */
public final class Utilization {
    private final Operation.Workplace workplace;
    private final List<Operation> operations;
    private final BigDecimal availableFrom;
    private final BigDecimal makespan;
    private final WorkingCalendar calendar;
    private final int decimals;
    private final BigDecimal span;
    private final BigDecimal busy;
    private final BigDecimal setup;
    private final BigDecimal blocked;

    /** The calendar counts in units of the last of these decimals. */
    Utilization(
            Operation.Workplace workplace,
            List<Operation> operations,
            BigDecimal availableFrom,
            BigDecimal makespan,
            WorkingCalendar calendar,
            int decimals) {
        this.workplace = workplace;
        this.operations = Collections.unmodifiableList(operations);
        this.availableFrom = availableFrom;
        this.makespan = makespan;
        this.calendar = calendar;
        this.decimals = decimals;
        span = workedBetween(availableFrom, makespan);
        busy = sum(operations, Operation::getProcessingTime);
        setup = sum(operations, Operation::getSetupTime);
        blocked = sum(operations, operation -> workedBetween(operation.getEnd(), operation.getMachineFree()));
    }

    private BigDecimal workedBetween(BigDecimal from, BigDecimal to) {
        return BigDecimal.valueOf(
                calendar.worked(Amounts.units(to, decimals)) - calendar.worked(Amounts.units(from, decimals)),
                decimals);
    }

    private static BigDecimal sum(List<Operation> operations, Function<Operation, BigDecimal> part) {
        return operations.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Machine getMachine() {
        return workplace.machine();
    }

    /** Null if the machine has no stations. */
    public @Nullable Station getStation() {
        return workplace.station();
    }

    /** Null unless the schedule {@linkplain FlowShopSchedule#hasLines has lines}. */
    public @Nullable String getLineId() {
        return workplace.lineId();
    }

    /** Its work list: the operations in the order in which they run. */
    public List<Operation> getOperations() {
        return operations;
    }

    /** The latest availableFrom of its line, machine and station. */
    public BigDecimal getAvailableFrom() {
        return availableFrom;
    }

    /** The stretches in which it is closed by shifts or breaks, from time 0 on, that begin before the makespan. */
    public List<Break> getClosedTimes() {
        return calendar.closedBefore(Amounts.units(makespan, decimals)).stream()
                .map(closed -> new Break(
                        BigDecimal.valueOf(closed.from(), decimals), BigDecimal.valueOf(closed.to(), decimals)))
                .toList();
    }

    /** Processing jobs. */
    public double getBusyShare() {
        return share(busy);
    }

    public double getSetupShare() {
        return share(setup);
    }

    /** Held by a job that has ended here. */
    public double getBlockedShare() {
        return share(blocked);
    }

    /** Waiting for a job. It is 1 if no time passes at all. */
    public double getIdleShare() {
        return span.signum() <= 0
                ? 1
                : share(span.subtract(busy).subtract(setup).subtract(blocked));
    }

    double workShare() {
        return share(busy.add(setup));
    }

    private double share(BigDecimal time) {
        return span.signum() <= 0 ? 0 : time.divide(span, MathContext.DECIMAL64).doubleValue();
    }
}
