package dev.flowshop.solver.change;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.PinnedGroup;
import dev.flowshop.domain.ProductionLine;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pins jobs in the {@link PinnedGroup}s that keep their planned times. It serves one change. */
public final class Pinning {
    private final FlowShopSchedule schedule;
    private final List<LineSequence> lines;

    /** The ids of the jobs that exist and are not pinned. */
    private final Set<String> unpinned = new HashSet<>();

    private Pinning(FlowShopSchedule schedule) {
        this.schedule = schedule;
        lines = LineSequence.allOf(schedule);
        schedule.getJobs().forEach(job -> unpinned.add(job.getId()));
        lines.forEach(line -> line.pinnedIds().forEach(unpinned::remove));
    }

    /** Pins jobs under the schedule's now, each on its line and behind the jobs that are pinned there already. */
    public static FlowShopSchedule pin(FlowShopSchedule schedule, List<Job> jobs) {
        var pinning = new Pinning(schedule);
        var group = new LineSequence.Group(schedule.getNow());
        for (Job job : jobs) {
            if (pinning.unpinned.remove(job.getId())) {
                pinning.lineOf(job).pinned.add(new LineSequence.Pin(job.getId(), group));
            }
        }
        return pinning.result();
    }

    private LineSequence lineOf(Job job) {
        List<LineSequence> allowed =
                lines.stream().filter(line -> job.mayUseLine(line.lineId)).toList();
        return allowed.stream()
                .filter(line -> allowed.size() == 1 || line.open.contains(job.getId()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Job \"%s\" is on no line yet, so it cannot be pinned. Move it to a line first."
                                .formatted(job)));
    }

    /** Pins each line's jobs of a plan, up to the last that has begun on its first machine before a time. */
    public static FlowShopSchedule pinEntered(FlowShopSchedule schedule, FlowShopSchedule plan, BigDecimal time) {
        return new Pinning(schedule).follow(plan, time, (started, pinned) -> started.countEntered());
    }

    /** Pins enough jobs of a plan for all that has begun before a time to stay as it is in that plan. */
    public static FlowShopSchedule pinPast(FlowShopSchedule schedule, FlowShopSchedule plan, BigDecimal time) {
        return new Pinning(schedule).follow(plan, time, StartedJobs::countThatKeepsThePast);
    }

    /** @param count is given how many of a line's first jobs in the plan are pinned already */
    private FlowShopSchedule follow(
            FlowShopSchedule plan, BigDecimal time, ToIntBiFunction<StartedJobs, Integer> count) {
        Set<String> present = schedule.getJobs().stream().map(Job::getId).collect(Collectors.toSet());
        for (int index = 0; index < plan.getLines().size(); index++) {
            var planned = new LineSequence(plan.getLines().get(index));
            var group = new LineSequence.Group(plan.getNow());
            planned.open.forEach(id -> planned.pinned.add(new LineSequence.Pin(id, group)));
            LineSequence line = lines.get(
                    lines.size() == 1 && plan.getLines().size() == 1
                            ? 0
                            : SequenceEdits.indexOfLine(planned.lineId, schedule));
            int shared = takeGroups(planned.pinned, line.pinned, present);
            planned.pinned.stream()
                    .limit(count.applyAsInt(new StartedJobs(plan, index, time), shared))
                    .forEach(pin -> {
                        if (unpinned.remove(pin.jobId())) {
                            line.pinned.add(pin);
                        }
                    });
        }
        return result();
    }

    /**
     * Gives the first pinned jobs their groups in the plan, as far as both agree. So jobs that one plan lets overtake
     * each other are one group, even if they are pinned at different times.
     *
     * @return the position in the plan behind the last such job
     */
    private static int takeGroups(List<LineSequence.Pin> planned, List<LineSequence.Pin> pinned, Set<String> present) {
        int position = 0;
        int shared = 0;
        for (int i = 0; i < planned.size() && position < pinned.size(); i++) {
            String id = planned.get(i).jobId();
            if (id.equals(pinned.get(position).jobId())) {
                pinned.set(position++, planned.get(i));
                shared = i + 1;
            } else if (present.contains(id)) {
                break;
            }
        }
        return shared;
    }

    /** Where no job can overtake, a line keeps the groups that it had unless the new ones change some start. */
    private FlowShopSchedule result() {
        lines.forEach(line -> line.open.retainAll(unpinned));
        FlowShopSchedule grouped = LineSequence.applied(lines, schedule).build();
        List<ProductionLine> before = schedule.getLines();
        if (schedule.allowsOvertaking()
                || IntStream.range(0, lines.size())
                        .allMatch(
                                i -> lines.get(i).groups().equals(before.get(i).getPinnedGroups()))) {
            return grouped;
        }
        FlowShopSchedule.Builder builder = grouped.toBuilder();
        before.forEach(line -> builder.pinnedGroups(line.getId(), line.getPinnedGroups()));
        Map<String, List<BigDecimal>> withOldGroups = startsByLine(builder.build());
        Map<String, List<BigDecimal>> withNewGroups = startsByLine(grouped);
        for (LineSequence line : lines) {
            if (!Objects.equals(withOldGroups.get(line.lineId), withNewGroups.get(line.lineId))) {
                builder.pinnedGroups(line.lineId, line.groups());
            }
        }
        return builder.build();
    }

    private static Map<String, List<BigDecimal>> startsByLine(FlowShopSchedule schedule) {
        String firstLine = schedule.getLines().get(0).getId();
        return schedule.getTimetable().getOperations().stream()
                .collect(Collectors.groupingBy(
                        operation -> Objects.requireNonNullElse(operation.getLineId(), firstLine),
                        Collectors.mapping(
                                operation -> operation.getStart().stripTrailingZeros(), Collectors.toList())));
    }
}
