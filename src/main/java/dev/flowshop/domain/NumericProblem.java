package dev.flowshop.domain;

import dev.flowshop.bound.CostBounds;
import dev.flowshop.bound.LowerBound;
import dev.flowshop.bound.PinnedStart;
import dev.flowshop.bound.PlantBound;
import dev.flowshop.bound.ProvenOptimum;
import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One schedule's problem in primitive numbers, from which its timetables and bounds are computed. All planning clones
 * of the schedule share it.
 */
final class NumericProblem {
    private final ProvenOptimum<List<Pins>, Optimum> provenOptimum = new ProvenOptimum<>();
    private @Nullable Shop shop;
    private @Nullable List<Shop> linesWithDues;
    private volatile @Nullable CompiledLine line;
    private volatile @Nullable KnownBound lastBound;

    /** A bound without any proved optimum, and all that it depends on besides the problem's data. */
    private record KnownBound(List<Pins> pins, Objective objective, BigDecimal value) {}

    /** Under tardiness, the values include the least flowtime among equals. There are none if a rule is broken. */
    private record Optimum(Map<Objective, BigDecimal> values, List<Violation> violations) {}

    /** Of one line. */
    private record Pins(List<Job> jobs, List<PinnedGroup> groups) {}

    /** Built on first use, since reading and writing a problem needs none. */
    synchronized Shop shop(FlowShopSchedule schedule) {
        if (shop == null) {
            shop = ShopConversion.of(schedule);
        }
        return shop;
    }

    /** Built on first use. It takes no lock, since a host model asks for it once per job and move. */
    CompiledLine line(FlowShopSchedule schedule) {
        CompiledLine known = line;
        if (known == null) {
            known = CompiledLine.of(schedule, LineTimer.onlyLine(schedule));
            line = known;
        }
        return known;
    }

    /** The shop's numbers for some of the schedule's jobs. */
    static int[] numbers(FlowShopSchedule schedule, List<Job> jobs) {
        if (jobs.isEmpty()) {
            return new int[0];
        }
        Map<Job, Integer> numbers = new HashMap<>();
        schedule.getJobs().forEach(job -> numbers.put(job, numbers.size()));
        return jobs.stream()
                .mapToInt(job -> Objects.requireNonNull(numbers.get(job)))
                .toArray();
    }

    /** By job number, the jobs that it must follow. */
    static int[][] after(List<Job> jobs) {
        Map<String, Integer> numbers = new HashMap<>();
        jobs.forEach(job -> numbers.put(job.getId(), numbers.size()));
        return jobs.stream()
                .map(job -> job.getAfter().stream()
                        .mapToInt(id -> Objects.requireNonNull(numbers.get(id)))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static List<Pins> pins(FlowShopSchedule schedule) {
        return schedule.getLines().stream()
                .map(line -> new Pins(
                        List.copyOf(line.getSequence().subList(0, line.getPinnedCount())),
                        List.copyOf(line.getPinnedGroups())))
                .toList();
    }

    /** Whether there is one line, on which every machine follows the sequence. */
    private static boolean isPlainLine(FlowShopSchedule schedule) {
        return !schedule.allowsOvertaking() && schedule.getLines().size() == 1;
    }

    private static PinnedStart pinnedStart(FlowShopSchedule schedule, Shop line) {
        return new PinnedStart(line, numbers(schedule, pins(schedule).get(0).jobs()));
    }

    private static PlantBound plantBound(FlowShopSchedule schedule, List<Shop> lines) {
        List<Job> jobs = schedule.getJobs();
        List<String> lineIds =
                schedule.getLines().stream().map(ProductionLine::getId).toList();
        boolean[] heldThroughNext = new boolean[schedule.getMachines().size()];
        for (int k = 0; k < heldThroughNext.length; k++) {
            Machine machine = schedule.getMachines().get(k);
            heldThroughNext[k] = machine.getBuffer() == 0
                    && (machine.getBlocking() == BlockingRule.RCB || machine.getBlocking() == BlockingRule.RCB_STAR);
        }
        return new PlantBound(
                lines,
                pins(schedule).stream()
                        .map(pins -> numbers(schedule, pins.jobs()))
                        .toArray(int[][]::new),
                (job, line) -> jobs.get(job).mayUseLine(lineIds.get(line)),
                heldThroughNext);
    }

    private List<Shop> lines(FlowShopSchedule schedule) {
        Shop whole = shop(schedule);
        Plant plant = whole.plant();
        return plant == null
                ? List.of(whole)
                : IntStream.range(0, plant.lineCount()).mapToObj(plant::line).toList();
    }

    /** The objective is the schedule's own, or flowtime if that is tardiness. */
    BigDecimal lowerBound(FlowShopSchedule schedule, Objective objective) {
        List<Pins> pins = pins(schedule);
        KnownBound known = lastBound;
        if (known == null || known.objective() != objective || !known.pins().equals(pins)) {
            known = new KnownBound(pins, objective, computeBound(schedule, objective));
            lastBound = known;
        }
        BigDecimal bound = known.value();
        return Amounts.plain(provenOptimum
                .get(pins)
                .map(optimum -> optimum.values().get(objective))
                .map(bound::max)
                .orElse(bound));
    }

    private BigDecimal computeBound(FlowShopSchedule schedule, Objective objective) {
        Map<CostKind, BigDecimal> prices = objective == Objective.COST
                ? schedule.getCosts()
                : Map.of(CostKind.fromId(objective.getId()), BigDecimal.ONE);
        List<Shop> lines = objective == Objective.COST ? linesWithDues(schedule) : lines(schedule);
        CostBounds bounds = isPlainLine(schedule)
                ? new LowerBound(pinnedStart(schedule, lines.get(0)))
                : plantBound(schedule, lines);
        // Each kind is at least its own bound in every sequence, and no price is negative.
        return prices.entrySet().stream()
                .map(price -> price.getValue().multiply(boundOf(price.getKey(), bounds, schedule)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The schedule's own shop keeps only the data that its criterion needs. */
    private synchronized List<Shop> linesWithDues(FlowShopSchedule schedule) {
        if (linesWithDues == null) {
            linesWithDues = IntStream.range(0, schedule.getLines().size())
                    .mapToObj(index -> ShopConversion.relaxed(schedule, index, Criterion.TARDINESS))
                    .toList();
        }
        return linesWithDues;
    }

    private static BigDecimal boundOf(CostKind kind, CostBounds bounds, FlowShopSchedule schedule) {
        int weightedDecimals = schedule.getScoreDecimals() - schedule.priceDecimals();
        return switch (kind) {
            case FLOWTIME -> BigDecimal.valueOf(bounds.flowtime(), weightedDecimals);
            case MAKESPAN -> BigDecimal.valueOf(bounds.makespan(), schedule.getTimeDecimals());
            case TARDINESS -> BigDecimal.valueOf(bounds.tardiness(), weightedDecimals);
            case LATE_JOBS -> BigDecimal.valueOf(bounds.lateJobs());
            case SETUP_TIME -> BigDecimal.valueOf(bounds.setupTime(), schedule.getTimeDecimals());
        };
    }

    /** The quick proofs say more about the cause, so the search's proof counts only if they find none. */
    List<String> infeasibilityReasons(FlowShopSchedule schedule) {
        if (!schedule.hasHardRules()) {
            return List.of();
        }
        var quick = new InfeasibilityReasons(schedule);
        List<String> reasons = isPlainLine(schedule)
                ? quick.onPlainLine(pinnedStart(schedule, shop(schedule)))
                : quick.inPlant(plantBound(schedule, lines(schedule)));
        if (!reasons.isEmpty()) {
            return reasons;
        }
        return provenOptimum.get(pins(schedule)).stream()
                .flatMap(optimum -> optimum.violations().stream())
                .map(violation -> "The search proved that every sequence breaks a rule, and the best breaks %s. %s"
                        .formatted(violation.getRule().getId(), violation))
                .toList();
    }

    /**
     * Records that no sequence has a better score. If this one breaks a rule, then so do all others. Where jobs may
     * overtake, that proves nothing, since the dispatch rule does not give every timetable.
     */
    void markOptimal(FlowShopSchedule optimal) {
        if (optimal.allowsOvertaking()) {
            return;
        }
        Timetable timetable = optimal.getTimetable();
        Objective own = optimal.getObjective();
        List<Violation> violations = timetable.getViolations();
        Map<Objective, BigDecimal> values = new EnumMap<>(Objective.class);
        BigDecimal value = timetable.getValue(own);
        if (violations.isEmpty() && (value.signum() == 0 || !CostConversion.capsTardinessFactor(optimal))) {
            values.put(own, value);
            if (own == Objective.TARDINESS) {
                values.put(Objective.FLOWTIME, timetable.getTotalFlowtime());
            }
        }
        provenOptimum.set(pins(optimal), new Optimum(values, violations));
    }
}
