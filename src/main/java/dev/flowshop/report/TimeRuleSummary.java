package dev.flowshop.report;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.Station;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Names a schedule's shifts, breaks, waits and now in a few words. */
public final class TimeRuleSummary {
    private static final int MAX_LISTED = 3;

    /** The shifts and breaks that a line, machine or station has of its own. */
    record OwnCalendar(String owner, List<Shift> shifts, List<Break> breaks) {}

    private TimeRuleSummary() {}

    static Stream<OwnCalendar> ownCalendars(FlowShopSchedule schedule) {
        List<OwnCalendar> all = new ArrayList<>();
        for (ProductionLine line : schedule.getLines()) {
            all.add(new OwnCalendar(ScheduleView.lineName(line.getId()), line.getShifts(), line.getBreaks()));
        }
        for (Machine machine : schedule.getMachines()) {
            all.add(new OwnCalendar(machine.getId(), machine.getShifts(), machine.getBreaks()));
            for (Station station : machine.getStations()) {
                all.add(new OwnCalendar(
                        ScheduleView.stationName(machine, station), station.getShifts(), station.getBreaks()));
            }
        }
        return all.stream();
    }

    /** Such as "shifts Mon-Fri 06:00-22:00; 1 break; no pause on Oven". Empty if there are no time rules. */
    public static String of(ScheduleView view) {
        FlowShopSchedule schedule = view.schedule();
        List<Machine> machines = schedule.getMachines();
        List<String> parts = new ArrayList<>();
        addList("shifts ", schedule.getShifts().stream().map(TimeRuleSummary::describe), parts);
        addList(
                "own shifts on ",
                ownCalendars(schedule)
                        .filter(own -> !own.shifts().isEmpty())
                        .map(own -> GanttChart.shortName(own.owner())),
                parts);
        int breaks = schedule.getBreaks().size()
                + ownCalendars(schedule).mapToInt(own -> own.breaks().size()).sum();
        if (breaks > 0) {
            parts.add(breaks + (breaks == 1 ? " break" : " breaks"));
        }
        addList(
                "no pause on ",
                machines.stream().filter(machine -> !machine.isPausable()).map(TimeRuleSummary::name),
                parts);
        addList(
                "wait ",
                machines.stream()
                        .filter(machine -> machine.getMinWait().signum() > 0 || machine.getMaxWait() != null)
                        .map(machine -> describeWait(view, machine) + " after " + name(machine)),
                parts);
        BigDecimal now = schedule.getNow();
        if (now != null) {
            parts.add("now " + view.formatTime(now));
        }
        return String.join("; ", parts);
    }

    private static void addList(String opening, Stream<String> items, List<String> parts) {
        List<String> all = items.toList();
        if (!all.isEmpty()) {
            parts.add(opening + list(all));
        }
    }

    /** The first few items, and a count of the rest. */
    static String list(List<String> all) {
        return String.join(", ", all.subList(0, Math.min(all.size(), MAX_LISTED)))
                + (all.size() > MAX_LISTED ? " and " + (all.size() - MAX_LISTED) + " more" : "");
    }

    static String name(Machine machine) {
        return GanttChart.shortName(machine.getId());
    }

    private static String describeWait(ScheduleView view, Machine machine) {
        BigDecimal least = machine.getMinWait();
        BigDecimal most = machine.getMaxWait();
        if (most == null) {
            return "at least " + view.formatDuration(least);
        }
        if (most.compareTo(least) == 0) {
            return view.formatDuration(most);
        }
        return (least.signum() == 0 ? "at most " : least.toPlainString() + " to ") + view.formatDuration(most);
    }

    private static String describe(Shift shift) {
        List<String> days = shift.getDays().stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .toList();
        IntSummaryStatistics range =
                shift.getDays().stream().mapToInt(DayOfWeek::getValue).summaryStatistics();
        boolean consecutive = days.size() > 2 && range.getMax() - range.getMin() == days.size() - 1;
        return (consecutive ? days.get(0) + "-" + days.get(days.size() - 1) : String.join("/", days)) + " "
                + shift.getFrom() + "-" + shift.getTo();
    }
}
