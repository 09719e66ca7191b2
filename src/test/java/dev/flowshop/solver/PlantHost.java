package dev.flowshop.solver;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.JobTimes;
import dev.flowshop.domain.LineTimer;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * A host model of a plant. Its own hard rule: no job of colour 1 enters a line directly after one of colour 0. Its own
 * soft rule: each change of colour has a price, on top of the flowtime.
 */
@PlanningSolution
public class PlantHost implements FlowShopSolution<Job> {

    @PlanningEntity
    public static class Line {
        @PlanningId
        String id;

        @ValueRangeProvider
        List<Job> range;

        @PlanningListVariable
        List<Job> jobs = new ArrayList<>();

        @PlanningPin
        boolean closed;

        @PlanningPinToIndex
        int pinned;

        Rules rules;

        long flowtime() {
            return rules.timers().get(id).timesOf(jobs, closed ? jobs.size() : pinned).stream()
                    .mapToLong(JobTimes::getFlowtimeAsLong)
                    .sum();
        }

        long countNeighbours(BiPredicate<Integer, Integer> colours) {
            return IntStream.range(1, jobs.size())
                    .filter(at -> colours.test(colour(jobs.get(at - 1)), colour(jobs.get(at))))
                    .count();
        }

        long hardCost() {
            return rules.hard() ? countNeighbours((first, second) -> first == 0 && second == 1) : 0;
        }

        long softCost() {
            return flowtime() + rules.pricePerChange() * countNeighbours((first, second) -> !first.equals(second));
        }
    }

    record Rules(Map<String, LineTimer> timers, List<Machine> machines, boolean hard, long pricePerChange) {}

    public static class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Line.class)
                        .penalizeLong(HardSoftLongScore.ONE_HARD, Line::hardCost)
                        .asConstraint("Colour 1 after 0"),
                factory.forEach(Line.class)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Line::softCost)
                        .asConstraint("Flowtime and changes")
            };
        }
    }

    @PlanningEntityCollectionProperty
    List<Line> lines = new ArrayList<>();

    @ProblemFactCollectionProperty
    List<Job> jobs;

    @PlanningScore
    HardSoftLongScore score;

    static int colour(Job job) {
        return Integer.parseInt(job.getId()) % 3;
    }

    /** A blocking line of four machines, of which the second is slow and has these ovens. */
    static FlowShopSchedule plant(int jobs, int lines, int ovens, long seed) {
        var random = new Random(seed);
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder().lines(lines);
        for (int k = 0; k < 4; k++) {
            Machine machine = Machine.of("M" + k).withBlocking(BlockingRule.RSB);
            builder.addMachine(k == 1 && ovens > 1 ? machine.withStations(ovens) : machine);
        }
        for (int job = 0; job < jobs; job++) {
            long[] times = random.longs(4, 1, 100).toArray();
            times[1] *= ovens;
            builder.addJob(Job.of(Integer.toString(job), times));
        }
        return builder.build();
    }

    static PlantHost of(FlowShopSchedule plant, boolean hardRule, long pricePerChange) {
        var host = new PlantHost();
        host.jobs = plant.getJobs();
        var rules = new Rules(new HashMap<>(), plant.getMachines(), hardRule, pricePerChange);
        for (ProductionLine described : plant.getLines()) {
            var line = new Line();
            line.id = described.getId();
            line.range = plant.getJobs();
            line.rules = rules;
            rules.timers().put(line.id, LineTimer.of(plant, line.id));
            host.lines.add(line);
        }
        return host;
    }

    static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(PlantHost.class)
                .withEntityClasses(Line.class)
                .withConstraintProviderClass(Constraints.class);
    }

    PlantHost solve(SolverConfig config) {
        return SolverFactory.<PlantHost>create(config).buildSolver().solve(this);
    }

    @Override
    public List<Machine> flowShopMachines() {
        return lines.get(0).rules.machines();
    }

    @Override
    public Job flowShopJob(Job job) {
        return job;
    }

    @Override
    public ProductionLine flowShopLine(Object entity) {
        return ProductionLine.of(((Line) entity).id);
    }
}
