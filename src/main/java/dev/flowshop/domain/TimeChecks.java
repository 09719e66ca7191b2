package dev.flowshop.domain;

import dev.flowshop.domain.value.Amounts;
import dev.flowshop.shop.station.Stations;
import dev.flowshop.shop.time.JobTimer;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WeeklyPattern;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses calendars and waits that no timetable can keep, and bounds how long one that keeps them can be. */
final class TimeChecks {
    private static final int MOST_SHIFTS = 1_000;
    private static final int MOST_BREAKS = 20_000;

    private TimeChecks() {}

    /** It goes before anything that needs the schedule's decimals. */
    static void checkCalendars(FlowShopSchedule schedule) {
        TimeAxis axis = schedule.getTimeAxis();
        checkCalendar("The plant", schedule.getShifts(), schedule.getBreaks(), axis);
        for (ProductionLine line : schedule.getLines()) {
            checkCalendar("Line \"%s\"".formatted(line), line.getShifts(), line.getBreaks(), axis);
        }
        for (Machine machine : schedule.getMachines()) {
            checkCalendar("Machine \"%s\"".formatted(machine), machine.getShifts(), machine.getBreaks(), axis);
            for (Station station : machine.getStations()) {
                checkCalendar(
                        "Station \"%s\" of machine \"%s\"".formatted(station, machine),
                        station.getShifts(),
                        station.getBreaks(),
                        axis);
            }
        }
    }

    private static void checkCalendar(String owner, List<Shift> shifts, List<Break> breaks, @Nullable TimeAxis axis) {
        if (shifts.size() > MOST_SHIFTS || breaks.size() > MOST_BREAKS) {
            throw new IllegalArgumentException("%s has %d shifts and %d breaks. The limits are %d and %d."
                    .formatted(owner, shifts.size(), breaks.size(), MOST_SHIFTS, MOST_BREAKS));
        }
        if (!shifts.isEmpty() && (axis == null || axis.getStartAt() == null)) {
            throw new IllegalArgumentException(
                    "%s has shifts, which need the unit of the times and the date of time 0. Set unit and startAt."
                            .formatted(owner));
        }
    }

    /**
     * Breaks end, and then every week is the same. So a job fits after any time if it fits somewhere in one week with
     * no breaks. A job that fits only thanks to a break would not fit in every sequence, and is refused too.
     */
    static void checkJobsFit(FlowShopSchedule schedule) {
        for (int line = 0; line < schedule.getLines().size(); line++) {
            TimeRules weekly = schedule.timeRules(line).from(Long.MAX_VALUE);
            String lineId = schedule.lineStations(line).lineId();
            try {
                if (weekly.hasCalendars() && schedule.lineStations(line).allowsOvertaking(schedule.getJobs())) {
                    checkJobsFitStations(schedule, line, weekly);
                } else if (weekly.hasCalendars()) {
                    var fit = new WeeklyFit(weekly, schedule.getMachines(), schedule.getTimeDecimals());
                    schedule.getJobs().stream()
                            .filter(job -> job.mayUseLine(lineId))
                            .forEach(job -> fit.check(job, job.timesOn(lineId)));
                }
            } catch (IllegalArgumentException e) {
                throw schedule.getLines().size() == 1
                        ? e
                        : new IllegalArgumentException(
                                "%s This is on line \"%s\", which you can also leave out of the job's lines."
                                        .formatted(e.getMessage(), lineId),
                                e);
            }
        }
    }

    private static void checkJobsFitStations(FlowShopSchedule schedule, int line, TimeRules weekly) {
        Stations stations = new StationConversion(schedule, line).toStations(weekly, (from, to, machine) -> 0);
        String lineId = schedule.lineStations(line).lineId();
        for (int number = 0; number < schedule.getJobs().size(); number++) {
            Job job = schedule.getJobs().get(number);
            List<ProcessingTime> times = job.getProcessingTimes(lineId);
            for (int k = 0; k < times.size() && job.mayUseLine(lineId); k++) {
                if (!times.get(k).isSkip() && stations.nextMachine(number, k) != k) {
                    throw new IllegalArgumentException(
                            ("Job \"%s\" can never fit: it takes %s on machine \"%s\", which cannot pause,"
                                            + " and no station that it may use works that long at a stretch."
                                            + " Lengthen a shift or let it pause.")
                                    .formatted(
                                            job,
                                            times.get(k),
                                            schedule.getMachines().get(k)));
                }
            }
            if (!stations.fits(number)) {
                throw waitsTooLong(job, schedule.getMachines());
            }
        }
    }

    private static IllegalArgumentException waitsTooLong(Job job, List<Machine> machines) {
        List<String> limited = machines.stream()
                .limit(machines.size() - 1L)
                .filter(machine -> machine.getMaxWait() != null)
                .map("\"%s\""::formatted)
                .toList();
        return new IllegalArgumentException(
                ("Job \"%s\" can never fit: no start in the week keeps both the shifts and the"
                                + " maxWait after %s. Allow a longer wait, or lengthen a shift.")
                        .formatted(job, String.join(", ", limited)));
    }

    /** Checks jobs against rules that have no breaks. */
    static final class WeeklyFit {
        private final List<Machine> machines;
        private final int decimals;
        private final JobTimer timer;
        private final long[] longestStretches;
        private final long week;

        WeeklyFit(TimeRules weekly, List<Machine> machines, int decimals) {
            this.machines = machines;
            this.decimals = decimals;
            timer = new JobTimer(weekly);
            longestStretches = weekly.machines().stream()
                    .mapToLong(machine -> machine.calendar().weekly().longestStretch())
                    .toArray();
            week = weekly.machines().stream()
                    .mapToLong(machine -> machine.calendar().weekly().period())
                    .max()
                    .orElseThrow();
        }

        void check(Job job, List<BigDecimal> itsTimes) {
            long[] times = itsTimes.stream()
                    .mapToLong(time -> Amounts.units(time, decimals))
                    .toArray();
            for (int k = 0; k < times.length; k++) {
                if (!machines.get(k).isPausable() && times[k] > longestStretches[k]) {
                    throw new IllegalArgumentException(
                            ("Job \"%s\" can never fit: it takes %s on machine \"%s\", which cannot pause"
                                            + " and works at most %s at a stretch. Lengthen a shift or let it pause.")
                                    .formatted(
                                            job,
                                            itsTimes.get(k).toPlainString(),
                                            machines.get(k),
                                            Amounts.plain(BigDecimal.valueOf(longestStretches[k], decimals))
                                                    .toPlainString()));
                }
                timer.setReady(k, 0, 0);
            }
            if (!timer.run(times, 0, week)) {
                throw waitsTooLong(job, machines);
            }
        }
    }

    /**
     * By how much calendars and waits may lengthen a timetable, and so its horizon.
     *
     * <p>Nothing is closed by a break after the last one has ended. Work takes at most (week / working time per week)
     * times as long, and one more week. A job may lose such a week for its setups, for each operation, and for finding
     * a start that keeps its waits.
     *
     * @param lostWeeks whether to count those weeks, which real timetables never come near
     */
    static BigDecimal extraTime(FlowShopSchedule schedule, BigDecimal work, boolean lostWeeks) {
        List<Machine> machines = schedule.getMachines();
        var jobs = BigDecimal.valueOf(schedule.getJobs().size());
        BigDecimal lastBreak = Stream.concat(
                        schedule.getBreaks().stream(),
                        schedule.allCalendars().stream().flatMap(machine -> machine.getBreaks().stream()))
                .map(Break::getTo)
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        BigDecimal extra = machines.stream()
                .map(Machine::getMinWait)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(jobs)
                .add(lastBreak)
                .add(schedule.pinnedNows()
                        .reduce(Objects.requireNonNullElse(schedule.getNow(), BigDecimal.ZERO), BigDecimal::max));
        Optional<WeeklyPattern> shortest = IntStream.range(
                        0, schedule.getLines().size())
                .mapToObj(schedule::timeRules)
                .flatMap(rules -> rules.machines().stream())
                .map(machine -> machine.calendar().weekly())
                .filter(pattern -> !pattern.isAlwaysOpen())
                .min(Comparator.comparingLong(WeeklyPattern::workPerPeriod));
        if (shortest.isPresent()) {
            long period = shortest.get().period();
            long weeks =
                    lostWeeks ? (2 + 2L * machines.size()) * schedule.getJobs().size() : 1;
            extra = extra.add(work.multiply(
                            BigDecimal.valueOf(period / shortest.get().workPerPeriod())))
                    .add(BigDecimal.valueOf(period, schedule.getTimeDecimals()).multiply(BigDecimal.valueOf(weeks)));
        }
        return extra;
    }
}
