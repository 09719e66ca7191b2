package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import dev.flowshop.Problems;
import dev.flowshop.RuledProblems;
import dev.flowshop.TimedProblems;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.solver.Algorithm;
import dev.flowshop.solver.Solving;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class TimeRulesTest {
    private static final Shift WEEKDAYS =
            Shift.of(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(6, 0), LocalTime.of(22, 0));
    private static final TimeAxis FRIDAY_EVENING =
            TimeAxis.of(Unit.MINUTES).withStartAt(LocalDateTime.parse("2027-01-08T21:50"));

    private static FlowShopSchedule.Builder withMachines(UnaryOperator<Machine> change, int... indices) {
        List<Machine> machines = new ArrayList<>(Problems.fourJobs().build().getMachines());
        IntStream.of(indices).forEach(k -> machines.set(k, change.apply(machines.get(k))));
        return Problems.fourJobs().machines(machines);
    }

    static Stream<Arguments> knownAnswers() {
        return Stream.of(
                Arguments.of(withMachines(machine -> machine.withMaxWait(0), 0, 1), 22, 59, 47),
                Arguments.of(withMachines(machine -> machine.withMinWait(2), 0), 27, 71, 62),
                Arguments.of(Problems.fourJobs().addBreak(Break.of(5, 8)), 24, 70, 58),
                Arguments.of(
                        withMachines(machine -> machine.withPausable(false), 1).addBreak(Break.of(5, 8)), 28, 86, 64),
                Arguments.of(withMachines(machine -> machine.withBreaks(List.of(Break.of(9, 12))), 2), 24, 67, 52),
                Arguments.of(Problems.fourJobs().timeAxis(FRIDAY_EVENING).addShift(WEEKDAYS), 3381, 10138, 6766),
                Arguments.of(Problems.fourJobs().pinnedCount(1).now(10), 26, 71, 69));
    }

    @ParameterizedTest
    @MethodSource("knownAnswers")
    void theKnownAnswersHoldForEveryAlgorithm(FlowShopSchedule.Builder builder, int makespan, int flowtime, int least) {
        FlowShopSchedule problem = builder.sequence(List.of("A", "B", "C", "D")).build();

        assertThat(problem.getTimetable().getMakespan()).isEqualByComparingTo("" + makespan);
        assertThat(problem.getValue()).isEqualByComparingTo("" + flowtime);
        for (Algorithm algorithm : EnumSet.complementOf(EnumSet.of(Algorithm.NEH, Algorithm.HPF2, Algorithm.TPF_NEH))) {
            assertThat(Solving.solve(
                                    Solving.withSteps(
                                            algorithm.toSolverConfig(), algorithm == Algorithm.TIMEFOLD ? 60 : 6),
                                    problem)
                            .getValue())
                    .as("%s", algorithm)
                    .isEqualByComparingTo("" + least);
        }
    }

    @Test
    void timetablesEqualASimulationThatStepsThroughTime() {
        var random = new Random(1);
        for (int round = 0; round < 1500; round++) {
            FlowShopSchedule schedule = TimedProblems.random(random, 2, 8);
            var simulation = new SteppedSimulation(schedule);
            List<Job> sequence = schedule.getSequence();
            List<Operation> operations = schedule.getTimetable().getOperations();
            int machines = schedule.getMachines().size();
            for (int at = 0; at < operations.size(); at++) {
                int position = at / machines;
                if (at % machines == 0) {
                    assertThat(simulation.append(
                                    sequence.get(position),
                                    position == 0 ? null : sequence.get(position - 1),
                                    position < schedule.getPinnedCount()))
                            .isTrue();
                }
                Operation operation = operations.get(at);
                assertThat(Stream.of(operation.getStart(), operation.getEnd(), operation.getMachineFree())
                                .map(BigDecimal::longValueExact))
                        .as("round %d, %s", round, operation)
                        .containsExactly(
                                simulation.starts.get(position)[at % machines],
                                simulation.ends.get(position)[at % machines],
                                simulation.frees.get(position)[at % machines]);
            }
            assertThat(schedule.getTimetable().getMakespan())
                    .isLessThanOrEqualTo(
                            BigDecimal.valueOf(Schedules.shopOf(schedule).horizon()));
        }
    }

    @Test
    void aJobIsRefusedExactlyIfTheSimulationCannotPlaceIt() {
        var random = new Random(2);
        for (int refused = 0; refused < 40; ) {
            FlowShopSchedule drawn = TimedProblems.draw(random, 1, 1)
                    .jobs(List.of())
                    .sequence(List.of())
                    .pinnedCount(0)
                    .build();
            FlowShopSchedule line = drawn.toBuilder()
                    .breaks(List.of())
                    .machines(drawn.getMachines().stream()
                            .map(machine -> machine.withBreaks(List.of()))
                            .toList())
                    .build();
            Job job = Job.of(
                    "Loaf", random.longs(line.getMachines().size(), 0, 16).toArray());

            if (new SteppedSimulation(line).append(job, null, false)) {
                assertThat(drawn.toBuilder().addJob(job).build().getJobs()).hasSize(1);
            } else {
                refused++;
                assertThatThrownBy(() -> drawn.toBuilder().addJob(job).build())
                        .hasMessageStartingWith("Job \"Loaf\" can never fit");
            }
        }
    }

    @Test
    void autoEndsAtTheOptimumOfBruteForce() {
        var random = new Random(3);
        for (int round = 0; round < 60; round++) {
            FlowShopSchedule problem = TimedProblems.random(random, 3, 6);

            FlowShopSchedule solved = Solving.solve(Algorithm.AUTO.toSolverConfig(), problem);

            assertThat(RuledProblems.Rank.of(solved))
                    .as("round %d", round)
                    .isEqualByComparingTo(RuledProblems.optimum(problem));
        }
    }

    @Test
    void everyAlgorithmKeepsTheScoreRightOnLargerLines() {
        var random = new Random(4);
        for (int round = 0; round < 24; round++) {
            Algorithm algorithm = round < Algorithm.values().length ? Algorithm.values()[round] : Algorithm.AUTO;
            FlowShopSchedule problem = TimedProblems.random(random, 16, 30);

            FlowShopSchedule solved = Solving.solve(
                    Solving.withSteps(algorithm.toSolverConfig(), 6).withEnvironmentMode(EnvironmentMode.FULL_ASSERT),
                    problem);

            assertThat(RuledProblems.Rank.of(solved))
                    .as("round %d", round)
                    .isLessThanOrEqualTo(RuledProblems.Rank.of(problem));
        }
    }

    @Test
    void aShiftBoundThatHoursCannotHoldIsRoundedIntoTheShift() {
        FlowShopSchedule schedule = Problems.fourJobs()
                .timeAxis(TimeAxis.of(Unit.HOURS).withStartAt(LocalDateTime.parse("2027-01-04T00:00")))
                .addShift(Shift.of(EnumSet.allOf(DayOfWeek.class), LocalTime.of(6, 20), LocalTime.of(7, 40)))
                .sequence(List.of("A"))
                .build();

        assertThat(schedule.getTimetable().getUtilizations().get(0).getClosedTimes())
                .startsWith(
                        Break.of(BigDecimal.ZERO, new BigDecimal("6.334")),
                        Break.of(new BigDecimal("7.666"), new BigDecimal("30.334")));
    }

    @Test
    void utilisationCountsWorkingTime() {
        Timetable timetable = Problems.fourJobs()
                .timeAxis(FRIDAY_EVENING)
                .addShift(WEEKDAYS)
                .sequence(List.of("A", "B", "C", "D"))
                .build()
                .getTimetable();

        assertThat(timetable.getUtilizations().get(0).getBusyShare()).isEqualTo(10 / 21.0, Offset.offset(1e-9));
    }

    @Test
    void badCalendarsAndWaitsAreRefused() {
        assertThatThrownBy(() -> Break.of(8, 5)).hasMessageContaining("from 8 to 5 ends before it begins");
        assertThatThrownBy(() -> Shift.of(List.of(), LocalTime.NOON, LocalTime.NOON))
                .hasMessageContaining("no days");
        assertThatThrownBy(() -> Machine.of("Oven").withMaxWait(1).withMinWait(2))
                .hasMessageContaining("\"Oven\" has a minWait of 2, above its maxWait of 1");
        assertThatThrownBy(() -> Problems.fourJobs().addShift(WEEKDAYS).build())
                .hasMessageContaining("Set unit and startAt");
    }
}
