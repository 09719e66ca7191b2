package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.analysis.MatchAnalysis;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.DefaultConstraintJustification;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import dev.flowshop.PlantProblems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.access.Schedules;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class PlantAnalysisTest {

    private static final SolutionManager<FlowShopSchedule, HardSoftLongScore> MANAGER =
            SolutionManager.create(SolverFactory.<FlowShopSchedule>create(Algorithm.TIMEFOLD.toSolverConfig()));

    /** As stock moves may leave it: with a job on any line, or with no position. */
    private static void moveALastJob(FlowShopSchedule schedule, Random random) {
        int lines = schedule.getLines().size();
        int line = random.nextInt(lines);
        List<Job> from = Schedules.variableOf(schedule, line);
        if (from.size() > schedule.getLines().get(line).getPinnedCount()) {
            Job job = from.remove(from.size() - 1);
            if (random.nextInt(4) > 0) {
                Schedules.variableOf(schedule, random.nextInt(lines)).add(job);
            }
        }
    }

    private static String facts(MatchAnalysis<?> match) {
        return ((DefaultConstraintJustification) match.justification())
                .getFacts()
                .toString();
    }

    @Test
    void theMatchesAddUpToTheScoreAndNameEachBrokenRule() {
        var random = new Random(1);
        Set<String> matched = new TreeSet<>();
        for (int round = 0; round < 600; round++) {
            FlowShopSchedule schedule = PlantProblems.random(random, 1, 9);
            moveALastJob(schedule, random);
            var constraints = MANAGER.analyze(schedule).constraintAnalyses();
            var matches = constraints.stream()
                    .flatMap(constraint -> constraint.matches().stream())
                    .toList();
            assertThat(matches.stream()
                            .map(MatchAnalysis::score)
                            .reduce(HardSoftLongScore.ZERO, HardSoftLongScore::add))
                    .as("round %d", round)
                    .isEqualTo(MANAGER.update(schedule));
            if (schedule.hasHardRules()) {
                assertThat(matches.stream()
                                .filter(match -> !match.score().isFeasible())
                                .map(PlantAnalysisTest::facts))
                        .containsExactlyInAnyOrderElementsOf(schedule.getTimetable().getViolations().stream()
                                .map(broken -> broken.getJobs().toString())
                                .toList());
            }
            matches.forEach(match -> matched.add(match.constraintRef().constraintName()));
        }
        assertThat(matched)
                .containsExactly(
                        "After",
                        "Forbidden pair",
                        "Late jobs",
                        "Latest end",
                        "Line",
                        "Makespan",
                        "Total flowtime",
                        "Total setup time",
                        "Total tardiness");
    }

    @Test
    void theMakespanIsSharedInTheOrderOfCompletionOnAllLines() {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .objective(Objective.MAKESPAN)
                .addMachine(Machine.of("Oven"))
                .jobs(List.of(Job.of("A", 2), Job.of("B", 7), Job.of("C", 5)))
                .lines(2)
                .sequence("1", List.of("A", "B"))
                .sequence("2", List.of("C"))
                .build();
        assertThat(MANAGER.analyze(schedule).getConstraintAnalysis("Makespan").matches())
                .map(match -> facts(match) + match.score().softScore())
                .containsExactlyInAnyOrder("[A]-2", "[C]-3", "[B]-4");
    }
}
