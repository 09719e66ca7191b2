package dev.flowshop.solver.internal;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.constraint.ConstraintMatchTotal;
import dev.flowshop.cost.WeightedExcess;
import dev.flowshop.domain.Completion;
import dev.flowshop.domain.FamilyPair;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Utilization;
import dev.flowshop.domain.Violation;
import dev.flowshop.shop.CompletionTerm;
import dev.flowshop.shop.CostModel;
import dev.flowshop.shop.CostTerm;
import dev.flowshop.shop.Criterion;
import dev.flowshop.shop.Feature;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import dev.flowshop.solver.timefold.ConstraintMatches;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The constraint matches of a schedule whose shop has a {@link CostModel}, read off its timetable. They add up to its
 * score.
 */
public final class CostModelMatches {

    private final FlowShopSchedule schedule;
    private final NumberedJobs<Job> jobs;
    private final CostModel model;
    private final Timetable timetable;
    private final Set<FamilyPair> forbidden;

    public CostModelMatches(FlowShopSchedule schedule) {
        this.schedule = schedule;
        jobs = NumberedJobs.of(schedule, schedule.getJobs());
        model = Objects.requireNonNull(jobs.shop().costModel());
        timetable = schedule.getTimetable();
        forbidden = Set.copyOf(schedule.getForbidden());
    }

    /** One constraint for each name of a part. */
    public List<ConstraintMatchTotal<HardSoftLongScore>> totals() {
        return parts()
                .collect(Collectors.groupingBy(CostModel.Part::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::total)
                .toList();
    }

    /**
     * All lines have the same parts, so the first stands for all. Its part for arcs also covers those between two
     * lines, which have the same weight.
     */
    private Stream<CostModel.Part> parts() {
        Plant plant = jobs.shop().plant();
        if (plant == null) {
            return model.parts().stream();
        }
        return Stream.concat(
                model.parts().stream().filter(part -> part.term().feature() != Feature.PRECEDENCE),
                partsOf(plant.line(0)).stream().filter(part -> !(part.term() instanceof CostTerm.Makespan)));
    }

    /** A line of a plant lacks a cost model only if its cost is its flowtime or its makespan. */
    private static List<CostModel.Part> partsOf(Shop line) {
        CostModel own = line.costModel();
        if (own != null || line.criterion() == Criterion.MAKESPAN) {
            return own == null ? List.of() : own.parts();
        }
        long[] weights = IntStream.range(0, line.jobCount())
                .mapToLong(line.jobCosts()::weight)
                .toArray();
        var flowtime = new WeightedExcess(Feature.COST_TERMS, line.jobCosts().releases(), weights);
        return List.of(new CostModel.Part("Total flowtime", flowtime, 1, 1));
    }

    private ConstraintMatchTotal<HardSoftLongScore> total(List<CostModel.Part> parts) {
        Map<List<Object>, HardSoftLongScore> matches = new LinkedHashMap<>();
        for (CostModel.Part part : parts) {
            reportCosts(part.term(), (blamed, cost) -> {
                if (cost != 0) {
                    matches.merge(List.copyOf(blamed), score(part, cost), HardSoftLongScore::add);
                }
            });
        }
        return ConstraintMatches.total(parts.get(0).name(), score(parts.get(0), 1), matches);
    }

    /** Reports each cost of a term, with the jobs that cause it in the order in which they run. */
    private void reportCosts(CostTerm term, ObjLongConsumer<List<Job>> report) {
        if (term instanceof CompletionTerm byCompletion) {
            for (Completion done : timetable.getCompletions()) {
                report.accept(
                        List.of(done.getJob()), byCompletion.cost(jobs.number(done.getJob()), units(done.getTime())));
            }
        } else if (term instanceof CostTerm.Makespan) {
            reportMakespan(report);
        } else if (term.feature() == Feature.PRECEDENCE) {
            reportViolations(Violation.Rule.AFTER, report);
        } else if (term.feature() == Feature.LINE_ELIGIBILITY) {
            reportViolations(Violation.Rule.LINES, report);
        } else {
            reportNeighbours(term, report);
        }
    }

    /** Each job's share is the time since the completion before its own, on any line. */
    private void reportMakespan(ObjLongConsumer<List<Job>> report) {
        long previous = 0;
        for (Completion done : timetable.getCompletions().stream()
                .sorted(Comparator.comparing(Completion::getTime))
                .toList()) {
            report.accept(List.of(done.getJob()), units(done.getTime()) - previous);
            previous = units(done.getTime());
        }
    }

    private void reportViolations(Violation.Rule rule, ObjLongConsumer<List<Job>> report) {
        timetable.getViolations().stream()
                .filter(violation -> violation.getRule() == rule)
                .forEach(violation -> report.accept(violation.getJobs(), 1));
    }

    /**
     * Setups or forbidden pairs. Where no job can overtake, all machines run the same pairs, and a forbidden one counts
     * once.
     */
    private void reportNeighbours(CostTerm term, ObjLongConsumer<List<Job>> report) {
        Plant plant = jobs.shop().plant();
        List<Utilization> utilizations = timetable.getUtilizations();
        int perLine = utilizations.size() / schedule.getLines().size();
        for (int index = 0; index < utilizations.size(); index++) {
            Shop line = plant == null ? jobs.shop() : plant.line(index / perLine);
            List<Operation> workList = utilizations.get(index).getOperations();
            for (int i = 1; i < workList.size(); i++) {
                List<Job> pair =
                        List.of(workList.get(i - 1).getJob(), workList.get(i).getJob());
                if (term.feature() != Feature.FORBIDDEN_PAIRS) {
                    report.accept(pair, units(workList.get(i).getSetupTime()));
                } else if (line.stations() != null || index % perLine == 0) {
                    report.accept(
                            pair,
                            isForbidden(pair.get(0).getFamily(), pair.get(1).getFamily()) ? 1 : 0);
                }
            }
        }
    }

    private boolean isForbidden(@Nullable String first, @Nullable String second) {
        return first != null && second != null && forbidden.contains(FamilyPair.of(first, second));
    }

    private long units(BigDecimal time) {
        return time.movePointRight(schedule.getTimeDecimals()).longValueExact();
    }

    private HardSoftLongScore score(CostModel.Part part, long cost) {
        long impact = -cost * part.weight() * model.levels().get(part.level()).factor();
        return part.level() < model.hardLevels() ? HardSoftLongScore.ofHard(impact) : HardSoftLongScore.ofSoft(impact);
    }
}
