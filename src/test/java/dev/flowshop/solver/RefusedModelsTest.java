package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

public class RefusedModelsTest {

    public static class NoScore implements EasyScoreCalculator<Base, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Base solution) {
            return SimpleScore.ZERO;
        }
    }

    @PlanningEntity
    public static class Line {
        @PlanningListVariable
        List<String> order = new ArrayList<>();
    }

    @PlanningEntity
    public static class OptionalLine {
        @PlanningListVariable(allowsUnassignedValues = true)
        List<String> order = new ArrayList<>();
    }

    @PlanningEntity
    public static class Slot {
        @PlanningVariable
        String job;
    }

    @PlanningEntity
    public static class MixedLine {
        @PlanningListVariable
        List<String> order = new ArrayList<>();

        @PlanningVariable
        String sample;
    }

    @PlanningSolution
    public static class Base {
        @ProblemFactCollectionProperty
        @ValueRangeProvider
        List<String> jobs = List.of("xxx", "x", "xx");

        @PlanningEntityCollectionProperty
        List<Object> entities = new ArrayList<>();

        @PlanningScore
        SimpleScore score;
    }

    @PlanningSolution
    public static class Described extends Base implements FlowShopSolution<String> {
        @Override
        public List<Machine> flowShopMachines() {
            return List.of(Machine.of("M"));
        }

        @Override
        public Job flowShopJob(String job) {
            return job.equals("long") ? Job.of(job, 1, 2) : Job.of(job, job.length());
        }
    }

    private static Base solve(Base solution, PhaseConfig<?> phase, Object... entities) {
        solution.entities.addAll(List.of(entities));
        var config = new SolverConfig()
                .withSolutionClass(solution.getClass())
                .withEntityClasses(entities[0].getClass())
                .withEasyScoreCalculatorClass(NoScore.class)
                .withPhases(phase);
        return SolverFactory.<Base>create(Solving.withSteps(config, 1))
                .buildSolver()
                .solve(solution);
    }

    private static void assertRefused(String reason, Base solution, Object... entities) {
        assertThatThrownBy(() -> solve(solution, new NehPhase().toPhaseConfig(), entities))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll(solution.getClass().getName(), reason);
    }

    @Test
    void aModelThatIsNoFlowShopIsRefusedWithTheReason() {
        assertRefused("Implement dev.flowshop.solver.FlowShopSolution", new Base(), new Line());
        assertRefused("no @PlanningListVariable", new Described(), new Slot());
        assertRefused("it has a @PlanningVariable", new Described(), new MixedLine());
        assertRefused("allows unassigned values", new Described(), new OptionalLine());
    }

    @Test
    void severalEntitiesAreSeveralLines() {
        Base solved = solve(new Described(), new NehPhase().toPhaseConfig(), new Line(), new Line(), new Line());
        assertThat(solved.entities)
                .allSatisfy(line -> assertThat(((Line) line).order).hasSize(1));
    }

    @Test
    void aWrongDescriptionIsRefusedWithTheJob() {
        var solution = new Described();
        solution.jobs = List.of("x", "long");

        assertRefused("Job \"long\" has 2 times for 1 machines", solution, new Line());
    }

    @Test
    void aSearchRefusesToo() {
        var line = new Line();
        line.order.addAll(new Base().jobs);

        assertThatThrownBy(() -> solve(new Base(), new VbihPhase().toPhaseConfig(), line))
                .hasMessageContaining("Implement dev.flowshop.solver.FlowShopSolution");
    }

    @Test
    void valuesMayBeEqualWithoutBeingTheSame() {
        var line = new Line();
        line.order.add("x".repeat(3));

        Base solved = solve(new Described(), new NehPhase().toPhaseConfig(), line);

        assertThat(((Line) solved.entities.get(0)).order).containsExactly("x", "xx", "xxx");
    }
}
