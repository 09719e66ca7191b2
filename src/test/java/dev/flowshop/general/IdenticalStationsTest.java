package dev.flowshop.general;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.search.Orders;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.StageDispatcher;
import dev.flowshop.shop.station.Stations;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class IdenticalStationsTest {
    private static Shop line(Random random, boolean blocks) {
        int machines = random.nextInt(1, 6);
        int longest = random.nextBoolean() ? 3 : 40;
        int latestRelease = 1;
        FlowShopSchedule.Builder builder = FlowShopSchedule.builder();
        for (int k = 0; k < machines; k++) {
            int stations = k == machines / 2 ? random.nextInt(2, 7) : random.nextInt(1, 4);
            latestRelease = k == 0 && stations == 1 ? 5 * longest : latestRelease;
            builder.addMachine(Machine.of("M" + k)
                    .withStations(stations)
                    .withAvailableFrom(stations == 1 && blocks ? random.nextInt(9) : 0)
                    .withBlocking(blocks && random.nextInt(4) > 0 ? BlockingRule.RSB : BlockingRule.WB));
        }
        for (int job = random.nextInt(1, 20); job > 0; job--) {
            builder.addJob(Job.of("J" + job, random.longs(machines, 1, longest).toArray())
                    .withRelease(random.nextInt(latestRelease)));
        }
        return Schedules.shopOf(builder.build());
    }

    private static void shuffleFrom(int from, int[] order, Random random) {
        for (int position = from; position < order.length; position++) {
            Orders.swap(order, position, random.nextInt(from, position + 1));
        }
    }

    private static long[] completions(Function<Dispatcher.Listener, Dispatcher> rule, int[] order, int count) {
        long[] completions = new long[order.length];
        Dispatcher dispatcher = rule.apply((job, time) -> completions[job] = time);
        IntStream.of(order).limit(count).forEach(dispatcher::enter);
        dispatcher.drain();
        assertThat(dispatcher.makespan())
                .isEqualTo(LongStream.of(completions).max().orElseThrow());
        return completions;
    }

    @Test
    void theRecurrenceGivesTheCompletionsOfTheGeneralDispatcher() {
        var random = new Random(1);
        for (int i = 0; i < 500; i++) {
            Shop shop = line(random, true);
            Stations line = shop.stations();
            int[] order = Orders.identity(shop.jobCount());
            shuffleFrom(0, order, random);
            int count = random.nextInt(order.length + 1);
            assertThat(line.newCompletionDispatcher((job, time) -> {})
                            .getClass()
                            .getSimpleName())
                    .isEqualTo("RecurrenceDispatcher");
            assertThat(completions(line::newCompletionDispatcher, order, count))
                    .isEqualTo(completions(line::newDispatcher, order, count));
        }
    }

    @Test
    void dispatchingStageByStageFromAChangeGivesTheCompletionsOfTheGeneralDispatcher() {
        var random = new Random(2);
        for (int i = 0; i < 200; i++) {
            Shop shop = line(random, false);
            assertThat(StageDispatcher.supports(shop.stations())).isTrue();
            var dispatcher = new StageDispatcher(shop.stations());
            int[] base = Orders.identity(shop.jobCount());
            int baseCount = 0;
            for (int change = 0; change < 20; change++) {
                int[] order = base.clone();
                int from = random.nextInt(baseCount + 1);
                int count = random.nextInt(from, order.length + 1);
                shuffleFrom(from, order, random);
                dispatcher.dispatch(order, count, from);
                long[] completions = new long[order.length];
                dispatcher.reportCompletions(order, (job, time) -> completions[job] = time);
                assertThat(completions).isEqualTo(completions(shop.stations()::newDispatcher, order, count));
                assertThat(dispatcher.makespan())
                        .isEqualTo(LongStream.of(completions).max().orElseThrow());
                if (random.nextBoolean()) {
                    dispatcher.accept();
                    base = order;
                    baseCount = count;
                }
            }
        }
    }
}
