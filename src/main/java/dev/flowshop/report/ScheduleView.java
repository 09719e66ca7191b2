package dev.flowshop.report;

import dev.flowshop.domain.Completion;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Utilization;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What every export and report reads: a complete schedule, its timetable computed once, and the formatting of its
 * times. A job is identified by its <em>position</em> from 0, counted through the sequences of all lines in turn.
 */
public final class ScheduleView {
    private static final DateTimeFormatter MINUTES =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm:ss", Locale.ENGLISH);

    private final FlowShopSchedule schedule;
    private final Timetable timetable;
    private final BrokenRules brokenRules;
    private final Map<Job, Integer> positions = new HashMap<>();
    private final List<List<Operation>> routes = new ArrayList<>();
    private final int[] numbersOnLine;
    private final BitSet pinned = new BitSet();
    private @Nullable List<Utilization> utilizations;

    public ScheduleView(FlowShopSchedule schedule) {
        this.schedule = schedule;
        timetable = schedule.getTimetable();
        brokenRules = new BrokenRules(this, timetable.getViolations());
        numbersOnLine = new int[timetable.getCompletions().size()];
        List<Operation> operations = timetable.getOperations();
        int end = 0;
        for (ProductionLine line : schedule.getLines()) {
            int number = 0;
            pinned.set(routes.size(), routes.size() + line.getPinnedCount());
            for (Job job : line.getSequence()) {
                int first = end;
                while (end < operations.size()
                        && operations.get(end).getJob().getId().equals(job.getId())) {
                    end++;
                }
                numbersOnLine[routes.size()] = ++number;
                positions.put(job, routes.size());
                routes.add(operations.subList(first, end));
            }
        }
    }

    /**
     * The schedule with complete sequences: the first {@code keptJobs} jobs of each line, then all others in the order
     * in which they were given.
     */
    public static FlowShopSchedule completed(FlowShopSchedule schedule, int keptJobs) {
        return FileOrder.after(schedule, line -> keptJobs);
    }

    public FlowShopSchedule schedule() {
        return schedule;
    }

    public Timetable timetable() {
        return timetable;
    }

    public BrokenRules brokenRules() {
        return brokenRules;
    }

    /** The terms of the cost, such as "makespan 14 + 3 × setupTime 2". */
    public String costParts() {
        return schedule.getCosts().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(price -> (price.getValue().compareTo(BigDecimal.ONE) == 0
                                ? ""
                                : price.getValue().toPlainString() + " × ")
                        + price.getKey().getId() + " "
                        + timetable.getAmount(price.getKey()).toPlainString())
                .collect(Collectors.joining(" + "));
    }

    /** Whether the plant or any line, machine or station has shifts or breaks. */
    boolean hasCalendars() {
        return !schedule.getShifts().isEmpty()
                || !schedule.getBreaks().isEmpty()
                || TimeRuleSummary.ownCalendars(schedule)
                        .anyMatch(
                                own -> !own.shifts().isEmpty() || !own.breaks().isEmpty());
    }

    boolean hasStations() {
        return schedule.getMachines().stream()
                .anyMatch(machine -> !machine.getStations().isEmpty());
    }

    /** Whether there are lines, stations or skips, so that one sequence is not the work list of every machine. */
    public boolean isPlant() {
        return schedule.hasLines() || schedule.allowsOvertaking() || hasStations();
    }

    /** One for each machine or station of each line. */
    public List<Utilization> utilizations() {
        if (utilizations == null) {
            utilizations = timetable.getUtilizations();
        }
        return utilizations;
    }

    /** The closed time between an operation's start and end. */
    static BigDecimal pausedTime(Operation operation) {
        BigDecimal paused = operation
                .getEnd()
                .subtract(operation.getStart())
                .subtract(operation.getProcessingTime())
                .stripTrailingZeros();
        return paused.setScale(Math.max(0, paused.scale()));
    }

    boolean hasRulesOrCosts() {
        return schedule.hasHardRules() || schedule.getObjective() == Objective.COST;
    }

    public int jobCount() {
        return timetable.getCompletions().size();
    }

    public int machineCount() {
        return schedule.getMachines().size();
    }

    /** The job's operations, on the machines that it visits. */
    List<Operation> route(int position) {
        return routes.get(position);
    }

    BigDecimal start(int position) {
        return route(position).get(0).getStart();
    }

    /** The ids of the machines that the job skips on its line. */
    List<String> skips(int position) {
        Set<Machine> visited =
                route(position).stream().map(Operation::getMachine).collect(Collectors.toSet());
        return schedule.getMachines().stream()
                .filter(machine -> !visited.contains(machine))
                .map(Machine::getId)
                .toList();
    }

    boolean hasSkips() {
        return routes.stream().anyMatch(route -> route.size() < machineCount());
    }

    /** The stations that the job runs on, such as "Oven: Old". */
    List<String> stations(int position) {
        return route(position).stream()
                .filter(operation -> operation.getStation() != null)
                .map(operation -> stationName(operation.getMachine(), operation.getStation()))
                .toList();
    }

    int positionOf(Job job) {
        return Objects.requireNonNull(positions.get(job));
    }

    /** The position that people see: in the sequence of the job's line, from 1. */
    int numberOnLine(int position) {
        return numbersOnLine[position];
    }

    /** Such as "Oven: Old", or the machine's id if it has no stations. */
    static String stationName(Machine machine, @Nullable Station station) {
        return machine.getId() + (station == null ? "" : ": " + station.getId());
    }

    /** Such as "Line North". An id such as "Line 2" stays as it is. */
    static String lineName(String lineId) {
        return lineId.regionMatches(true, 0, "line", 0, "line".length()) ? lineId : "Line " + lineId;
    }

    public Completion completion(int position) {
        return timetable.getCompletions().get(position);
    }

    public boolean isPinned(int position) {
        return pinned.get(position);
    }

    boolean isLate(int position) {
        return completion(position).getTardiness().signum() > 0;
    }

    boolean breaksRule(int position) {
        return !brokenRules.at(position).isEmpty();
    }

    int lateCount() {
        return timetable.getLateJobCount();
    }

    public boolean anyJob(Predicate<Job> test) {
        return schedule.getJobs().stream().anyMatch(test);
    }

    public boolean hasDates() {
        TimeAxis axis = schedule.getTimeAxis();
        return axis != null && axis.getStartAt() != null;
    }

    /** The date of a time. The schedule must {@linkplain #hasDates have dates}. */
    public LocalDateTime dateOf(BigDecimal time) {
        return Objects.requireNonNull(schedule.getTimeAxis()).dateOf(time);
    }

    String title() {
        return Objects.requireNonNullElse(schedule.getName(), "Schedule");
    }

    /** Such as "4 jobs on 3 machines, from Mon 4 Jan 2027 06:00". */
    String scope() {
        TimeAxis axis = schedule.getTimeAxis();
        String times =
                axis == null ? "" : ", with times in " + axis.getUnit().name().toLowerCase(Locale.ROOT);
        int stations = schedule.getMachines().stream()
                .mapToInt(machine -> Math.max(1, machine.getStations().size()))
                .sum();
        String perLine = schedule.getLines().size() > 1 ? " per line" : "";
        return count(jobCount(), "job") + " on "
                + (schedule.hasLines() ? count(schedule.getLines().size(), "line") + " of " : "")
                + count(machineCount(), "machine")
                + (hasStations() ? " with " + count(stations, "station") + perLine : "")
                + (hasDates() ? ", from " + formatTime(BigDecimal.ZERO) : times);
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A length of time, with its unit if it has one. */
    public String formatDuration(BigDecimal time) {
        TimeAxis axis = schedule.getTimeAxis();
        return time.stripTrailingZeros().toPlainString()
                + (axis == null ? "" : " " + axis.getUnit().getId());
    }

    /** A point in time, as a date if it has one. */
    public String formatTime(BigDecimal time) {
        if (!hasDates()) {
            return time.stripTrailingZeros().toPlainString();
        }
        LocalDateTime date = dateOf(time);
        return date.format(date.getSecond() == 0 ? MINUTES : SECONDS);
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
