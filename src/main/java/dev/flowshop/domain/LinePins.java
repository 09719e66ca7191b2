package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** What the pins of one line mean for each job of a schedule, by its number. */
final class LinePins {
    /** The time before which neither the job nor a setup for it may start on this line. */
    final long[] notBefore;

    /** Its {@link PinnedGroup}, counted from 1, or 0 if it is not pinned here. */
    final int[] groups;

    final long now;

    LinePins(FlowShopSchedule schedule, int lineIndex) {
        ProductionLine line = schedule.getLines().get(lineIndex);
        int decimals = schedule.getTimeDecimals();
        now = Amounts.units(Objects.requireNonNullElse(schedule.getNow(), BigDecimal.ZERO), decimals);
        notBefore = new long[schedule.getJobs().size()];
        Arrays.fill(notBefore, now);
        groups = new int[notBefore.length];
        int[] pinned = NumericProblem.numbers(schedule, line.getSequence().subList(0, line.getPinnedCount()));
        List<PinnedGroup> given = line.getPinnedGroups();
        for (int group = 0, position = 0; position < pinned.length; group++) {
            int end = group < given.size() ? position + given.get(group).getJobCount() : pinned.length;
            for (; position < Math.min(end, pinned.length); position++) {
                groups[pinned[position]] = group + 1;
                notBefore[pinned[position]] =
                        group < given.size() ? Amounts.units(given.get(group).getNow(), decimals) : 0;
            }
        }
    }
}
