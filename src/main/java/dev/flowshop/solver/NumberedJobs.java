package dev.flowshop.solver;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.kernel.Shop;
import dev.flowshop.search.Orders;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Translates between a schedule's jobs and the numbers of a kernel shop. */
final class NumberedJobs {
    private final Shop shop;
    private final List<Job> jobs;
    private final IdentityHashMap<Job, Integer> numbers;

    private NumberedJobs(Shop shop, List<Job> jobs) {
        this.shop = shop;
        this.jobs = jobs;
        numbers = new IdentityHashMap<>(2 * jobs.size());
        for (int number = 0; number < jobs.size(); number++) {
            numbers.put(jobs.get(number), number);
        }
    }

    static NumberedJobs allOf(FlowShopSchedule schedule) {
        return new NumberedJobs(Shops.of(schedule), List.copyOf(schedule.getJobs()));
    }

    /** The jobs that may move. The pinned ones become the shop's first row, so no algorithm has to know of pins. */
    static NumberedJobs unpinnedOf(FlowShopSchedule schedule) {
        NumberedJobs all = allOf(schedule);
        int[] pinned =
                all.numbers(schedule.getSequence().subList(0, schedule.getLine().getPinnedCount()));
        int[] free = Orders.missingFrom(pinned, all.jobs.size());
        return new NumberedJobs(all.shop.after(pinned, free), all.jobs(free, 0, free.length));
    }

    Shop shop() {
        return shop;
    }

    int number(Job job) {
        Integer number = numbers.get(job);
        if (number == null) {
            throw new IllegalStateException(
                    "Job \"%s\" is in the sequence, but that instance is not among the schedule's jobs."
                            .formatted(job));
        }
        return number;
    }

    int[] numbers(List<Job> someJobs) {
        int[] order = new int[someJobs.size()];
        Arrays.setAll(order, i -> number(someJobs.get(i)));
        return order;
    }

    List<Job> jobs(int[] order, int from, int to) {
        var result = new Job[to - from];
        Arrays.setAll(result, i -> jobs.get(order[from + i]));
        return Arrays.asList(result);
    }
}
