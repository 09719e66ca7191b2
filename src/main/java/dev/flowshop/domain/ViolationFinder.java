package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the hard rules that a timetable breaks. Rules about a job with no position are not judged. */
final class ViolationFinder {
    private final List<LineTimetable> lines;
    private final Set<FamilyPair> forbidden;

    /** By job, the jobs that it directly follows somewhere although their families forbid it. */
    private final Map<Job, Set<Job>> forbiddenBefore = new HashMap<>();

    private final Map<Job, Map<Machine, BigDecimal>> starts = new HashMap<>();

    /** By job id, the jobs that are to follow it. */
    private final Map<String, List<Completion>> followers = new HashMap<>();

    private final Set<Job> passed = new HashSet<>();

    ViolationFinder(List<LineTimetable> lines, List<FamilyPair> forbidden) {
        this.lines = lines;
        this.forbidden = Set.copyOf(forbidden);
    }

    /** Line by line, in the order of the job that runs too late or second. */
    List<Violation> find() {
        List<Completion> completions =
                lines.stream().flatMap(line -> line.completions.stream()).toList();
        completions.forEach(done -> done.getJob()
                .getAfter()
                .forEach(id ->
                        followers.computeIfAbsent(id, key -> new ArrayList<>()).add(done)));
        if (!forbidden.isEmpty()) {
            lines.forEach(line -> line.workLists.forEach(this::findForbiddenPairs));
        }
        if (!followers.isEmpty()) {
            lines.stream()
                    .filter(line -> line.isDispatched)
                    .flatMap(line -> line.operations.stream())
                    .forEach(operation -> starts.computeIfAbsent(operation.getJob(), key -> new HashMap<>())
                            .put(operation.getMachine(), operation.getStart()));
        }
        List<Violation> violations = new ArrayList<>();
        completions.forEach(completion -> judge(completion, violations));
        return List.copyOf(violations);
    }

    private void findForbiddenPairs(List<Operation> workList) {
        for (int i = 1; i < workList.size(); i++) {
            Job previous = workList.get(i - 1).getJob();
            Job job = workList.get(i).getJob();
            String first = previous.getFamily();
            String second = job.getFamily();
            if (first != null && second != null && forbidden.contains(FamilyPair.of(first, second))) {
                forbiddenBefore
                        .computeIfAbsent(job, key -> new LinkedHashSet<>())
                        .add(previous);
            }
        }
    }

    private void judge(Completion completion, List<Violation> violations) {
        Job job = completion.getJob();
        String lineId = completion.getLineId();
        if (lineId != null && !job.mayUseLine(lineId)) {
            violations.add(new Violation(Violation.Rule.LINES, List.of(job), BigDecimal.ZERO, true));
        }
        for (Job previous : forbiddenBefore.getOrDefault(job, Set.of())) {
            violations.add(new Violation(Violation.Rule.FORBIDDEN, List.of(previous, job), BigDecimal.ZERO, false));
        }
        for (Completion follower : followers.getOrDefault(job.getId(), List.of())) {
            boolean apart = !Objects.equals(follower.getLineId(), lineId);
            if (apart || startsBefore(follower.getJob(), job)) {
                violations.add(
                        new Violation(Violation.Rule.AFTER, List.of(follower.getJob(), job), BigDecimal.ZERO, apart));
            }
        }
        BigDecimal latestEnd = job.getLatestEnd();
        if (latestEnd != null && completion.getTime().compareTo(latestEnd) > 0) {
            violations.add(new Violation(
                    Violation.Rule.LATEST_END,
                    List.of(job),
                    completion.getTime().subtract(latestEnd),
                    false));
        }
        passed.add(job);
    }

    /** Where no job can overtake, the sequence decides. */
    private boolean startsBefore(Job follower, Job job) {
        Map<Machine, BigDecimal> own = starts.get(job);
        return own == null
                ? passed.contains(follower)
                : starts.getOrDefault(follower, Map.of()).entrySet().stream()
                        .anyMatch(start ->
                                start.getValue().compareTo(own.getOrDefault(start.getKey(), BigDecimal.ZERO)) < 0);
    }
}
