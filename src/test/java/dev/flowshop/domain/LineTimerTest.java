package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowshop.PlantProblems;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineTimerTest {

    private static final List<Machine> TWO_OVENS = List.of(Machine.of("Oven").withStations(2), Machine.of("Pack"));
    private static final List<Machine> PLAIN = List.of(Machine.of("Oven"), Machine.of("Pack"));
    private static final Job LOAF = Job.of("Loaf", 9, 1);
    private static final Job BUN = Job.of("Bun", List.of(new BigDecimal("1.5"), BigDecimal.ONE));
    private static final Job RAW = Job.of("Raw", 0, 0).withProcessingTimes(ProcessingTime.SKIP, ProcessingTime.of(1));

    @Test
    void theTimesOfEachLineAreThoseOfTheTimetable() {
        var random = new Random(1);
        for (int round = 0; round < 400; round++) {
            FlowShopSchedule plant = PlantProblems.random(random, 1, 9);
            Map<Job, JobTimes> times = new HashMap<>();
            for (ProductionLine line : plant.getLines()) {
                LineTimer timer = LineTimer.of(plant, line.getId());
                List<Job> sequence = line.getSequence();
                assertThat(timer.timesOf(sequence, sequence.size())).hasSameSizeAs(sequence);
                List<JobTimes> byPosition = timer.timesOf(sequence, line.getPinnedCount());
                IntStream.range(0, sequence.size()).forEach(at -> times.put(sequence.get(at), byPosition.get(at)));
            }
            for (Operation operation : plant.getTimetable().getOperations()) {
                JobTimes own = times.get(operation.getJob());
                int k = plant.getMachines().indexOf(operation.getMachine());
                assertThat(own.getStart(k)).as("round %d", round).isEqualByComparingTo(operation.getStart());
                assertThat(own.getEnd(k)).isEqualByComparingTo(operation.getEnd());
                assertThat(own.getMachineFree(k)).isEqualByComparingTo(operation.getMachineFree());
                assertThat(own.getStation(k))
                        .isEqualTo(
                                operation.getStation() == null
                                        ? null
                                        : operation.getStation().getId());
            }
            for (Completion done : plant.getTimetable().getCompletions()) {
                assertThat(times.get(done.getJob()).getFlowtime()).isEqualByComparingTo(done.getFlowtime());
                assertThat(times.get(done.getJob()).getTardiness()).isEqualByComparingTo(done.getTardiness());
            }
        }
    }

    @Test
    void aShortJobOvertakesInTheOtherOvenUnlessTheLongOneIsPinned() {
        LineTimer timer = LineTimer.of(FlowShopSchedule.builder()
                .machines(TWO_OVENS)
                .jobs(List.of(LOAF, BUN, RAW))
                .build());
        assertThat(timer.timesOf(List.of(LOAF, BUN), 0))
                .hasToString("[Loaf from 0 to 10, Bun from 0 to 2.5]")
                .isEqualTo(timer.timesOf(List.of(LOAF, BUN), 0));
        assertThat(timer.timesOf(List.of(LOAF, BUN), 1).get(1).getCompletionAsLong())
                .isEqualTo(11);
        JobTimes raw = timer.timesOf(List.of(RAW), 0).get(0);
        assertThat(raw).hasToString("Raw from 0 to 1");
        assertThat(raw.getStation(0)).isNull();
        assertThatThrownBy(() -> raw.getStart(0)).hasMessageContaining("skips machine \"Oven\"");
        assertThatThrownBy(() -> timer.timesOf(List.of(LOAF, LOAF), 0)).hasMessageContaining("twice");
        assertThatThrownBy(() -> timer.timesOf(List.of(Job.of("Loaf", 9, 1)), 0))
                .hasMessageContaining("plant's own");
        assertThatThrownBy(() -> timer.timesOf(List.of(LOAF), 2)).hasMessageContaining("Use 0 to 1");
        assertThatThrownBy(() -> JobTimes.of(PLAIN, LOAF, raw)).hasMessageContaining("another line");
    }

    @Test
    void timingJobByJobIsRefusedWhereItWouldBeWrong() {
        FlowShopSchedule lines =
                FlowShopSchedule.builder().machines(PLAIN).lines(2).build();
        FlowShopSchedule ovens = FlowShopSchedule.builder().machines(TWO_OVENS).build();
        assertThatThrownBy(() -> JobTimes.of(TWO_OVENS, LOAF, null)).hasMessageContaining("Use LineTimer.timesOf");
        assertThatThrownBy(() -> JobTimes.of(ovens, LOAF, null, false)).hasMessageContaining("Use LineTimer.timesOf");
        assertThatThrownBy(() -> JobTimes.of(PLAIN, RAW, null)).hasMessageContaining("Use LineTimer.timesOf");
        assertThatThrownBy(() -> JobTimes.of(PLAIN, LOAF.withTimesOn("2", 1, 1), null))
                .hasMessageContaining("other times");
        assertThatThrownBy(() -> JobTimes.of(lines, LOAF, null, false)).hasMessageContaining("the lines [1, 2]");
        assertThatThrownBy(() -> LineTimer.of(lines, "3")).hasMessageContaining("no line \"3\"");
        assertThat(LineTimer.of(lines, "2")
                        .timesOf(LOAF.withTimesOn("2", 1, 1), null, false)
                        .getCompletionAsLong())
                .isEqualTo(2);
    }
}
