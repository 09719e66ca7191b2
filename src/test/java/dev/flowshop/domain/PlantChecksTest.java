package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flowshop.Problems;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What the builders say to a plant that cannot be planned. */
class PlantChecksTest {
    private static void assertRefused(ThrowingCallable attempt, String... parts) {
        assertThatIllegalArgumentException().isThrownBy(attempt).withMessageContainingAll(parts);
    }

    @Test
    void aMachineHasFromOneTo64Stations() {
        Machine oven = Machine.of("Oven");
        assertThat(oven.withStations(64).getStations()).hasSize(64);
        assertRefused(() -> oven.withStations(0), "Machine \"Oven\" has no stations");
        assertRefused(() -> oven.withStations(65), "\"Oven\"", "64");
    }

    @Test
    void aPlantHasFromOneTo100Lines() {
        assertThat(Problems.fourJobs().lines(100).build().getLines()).hasSize(100);
        assertRefused(() -> Problems.fourJobs().lines(0), "The plant has no lines");
        assertRefused(() -> Problems.fourJobs().lines(101), "100");
    }

    @Test
    void aJobNeedsAMachineAStationAndALine() {
        Job job = Job.of("Rye", 1, 2);
        assertRefused(
                () -> job.withProcessingTimes(ProcessingTime.SKIP, ProcessingTime.SKIP),
                "Job \"Rye\" skips every machine.");
        assertRefused(
                () -> job.withTimesOn("South", List.of(ProcessingTime.SKIP, ProcessingTime.SKIP)),
                "Job \"Rye\" skips every machine on line \"South\"");
        assertRefused(
                () -> job.withProcessingTimes(ProcessingTime.of(1), ProcessingTime.byStation(Map.of())),
                "No station may take job \"Rye\"");
        assertRefused(() -> job.withLines(List.of()), "No line may take job \"Rye\"");
    }

    @Test
    void aJobMustFitIntoTheShiftsOfSomeStationThatCannotPause() {
        List<Shift> morning = List.of(Shift.of(List.of(DayOfWeek.MONDAY), LocalTime.of(6, 0), LocalTime.of(12, 0)));
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder()
                .timeAxis(TimeAxis.of(Unit.HOURS).withStartAt(LocalDateTime.of(2027, 1, 4, 0, 0)))
                .addMachine(Machine.of("Oven")
                        .withPausable(false)
                        .withStations(List.of(Station.of("Old").withShifts(morning), Station.of("New"))))
                .addJob(Job.of("Wheat", 7));
        assertThat(builder.sequence(List.of("Wheat")).build().getTimetable().getMakespan())
                .isEqualByComparingTo("7");

        builder.addJob(
                Job.of("Rye").withProcessingTimes(ProcessingTime.byStation(Map.of("Old", BigDecimal.valueOf(7)))));
        assertRefused(builder::build, "Job \"Rye\" can never fit", "\"Oven\"");
    }

    @Test
    void aJobIsPinnedOnOneLineAtMost() {
        FlowShopSchedule.Builder builder =
                Problems.fourJobs().lines(2).sequence("1", List.of("A")).sequence("2", List.of("A"));
        assertRefused(builder::build, "Job \"A\" is in the sequences of both");
        assertRefused(
                builder.pinnedCount("1", 1).pinnedCount("2", 1)::build,
                "Job \"A\" is pinned on both line \"1\" and line \"2\"");
    }

    @Test
    void aPlantWhoseTablesWouldBeTooLargeIsRefused() {
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder()
                .lines(100)
                .jobs(IntStream.range(0, 626)
                        .mapToObj(j -> Job.of("J" + j, 1).withFamily("F" + j))
                        .toList());
        assertRefused(
                builder.machines(List.of(Machine.of("Oven").withStations(64)))::build,
                "626 jobs and 6400 stations",
                "at most 4000000");
        assertRefused(
                builder.machines(List.of(Machine.of("Oven").withSetup("F0", "F1", 1)))::build,
                "626 families",
                "on 100 lines is 500");
    }
}
