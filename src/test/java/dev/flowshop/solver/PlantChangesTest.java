package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import dev.flowshop.PlantProblems;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.PinnedGroup;
import dev.flowshop.domain.ProductionLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PlantChangesTest {
    /** The operations whose setup or processing certainly begins before a time. */
    private static Set<String> past(FlowShopSchedule schedule, BigDecimal time) {
        return schedule.getTimetable().getOperations().stream()
                .filter(each -> each.getStart().subtract(each.getSetupTime()).compareTo(time) < 0)
                .map(each -> "%s %s %s %s %s"
                        .formatted(
                                each.getJob(), each.getLineId(), each.getMachine(), each.getStation(), each.getStart()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void overManyAdvancesThePastStaysAsThePlantRanIt() {
        var random = new Random(1);
        for (int round = 0; round < Integer.getInteger("rounds", 100); round++) {
            FlowShopSchedule plan = PlantProblems.random(random, 2, 9);
            FlowShopSchedule working = plan;
            BigDecimal now = Objects.requireNonNullElse(plan.getNow(), BigDecimal.ZERO);
            for (int advance = 0; advance < 5; advance++) {
                now = now.add(BigDecimal.valueOf(random.nextInt(random.nextBoolean() ? 5 : 25)));
                working = PlantProblems.withOtherUnpinnedOrder(
                        FlowShopChange.advanceClock(plan, now).applyTo(working), random);
                assertThat(past(working, now)).as("round %d", round).isEqualTo(past(plan, now));
                plan = random.nextBoolean() ? working : plan;
            }
        }
    }

    @Test
    void anAddedJobGetsTheBestLineAndPosition() {
        var random = new Random(2);
        for (int round = 0; round < Integer.getInteger("rounds", 100) / 2; round++) {
            FlowShopSchedule drawn = PlantProblems.random(random, 2, 6);
            FlowShopSchedule full = drawn.toBuilder()
                    .forbidden(List.of())
                    .jobs(drawn.getJobs().stream()
                            .map(job -> job.withAfter().withLatestEnd(null))
                            .toList())
                    .build();
            Job job = full.getJobs().get(0);
            FlowShopSchedule rest = FlowShopChange.cancelJob(job.getId()).applyTo(full);
            List<BigDecimal> values = new ArrayList<>();
            for (ProductionLine line : rest.getLines()) {
                int last = job.mayUseLine(line.getId()) ? line.getSequence().size() : -1;
                for (int position = line.getPinnedCount(); position <= last; position++) {
                    List<String> ids = new ArrayList<>(Problems.ids(line.getSequence()));
                    ids.add(position, job.getId());
                    values.add(rest.toBuilder()
                            .addJob(job)
                            .sequence(line.getId(), ids)
                            .build()
                            .getValue());
                }
            }
            assertThat(FlowShopChange.addJob(job).applyTo(rest).getValue())
                    .as("round %d", round)
                    .isEqualByComparingTo(Collections.min(values));
        }
    }

    private static FlowShopSchedule.Builder bakery() {
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder()
                .addMachine(Machine.of("Mix"))
                .addMachine(Machine.of("Oven").withStations(2));
        List.of("A", "B", "C", "D").forEach(id -> builder.addJob(Job.of(id, 2, 10)));
        return builder;
    }

    private static FlowShopSchedule twoLines() {
        return bakery().lines(2)
                .sequence("1", List.of("A", "B"))
                .sequence("2", List.of("C", "D"))
                .build();
    }

    private static List<String> idsOn(FlowShopSchedule schedule, int line) {
        return Problems.ids(schedule.getLines().get(line).getSequence());
    }

    @Test
    void aJobUnderWayPausesOnItsBrokenStationWhileLaterJobsTakeTheOther() {
        FlowShopSchedule plan = bakery().sequence(List.of("A", "B", "C", "D")).build();
        FlowShopSchedule broken = FlowShopChange.reportStationBreakdown("Oven", "1", 3, 100)
                .applyTo(FlowShopChange.advanceClock(plan, 3).applyTo(plan));
        assertThat(broken.getTimetable().getOperations())
                .filteredOn(operation -> operation.getStation() != null)
                .extracting(operation -> operation.getStation() + " until " + operation.getEnd())
                .containsExactly("1 until 109", "2 until 14", "2 until 24", "2 until 34");
    }

    @Test
    void aLineBreakdownDelaysOnlyThatLine() {
        FlowShopSchedule broken = FlowShopChange.reportLineBreakdown("2", 0, 50).applyTo(twoLines());
        assertThat(broken.getTimetable().getCompletions())
                .extracting(completion -> completion.getTime().intValueExact())
                .containsExactly(12, 14, 62, 64);
    }

    @Test
    void cancellingAPinnedJobShortensItsGroup() {
        FlowShopSchedule plan =
                bakery().sequence(List.of("A", "B", "C", "D")).now(5).build();
        FlowShopSchedule pinned = FlowShopChange.pin("A", "B").applyTo(plan);
        pinned = FlowShopChange.pin("D").applyTo(pinned.toBuilder().now(40).build());
        assertThat(FlowShopChange.cancelJob("A").applyTo(pinned).getLine().getPinnedGroups())
                .containsExactly(PinnedGroup.of(1, BigDecimal.valueOf(5)), PinnedGroup.of(1, BigDecimal.valueOf(40)));
    }

    @Test
    void aStartedJobIsPinnedOnTheLineThatItHasInThePlan() {
        FlowShopSchedule plan = twoLines();
        FlowShopSchedule swapped = plan.toBuilder()
                .sequence("1", List.of("D", "C"))
                .sequence("2", List.of("B", "A"))
                .build();
        FlowShopSchedule pinned = FlowShopChange.pinStarted(plan, 1).applyTo(swapped);
        assertThat(idsOn(pinned, 0)).containsExactly("A", "D");
        assertThat(idsOn(pinned, 1)).containsExactly("C", "B");
        assertThat(pinned.getLines()).allMatch(line -> line.getPinnedCount() == 1);
    }

    @Test
    void changesThatDoNotFitThePlantAreRefused() {
        FlowShopSchedule plan = FlowShopChange.pin("A").applyTo(twoLines());
        Map.of(
                        FlowShopChange.moveToLine("A", "2"), "pinned on line \"1\"",
                        FlowShopChange.moveToLine("B", "3"), "no line \"3\"",
                        FlowShopChange.reportLineBreakdown("3", 1, 2), "no line \"3\"",
                        FlowShopChange.reportStationBreakdown("Oven", "1", 1, 2), "its whole line")
                .forEach((change, message) ->
                        assertThatThrownBy(() -> change.applyTo(plan)).hasMessageContaining(message));
        assertThatThrownBy(() ->
                        FlowShopChange.reportStationBreakdown("Oven", "3", 1, 2).applyTo(bakery().build()))
                .hasMessageContaining("no station \"3\"");
        assertThatThrownBy(
                        () -> FlowShopChange.pin("A").applyTo(bakery().lines(2).build()))
                .hasMessageContaining("on no line yet");
    }

    @Test
    void aRunningSolverKeepsAMovedJobOnItsLineAndTakesTheOthersOffABrokenOne() throws Exception {
        var config = Algorithm.AUTO.toSolverConfig().withDaemon(true).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        BlockingQueue<FlowShopSchedule> published = new LinkedBlockingQueue<>();
        FlowShopSchedule plan = twoLines();
        try (SolverManager<FlowShopSchedule, Integer> manager = SolverManager.create(config)) {
            var solving = manager.solveAndListen(1, bakery().lines(2).build(), published::add);
            published.take();
            solving.addProblemChange(FlowShopChange.advanceClock(plan, 1));
            solving.addProblemChange(FlowShopChange.moveToLine("B", "2"));
            solving.addProblemChange(FlowShopChange.addJob(Job.of("E", 1, 1)));
            solving.addProblemChange(FlowShopChange.reportLineBreakdown("2", 1, 500));
            FlowShopSchedule best;
            do {
                best = published.take();
            } while (best.getLines().get(1).getBreaks().isEmpty()
                    || idsOn(best, 1).size() > 2);
            assertThat(idsOn(best, 1)).containsExactly("C", "B");
            assertThat(idsOn(best, 0)).startsWith("A").containsExactlyInAnyOrder("A", "D", "E");
            solving.terminateEarly();
        }
    }
}
