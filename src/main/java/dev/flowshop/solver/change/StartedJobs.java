package dev.flowshop.solver.change;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.Timing;
import dev.flowshop.shop.station.Dispatcher;
import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WorkingCalendar;
import dev.flowshop.solver.internal.NumberedJobs;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What one line of a plan has begun before a time. An operation begins with its setup. */
final class StartedJobs {
    private final Shop shop;
    private final int[] order;
    private final long time;

    /** By station, or by machine if there are none. Empty if all always work. */
    private final List<TimeRules.OfMachine> rules;

    private final List<Begun> begun;

    private record Begun(int job, int station, long setup, long start) {}

    StartedJobs(FlowShopSchedule plan, int line, BigDecimal before) {
        NumberedJobs<Job> jobs = NumberedJobs.of(plan, plan.getJobs());
        Plant plant = jobs.shop().plant();
        shop = plant == null ? jobs.shop() : plant.line(line);
        order = jobs.numbers(plan.getLines().get(line).getSequence());
        time = before.movePointRight(plan.getTimeDecimals())
                .max(BigDecimal.ZERO)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        Stations stations = shop.stations();
        rules = stations == null
                ? shop.timeRules().machines()
                : stations.layout().timeRules();
        begun = stations == null ? inSequence() : dispatched(stations, order.length);
    }

    private List<Begun> inSequence() {
        List<Begun> operations = new ArrayList<>();
        var timing = new Timing(shop);
        long[] free = shop.initialFreeTimes();
        int previous = Shop.NO_JOB;
        for (int job : order) {
            timing.append(free, 0, previous, job, free, 0);
            for (int machine = 0; machine < shop.layout().realMachineCount(); machine++) {
                int k = shop.layout().indexOf(machine);
                addIfBegun(new Begun(job, machine, shop.setup(previous, job, k), timing.start(k)), operations);
            }
            previous = job;
        }
        return operations;
    }

    /** As if the line had only its first {@code count} jobs. */
    private List<Begun> dispatched(Stations stations, int count) {
        List<Begun> operations = new ArrayList<>();
        Dispatcher dispatcher = stations.newDispatcher(new Dispatcher.Listener() {
            @Override
            public void completed(int job, long completion) {}

            @Override
            public void started(int job, int station, long setup, long start, long end) {
                addIfBegun(new Begun(job, station, setup, start), operations);
            }
        });
        IntStream.of(order).limit(count).forEach(dispatcher::enter);
        dispatcher.drain();
        return operations;
    }

    /** A setup begins at the last moment that leaves it its working time before the operation. */
    private void addIfBegun(Begun operation, List<Begun> operations) {
        WorkingCalendar calendar = rules.isEmpty()
                ? WorkingCalendar.ALWAYS
                : rules.get(operation.station()).calendar();
        long begin = operation.setup() == 0
                ? operation.start()
                : calendar.startOf(calendar.worked(operation.start()) - operation.setup());
        if (begin < time) {
            operations.add(operation);
        }
    }

    /** The number of jobs up to the last that has begun on the first machine that it visits. */
    int countEntered() {
        Stations stations = shop.stations();
        return countUpToLast(operation -> stations == null
                ? operation.station() == 0
                : stations.layout().machineOf(operation.station()) == stations.nextMachine(operation.job(), 0));
    }

    /**
     * A number of jobs, from {@code least} on, that begin the same operations before the time without the jobs behind
     * them. That is at least up to the last job that has begun. It is more if a later job has already been given a
     * station that an earlier one would otherwise take. All jobs always do, so the search for the number ends.
     */
    int countThatKeepsThePast(int least) {
        int count = Math.max(least, countUpToLast(operation -> true));
        Stations stations = shop.stations();
        if (stations == null) {
            return count;
        }
        Set<Begun> past = Set.copyOf(begun);
        while (count < order.length && !past.equals(Set.copyOf(dispatched(stations, count)))) {
            count++;
        }
        return count;
    }

    private int countUpToLast(Predicate<Begun> counts) {
        var jobs = new BitSet();
        begun.stream().filter(counts).forEach(operation -> jobs.set(operation.job()));
        int count = order.length;
        while (count > 0 && !jobs.get(order[count - 1])) {
            count--;
        }
        return count;
    }
}
