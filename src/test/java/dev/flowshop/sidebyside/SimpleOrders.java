package dev.flowshop.sidebyside;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Orders that a planner could make in a spreadsheet. */
final class SimpleOrders {
    private static final List<Comparator<Job>> RULES = List.of(
            Comparator.comparing(Job::getRelease),
            Comparator.comparing(Job::getDue, Comparator.nullsLast(Comparator.naturalOrder())));

    private SimpleOrders() {}

    /** The best order by release or due date, with the jobs of each 1, 2, 4, ... in a row grouped by family. */
    static FlowShopSchedule best(FlowShopSchedule problem) {
        List<FlowShopSchedule> candidates = new ArrayList<>();
        for (Comparator<Job> rule : RULES) {
            List<Job> sorted = problem.getJobs().stream().sorted(rule).toList();
            for (int batch = 1; batch < 2 * sorted.size(); batch *= 2) {
                candidates.add(inOrder(problem, grouped(sorted, batch)));
            }
        }
        return candidates.stream()
                .min(Comparator.comparing(FlowShopSchedule::getValue))
                .orElse(problem);
    }

    /** The better of two orders: the jobs as they are listed, and by their total time. */
    static FlowShopSchedule givenOrShortestFirst(FlowShopSchedule problem) {
        List<Job> shortestFirst = problem.getJobs().stream()
                .sorted(Comparator.comparing(job -> job.getTimes().stream().reduce(BigDecimal.ZERO, BigDecimal::add)))
                .toList();
        return Stream.of(problem.getJobs(), shortestFirst)
                .map(order -> inOrder(problem, order))
                .min(Comparator.comparing(FlowShopSchedule::getValue))
                .orElseThrow();
    }

    static FlowShopSchedule inOrder(FlowShopSchedule problem, List<Job> jobs) {
        return problem.toBuilder()
                .sequence(jobs.stream().map(Job::getId).toList())
                .build();
    }

    private static List<Job> grouped(List<Job> jobs, int batch) {
        List<Job> order = new ArrayList<>();
        for (int from = 0; from < jobs.size(); from += batch) {
            Map<String, List<Job>> families = new LinkedHashMap<>();
            for (Job job : jobs.subList(from, Math.min(jobs.size(), from + batch))) {
                families.computeIfAbsent(job.getFamily(), family -> new ArrayList<>())
                        .add(job);
            }
            families.values().forEach(order::addAll);
        }
        return order;
    }
}
