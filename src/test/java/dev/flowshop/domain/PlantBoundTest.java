package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.PlantProblems;
import dev.flowshop.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class PlantBoundTest {
    /** Every complete schedule with the same pins that has each job on a line that it may use. */
    private static List<FlowShopSchedule> completions(FlowShopSchedule problem) {
        FlowShopSchedule.Builder builder = problem.toBuilder();
        problem.getLines()
                .forEach(line -> builder.sequence(
                        line.getId(), Problems.ids(line.getSequence().subList(0, line.getPinnedCount()))));
        FlowShopSchedule pinned = builder.build();
        List<FlowShopSchedule> schedules = List.of(pinned);
        for (Job job : problem.getJobs()) {
            if (!pinned.getSequence().contains(job)) {
                schedules = schedules.stream()
                        .flatMap(schedule -> insertions(schedule, job).stream())
                        .toList();
            }
        }
        return schedules;
    }

    private static List<FlowShopSchedule> insertions(FlowShopSchedule schedule, Job job) {
        List<FlowShopSchedule> all = new ArrayList<>();
        for (ProductionLine line : schedule.getLines()) {
            int last = job.mayUseLine(line.getId()) ? line.getSequence().size() : -1;
            for (int position = line.getPinnedCount(); position <= last; position++) {
                List<String> ids = new ArrayList<>(Problems.ids(line.getSequence()));
                ids.add(position, job.getId());
                all.add(schedule.toBuilder().sequence(line.getId(), ids).build());
            }
        }
        return all;
    }

    @Test
    void noSequenceBeatsABoundAndNoProofOfInfeasibilityIsFalse() {
        var random = new Random(1);
        int proofs = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
            FlowShopSchedule problem = PlantProblems.random(random, 1, 4);
            List<Timetable> all = completions(problem).stream()
                    .map(FlowShopSchedule::getTimetable)
                    .toList();
            assertBoundsHold(problem, all, round);
            if (problem.isProvedInfeasible()) {
                proofs++;
                assertThat(all).as("round %d", round).noneMatch(Timetable::isFeasible);
            }
        }
        assertThat(proofs).isPositive();
    }

    @Test
    void boundsHoldWhereFewStationsAreBusyWithSetupsAndDueDates() {
        var random = new Random(2);
        for (int round = 0; round < Integer.getInteger("rounds", 150) / 3; round++) {
            FlowShopSchedule.Builder builder = FlowShopSchedule.builder();
            int machines = random.nextInt(1, 4);
            for (int k = 0; k < machines; k++) {
                Machine machine = Machine.of("M" + k)
                        .withStations(random.nextInt(k == 0 ? 2 : 1, 4))
                        .withBlocking(BlockingRule.values()[random.nextInt(4)]);
                for (int pair = random.nextBoolean() ? 0 : 9; pair < 9; pair++) {
                    machine = machine.withSetup("f" + pair / 3, "f" + pair % 3, random.nextInt(1, 6));
                }
                builder.addMachine(machine);
            }
            for (int job = 0; job < 5; job++) {
                builder.addJob(Job.of("J" + job, random.longs(machines, 0, 10).toArray())
                        .withFamily("f" + random.nextInt(3))
                        .withWeight(random.nextInt(1, 3))
                        .withRelease(random.nextInt(3))
                        .withDue(random.nextInt(8 * machines)));
            }
            FlowShopSchedule problem = builder.build();
            assertBoundsHold(
                    problem,
                    completions(problem).stream()
                            .map(FlowShopSchedule::getTimetable)
                            .toList(),
                    round);
        }
    }

    private static void assertBoundsHold(FlowShopSchedule problem, List<Timetable> all, int round) {
        for (CostKind kind : CostKind.values()) {
            FlowShopSchedule priced =
                    problem.toBuilder().costs(Map.of(kind, BigDecimal.ONE)).build();
            assertThat(priced.getLowerBound())
                    .as("round %d, %s", round, kind)
                    .isLessThanOrEqualTo(least(all, timetable -> timetable.getAmount(kind)));
        }
        for (Objective objective : List.of(Objective.FLOWTIME, Objective.MAKESPAN, Objective.TARDINESS)) {
            assertThat(problem.toBuilder()
                            .costs(Map.of())
                            .objective(objective)
                            .build()
                            .getLowerBound())
                    .as("round %d, %s", round, objective)
                    .isLessThanOrEqualTo(least(all, timetable -> timetable.getValue(objective)));
        }
    }

    private static BigDecimal least(List<Timetable> all, Function<Timetable, BigDecimal> value) {
        return all.stream().map(value).min(Comparator.naturalOrder()).orElseThrow();
    }

    @Test
    void aProvedOptimumHoldsOnlyForItsOwnLinesAndGroups() {
        FlowShopSchedule.Builder builder = ovens(Machine.of("Oven"), Objective.MAKESPAN)
                .sequence(List.of())
                .lines(2)
                .sequence("1", List.of("A", "B", "C", "D"))
                .pinnedCount("1", 1);
        FlowShopSchedule proved = builder.build();
        var numeric = new NumericProblem();
        numeric.markOptimal(proved);
        assertThat(numeric.lowerBound(proved, Objective.MAKESPAN)).isEqualByComparingTo("42");

        builder.pinnedGroups("1", List.of(PinnedGroup.of(1, BigDecimal.ONE)));
        assertThat(numeric.lowerBound(builder.build(), Objective.MAKESPAN)).isEqualByComparingTo("22");
        builder.pinnedCount(0).sequence(List.of()).sequence("2", List.of("A")).pinnedCount("2", 1);
        assertThat(numeric.lowerBound(builder.build(), Objective.MAKESPAN)).isEqualByComparingTo("22");
    }

    private static FlowShopSchedule.Builder ovens(Machine oven, Objective objective) {
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder()
                .objective(objective)
                .addMachine(Machine.of("Mix"))
                .addMachine(oven)
                .addMachine(Machine.of("Pack"));
        List.of("A", "B", "C", "D").forEach(id -> builder.addJob(Job.of(id, 1, 10, 1)));
        return builder.sequence(List.of("A", "B", "C", "D"));
    }

    @Test
    void twoOvensThatAreTheBottleneckMeetTheBound() {
        for (Objective objective : List.of(Objective.MAKESPAN, Objective.FLOWTIME)) {
            FlowShopSchedule schedule =
                    ovens(Machine.of("Oven").withStations(2), objective).build();
            assertThat(schedule.getLowerBound()).isEqualByComparingTo(schedule.getValue());
        }
    }

    @Test
    void aStationThatComesTooLateToBeUsedDoesNotRaiseTheBound() {
        Machine oven = Machine.of("Oven")
                .withStations(List.of(Station.of("Old"), Station.of("New").withAvailableFrom(1000)));
        assertThat(ovens(oven, Objective.MAKESPAN).build().getLowerBound()).isEqualByComparingTo("42");
    }

    @Test
    void linkedJobsWithNoCommonLineAndAJobThatIsLateAloneAreNamed() {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("M"))
                .lines(2)
                .addJob(Job.of("A", 1).withLines("1"))
                .addJob(Job.of("B", 1).withAfter("A"))
                .addJob(Job.of("C", 1).withAfter("B").withLines("2"))
                .addJob(Job.of("D", 9).withTimesOn("2", 6).withLatestEnd(5))
                .build();
        assertThat(schedule.getInfeasibilityReasons())
                .containsExactly(
                        "Job \"D\" cannot keep its latestEnd of 5: it ends at 6 at the earliest.",
                        "The rule after keeps jobs \"A\", \"B\", \"C\" on one line, but their lines"
                                + " leave none for all of them.");
    }
}
