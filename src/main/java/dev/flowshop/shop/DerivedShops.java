package dev.flowshop.shop;

import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WorkingCalendar;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes the shops that searches work on from the shop of a whole problem. {@link Shop} describes each. */
final class DerivedShops {
    private DerivedShops() {}

    static Shop after(Shop shop, int[] done, int[] remaining) {
        ShopData data = shop.data();
        long[] free = shop.initialFreeTimes();
        var timing = new Timing(shop);
        int last = Shop.NO_JOB;
        for (int job : done) {
            timing.append(free, 0, last, job, free, 0);
            last = job;
        }
        Arrays.setAll(free, k -> Math.max(free[k], data.now));
        int machines = shop.machineCount();
        data.times = new long[remaining.length * machines];
        for (int i = 0; i < remaining.length; i++) {
            System.arraycopy(shop.times(), remaining[i] * machines, data.times, i * machines, machines);
        }
        data.initialFreeTimes = free;
        data.setups = shop.setups().after(last, remaining);
        data.jobCosts = shop.jobCosts().of(remaining);
        data.timeRules = shop.timeRules()
                .from(IntStream.range(0, shop.layout().realMachineCount())
                        .mapToLong(real -> free[shop.layout().indexOf(real)])
                        .min()
                        .orElseThrow());
        data.now = 0;
        data.notBefore = new long[0];
        data.stations = data.stations == null ? null : data.stations.after(done, remaining);
        data.costModel = data.costModel == null ? null : data.costModel.withTerms(term -> term.after(done, remaining));
        return new Shop(data);
    }

    /** The last completion of some jobs, or 0 for none. */
    static long makespan(Shop shop, int[] order) {
        Stations stations = shop.stations();
        if (stations != null) {
            Dispatcher dispatcher = stations.newDispatcher((job, time) -> {});
            IntStream.of(order).forEach(dispatcher::enter);
            dispatcher.drain();
            return dispatcher.makespan();
        }
        long[] free = shop.initialFreeTimes();
        var timing = new Timing(shop);
        long completion = 0;
        for (int position = 0; position < order.length; position++) {
            completion =
                    timing.append(free, 0, position == 0 ? Shop.NO_JOB : order[position - 1], order[position], free, 0);
        }
        return completion;
    }

    static Shop withUnlimitedBuffers(Shop shop, int leastPlaces) {
        ShopData data = shop.data();
        LineLayout layout = shop.layout();
        data.layout = layout.withUnlimitedBuffers(leastPlaces);
        data.times = layout.project(data.times, data.layout);
        data.setups = data.setups.project(layout, data.layout);
        data.initialFreeTimes = layout.project(data.initialFreeTimes, data.layout);
        return new Shop(data);
    }

    static Shop inWorkingTime(Shop shop) {
        WorkingCalendar clock = bottleneckCalendar(shop);
        LongUnaryOperator worked = clock::worked;
        ShopData data = shop.data();
        data.initialFreeTimes = JobCosts.onClock(data.initialFreeTimes, worked);
        if (shop.timeRules().isOnlyAClock()) {
            data.timeRules = TimeRules.NONE;
            long latest = LongStream.concat(
                            LongStream.of(data.initialFreeTimes),
                            LongStream.of(shop.jobCosts().releases()).map(worked))
                    .max()
                    .orElseThrow();
            data.horizon = latest
                    + LongStream.of(data.times).sum()
                    + shop.jobCount() * shop.setups().longest();
        } else {
            data.timeRules = new TimeRules(shop.timeRules().machines(), Optional.of(clock));
            data.horizon = clock.worked(shop.horizon());
        }
        data.jobCosts = shop.jobCosts().onClock(worked, data.horizon);
        data.costModel = data.costModel == null ? null : data.costModel.withTerms(term -> term.onClock(worked));
        return new Shop(data);
    }

    /** Of the machine that would be done last, if it never waited for a job. */
    private static WorkingCalendar bottleneckCalendar(Shop shop) {
        List<TimeRules.OfMachine> machines = shop.timeRules().machines();
        long[] free = shop.initialFreeTimes();
        return IntStream.range(0, machines.size())
                .boxed()
                .max(Comparator.comparingLong(real -> {
                    int k = shop.layout().indexOf(real);
                    WorkingCalendar calendar = machines.get(real).calendar();
                    return calendar.endOf(calendar.worked(free[k])
                            + IntStream.range(0, shop.jobCount())
                                    .mapToLong(job -> shop.time(job, k))
                                    .sum());
                }))
                .map(real -> machines.get(real).calendar())
                .orElseThrow();
    }
}
