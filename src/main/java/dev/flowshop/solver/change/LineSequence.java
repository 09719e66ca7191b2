package dev.flowshop.solver.change;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.PinnedGroup;
import dev.flowshop.domain.ProductionLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line's sequence while it is being edited. Each pinned job knows its group, so groups shrink with their jobs. */
final class LineSequence {
    final String lineId;
    final List<Pin> pinned = new ArrayList<>();
    final List<String> open = new ArrayList<>();

    /** Compares by identity, since two groups may have the same now. */
    static final class Group {
        final BigDecimal now;

        Group(@Nullable BigDecimal now) {
            this.now = now == null ? BigDecimal.ZERO : now;
        }
    }

    record Pin(String jobId, Group group) {}

    LineSequence(ProductionLine line) {
        lineId = line.getId();
        Iterator<Job> jobs = line.getSequence().iterator();
        for (PinnedGroup given : line.getPinnedGroups()) {
            addPins(jobs, given.getJobCount(), new Group(given.getNow()));
        }
        addPins(jobs, line.getPinnedCount() - pinned.size(), new Group(null));
        jobs.forEachRemaining(job -> open.add(job.getId()));
    }

    private void addPins(Iterator<Job> jobs, int count, Group group) {
        for (int i = 0; i < count; i++) {
            pinned.add(new Pin(jobs.next().getId(), group));
        }
    }

    static List<LineSequence> allOf(FlowShopSchedule schedule) {
        return schedule.getLines().stream().map(LineSequence::new).toList();
    }

    /** A builder for the schedule with these sequences. */
    static FlowShopSchedule.Builder applied(List<LineSequence> lines, FlowShopSchedule schedule) {
        FlowShopSchedule.Builder builder = schedule.toBuilder();
        lines.forEach(line -> builder.sequence(
                        line.lineId,
                        Stream.concat(line.pinnedIds(), line.open.stream()).toList())
                .pinnedCount(line.lineId, line.pinned.size())
                .pinnedGroups(line.lineId, line.groups()));
        return builder;
    }

    Stream<String> pinnedIds() {
        return pinned.stream().map(Pin::jobId);
    }

    void remove(String jobId) {
        pinned.removeIf(pin -> pin.jobId().equals(jobId));
        open.remove(jobId);
    }

    /** A last group with a now of 0 is left out, since that is what pinned jobs behind all groups mean. */
    List<PinnedGroup> groups() {
        List<PinnedGroup> groups = new ArrayList<>();
        int from = 0;
        for (int end = 1; end <= pinned.size(); end++) {
            Group group = pinned.get(from).group();
            if (end == pinned.size()
                    ? group.now.signum() > 0
                    : !pinned.get(end).group().equals(group)) {
                groups.add(PinnedGroup.of(end - from, group.now));
                from = end;
            }
        }
        return groups;
    }
}
