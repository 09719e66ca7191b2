package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimetableTest {
    /** Cut: A 0–2, B 2–3 and blocked until 9. Glue, busy until 1: A 2–6, a setup of 3, B 9–11. */
    private static final Timetable TWO_JOBS = FlowShopSchedule.builder()
            .addMachine(Machine.of("Cut"))
            .addMachine(Machine.of("Glue").withAvailableFrom(1).withSetup("oak", "pine", 3))
            .addJob(Job.of("A", 2, 4).withFamily("oak").withDue(8))
            .addJob(Job.of("B", 1, 2)
                    .withFamily("pine")
                    .withRelease(1)
                    .withDue(7)
                    .withWeight(2))
            .sequence(List.of("A", "B"))
            .build()
            .getTimetable();

    @Test
    void anOperationTellsItsSetupProcessingAndBlockedTime() {
        assertThat(TWO_JOBS.getOperations())
                .map(step -> step.getSetupTime() + " " + step.getProcessingTime() + " " + step.getBlockedTime())
                .containsExactly("0 2 0", "0 4 0", "0 1 6", "3 2 0");
    }

    @Test
    void aJobTellsItsLatenessAndTheTotalsAreWeighted() {
        assertThat(TWO_JOBS.getCompletions())
                .map(done -> done.getFlowtime() + " " + done.getLateness() + " " + done.getTardiness())
                .containsExactly("6 -2 0", "10 4 4");
        assertThat(TWO_JOBS.getTotalFlowtime()).isEqualTo("26");
        assertThat(TWO_JOBS.getTotalTardiness()).isEqualTo("8");
    }

    @Test
    void aMachineTellsItsSharesSinceItIsAvailable() {
        Utilization glue = TWO_JOBS.getUtilizations().get(1);

        assertThat(List.of(glue.getBusyShare(), glue.getSetupShare(), glue.getBlockedShare(), glue.getIdleShare()))
                .containsExactly(0.6, 0.3, 0.0, 0.1);
        assertThat(Math.round(11 * TWO_JOBS.getUtilizations().get(0).getBlockedShare()))
                .isEqualTo(6);
        assertThat(TWO_JOBS.getBottleneck().getId()).isEqualTo("Glue");
    }

    @Test
    void aBufferEqualsMachinesThatTakeNoTime() {
        var random = new Random(1);
        for (int places = 1; places < 5; places++) {
            var buffered = Problems.of(0)
                    .addMachine(Machine.of("in").withBuffer(places))
                    .addMachine(Machine.of("out"));
            var padded = Problems.of(places + 2);
            List<String> ids = new ArrayList<>();
            for (int job = 0; job < 30; job++) {
                long[] times = new long[places + 2];
                times[0] = random.nextInt(20);
                times[places + 1] = random.nextInt(20);
                ids.add("J" + job);
                buffered.addJob(Job.of("J" + job, times[0], times[places + 1]));
                padded.addJob(Job.of("J" + job, times));
            }

            assertThat(firstStartsAndCompletions(buffered.sequence(ids)))
                    .isEqualTo(firstStartsAndCompletions(padded.sequence(ids)));
        }
    }

    private static List<BigDecimal> firstStartsAndCompletions(FlowShopSchedule.Builder builder) {
        FlowShopSchedule schedule = builder.build();
        Timetable timetable = schedule.getTimetable();
        return Stream.concat(
                        timetable.getOperations().stream()
                                .filter(step -> step.getMachine()
                                        .equals(schedule.getMachines().get(0)))
                                .map(Operation::getStart),
                        timetable.getCompletions().stream().map(Completion::getTime))
                .toList();
    }
}
