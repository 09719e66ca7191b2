package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.PlantProblems;
import dev.flowshop.TimedProblems;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlantTimetableTest {
    @Test
    void oneStationPerMachineGivesTheTimesOfThePlainLine() {
        var random = new Random(1);
        for (int i = 0; i < 600; i++) {
            FlowShopSchedule plain = TimedProblems.random(random, 1, 9);
            // No job may use the second station, but it makes the dispatch rule give the times.
            List<Machine> machines = plain.getMachines().stream()
                    .map(machine -> machine.withStations(2))
                    .toList();
            List<Job> jobs = plain.getJobs().stream()
                    .map(job -> job.withProcessingTimes(job.getTimes().stream()
                            .map(time -> ProcessingTime.byStation(Map.of("1", time)))
                            .toList()))
                    .toList();
            FlowShopSchedule dispatched =
                    plain.toBuilder().machines(machines).jobs(jobs).build();

            assertThat(times(dispatched.getTimetable().getOperations()))
                    .as("problem %d", i)
                    .isEqualTo(times(plain.getTimetable().getOperations()));
        }
    }

    @Test
    void everyJobGetsItsOperationsAndUnpinnedJobsNeverChangeAPinnedJobsTimes() {
        var random = new Random(2);
        for (int i = 0; i < 1000; i++) {
            FlowShopSchedule schedule = PlantProblems.random(random, 1, 12);
            List<String> pinned = PlantProblems.onlyPinned(schedule).getTimetable().getOperations().stream()
                    .map(Operation::toString)
                    .toList();
            Timetable timetable = schedule.getTimetable();

            assertThat(timetable.getOperations().stream()
                            .map(Operation::toString)
                            .toList()
                            .containsAll(pinned))
                    .as("problem %d", i)
                    .isTrue();
            assertThat(timetable.getOperations()).hasSize((int) schedule.getLines().stream()
                    .flatMap(line ->
                            line.getSequence().stream().flatMap(job -> job.getProcessingTimes(line.getId()).stream()))
                    .filter(time -> !time.isSkip())
                    .count());
        }
    }

    private static List<String> times(List<Operation> operations) {
        return operations.stream()
                .map(each -> "%s %s %s %s %s %s"
                        .formatted(
                                each.getJob(),
                                each.getMachine(),
                                each.getSetupTime(),
                                each.getStart(),
                                each.getEnd(),
                                each.getMachineFree()))
                .toList();
    }
}
