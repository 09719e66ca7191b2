package dev.flowshop.cli.option;

import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.PinnedGroup;
import dev.flowshop.domain.ProductionLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies --sequence and --pin to the lines of a file, so that pinned jobs keep their planned times where they can. */
final class StartingPlan {
    private final FlowShopSchedule file;
    private final Map<String, List<String>> sequences;
    private final Map<String, Integer> pinnedCounts;
    private final boolean hasSequenceFlag;
    private final @Nullable String pinFlag;

    StartingPlan(FlowShopSchedule file, @Nullable List<String> sequenceFlag, @Nullable String pinFlag) {
        this.file = file;
        this.pinFlag = pinFlag;
        hasSequenceFlag = sequenceFlag != null;
        sequences = LineSequences.sequences(file, sequenceFlag);
        pinnedCounts = LineSequences.pins(file, pinFlag);
    }

    void applyTo(FlowShopSchedule.Builder builder, Consumer<String> notes) {
        for (ProductionLine line : file.getLines()) {
            List<String> planned = LineSequences.idsOf(line);
            List<String> sequence = Objects.requireNonNull(sequences.get(line.getId()));
            int asPlanned = commonPrefix(planned, sequence);
            // Keeping the file's pinned count for another start of the sequence would pin other jobs.
            int count = pinnedCounts.getOrDefault(
                    line.getId(), asPlanned < line.getPinnedCount() ? 0 : line.getPinnedCount());
            if (!hasSequenceFlag
                    && planned.isEmpty()
                    && count > 0
                    && file.getLines().size() == 1) {
                sequence = file.getJobs().stream().limit(count).map(Job::getId).toList();
            }
            int pinnedAsPlanned = Math.min(asPlanned, Math.max(0, count));
            // Lowering the count first shortens the groups to the jobs that stay pinned.
            builder.sequence(line.getId(), sequence)
                    .pinnedCount(line.getId(), pinnedAsPlanned)
                    .pinnedCount(line.getId(), count);
            if (pinnedAsPlanned < line.getPinnedCount()) {
                notes.accept(lostPins(
                        line, sequence.stream().limit(Math.max(0, count)).toList()));
            } else if (count > line.getPinnedCount()) {
                builder.pinnedGroups(line.getId(), groups(line, pinnedAsPlanned - line.getPinnedCount()));
            }
        }
    }

    private static int commonPrefix(List<String> one, List<String> other) {
        int length = 0;
        while (length < Math.min(one.size(), other.size()) && one.get(length).equals(other.get(length))) {
            length++;
        }
        return length;
    }

    /**
     * The groups of a line that gets more pins. Jobs that were planned under the file's now go on waiting for it, and
     * none overtakes the jobs that were pinned before.
     */
    private List<PinnedGroup> groups(ProductionLine line, int newlyPinnedAsPlanned) {
        List<PinnedGroup> groups = new ArrayList<>(line.getPinnedGroups());
        BigDecimal now = Objects.requireNonNullElse(file.getNow(), BigDecimal.ZERO);
        boolean waits = newlyPinnedAsPlanned > 0 && now.signum() > 0;
        int ungrouped = line.getPinnedCount()
                - groups.stream().mapToInt(PinnedGroup::getJobCount).sum();
        if (ungrouped > 0 && (waits || file.allowsOvertaking())) {
            groups.add(PinnedGroup.of(ungrouped, BigDecimal.ZERO));
        }
        if (waits) {
            groups.add(PinnedGroup.of(newlyPinnedAsPlanned, now));
        }
        return groups;
    }

    private String lostPins(ProductionLine line, List<String> pins) {
        return "The file pins %s%s, but with %s, %s pinned%s."
                .formatted(
                        Phrases.named("job", LineSequences.idsOf(line).subList(0, line.getPinnedCount())),
                        file.hasLines() ? " on line \"%s\"".formatted(line) : "",
                        pinnedCounts.containsKey(line.getId())
                                ? "--pin " + pinFlag
                                : "a --sequence that begins otherwise",
                        pins.isEmpty() ? "no job is" : Phrases.named("job", pins) + (pins.size() == 1 ? " is" : " are"),
                        file.hasLines() ? " there" : "");
    }

    /** A pinned job goes first at every station, so it gets other times if an unpinned one overtook it in the file. */
    void noteChangedTimes(FlowShopSchedule plan, FlowShopSchedule result, Consumer<String> notes) {
        if (pinFlag == null || hasSequenceFlag || !file.allowsOvertaking() || !file.isComplete()) {
            return;
        }
        Set<String> pinned = result.getLines().stream()
                .flatMap(line -> line.getSequence().stream().limit(line.getPinnedCount()))
                .map(Job::getId)
                .collect(Collectors.toSet());
        Set<String> planned = plan.getTimetable().getOperations().stream()
                .map(StartingPlan::describe)
                .collect(Collectors.toSet());
        List<String> changed = result.getTimetable().getOperations().stream()
                .filter(operation ->
                        pinned.contains(operation.getJob().getId()) && !planned.contains(describe(operation)))
                .map(operation -> operation.getJob().getId())
                .distinct()
                .toList();
        if (!changed.isEmpty()) {
            notes.accept(("The times of the pinned %s differ from the file's plan."
                            + " If a later job went first at a machine, pin it too.")
                    .formatted(Phrases.named("job", changed)));
        }
    }

    private static String describe(Operation operation) {
        return operation.getJob() + "\n" + operation.getMachine() + "\n" + operation.getStation() + "\n"
                + operation.getStart().stripTrailingZeros();
    }
}
