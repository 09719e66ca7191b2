package dev.flowshop.domain;

import dev.flowshop.cost.MissedTargets;
import dev.flowshop.cost.PairTable;
import dev.flowshop.cost.Precedence;
import dev.flowshop.cost.TotalSetupTime;
import dev.flowshop.cost.WeightedExcess;
import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.CostModel;
import dev.flowshop.shop.CostTerm;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Feature;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a schedule's hard rules and objective into a {@link CostModel}, in the units of the score.
 *
 * <p>The hard level is R · (broken rules) + Σ excess, where R is a power of ten above any sum of excesses. A missed
 * latest end has the time by which it is missed as its excess. Any other broken rule has an excess above all such
 * times, so a job rather misses its latest end than breaks a rule of order.
 */
final class CostConversion {
    /** No hard or soft cost reaches this, which leaves the search room to combine them in one long. */
    static final long MOST_COST = 1L << 59;

    private static final String LATEST_END = "Latest end";
    private static final String AFTER = "After";

    private final FlowShopSchedule schedule;
    private final List<Job> jobs;
    private final int timeDecimals;
    private final int weightDecimals;

    CostConversion(FlowShopSchedule schedule) {
        this.schedule = schedule;
        jobs = schedule.getJobs();
        timeDecimals = schedule.getTimeDecimals();
        weightDecimals = schedule.getScoreDecimals() - timeDecimals - schedule.priceDecimals();
    }

    /** Whether the schedule may need the general engine, and so a cost model. */
    static boolean isNeeded(FlowShopSchedule schedule) {
        return schedule.getObjective() == Objective.COST
                || schedule.hasHardRules()
                || schedule.hasTimeRules()
                || schedule.allowsOvertaking()
                || schedule.getLines().size() > 1;
    }

    Shop toShop() {
        List<Shop> lines = IntStream.range(0, schedule.getLines().size())
                .mapToObj(this::toShop)
                .toList();
        return lines.size() == 1 ? lines.get(0) : toPlant(lines).toShop();
    }

    private Shop toShop(int line) {
        Shop shop = ShopConversion.relaxed(
                schedule,
                line,
                switch (mainKind(prices())) {
                    case FLOWTIME -> Criterion.FLOWTIME;
                    case MAKESPAN, SETUP_TIME -> Criterion.MAKESPAN;
                    case TARDINESS, LATE_JOBS -> Criterion.TARDINESS;
                });
        List<CostModel.Part> parts = hardRules();
        prices().forEach((kind, price) -> parts.add(new CostModel.Part(nameOf(kind), termOf(kind, shop), 1, price)));
        boolean breaksTies = schedule.getObjective() == Objective.TARDINESS;
        if (breaksTies) {
            parts.add(new CostModel.Part(nameOf(CostKind.FLOWTIME), termOf(CostKind.FLOWTIME, shop), 2, 1));
        }
        // The search for several lines weighs tardiness against flowtime itself, which the kernel does not allow.
        boolean isCriterion = !schedule.hasRulesWithinLines()
                && schedule.getObjective() != Objective.COST
                && !(breaksTies && schedule.getLines().size() > 1);
        return shop.withCostModel(model(parts, isCriterion));
    }

    private CostModel model(List<CostModel.Part> parts, boolean isCriterion) {
        long ceiling = SizeLimits.largestValue(schedule).longValueExact();
        boolean breaksTies = schedule.getObjective() == Objective.TARDINESS;
        // With no hard rules the tardiness is the hard cost, as it is on the kernel.
        boolean tardinessIsHard = breaksTies && !schedule.hasHardRules();
        List<CostModel.Level> levels = new ArrayList<>();
        levels.add(new CostModel.Level(1, SizeLimits.largestHardCost(schedule).longValueExact()));
        levels.add(new CostModel.Level(breaksTies && !tardinessIsHard ? tardinessFactor(ceiling) : 1, ceiling));
        if (breaksTies) {
            levels.add(new CostModel.Level(1, ceiling));
        }
        CostKind main = mainKind(prices());
        long baseWeight = main == CostKind.LATE_JOBS ? 1 : prices().getOrDefault(main, 1L);
        return new CostModel(
                List.copyOf(parts), List.copyOf(levels), tardinessIsHard ? 2 : 1, 1, baseWeight, isCriterion);
    }

    private Plant toPlant(List<Shop> lines) {
        List<CostModel.Part> parts = new ArrayList<>();
        if (schedule.restrictsLines()) {
            parts.add(new CostModel.Part(
                    "Line",
                    new CostTerm.OfPlant(Feature.LINE_ELIGIBILITY),
                    0,
                    SizeLimits.costOfWrongLine(schedule).longValueExact()));
        }
        if (hasArcs()) {
            parts.add(new CostModel.Part(AFTER, new CostTerm.OfPlant(Feature.PRECEDENCE), 0, costOfRuleOfOrder()));
        }
        Long price = prices().get(CostKind.MAKESPAN);
        if (price != null) {
            parts.add(new CostModel.Part(nameOf(CostKind.MAKESPAN), new CostTerm.Makespan(), 1, price));
        }
        BitSet[] allowed = schedule.getLines().stream()
                .map(line -> IntStream.range(0, jobs.size())
                        .filter(job -> jobs.get(job).mayUseLine(line.getId()))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toArray(BitSet[]::new);
        int[][] after = NumericProblem.after(jobs);
        List<int[]> arcs = IntStream.range(0, after.length)
                .boxed()
                .flatMap(job -> IntStream.of(after[job]).mapToObj(first -> new int[] {first, job}))
                .toList();
        return new Plant(lines, model(parts, false), allowed, arcs);
    }

    private static long tardinessFactor(long ceiling) {
        return Math.min(ceiling + 1, MOST_COST / ceiling - 1);
    }

    /**
     * Whether the score could prefer less flowtime to less tardiness, because a long has no room for a larger factor.
     */
    static boolean capsTardinessFactor(FlowShopSchedule schedule) {
        if (schedule.getObjective() != Objective.TARDINESS || !schedule.hasHardRules()) {
            return false;
        }
        long ceiling = SizeLimits.largestValue(schedule).longValueExact();
        return tardinessFactor(ceiling) <= ceiling;
    }

    /** The score units per unit of each term. */
    private Map<CostKind, Long> prices() {
        Map<CostKind, Long> prices = new EnumMap<>(CostKind.class);
        if (schedule.getObjective() != Objective.COST) {
            prices.put(CostKind.fromId(schedule.getObjective().getId()), 1L);
            return prices;
        }
        schedule.getCosts().forEach((kind, price) -> {
            int termDecimals = switch (kind) {
                case FLOWTIME, TARDINESS -> timeDecimals + weightDecimals;
                case MAKESPAN, SETUP_TIME -> timeDecimals;
                case LATE_JOBS -> 0;
            };
            if (price.signum() > 0) {
                prices.put(kind, Amounts.units(price, schedule.getScoreDecimals() - termDecimals));
            }
        });
        return prices;
    }

    /** The kind that a delay of all jobs makes dearest. It serves as the shop's criterion. */
    private CostKind mainKind(Map<CostKind, Long> prices) {
        double weight = LongStream.of(weights()).asDoubleStream().sum();
        return Collections.max(
                prices.keySet(),
                Comparator.comparingDouble(kind -> prices.getOrDefault(kind, 0L)
                        * switch (kind) {
                            case FLOWTIME -> weight / 2;
                            case TARDINESS -> weight / 4;
                            case MAKESPAN -> 1;
                            case LATE_JOBS, SETUP_TIME -> Double.MIN_NORMAL;
                        }));
    }

    private static String nameOf(CostKind kind) {
        return switch (kind) {
            case FLOWTIME -> "Total flowtime";
            case MAKESPAN -> "Makespan";
            case TARDINESS -> "Total tardiness";
            case LATE_JOBS -> "Late jobs";
            case SETUP_TIME -> "Total setup time";
        };
    }

    private CostTerm termOf(CostKind kind, Shop shop) {
        return switch (kind) {
            case FLOWTIME -> new WeightedExcess(Feature.COST_TERMS, times(Job::getRelease), weights());
            case MAKESPAN -> new CostTerm.Makespan();
            case TARDINESS -> new WeightedExcess(Feature.COST_TERMS, times(Job::getDue), weights());
            case LATE_JOBS -> new MissedTargets(Feature.COST_TERMS, times(Job::getDue));
            case SETUP_TIME -> new TotalSetupTime(shop.setups());
        };
    }

    private List<CostModel.Part> hardRules() {
        List<CostModel.Part> parts = new ArrayList<>();
        long perRule = SizeLimits.costOfBrokenRule(schedule).longValueExact();
        if (jobs.stream().anyMatch(job -> job.getLatestEnd() != null)) {
            long[] latestEnds = times(Job::getLatestEnd);
            long[] ones = jobs.stream().mapToLong(job -> 1).toArray();
            parts.add(new CostModel.Part(LATEST_END, new MissedTargets(Feature.LATEST_ENDS, latestEnds), 0, perRule));
            parts.add(new CostModel.Part(LATEST_END, new WeightedExcess(Feature.LATEST_ENDS, latestEnds, ones), 0, 1));
        }
        if (hasArcs()) {
            parts.add(new CostModel.Part(AFTER, precedence(), 0, costOfRuleOfOrder()));
        }
        if (!schedule.getForbidden().isEmpty()) {
            parts.add(new CostModel.Part("Forbidden pair", forbiddenPairs(), 0, costOfRuleOfOrder()));
        }
        return parts;
    }

    private long costOfRuleOfOrder() {
        return SizeLimits.costOfBrokenRule(schedule)
                .add(SizeLimits.largestExcess(schedule))
                .longValueExact();
    }

    private boolean hasArcs() {
        return jobs.stream().anyMatch(job -> !job.getAfter().isEmpty());
    }

    private Precedence precedence() {
        int[][] after = NumericProblem.after(jobs);
        List<Precedence.Arc> arcs = new ArrayList<>();
        for (int job = 0; job < after.length; job++) {
            for (int first : after[job]) {
                arcs.add(new Precedence.Arc(first, job, 1));
            }
        }
        return new Precedence(Feature.PRECEDENCE, jobs.size(), arcs);
    }

    /** Class 0 holds the start of the line, and each job whose family is in no pair. */
    PairTable forbiddenPairs() {
        Set<String> named = schedule.getForbidden().stream()
                .flatMap(pair -> Stream.of(pair.getFirst(), pair.getSecond()))
                .collect(Collectors.toSet());
        Map<String, Integer> numbers = new HashMap<>();
        int[] classes = new int[jobs.size() + 1];
        for (int job = 0; job < jobs.size(); job++) {
            String family = jobs.get(job).getFamily();
            if (family != null && named.contains(family)) {
                classes[job + 1] = numbers.computeIfAbsent(family, key -> numbers.size() + 1);
            }
        }
        int count = numbers.size() + 1;
        int[] costs = new int[count * count];
        for (FamilyPair pair : schedule.getForbidden()) {
            Integer first = numbers.get(pair.getFirst());
            Integer second = numbers.get(pair.getSecond());
            if (first != null && second != null) {
                costs[PairTable.index(first, second, 1, count)] = 1;
            }
        }
        return new PairTable(Feature.FORBIDDEN_PAIRS, classes, count, costs);
    }

    private long[] times(Function<Job, @Nullable BigDecimal> field) {
        return jobs.stream()
                .map(field)
                .mapToLong(time -> time == null ? JobCosts.NEVER_DUE : Amounts.units(time, timeDecimals))
                .toArray();
    }

    private long[] weights() {
        boolean used = schedule.getObjective() != Objective.MAKESPAN;
        return jobs.stream()
                .mapToLong(job -> used ? Amounts.units(job.getWeight(), weightDecimals) : 1)
                .toArray();
    }
}
