package dev.flowshop.check;

import dev.flowshop.check.calendar.MachineCalendar;
import dev.flowshop.domain.Break;
import dev.flowshop.domain.FamilyPair;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.PinnedGroup;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One production line against which a timetable is checked. */
final class CheckedLine {
    private final FlowShopSchedule problem;
    private final ProductionLine line;
    private final List<Machine> machines;
    private final boolean hasFileRules;
    private final boolean hasFixedOrder;
    private final Set<FamilyPair> forbidden;
    private final List<List<CheckedStation>> stations = new ArrayList<>();
    private final Map<Job, Integer> positions = new HashMap<>();
    private final Map<Job, BigDecimal> nowOfGroups = new HashMap<>();

    private CheckedLine(FlowShopSchedule problem, ProductionLine line, List<Machine> machines, boolean hasFileRules) {
        this.problem = problem;
        this.line = line;
        this.machines = machines;
        this.hasFileRules = hasFileRules;
        hasFixedOrder =
                machines.stream().allMatch(machine -> machine.getStations().size() <= 1)
                        && problem.getJobs().stream()
                                .flatMap(job -> job.getProcessingTimes(line.getId()).stream())
                                .noneMatch(ProcessingTime::isSkip);
        forbidden = Set.copyOf(problem.getForbidden());
        line.getSequence().forEach(job -> positions.put(job, positions.size()));
        Iterator<Job> pinned =
                line.getSequence().subList(0, line.getPinnedCount()).iterator();
        for (PinnedGroup group : line.getPinnedGroups()) {
            for (int i = 0; i < group.getJobCount() && pinned.hasNext(); i++) {
                nowOfGroups.put(pinned.next(), group.getNow());
            }
        }
    }

    /** Stations with the same shifts and breaks share a calendar, since the plant may have thousands of breaks. */
    static List<CheckedLine> allOf(FlowShopSchedule problem, List<Machine> machines, boolean hasFileRules) {
        Map<List<?>, MachineCalendar> calendars = new HashMap<>();
        List<CheckedLine> lines = new ArrayList<>();
        for (ProductionLine given : problem.getLines()) {
            var line = new CheckedLine(problem, given, machines, hasFileRules);
            machines.forEach(machine -> line.addStations(machine, calendars));
            lines.add(line);
        }
        return lines;
    }

    /** The innermost owner's shifts count, and the breaks of all owners add up. */
    private void addStations(Machine machine, Map<List<?>, MachineCalendar> calendars) {
        boolean named = !machine.getStations().isEmpty();
        List<CheckedStation> ofMachine = new ArrayList<>();
        for (Station station : named ? machine.getStations() : List.of(Station.of(machine.getId()))) {
            List<Shift> shifts = Stream.of(station.getShifts(), machine.getShifts(), line.getShifts())
                    .filter(own -> !own.isEmpty())
                    .findFirst()
                    .orElse(problem.getShifts());
            List<Break> breaks = Stream.of(station.getBreaks(), machine.getBreaks(), line.getBreaks())
                    .flatMap(List::stream)
                    .toList();
            MachineCalendar calendar = calendars.computeIfAbsent(
                    List.of(shifts, breaks),
                    unused -> new MachineCalendar(
                            shifts,
                            Stream.concat(problem.getBreaks().stream(), breaks.stream())
                                    .toList(),
                            problem.getTimeAxis()));
            String id = named ? station.getId() : null;
            BigDecimal availableFrom =
                    station.getAvailableFrom().max(machine.getAvailableFrom()).max(line.getAvailableFrom());
            ofMachine.add(new CheckedStation(
                    stations.size(), id, Findings.place(machine.getId(), id, id()), availableFrom, calendar));
        }
        stations.add(ofMachine);
    }

    /** Null if the document has no lines. */
    @Nullable
    String id() {
        return problem.hasLines() ? line.getId() : null;
    }

    String name() {
        return Findings.quote(line.getId());
    }

    /** Whether its blocking rules and buffers are the file's. If not, figures that depend on them are not compared. */
    boolean hasFileRules() {
        return hasFileRules;
    }

    int size() {
        return machines.size();
    }

    Machine machine(int index) {
        return machines.get(index);
    }

    List<CheckedStation> stations(int machine) {
        return stations.get(machine);
    }

    boolean hasStations() {
        return machines.stream().anyMatch(machine -> !machine.getStations().isEmpty());
    }

    /** Whether no machine has several stations and no job could skip one, whichever jobs run on this line. */
    boolean hasFixedOrder() {
        return hasFixedOrder;
    }

    List<ProcessingTime> times(Job job) {
        return job.getProcessingTimes(line.getId());
    }

    /** The job's position in this line's sequence, or {@link Integer#MAX_VALUE} if that does not list it. */
    int position(Job job) {
        return positions.getOrDefault(job, Integer.MAX_VALUE);
    }

    boolean lists(Job job) {
        return positions.containsKey(job);
    }

    int pinnedCount() {
        return line.getPinnedCount();
    }

    boolean pins(Job job) {
        return position(job) < pinnedCount();
    }

    /** The time before which neither the job nor a setup for it may start: now, or that of its pinned group. */
    @Nullable
    BigDecimal nowFor(Job job) {
        return pins(job) ? nowOfGroups.get(job) : problem.getNow();
    }

    BigDecimal setup(int machine, TimedJob previous, TimedJob next) {
        return machine(machine).getSetup(previous.job().getFamily(), next.job().getFamily());
    }

    /** From when the setup for a job may run, on a machine that is free at this time. */
    BigDecimal setupStart(TimedJob next, BigDecimal freeTime) {
        BigDecimal notBefore = nowFor(next.job());
        return notBefore == null ? freeTime : freeTime.max(notBefore);
    }

    /** The earliest end of a setup for a job. With no setup, it is the free time. */
    BigDecimal setupEnd(int machine, TimedJob next, BigDecimal freeTime, BigDecimal setup) {
        return setup.signum() == 0
                ? freeTime
                : next.station(machine).calendar().endOfWork(setupStart(next, freeTime), setup);
    }

    boolean hasForbiddenPairs() {
        return !forbidden.isEmpty();
    }

    boolean forbids(TimedJob previous, TimedJob next) {
        String first = previous.job().getFamily();
        String second = next.job().getFamily();
        return first != null && second != null && forbidden.contains(FamilyPair.of(first, second));
    }
}
