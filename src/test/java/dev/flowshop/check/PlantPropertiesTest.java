package dev.flowshop.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.PlantProblems;
import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.PinnedGroup;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlantPropertiesTest {
    private static final String HARD_RULE = "(latestEnd|after|forbidden): .*";

    @Test
    void acceptsTheTimetablesOfRandomPlantsWithAllTheirFigures() {
        for (int seed = 0; seed < 2000; seed++) {
            var random = new Random(seed);
            FlowShopSchedule plant = withPinnedGroups(PlantProblems.random(random, 1, 12), random);
            assertAccepts(seed % 3 == 0 ? withManyZeros(plant, random) : plant, seed);
        }
    }

    private static void assertAccepts(FlowShopSchedule plant, int seed) {
        Checker.Verdict verdict = Checker.check(StatedTimetables.of(plant));
        assertThat(verdict.violations())
                .as("seed %d", seed)
                .allMatch(line -> line.matches(HARD_RULE))
                .hasSameSizeAs(plant.getTimetable().getViolations());
    }

    @Test
    void acceptsOtherStationsAndLaterStartsThanTheDispatchRuleChooses() {
        int different = 0;
        for (int seed = 0; seed < 400; seed++) {
            var random = new Random(seed);
            FlowShopSchedule plant = PlantProblems.random(random, 2, 10);
            if (plant.getMachines().stream()
                    .anyMatch(machine -> machine.getMaxWait() != null || !machine.isPausable())) {
                plant = plant.toBuilder()
                        .machines(plant.getMachines().stream()
                                .map(machine -> machine.withMaxWait(null).withPausable(true))
                                .toList())
                        .build();
            }
            FlowShopSchedule problem = plant;
            FlowShopSchedule narrowed = plant.toBuilder()
                    .jobs(plant.getJobs().stream()
                            .map(job -> narrowed(job, problem, random))
                            .toList())
                    .build();
            List<StatedOperation> operations = timesOnly(narrowed);
            different += operations.equals(timesOnly(plant)) ? 0 : 1;
            Collections.shuffle(operations, random);
            assertThat(Checker.check(StatedTimetables.of(plant, operations)).violations())
                    .as("seed %d", seed)
                    .allMatch(line -> line.matches(HARD_RULE));
        }
        assertThat(different).isGreaterThan(200);
    }

    @Test
    void rejectsEveryOperationThatIsMissingDoubledOrLengthened() {
        for (int seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            FlowShopSchedule plant = PlantProblems.random(random, 2, 8);
            List<StatedOperation> operations = timesOnly(plant);
            StatedOperation one = operations.remove(random.nextInt(operations.size()));
            assertReports(plant, operations, "missing: ");
            operations.add(new StatedOperation(
                    one.job(),
                    one.machine(),
                    one.station(),
                    one.line(),
                    one.start(),
                    one.end().add(BigDecimal.ONE),
                    null,
                    null,
                    null,
                    null));
            assertReports(plant, operations, "duration: ");
            operations.add(one);
            assertReports(plant, operations, "doubled: ");
        }
    }

    private static void assertReports(FlowShopSchedule plant, List<StatedOperation> operations, String kind) {
        assertThat(Checker.check(StatedTimetables.of(plant, operations)).violations())
                .anyMatch(line -> line.startsWith(kind));
    }

    @Test
    void acceptsTwoThousandJobsOnTenMachinesOfFourStations() {
        var random = new Random(1);
        List<Job> jobs = IntStream.range(0, 2000)
                .mapToObj(
                        j -> Job.of("J" + j, random.longs(10, 0, 30).toArray()).withFamily("F" + j % 3))
                .toList();
        List<Machine> machines = IntStream.range(0, 10)
                .mapToObj(k ->
                        Machine.of("M" + k).withStations(4).withBuffer(k % 3).withSetup("F0", "F1", 3))
                .toList();
        assertAccepts(
                FlowShopSchedule.builder()
                        .machines(machines)
                        .jobs(jobs)
                        .sequence(jobs.stream().map(Job::getId).toList())
                        .build(),
                1);
    }

    private static List<StatedOperation> timesOnly(FlowShopSchedule plant) {
        return new ArrayList<>(StatedTimetables.of(plant).operations().stream()
                .map(StatedTimetables::timesOnly)
                .toList());
    }

    /** With a later release, and one station at random on each machine. */
    private static Job narrowed(Job job, FlowShopSchedule plant, Random random) {
        List<ProcessingTime> times = new ArrayList<>(job.getProcessingTimes());
        for (int k = 0; k < times.size(); k++) {
            ProcessingTime time = times.get(k);
            List<String> allowed = plant.getMachines().get(k).getStations().stream()
                    .map(Station::getId)
                    .filter(id -> time.on(id) != null)
                    .toList();
            if (!allowed.isEmpty()) {
                String id = allowed.get(random.nextInt(allowed.size()));
                times.set(k, ProcessingTime.byStation(Map.of(id, time.on(id))));
            }
        }
        return job.withProcessingTimes(times).withRelease(job.getRelease().add(BigDecimal.valueOf(random.nextInt(6))));
    }

    private static FlowShopSchedule withManyZeros(FlowShopSchedule plant, Random random) {
        return plant.toBuilder()
                .machines(plant.getMachines().stream()
                        .map(machine -> machine.withMaxWait(null))
                        .toList())
                .jobs(plant.getJobs().stream()
                        .map(job -> job.withProcessingTimes(job.getProcessingTimes().stream()
                                .map(time -> time.isSkip() || random.nextInt(3) == 0 ? time : ProcessingTime.of(0))
                                .toList()))
                        .toList())
                .build();
    }

    private static FlowShopSchedule withPinnedGroups(FlowShopSchedule plant, Random random) {
        FlowShopSchedule.Builder builder = plant.toBuilder();
        for (ProductionLine line : plant.getLines()) {
            if (line.getPinnedCount() > 0 && random.nextBoolean()) {
                builder.pinnedGroups(
                        line.getId(),
                        List.of(PinnedGroup.of(
                                random.nextInt(line.getPinnedCount()) + 1, BigDecimal.valueOf(random.nextInt(9)))));
            }
        }
        return builder.build();
    }
}
