package dev.flowshop.search.plant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.PlantProblems;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Orders;
import dev.flowshop.search.Search;
import dev.flowshop.search.WorkerPool;
import dev.flowshop.search.construction.LineAssignment;
import dev.flowshop.search.exact.Enumeration;
import dev.flowshop.shop.Shop;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantSearchesTest {
    private static Search searchOf(FlowShopSchedule problem) {
        Shop shop = Schedules.shopOf(problem);
        return new Search(shop, Kernel.active().forShop(shop), Monitor.NONE);
    }

    private static List<Long> costs(Search search) {
        return List.of(search.bestHardCost(), search.bestSoftCost());
    }

    private static List<Long> leastCosts(FlowShopSchedule problem) {
        Search search = searchOf(problem);
        Enumeration.run(search);
        return costs(search);
    }

    private static FlowShopSchedule.Builder line(Random random, Objective objective, BlockingRule rule, int ovens) {
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder()
                .objective(objective)
                .addMachine(Machine.of("Spray").withBlocking(rule))
                .addMachine(Machine.of("Oven").withBlocking(rule).withStations(ovens))
                .addMachine(Machine.of("Pack"));
        for (int job = 0; job < 6; job++) {
            builder.addJob(
                    Job.of("J" + job, random.nextInt(1, 30), ovens * random.nextInt(1, 30), random.nextInt(1, 30))
                            .withWeight(random.nextInt(1, 4)));
        }
        return builder;
    }

    private static List<Long> annealed(FlowShopSchedule problem, WorkerPool pool) {
        Search search = searchOf(problem);
        int[] start = LineAssignment.byEarliestCompletion(
                search.shop(), Orders.identity(search.shop().jobCount()));
        new PlantAnnealing(search, pool, new SplittableRandom(1)).run(start, PlantAnnealing.Cooling.REHEAT, 8_000_000);
        return costs(search);
    }

    @ParameterizedTest
    @EnumSource(names = {"MAKESPAN", "FLOWTIME"})
    void aBeamThatDropsNothingFindsTheBestOrderOnTwoThreads(Objective objective) {
        var random = new Random(1);
        try (var pool = new WorkerPool(2)) {
            for (BlockingRule rule : List.of(BlockingRule.RSB, BlockingRule.RCB)) {
                FlowShopSchedule problem = line(random, objective, rule, 3).build();
                Search search = searchOf(problem);
                search.offer(search.newSequence(new StationBeam(search, pool, random).run(720, Long.MAX_VALUE)));
                assertThat(costs(search)).isEqualTo(leastCosts(problem));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MAKESPAN", "FLOWTIME"})
    void annealingFindsTheBestScheduleOfSmallPlantsOfEachKind(Objective objective) {
        var random = new Random(2);
        try (var pool = new WorkerPool(2)) {
            for (BlockingRule rule : List.of(BlockingRule.WB, BlockingRule.RSB)) {
                for (int ovens = 1; ovens <= 2; ovens++) {
                    FlowShopSchedule problem =
                            line(random, objective, rule, ovens).lines(2).build();
                    assertThat(annealed(problem, pool)).isEqualTo(leastCosts(problem));
                }
            }
        }
    }

    @Test
    void annealingFindsTheBestScheduleWithAllFeaturesMixed() {
        var random = new Random(3);
        List<FlowShopSchedule> problems = Stream.generate(() -> PlantProblems.random(random, 4, 5).toBuilder()
                        .pinnedCount(0)
                        .build())
                .filter(problem ->
                        problem.allowsOvertaking() || problem.getLines().size() > 1)
                .limit(30)
                .toList();
        for (FlowShopSchedule problem : problems) {
            assertThat(annealed(problem, WorkerPool.SINGLE_THREAD)).isEqualTo(leastCosts(problem));
        }
    }
}
