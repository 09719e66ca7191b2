package dev.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.test.api.solver.change.MockProblemChangeDirector;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.io.FlowShopFiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class FlowShopChangeTest {

    private static final Job E = Job.of("E", 1, 1, 1);

    private static FlowShopSchedule pinnedC() {
        return Problems.fourJobs()
                .sequence(List.of("C", "B", "A", "D"))
                .pinnedCount(1)
                .build();
    }

    private static FlowShopSchedule mocked(FlowShopSchedule working, FlowShopChange... changes) {
        for (FlowShopChange change : changes) {
            change.doChange(working, new MockProblemChangeDirector());
        }
        return working;
    }

    private static String order(FlowShopSchedule schedule) {
        return String.join("", Problems.ids(schedule.getSequence())) + schedule.getPinnedCount();
    }

    @Test
    void addingAndCancellingLeadToTheKnownOptima() {
        FlowShopSchedule working = mocked(pinnedC(), FlowShopChange.addJob(E));
        assertThat(Solving.solve(Algorithm.AUTO.toSolverConfig(), working).getValue())
                .isEqualTo("71");

        mocked(working, FlowShopChange.cancelJob("D"));
        assertThat(Solving.solve(Algorithm.AUTO.toSolverConfig(), working).getValue())
                .isEqualTo("49");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "VBIH", "DABC_RCT"})
    void aRunningSolverReachesThemToo(Algorithm algorithm) throws Exception {
        var config = algorithm.toSolverConfig().withDaemon(true).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        BlockingQueue<FlowShopSchedule> published = new LinkedBlockingQueue<>();
        try (SolverManager<FlowShopSchedule, Integer> manager = SolverManager.create(config)) {
            var job = manager.solveAndListen(
                    1, Problems.fourJobs().sequence(List.of("C")).pinnedCount(1).build(), published::add);
            published.take();

            job.addProblemChange(FlowShopChange.addJob(E)).get();
            await(published, 5, 71);
            job.addProblemChange(FlowShopChange.cancelJob("D")).get();
            await(published, 4, 49);
            job.terminateEarly();

            Solving.checkSolved(job.getFinalBestSolution(), job.getFinalBestSolution());
            assertThat(order(job.getFinalBestSolution()))
                    .startsWith("C")
                    .endsWith("1")
                    .doesNotContain("D");
            assertThat(job.getFinalBestSolution().getScore().softScore()).isEqualTo(-49);
        }
    }

    private static void await(BlockingQueue<FlowShopSchedule> published, int jobs, long flowtime)
            throws InterruptedException {
        FlowShopSchedule next;
        do {
            next = published.take();
        } while (next.getSequence().size() != jobs || next.getScore().softScore() != -flowtime);
    }

    @Test
    void anAddedJobGoesToItsBestFreePosition() {
        var random = new Random(3);
        for (int round = 0; round < 200; round++) {
            FlowShopSchedule all = Problems.mixed(7, 3, random);
            List<Job> others = all.getJobs().subList(0, 6);
            int pinned = random.nextInt(7);
            FlowShopSchedule before = all.toBuilder()
                    .jobs(others)
                    .sequence(Problems.ids(others))
                    .pinnedCount(pinned)
                    .build();
            HardSoftLongScore best = IntStream.rangeClosed(pinned, 6)
                    .mapToObj(position -> {
                        List<String> ids = new ArrayList<>(Problems.ids(others));
                        ids.add(position, "J6");
                        return Problems.score(all.toBuilder().sequence(ids).build());
                    })
                    .max(Comparator.naturalOrder())
                    .orElseThrow();

            FlowShopSchedule after = FlowShopChange.addJob(all.getJobs().get(6)).applyTo(before);

            assertThat(Problems.score(after)).isEqualTo(best);
            assertThat(after.getSequence().subList(0, pinned)).isEqualTo(others.subList(0, pinned));
        }
    }

    @Test
    void aJobCanJoinAnEmptyOrUnsolvedProblem() {
        assertThat(order(mocked(Problems.of(3).build(), FlowShopChange.addJob(E))))
                .isEqualTo("E0");
        assertThat(mocked(Problems.fourJobs().build(), FlowShopChange.addJob(E)).getJobs())
                .hasSize(5);
    }

    @Test
    void cancellingAPinnedJobPinsNoOther() {
        assertThat(order(mocked(pinnedC(), FlowShopChange.cancelJob("C")))).isEqualTo("BAD0");
        assertThat(order(mocked(pinnedC(), FlowShopChange.cancelJob("B")))).isEqualTo("CAD1");
    }

    @Test
    void aChangedJobKeepsItsPlaceAndItsOtherFields() {
        FlowShopSchedule changed = mocked(
                pinnedC(),
                FlowShopChange.changeJob("B", job -> job.withWeight(3)),
                FlowShopChange.changeDue("B", 9),
                FlowShopChange.changeTimes("B", 2, 2, 2));

        assertThat(order(changed)).isEqualTo("CBAD1");
        Job job = changed.getSequence().get(1);
        assertThat(job.getTimes() + " " + job.getDue() + " " + job.getWeight()).isEqualTo("[2, 2, 2] 9 3");
    }

    @Test
    void pinningFollowsWhatHappenedOnTheLine() {
        // It starts C at 0, D at 6, A at 8 and B at 12.
        FlowShopSchedule plan =
                Problems.fourJobs().sequence(List.of("C", "D", "A", "B")).build();

        assertThat(order(mocked(pinnedC(), FlowShopChange.pin("C", "D")))).isEqualTo("CDBA2");
        assertThat(order(mocked(pinnedC(), FlowShopChange.pinStarted(plan, 8)))).isEqualTo("CDBA2");
        assertThat(order(mocked(pinnedC(), FlowShopChange.pinStarted(plan, 9)))).isEqualTo("CDAB3");
        assertThat(order(mocked(pinnedC(), FlowShopChange.cancelJob("D"), FlowShopChange.pinStarted(plan, 9))))
                .isEqualTo("CAB2");
    }

    @Test
    void aJobWhoseSetupHasBegunHasStarted() {
        FlowShopSchedule plan = FlowShopSchedule.builder()
                .addMachine(Machine.of("M").withSetup("a", "b", 10))
                .addJob(Job.of("A", 10).withFamily("a"))
                .addJob(Job.of("B", 10).withFamily("b"))
                .sequence(List.of("A", "B"))
                .build();

        assertThat(order(FlowShopChange.pinStarted(plan, 10).applyTo(plan))).isEqualTo("AB1");
        assertThat(order(FlowShopChange.pinStarted(plan, 15).applyTo(plan))).isEqualTo("AB2");
    }

    static Stream<Arguments> misfits() {
        return Stream.of(
                Arguments.of(FlowShopChange.addJob(Job.of("A", 1, 1, 1)), "Two jobs have the id \"A\""),
                Arguments.of(FlowShopChange.changeTimes("A", 1, 1), "Job \"A\" has 2 times for 3 machines"),
                Arguments.of(FlowShopChange.changeTimes("A", 1, -1, 1), "is negative"),
                Arguments.of(FlowShopChange.changeJob("A", job -> E), "cannot become \"E\""),
                Arguments.of(FlowShopChange.cancelJob("X"), "There is no job \"X\""),
                Arguments.of(FlowShopChange.pin("A", "X"), "There is no job \"X\""));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void aChangeThatDoesNotFitSaysWhyAndChangesNothing(FlowShopChange change, String reason) {
        FlowShopSchedule working = pinnedC();
        List<String> heard = new ArrayList<>();

        assertThatThrownBy(() -> mocked(working, change))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
        mocked(working, change.onRefusal(refusal -> heard.add(refusal.getMessage())));

        assertThat(heard).singleElement().asString().contains(reason);
        assertThat(FlowShopFiles.toJson(working, null)).isEqualTo(FlowShopFiles.toJson(pinnedC(), null));
    }

    @Test
    void aChangeLeavesEarlierSchedulesAloneAndMayBringDecimals() {
        FlowShopSchedule problem = pinnedC();
        var solver = Solving.solver(Algorithm.AUTO.toSolverConfig().withEnvironmentMode(EnvironmentMode.FULL_ASSERT));
        Map<FlowShopSchedule, List<Job>> heard = new IdentityHashMap<>();
        solver.addEventListener(event -> {
            if (heard.isEmpty()) {
                solver.addProblemChange(FlowShopChange.addJob(E.withRelease(new BigDecimal("0.25"))));
            }
            heard.put(
                    event.getNewBestSolution(),
                    List.copyOf(event.getNewBestSolution().getJobs()));
        });

        FlowShopSchedule solved = solver.solve(problem);

        assertThat(solved.getScore().softScore()).isEqualTo(-7075);
        assertThat(problem.getJobs()).hasSize(4);
        heard.forEach((schedule, jobs) -> assertThat(schedule.getJobs()).isEqualTo(jobs));
    }
}
