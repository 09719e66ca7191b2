package dev.flowshop.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.Problems;
import dev.flowshop.kernel.SlowShop;
import dev.flowshop.shop.Criterion;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LowerBoundTest {
    @Test
    void noOrderBeatsTheBoundBehindAnyPins() {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            SlowShop slow = SlowShop.random(random, 2, 6, 0.5);
            int[] pinned = Arrays.copyOf(SlowShop.array(slow.shuffledJobs(random)), random.nextInt(3));
            SlowShop.Value best = slow.optimum(pinned);

            BigDecimal bound = Problems.of(slow)
                    .sequence(IntStream.of(pinned).mapToObj(job -> "J" + job).toList())
                    .pinnedCount(pinned.length)
                    .build()
                    .getLowerBound();

            assertThat(bound.longValueExact())
                    .as("trial %d", trial)
                    .isLessThanOrEqualTo(slow.criterion() == Criterion.TARDINESS ? best.tardiness() : best.rest());
        }
    }

    @Test
    void theBoundCountsTheTimeThatBlockingLoses() {
        // Each machine has 12 of work, but only one short operation can overlap each of the long ones.
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .objective(Objective.MAKESPAN)
                .addMachine(Machine.of("Saw"))
                .addMachine(Machine.of("Drill"))
                .jobs(List.of(Job.of("A", 10, 10), Job.of("B", 1, 1), Job.of("C", 1, 1)))
                .build();

        assertThat(schedule.getLowerBound()).isEqualTo("22");
    }

    @Test
    void weightsFollowSmithsRule() {
        assertThat(bound(Objective.FLOWTIME, Job.of("A", 1), Job.of("B", 4).withWeight(10)))
                .isEqualTo("45");
    }

    @Test
    void lateReleasesQueueUp() {
        assertThat(bound(
                        Objective.MAKESPAN,
                        Job.of("A", 1),
                        Job.of("B", 4).withRelease(20),
                        Job.of("C", 3).withRelease(20)))
                .isEqualTo("27");
    }

    @Test
    void everyFamilyButOneIsChangedTo() {
        assertThat(bound(
                        Objective.MAKESPAN,
                        Job.of("A", 1).withFamily("oak"),
                        Job.of("B", 1).withFamily("oak"),
                        Job.of("C", 1).withFamily("pine"),
                        Job.of("D", 1).withFamily("pine")))
                .isEqualTo("9");
    }

    @Test
    void jobsThatAreDueTogetherMakeEachOtherLate() {
        assertThat(bound(
                        Objective.TARDINESS,
                        Job.of("A", 5).withDue(5),
                        Job.of("B", 5).withDue(5),
                        Job.of("C", 2)))
                .isEqualTo("5");
    }

    /** On one machine, where each of these bounds is the optimum. */
    private static BigDecimal bound(Objective objective, Job... jobs) {
        return FlowShopSchedule.builder()
                .objective(objective)
                .addMachine(Machine.of("Saw").withSetup("oak", "pine", 5).withSetup("pine", "oak", 7))
                .jobs(Arrays.asList(jobs))
                .build()
                .getLowerBound();
    }
}
