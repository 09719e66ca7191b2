package dev.flowshop.report;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.domain.Utilization;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The closed time that a chart shows, by the index of each row. Of too many stretches, it shows the longest. */
final class ClosedTimes {
    /** Each stretch costs a few elements in each drawing, and splits a bar. */
    static final int MAX_SHOWN = 5_000;

    /** Listing a stretch takes memory, and weekly shifts yield any number of them on a long horizon. */
    private static final int MAX_LISTED = 2_000_000;

    private final List<Stretches> complete;
    private final List<Stretches> shown = new ArrayList<>();
    private final List<Stretches> shownAlone = new ArrayList<>();
    private final Stretches shared;
    private final String omission;

    ClosedTimes(ScheduleView view, double from, double to) {
        boolean listable = mostStretches(view) <= MAX_LISTED;
        complete = view.utilizations().stream()
                .map(use -> listable ? closedTimes(use, from, to) : Stretches.NONE)
                .toList();
        Stretches common = complete.stream().reduce(Stretches::intersection).orElse(Stretches.NONE);
        List<Stretches> alone =
                complete.stream().map(closed -> closed.without(common)).toList();
        double[] lengths = Stream.concat(Stream.of(common), alone.stream())
                .flatMap(stretches -> stretches.all().stream())
                .mapToDouble(Stretches.Stretch::length)
                .sorted()
                .toArray();
        double omitted = lengths.length > MAX_SHOWN ? lengths[lengths.length - MAX_SHOWN - 1] : 0;
        shared = common.longerThan(omitted);
        for (Stretches own : alone) {
            Stretches kept = own.longerThan(omitted);
            shownAlone.add(kept);
            shown.add(new Stretches(Stream.concat(shared.all().stream(), kept.all().stream())
                    .sorted(Comparator.comparingDouble(Stretches.Stretch::from))
                    .toList()));
        }
        if (!listable) {
            omission = "Closed time is not drawn: the schedule spans too many weeks.";
        } else if (omitted > 0) {
            omission = "Closed stretches of up to %s are too many to draw."
                    .formatted(view.formatDuration(new BigDecimal(Markup.number(omitted, 3))));
        } else {
            omission = "";
        }
    }

    /** An upper bound on the stretches that shifts close: one for each row, shift and day that it is worked. */
    private static double mostStretches(ScheduleView view) {
        FlowShopSchedule schedule = view.schedule();
        TimeAxis axis = schedule.getTimeAxis();
        if (axis == null) {
            return 0;
        }
        double weeks = 1
                + view.timetable().getMakespan().doubleValue()
                        * axis.getUnit().getSeconds()
                        / Duration.ofDays(7).toSeconds();
        long days = 0;
        for (ProductionLine line : schedule.getLines()) {
            for (Machine machine : schedule.getMachines()) {
                long inherited =
                        shiftDays(machine.getShifts(), shiftDays(line.getShifts(), shiftDays(schedule.getShifts(), 0)));
                days += machine.getStations().isEmpty()
                        ? inherited
                        : machine.getStations().stream()
                                .mapToLong(station -> shiftDays(station.getShifts(), inherited))
                                .sum();
            }
        }
        return weeks * days;
    }

    private static long shiftDays(List<Shift> own, long inherited) {
        return own.isEmpty()
                ? inherited
                : own.stream().mapToLong(shift -> shift.getDays().size()).sum();
    }

    private static Stretches closedTimes(Utilization use, double from, double to) {
        var all = new Stretches(use.getClosedTimes().stream()
                .map(closed -> new Stretches.Stretch(
                        closed.getFrom().doubleValue(), closed.getTo().doubleValue()))
                .toList());
        return new Stretches(all.within(from, to));
    }

    /** When all rows are closed. */
    Stretches shared() {
        return shared;
    }

    Stretches of(int row) {
        return shown.get(row);
    }

    /** When this row is closed and some other is not. */
    Stretches aloneOf(int row) {
        return shownAlone.get(row);
    }

    /** When a setup begins if it takes the last working time before the operation's start. */
    double setupStart(Operation operation, int row) {
        Stretches closed = complete.get(row);
        return closed.all().isEmpty()
                ? operation.getStart().subtract(operation.getSetupTime()).doubleValue()
                : closed.latestStart(
                        operation.getStart().doubleValue(),
                        operation.getSetupTime().doubleValue());
    }

    /** A sentence on the closed time that is not shown, or empty. */
    String omission() {
        return omission;
    }
}
