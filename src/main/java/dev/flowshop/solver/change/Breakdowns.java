package dev.flowshop.solver.change;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds a break to a machine, a station or a line, and keeps the operations that have started on their stations. */
public final class Breakdowns {
    private Breakdowns() {}

    public static FlowShopSchedule ofMachine(FlowShopSchedule schedule, String machineId, Break added) {
        return withMachine(schedule, machineId, added, machine -> machine.withBreaks(plus(machine.getBreaks(), added)));
    }

    public static FlowShopSchedule ofStation(
            FlowShopSchedule schedule, String machineId, String stationId, Break added) {
        if (schedule.getLines().size() > 1) {
            throw new IllegalArgumentException(
                    ("Station \"%s\" of machine \"%s\" has the same breaks on all of the lines %s, so it cannot break"
                                    + " down on one. Report a breakdown of its whole line instead.")
                            .formatted(stationId, machineId, schedule.getLines()));
        }
        return withMachine(schedule, machineId, added, machine -> {
            List<Station> stations = new ArrayList<>(machine.getStations());
            int index = stations.stream().map(Station::getId).toList().indexOf(stationId);
            if (index < 0) {
                throw new IllegalArgumentException("Machine \"%s\" has no station \"%s\". It has %s."
                        .formatted(machineId, stationId, stations.isEmpty() ? "no stations" : stations));
            }
            stations.set(
                    index,
                    stations.get(index).withBreaks(plus(stations.get(index).getBreaks(), added)));
            return machine.withStations(stations);
        });
    }

    public static FlowShopSchedule ofLine(FlowShopSchedule schedule, String lineId, Break added) {
        int index = SequenceEdits.indexOfLine(lineId, schedule);
        FlowShopSchedule.Builder builder = schedule.toBuilder();
        if (schedule.hasLines()) {
            List<ProductionLine> lines = new ArrayList<>(schedule.getLines());
            lines.set(index, lines.get(index).withBreaks(plus(lines.get(index).getBreaks(), added)));
            builder.lines(lines);
        } else {
            builder.addBreak(added);
        }
        return keepingStations(schedule, builder.build(), added);
    }

    private static FlowShopSchedule withMachine(
            FlowShopSchedule schedule, String machineId, Break added, UnaryOperator<Machine> edit) {
        List<Machine> machines = new ArrayList<>(schedule.getMachines());
        int index = machines.stream().map(Machine::getId).toList().indexOf(machineId);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "There is no machine \"%s\". The line has %s.".formatted(machineId, machines));
        }
        machines.set(index, edit.apply(machines.get(index)));
        return keepingStations(schedule, schedule.toBuilder().machines(machines).build(), added);
    }

    private static List<Break> plus(List<Break> breaks, Break added) {
        return Stream.concat(breaks.stream(), Stream.of(added)).toList();
    }

    private static FlowShopSchedule keepingStations(FlowShopSchedule before, FlowShopSchedule after, Break added) {
        return keepingStations(before, after, Objects.requireNonNullElse(before.getNow(), added.getFrom()));
    }

    /**
     * The dispatch rule sees a new break coming. It would send a pinned job that is under way to another station, or
     * start one that still waits on another station before now. Each such operation is restricted to its planned
     * station. It then cannot move again, so the loop ends.
     */
    public static FlowShopSchedule keepingStations(FlowShopSchedule before, FlowShopSchedule after, BigDecimal now) {
        if (!before.allowsOvertaking()) {
            return after;
        }
        Map<Visit, Operation> planned = operationsOf(before, after);
        FlowShopSchedule kept = after;
        while (true) {
            Map<String, Job> jobs = new LinkedHashMap<>();
            kept.getJobs().forEach(job -> jobs.put(job.getId(), job));
            boolean moved = false;
            for (Operation operation : kept.getTimetable().getOperations()) {
                Operation was = planned.get(Visit.of(operation));
                if (was != null
                        && was.getStart().min(operation.getStart()).compareTo(now) < 0
                        && !stationId(was).equals(stationId(operation))) {
                    jobs.computeIfPresent(was.getJob().getId(), (id, job) -> restricted(job, was, before));
                    moved = true;
                }
            }
            if (!moved) {
                return kept;
            }
            kept = kept.toBuilder().jobs(jobs.values()).build();
        }
    }

    private record Visit(String jobId, String machineId) {
        static Visit of(Operation operation) {
            return new Visit(operation.getJob().getId(), operation.getMachine().getId());
        }
    }

    /** The operations in a plan of the jobs that a later schedule pins. */
    private static Map<Visit, Operation> operationsOf(FlowShopSchedule plan, FlowShopSchedule later) {
        Set<String> pinned = LineSequence.allOf(later).stream()
                .flatMap(LineSequence::pinnedIds)
                .collect(Collectors.toSet());
        return plan.getTimetable().getOperations().stream()
                .filter(operation -> pinned.contains(operation.getJob().getId()))
                .collect(Collectors.toMap(Visit::of, operation -> operation));
    }

    private static String stationId(Operation operation) {
        Station station = operation.getStation();
        return station == null ? "" : station.getId();
    }

    private static Job restricted(Job job, Operation operation, FlowShopSchedule schedule) {
        String lineId = operation.getLineId();
        List<ProcessingTime> times =
                new ArrayList<>(lineId == null ? job.getProcessingTimes() : job.getProcessingTimes(lineId));
        times.set(
                schedule.getMachines().indexOf(operation.getMachine()),
                ProcessingTime.byStation(Map.of(stationId(operation), operation.getProcessingTime())));
        return lineId == null ? job.withProcessingTimes(times) : job.withTimesOn(lineId, times);
    }
}
