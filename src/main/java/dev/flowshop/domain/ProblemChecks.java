package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses a problem whose parts do not fit together. {@link SizeLimits} refuses one that is too large. */
final class ProblemChecks {
    private static final int MOST_JOBS_NAMED = 10;

    private ProblemChecks() {}

    static void checkMachines(List<Machine> machines) {
        if (machines.isEmpty()) {
            throw new IllegalArgumentException("The line has no machines. Add at least one.");
        }
        Ids.index(machines, Machine::getId, "machine");
    }

    static void checkTimeCounts(List<Job> jobs, int machineCount) {
        for (Job job : jobs) {
            if (job.getTimes().size() != machineCount) {
                throw new IllegalArgumentException("Job \"%s\" has %d times for %d machines. Give one per machine."
                        .formatted(job.getId(), job.getTimes().size(), machineCount));
            }
        }
    }

    static void checkCosts(Objective objective, Map<CostKind, BigDecimal> costs) {
        if (objective == Objective.COST && costs.values().stream().allMatch(price -> price.signum() == 0)) {
            throw new IllegalArgumentException("The objective cost needs costs above 0, such as makespan=1,setupTime=3."
                    + " The kinds are: flowtime, makespan, tardiness, lateJobs, setupTime.");
        }
    }

    /** Each id in an {@code after} must name a job, and no job may have to follow itself. */
    static void checkAfter(List<Job> jobs) {
        Map<String, Job> byId = Ids.index(jobs, Job::getId, "job");
        Map<String, List<Job>> followers = new HashMap<>();
        Map<Job, Integer> waitingFor = new LinkedHashMap<>();
        Deque<Job> ready = new ArrayDeque<>();
        for (Job job : jobs) {
            for (String id : job.getAfter()) {
                if (!byId.containsKey(id)) {
                    throw new IllegalArgumentException(
                            "Job \"%s\" must follow job \"%s\", which does not exist. Correct its after."
                                    .formatted(job, id));
                }
                followers.computeIfAbsent(id, key -> new ArrayList<>()).add(job);
                waitingFor.merge(job, 1, Integer::sum);
            }
            if (job.getAfter().isEmpty()) {
                ready.add(job);
            }
        }
        while (!ready.isEmpty()) {
            for (Job follower : followers.getOrDefault(ready.remove().getId(), List.of())) {
                if (waitingFor.compute(follower, (job, count) -> count == null || count == 1 ? null : count - 1)
                        == null) {
                    ready.add(follower);
                }
            }
        }
        if (!waitingFor.isEmpty()) {
            throw cycleAmong(waitingFor.keySet(), byId);
        }
    }

    /** Each of these jobs must follow another of them, so going back from any one leads into a cycle. */
    private static IllegalArgumentException cycleAmong(Set<Job> blocked, Map<String, Job> byId) {
        Set<Job> path = new LinkedHashSet<>();
        Job job = blocked.iterator().next();
        while (path.add(job)) {
            job = job.getAfter().stream()
                    .map(byId::get)
                    .filter(blocked::contains)
                    .findFirst()
                    .orElseThrow();
        }
        List<Job> visited = List.copyOf(path);
        List<Job> cycle = visited.subList(visited.indexOf(job), visited.size());
        String named =
                cycle.stream().limit(MOST_JOBS_NAMED).map("\"%s\""::formatted).collect(Collectors.joining(" after "));
        return new IllegalArgumentException(
                "The jobs' after fields form a cycle: %s%s after \"%s\". Remove one of them."
                        .formatted(named, cycle.size() > MOST_JOBS_NAMED ? " after ..." : "", job));
    }
}
