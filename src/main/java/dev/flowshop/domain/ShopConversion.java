package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.ShopBuilder;
import dev.flowshop.shop.time.FreeingEvent;
import dev.flowshop.shop.time.TimeRules;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;

/**
 * Turns a schedule, or one of its lines, into a {@link Shop} with the same jobs in the same order, in the units of the
 * score.
 */
final class ShopConversion {
    private final FlowShopSchedule schedule;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final int timeDecimals;
    private final int line;
    private final LineStations stations;

    private ShopConversion(FlowShopSchedule schedule, int line) {
        this.line = line;
        stations = schedule.lineStations(line);
        this.schedule = schedule;
        jobs = schedule.getJobs();
        machines = schedule.getMachines();
        timeDecimals = schedule.getTimeDecimals();
    }

    static Shop of(FlowShopSchedule schedule) {
        if (!CostConversion.isNeeded(schedule)) {
            return relaxed(schedule, 0, criterionOf(schedule.getObjective()));
        }
        return new CostConversion(schedule).toShop();
    }

    /** One line's shop with no hard rules, under one criterion. */
    static Shop relaxed(FlowShopSchedule schedule, int line, Criterion criterion) {
        return new ShopConversion(schedule, line)
                .build(criterion, schedule.getScoreDecimals() - schedule.priceDecimals());
    }

    private Shop build(Criterion criterion, int scoreDecimals) {
        TimeRules timeRules = schedule.timeRules(line);
        boolean overtaking = stations.allowsOvertaking(jobs);
        ShopBuilder builder = overtaking ? asSingleMachines(criterion) : asItIs(criterion, timeRules);
        builder.releases(perJob(job -> units(job.getRelease()))).dues(perJob(this::due));
        if (criterion != Criterion.MAKESPAN) {
            builder.weights(perJob(job ->
                    job.getWeight().movePointRight(scoreDecimals - timeDecimals).longValueExact()));
        }
        if (machines.stream().anyMatch(machine -> !machine.getSetups().isEmpty())) {
            addSetups(builder);
        }
        if (schedule.hasTimeRules() || schedule.allowsOvertaking() || schedule.hasLines()) {
            var pins = new LinePins(schedule, line);
            builder.timeRules(overtaking ? TimeRules.NONE : timeRules, units(SizeLimits.horizon(schedule)))
                    .now(pins.now, pins.notBefore);
        }
        Shop shop = builder.build();
        return overtaking
                ? shop.withStations(
                        new StationConversion(schedule, line).toStations(timeRules, shop.setups()::betweenFamilies))
                : shop;
    }

    private ShopBuilder asItIs(Criterion criterion, TimeRules timeRules) {
        List<Machine> beforeGaps = machines.subList(0, machines.size() - 1);
        return new ShopBuilder(
                        jobs.stream()
                                .map(job -> takesNoTime(job, stations.lineId(), timeRules)
                                        ? new long[machines.size()]
                                        : job.timesOn(stations.lineId()).stream()
                                                .mapToLong(this::units)
                                                .toArray())
                                .toArray(long[][]::new),
                        beforeGaps.stream()
                                .map(machine -> freeingEventOf(machine.getBlocking()))
                                .toArray(FreeingEvent[]::new),
                        criterion)
                .bufferPlaces(beforeGaps.stream().mapToInt(Machine::getBuffer).toArray())
                .availableFrom(stations.calendars().stream()
                        .mapToLong(machine -> units(machine.getAvailableFrom()))
                        .toArray());
    }

    /** Each step as one machine that is as fast as its stations together, and each buffer as an unlimited one. */
    private ShopBuilder asSingleMachines(Criterion criterion) {
        return new ShopBuilder(
                jobs.stream()
                        .map(new StationConversion(schedule, line)::timesPerStation)
                        .toArray(long[][]::new),
                machines.stream()
                        .limit(machines.size() - 1L)
                        .map(machine ->
                                machine.getBuffer() > 0 ? FreeingEvent.OWN_END : freeingEventOf(machine.getBlocking()))
                        .toArray(FreeingEvent[]::new),
                criterion);
    }

    /** A solver may try a job on a line that it may not use. Nothing says that its times fit the shifts there. */
    static boolean takesNoTime(Job job, String lineId, TimeRules timeRules) {
        return !job.mayUseLine(lineId) && timeRules.hasCalendars();
    }

    /** From 1, in the order of their first jobs. */
    static Map<String, Integer> familyNumbers(List<Job> jobs) {
        Map<String, Integer> numbers = new HashMap<>();
        jobs.stream()
                .map(Job::getFamily)
                .filter(Objects::nonNull)
                .forEach(family -> numbers.putIfAbsent(family, numbers.size() + 1));
        return numbers;
    }

    private void addSetups(ShopBuilder builder) {
        Map<String, Integer> numbers = familyNumbers(jobs);
        builder.families(jobs.stream()
                .mapToInt(job -> numbers.getOrDefault(job.getFamily(), 0))
                .toArray());
        for (int k = 0; k < machines.size(); k++) {
            for (var from : machines.get(k).getSetups().entrySet()) {
                Integer fromNumber = numbers.get(from.getKey());
                for (var to : from.getValue().entrySet()) {
                    Integer toNumber = numbers.get(to.getKey());
                    if (fromNumber != null && toNumber != null) {
                        builder.setup(k, fromNumber, toNumber, units(to.getValue()));
                    }
                }
            }
        }
    }

    private long[] perJob(ToLongFunction<Job> value) {
        return jobs.stream().mapToLong(value).toArray();
    }

    private long due(Job job) {
        BigDecimal due = job.getDue();
        return due == null ? JobCosts.NEVER_DUE : units(due);
    }

    private long units(BigDecimal time) {
        return Amounts.units(time, timeDecimals);
    }

    static FreeingEvent freeingEventOf(BlockingRule rule) {
        return switch (rule) {
            case WB -> FreeingEvent.OWN_END;
            case RSB -> FreeingEvent.NEXT_START;
            case RCB_STAR -> FreeingEvent.NEXT_END;
            case RCB -> FreeingEvent.SECOND_NEXT_START;
        };
    }

    private static Criterion criterionOf(Objective objective) {
        return switch (objective) {
            case FLOWTIME -> Criterion.FLOWTIME;
            case COST -> throw new IllegalArgumentException("A cost is no single criterion.");
            case MAKESPAN -> Criterion.MAKESPAN;
            case TARDINESS -> Criterion.TARDINESS;
        };
    }
}
