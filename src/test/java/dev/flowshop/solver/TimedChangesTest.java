package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import dev.flowshop.Problems;
import dev.flowshop.RuledProblems;
import dev.flowshop.TimedProblems;
import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TimedChangesTest {
    private static List<String> times(FlowShopSchedule schedule, int jobs) {
        return schedule.getTimetable().getOperations().stream()
                .limit((long) jobs * schedule.getMachines().size())
                .map(Operation::toString)
                .toList();
    }

    /** Any order of the open jobs is one that a solver might find. */
    private static FlowShopSchedule reordered(FlowShopSchedule schedule, Random random) {
        List<String> ids = new ArrayList<>(Problems.ids(schedule.getSequence()));
        Collections.shuffle(ids.subList(schedule.getPinnedCount(), ids.size()), random);
        return schedule.toBuilder().sequence(ids).build();
    }

    @Test
    void overManyAdvancesPinnedJobsKeepTheirTimesAndNoOtherStartsBeforeNow() {
        var random = new Random(1);
        for (int round = 0; round < 300; round++) {
            FlowShopSchedule plan = TimedProblems.random(random, 2, 8);
            FlowShopSchedule working = plan;
            int all = plan.getJobs().size();
            BigDecimal now = Objects.requireNonNullElse(plan.getNow(), BigDecimal.ZERO);
            for (int advance = 0; advance < 6; advance++) {
                now = now.add(BigDecimal.valueOf(random.nextInt(random.nextBoolean() ? 5 : 40)));
                assertThat(times(FlowShopChange.advanceClock(plan, now).applyTo(plan), all))
                        .isEqualTo(times(plan, all));

                working = reordered(FlowShopChange.advanceClock(plan, now).applyTo(working), random);

                int pinned = working.getPinnedCount();
                assertThat(times(working, pinned)).as("round %d", round).isEqualTo(times(plan, pinned));
                List<Operation> operations = working.getTimetable().getOperations();
                for (Operation open :
                        operations.subList(pinned * plan.getMachines().size(), operations.size())) {
                    assertThat(open.getStart().subtract(open.getSetupTime())).isGreaterThanOrEqualTo(now);
                }
                plan = random.nextBoolean() ? working : plan;
            }
        }
    }

    @Test
    void pinningAJobThatWaitedForNowKeepsItsTimes() {
        var random = new Random(2);
        for (int round = 0; round < 200; round++) {
            FlowShopSchedule plan = TimedProblems.random(random, 3, 6).toBuilder()
                    .now(random.nextInt(60))
                    .build();
            int all = plan.getJobs().size();
            String next = plan.getSequence().get(plan.getPinnedCount()).getId();

            for (FlowShopChange change : List.of(FlowShopChange.pin(next), FlowShopChange.pinStarted(plan, 70))) {
                assertThat(times(change.applyTo(plan), all)).isEqualTo(times(plan, all));
            }
        }
    }

    @Test
    void noGroupIsRecordedWhereNoJobHasWaitedForNow() {
        FlowShopSchedule plan =
                Problems.fourJobs().sequence(List.of("A", "B", "C", "D")).build();
        for (int time = 0; time < 25; time++) {
            plan = FlowShopChange.advanceClock(plan, time).applyTo(plan);
        }

        assertThat(plan.getPinnedCount()).isEqualTo(4);
        assertThat(plan.getMachines()).allMatch(machine -> machine.getBreaks().isEmpty());
        assertThat(plan.getLine().getPinnedGroups()).isEmpty();
    }

    @Test
    void aSetupThatPausesOverABreakHasBegunBeforeIt() {
        FlowShopSchedule plan = FlowShopSchedule.builder()
                .addMachine(Machine.of("M").withSetup("a", "b", 4))
                .addBreak(Break.of(12, 30))
                .addJob(Job.of("A", 10).withFamily("a"))
                .addJob(Job.of("B", 10).withFamily("b"))
                .sequence(List.of("A", "B"))
                .build();

        assertThat(FlowShopChange.pinStarted(plan, 10).applyTo(plan).getPinnedCount())
                .isEqualTo(1);
        assertThat(FlowShopChange.pinStarted(plan, 11).applyTo(plan).getPinnedCount())
                .isEqualTo(2);
    }

    @Test
    void aRunningSolverFollowsTheClockAndABreakdownAndRefusesWhatDoesNotFit() throws Exception {
        var config = Algorithm.AUTO.toSolverConfig().withDaemon(true).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        BlockingQueue<FlowShopSchedule> published = new LinkedBlockingQueue<>();
        BlockingQueue<Exception> refusals = new LinkedBlockingQueue<>();
        FlowShopSchedule plan = Problems.fourJobs()
                .sequence(List.of("A", "B", "C", "D"))
                .now(10)
                .build();
        FlowShopChange advance = FlowShopChange.advanceClock(plan, 11);
        FlowShopChange breakdown =
                FlowShopChange.reportBreakdown(plan.getMachines().get(2).getId(), 19, 25);
        BigDecimal least =
                RuledProblems.optimum(breakdown.applyTo(advance.applyTo(plan))).value();
        try (SolverManager<FlowShopSchedule, Integer> manager = SolverManager.create(config)) {
            var solving = manager.solveAndListen(1, plan, published::add);
            published.take();

            solving.addProblemChange(advance);
            solving.addProblemChange(breakdown);
            FlowShopSchedule best;
            do {
                best = published.take();
            } while (best.getMachines().get(2).getBreaks().isEmpty()
                    || !HardSoftLongScore.ofSoft(-least.longValueExact()).equals(best.getScore()));
            assertThat(best.getPinnedCount()).isEqualTo(1);
            assertThat(times(best, 1)).isEqualTo(times(plan, 1));
            assertThat(best.getTimetable().getUtilizations().get(2).getClosedTimes())
                    .containsExactly(Break.of(19, 25));

            solving.addProblemChange(FlowShopChange.advanceClock(plan, 10).onRefusal(refusals::add));
            assertThat(refusals.take()).hasMessageContaining("cannot go back from 11 to 10");
            solving.addProblemChange(FlowShopChange.reportBreakdown("X", 1, 2).onRefusal(refusals::add));
            assertThat(refusals.take()).hasMessageContaining("no machine \"X\"");
            solving.terminateEarly();
        }
    }
}
