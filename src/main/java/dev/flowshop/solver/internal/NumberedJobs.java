package dev.flowshop.solver.internal;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.search.Orders;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Translates between the values of a list variable and the job numbers of a {@link Shop}. */
public final class NumberedJobs<T> {

    private final Shop shop;
    private final List<T> jobs;
    private final IdentityHashMap<T, Integer> numbers;

    private NumberedJobs(Shop shop, List<T> jobs) {
        this.shop = shop;
        this.jobs = jobs;
        numbers = new IdentityHashMap<>(2 * jobs.size());
        for (int number = 0; number < jobs.size(); number++) {
            numbers.put(jobs.get(number), number);
        }
    }

    /** Value i stands for job i of the schedule. */
    public static <T> NumberedJobs<T> of(FlowShopSchedule schedule, List<T> values) {
        return new NumberedJobs<>(Schedules.shopOf(schedule), List.copyOf(values));
    }

    /**
     * The jobs that are not pinned, numbered anew. Their shop starts from the free times after the pinned jobs, so no
     * algorithm has to know about pins.
     */
    public NumberedJobs<T> after(List<T> pinnedJobs) {
        return afterOnLines(List.of(pinnedJobs));
    }

    /** As {@link #after}, given the pinned jobs of each line. */
    public NumberedJobs<T> afterOnLines(List<List<T>> pinnedJobs) {
        int[][] pinned = pinnedJobs.stream().map(this::numbers).toArray(int[][]::new);
        int[] free =
                Orders.missingFrom(Stream.of(pinned).flatMapToInt(IntStream::of).toArray(), jobs.size());
        Plant plant = shop.plant();
        return new NumberedJobs<>(
                plant == null
                        ? shop.after(pinned[0], free)
                        : plant.after(pinned, free).toShop(),
                jobs(free, 0, free.length));
    }

    /** One order for the sequences of all lines, with a {@link Plant}'s separators if there are several. */
    public int[] join(List<List<T>> sequences) {
        Plant plant = shop.plant();
        return plant == null
                ? numbers(sequences.get(0))
                : plant.join(sequences.stream().map(this::numbers).toArray(int[][]::new));
    }

    /** The sequence of each line in an order. */
    public List<List<T>> split(int[] order) {
        Plant plant = shop.plant();
        return (plant == null ? Stream.of(order) : Stream.of(plant.split(order)))
                .map(line -> jobs(line, 0, line.length))
                .toList();
    }

    public Shop shop() {
        return shop;
    }

    public int number(T job) {
        Integer known = numbers.get(job);
        // A value such as a string may equal one of the jobs without being the same instance.
        int number = known == null ? jobs.indexOf(job) : known;
        if (number < 0) {
            throw new IllegalStateException(
                    "Job \"%s\" is in the sequence, but that instance is not among the schedule's jobs."
                            .formatted(job));
        }
        return number;
    }

    public int[] numbers(List<T> someJobs) {
        int[] order = new int[someJobs.size()];
        Arrays.setAll(order, i -> number(someJobs.get(i)));
        return order;
    }

    /** The values for {@code order[from]} up to, but not including, {@code order[to]}. Separators have none. */
    public List<T> jobs(int[] order, int from, int to) {
        List<T> result = new ArrayList<>(to - from);
        for (int i = from; i < to; i++) {
            if (order[i] < jobs.size()) {
                result.add(jobs.get(order[i]));
            }
        }
        return result;
    }
}
