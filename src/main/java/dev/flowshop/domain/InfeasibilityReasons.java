package dev.flowshop.domain;

import dev.flowshop.bound.LatestEndProofs;
import dev.flowshop.bound.PinnedStart;
import dev.flowshop.bound.PlantBound;
import dev.flowshop.bound.SuccessionProofs;
import dev.flowshop.cost.PairTable;
import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.JobCosts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for quick proofs that no sequence with a schedule's pinned jobs keeps all rules, and says each in words. */
final class InfeasibilityReasons {
    private static final int MOST_JOBS_NAMED = 10;

    private final FlowShopSchedule schedule;
    private final List<Job> jobs;
    private final List<Job> pinned;
    private final Set<String> pinnedIds;

    private final int timeDecimals;

    /** By job number, the jobs that it must follow. */
    private final int[][] after;

    InfeasibilityReasons(FlowShopSchedule schedule) {
        this.schedule = schedule;

        jobs = schedule.getJobs();
        pinned = schedule.getLines().stream()
                .flatMap(InfeasibilityReasons::pinnedOn)
                .toList();
        pinnedIds = pinned.stream().map(Job::getId).collect(Collectors.toSet());
        timeDecimals = schedule.getTimeDecimals();
        after = NumericProblem.after(jobs);
    }

    private static Stream<Job> pinnedOn(ProductionLine line) {
        return line.getSequence().stream().limit(line.getPinnedCount());
    }

    List<String> onPlainLine(PinnedStart start) {
        return Stream.of(ofPinnedJobs(), ofLatestEnds(start), ofForbiddenPairs(start))
                .flatMap(List::stream)
                .toList();
    }

    /** The other proofs assume that all jobs share each machine, in one order. */
    List<String> inPlant(PlantBound bound) {
        return Stream.of(ofPinnedJobs(), ofLateJobs(bound), ofLinkedJobs())
                .flatMap(List::stream)
                .toList();
    }

    private List<String> ofLateJobs(PlantBound bound) {
        List<String> reasons = new ArrayList<>();
        for (int job = 0; job < jobs.size(); job++) {
            BigDecimal latestEnd = jobs.get(job).getLatestEnd();
            long completion = bound.earliestCompletion(job);
            if (isOpen(job) && latestEnd != null && completion > Amounts.units(latestEnd, timeDecimals)) {
                reasons.add(describeLate(job, completion, List.of()));
            }
        }
        return reasons;
    }

    /** Jobs that are linked by after, directly or through others, need one line. A pinned job has only its own. */
    private List<String> ofLinkedJobs() {
        Map<Job, ProductionLine> pinnedLines = new HashMap<>();
        schedule.getLines().forEach(line -> pinnedOn(line).forEach(job -> pinnedLines.put(job, line)));
        List<String> reasons = new ArrayList<>();
        for (List<Integer> linked : linkedSets()) {
            boolean shareALine = schedule.getLines().stream()
                    .anyMatch(line -> linked.stream()
                            .map(jobs::get)
                            .allMatch(job -> job.mayUseLine(line.getId())
                                    && pinnedLines.getOrDefault(job, line).equals(line)));
            if (!shareALine) {
                reasons.add("The rule after keeps %s on one line, but their lines%s leave none for all of them."
                        .formatted(named(linked), linked.stream().allMatch(this::isOpen) ? "" : " and pins"));
            }
        }
        return reasons;
    }

    private Collection<List<Integer>> linkedSets() {
        int[] parents = IntStream.range(0, after.length).toArray();
        for (int job = 0; job < after.length; job++) {
            for (int earlier : after[job]) {
                int root = root(parents, earlier);
                parents[root(parents, job)] = root;
            }
        }
        return IntStream.range(0, after.length)
                .boxed()
                .collect(Collectors.groupingBy(job -> root(parents, job), TreeMap::new, Collectors.toList()))
                .values();
    }

    private static int root(int[] parents, int job) {
        int node = job;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    private List<String> ofPinnedJobs() {
        FlowShopSchedule.Builder onlyPinned = schedule.toBuilder();
        schedule.getLines()
                .forEach(line -> onlyPinned.sequence(
                        line.getId(), pinnedOn(line).map(Job::getId).toList()));
        List<String> reasons = new ArrayList<>();
        for (Violation violation : onlyPinned.build().getTimetable().getViolations()) {
            reasons.add("The pinned jobs break the rule %s. %s"
                    .formatted(violation.getRule().getId(), violation));
        }
        if (schedule.allowsOvertaking()) {
            // An open job may start before a pinned one, on another station.
            return reasons;
        }
        for (Job job : pinned) {
            job.getAfter().stream()
                    .filter(id -> !pinnedIds.contains(id))
                    .forEach(id ->
                            reasons.add("Job \"%s\" is pinned, so it cannot run after job \"%s\", which is not pinned."
                                    .formatted(job, id)));
        }
        return reasons;
    }

    private List<String> ofLatestEnds(PinnedStart start) {
        if (jobs.stream().allMatch(job -> job.getLatestEnd() == null)) {
            return List.of();
        }
        long[] latestEnds = jobs.stream()
                .map(Job::getLatestEnd)
                .mapToLong(end -> end == null ? JobCosts.NEVER_DUE : Amounts.units(end, timeDecimals))
                .toArray();
        var proofs = new LatestEndProofs(start, latestEnds, after);
        List<String> late = proofs.lateJobs().stream().map(this::describe).toList();
        return late.isEmpty() ? proofs.overload().map(this::describe).stream().toList() : late;
    }

    private String describe(LatestEndProofs.LateJob late) {
        return describeLate(
                late.job(),
                late.earliestCompletion(),
                IntStream.of(after[late.job()]).filter(this::isOpen).boxed().toList());
    }

    private String describeLate(int number, long earliestCompletion, List<Integer> earlier) {
        Job job = jobs.get(number);
        return "Job \"%s\" cannot keep its latestEnd of %s: it ends at %s at the earliest%s."
                .formatted(
                        job,
                        Objects.requireNonNull(job.getLatestEnd()).toPlainString(),
                        time(earliestCompletion),
                        earlier.isEmpty() ? "" : ", since it must run after " + named(earlier));
    }

    private String describe(LatestEndProofs.Overload overload) {
        boolean inherited =
                overload.jobs().stream().anyMatch(job -> jobs.get(job).getLatestEnd() == null);
        return "Machine \"%s\" lacks a time of at least %s to run %s soon enough for every latestEnd%s."
                .formatted(
                        schedule.getMachines().get(overload.machine()).getId(),
                        time(overload.shortfall()),
                        named(overload.jobs()),
                        inherited ? ", counting those of the jobs that must run after them" : "");
    }

    private List<String> ofForbiddenPairs(PinnedStart start) {
        if (schedule.getForbidden().isEmpty()) {
            return List.of();
        }
        PairTable table = new CostConversion(schedule).forbiddenPairs();
        var proofs = new SuccessionProofs(
                start, job -> (Integer) table.dataOf(job), (first, second) -> table.cost(first, second, 1) > 0);
        return proofs.find(after).map(this::describe).stream().toList();
    }

    private String describe(SuccessionProofs.Obstacle obstacle) {
        String these = named(obstacle.jobs());
        String others = named(obstacle.others());
        return switch (obstacle.kind()) {
            case NO_WAY_TO ->
                "The forbidden pairs leave no way to run %s after %s, directly or with jobs between them."
                        .formatted(these, others);
            case NO_WAY_BETWEEN ->
                "The forbidden pairs leave no way to run %s either before or after %s.".formatted(these, others);
            case TOO_FEW_BEFORE ->
                "The forbidden pairs allow too few jobs directly before %s: %s."
                        .formatted(these, obstacle.others().isEmpty() ? "none" : "only " + others);
            case TOO_FEW_BETWEEN ->
                "The forbidden pairs need %d jobs to separate %s, but only %s can do that."
                        .formatted(obstacle.jobs().size() - 1, these, others);
        };
    }

    private boolean isOpen(int job) {
        return !pinnedIds.contains(jobs.get(job).getId());
    }

    private String named(List<Integer> numbers) {
        String first = numbers.stream()
                .limit(MOST_JOBS_NAMED)
                .map(job -> "\"%s\"".formatted(jobs.get(job)))
                .collect(Collectors.joining(", "));
        int more = numbers.size() - MOST_JOBS_NAMED;
        return (numbers.size() == 1 ? "job " : "jobs ") + first + (more > 0 ? " and %d more".formatted(more) : "");
    }

    private String time(long units) {
        return Amounts.plain(BigDecimal.valueOf(units, timeDecimals)).toPlainString();
    }
}
