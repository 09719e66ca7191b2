package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines that a {@link FlowShopSchedule.Builder} has been given, with their sequences as job ids. */
final class LinePlans {
    private static final int MOST_LINES = 100;

    private final List<ProductionLine> named = new ArrayList<>();

    /** By line id. What was given with no id stands under the default one. */
    private final Map<String, Plan> plans = new LinkedHashMap<>();

    private static final class Plan {
        List<String> sequence = List.of();
        int pinnedCount;
        List<PinnedGroup> groups = List.of();

        boolean isEmpty() {
            return sequence.isEmpty() && pinnedCount == 0 && groups.isEmpty();
        }
    }

    boolean areNamed() {
        return !named.isEmpty();
    }

    static void checkCount(int count) {
        if (count < 1 || count > MOST_LINES) {
            throw new IllegalArgumentException("The plant has %s lines. Give it from 1 to %d, or leave them out."
                    .formatted(count == 0 ? "no" : count, MOST_LINES));
        }
    }

    /** A line keeps the sequence that its id has been given, unless it brings one. */
    void add(ProductionLine line) {
        checkCount(named.size() + 1);
        named.add(line);
        takeSequenceOf(line);
    }

    void replace(List<ProductionLine> lines) {
        checkCount(lines.size());
        named.stream()
                .map(ProductionLine::getId)
                .filter(id -> lines.stream().noneMatch(line -> line.getId().equals(id)))
                .forEach(plans::remove);
        named.clear();
        lines.forEach(this::add);
    }

    void takeSequenceOf(ProductionLine line) {
        if (!line.getSequence().isEmpty()) {
            Plan plan = planOf(line.getId());
            plan.sequence = line.getSequence().stream().map(Job::getId).toList();
            plan.pinnedCount = line.getPinnedCount();
            plan.groups = List.copyOf(line.getPinnedGroups());
        }
    }

    private Plan planOf(@Nullable String lineId) {
        String only = named.size() == 1 ? named.get(0).getId() : ProductionLine.DEFAULT_ID;
        return plans.computeIfAbsent(lineId == null ? only : lineId, id -> new Plan());
    }

    /** With no line id, an empty sequence goes for every line. */
    void sequence(@Nullable String lineId, List<String> jobIds) {
        if (lineId == null && jobIds.isEmpty()) {
            plans.values().forEach(plan -> plan.sequence = List.of());
        }
        planOf(lineId).sequence = List.copyOf(jobIds);
    }

    /** With no line id, 0 goes for every line. The groups of jobs that are no longer pinned are dropped. */
    void pinnedCount(@Nullable String lineId, int count) {
        for (Plan plan : lineId == null && count == 0 ? plans.values() : List.of(planOf(lineId))) {
            if (count < plan.pinnedCount) {
                plan.groups = shortened(plan.groups, count);
            }
            plan.pinnedCount = count;
        }
    }

    private static List<PinnedGroup> shortened(List<PinnedGroup> groups, int jobCount) {
        List<PinnedGroup> kept = new ArrayList<>();
        for (int left = jobCount; left > 0 && kept.size() < groups.size(); ) {
            PinnedGroup group = groups.get(kept.size());
            kept.add(PinnedGroup.of(Math.min(left, group.getJobCount()), group.getNow()));
            left -= group.getJobCount();
        }
        return List.copyOf(kept);
    }

    void pinnedGroups(@Nullable String lineId, List<PinnedGroup> groups) {
        planOf(lineId).groups = List.copyOf(groups);
    }

    /** New entities, which hold these jobs. */
    List<ProductionLine> build(List<Job> jobs) {
        List<ProductionLine> lines = named.isEmpty() ? List.of(new ProductionLine()) : named;
        Set<String> lineIds = Ids.index(lines, ProductionLine::getId, "line").keySet();
        Map<String, Plan> byLine = new HashMap<>();
        plans.forEach((id, plan) -> {
            if (!plan.isEmpty()) {
                byLine.put(lineIds.contains(id) ? id : onlyLineFor(id, lines), plan);
            }
        });
        Map<String, Job> byId = Ids.index(jobs, Job::getId, "job");
        List<ProductionLine> built = new ArrayList<>();
        for (ProductionLine line : lines) {
            Plan plan = byLine.getOrDefault(line.getId(), new Plan());
            String where = areNamed() ? " of line \"%s\"".formatted(line) : "";
            checkPins(plan, where);
            built.add(new ProductionLine(
                    line.getId(),
                    line.availability(),
                    jobsWithIds(plan.sequence, byId, where),
                    plan.pinnedCount,
                    plan.groups));
        }
        return built;
    }

    private String onlyLineFor(String unknownId, List<ProductionLine> lines) {
        if (!unknownId.equals(ProductionLine.DEFAULT_ID)) {
            throw new IllegalArgumentException(
                    "There is a sequence or a pin for line \"%s\", which does not exist. The lines are %s."
                            .formatted(unknownId, named));
        }
        if (lines.size() > 1) {
            throw new IllegalArgumentException(
                    "The plant has the lines %s, but a sequence or a pin names none. Give it for one line."
                            .formatted(named));
        }
        return lines.get(0).getId();
    }

    private static void checkPins(Plan plan, String where) {
        int size = plan.sequence.size();
        if (plan.pinnedCount < 0 || plan.pinnedCount > size) {
            throw new IllegalArgumentException("Cannot pin %d jobs of a sequence of %d%s. Pin from 0 to %d."
                    .formatted(plan.pinnedCount, size, where.replaceFirst(" of ", " on "), size));
        }
        long grouped = plan.groups.stream().mapToLong(PinnedGroup::getJobCount).sum();
        if (grouped > plan.pinnedCount) {
            throw new IllegalArgumentException(
                    "The pinned groups%s hold %d jobs, but only %d are pinned. Pin more, or shorten the groups."
                            .formatted(where, grouped, plan.pinnedCount));
        }
    }

    /** The jobs with these ids, each of which must exist and stand once. */
    private static List<Job> jobsWithIds(List<String> ids, Map<String, Job> byId, String ofLine) {
        Set<Job> sequenced = new LinkedHashSet<>();
        for (String id : ids) {
            Job job = byId.get(id);
            if (job == null) {
                throw new IllegalArgumentException(
                        "The sequence%s names job \"%s\", which does not exist.".formatted(ofLine, id));
            }
            if (!sequenced.add(job)) {
                throw new IllegalArgumentException("The sequence%s names job \"%s\" twice.".formatted(ofLine, id));
            }
        }
        return List.copyOf(sequenced);
    }
}
