package dev.flowshop.sidebyside;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.flowshop.check.Checker;
import dev.flowshop.check.StatedTimetable;
import dev.flowshop.check.StatedTimetable.RuleClaims;
import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An {@link OvenLine} for CP-SAT. A job's interval on a step lasts until it starts on the next, and each step has an
 * order of its own, so the model has timetables that no dispatched job list gives. Stations are a cumulative resource.
 * If their times differ, each also has an optional interval per job. Every variable has a hint.
 */
final class StationModel {
    private final FlowShopSchedule hint;
    private final List<Job> jobs;
    private final int steps;
    private final CpModel model;
    private final long horizon;

    /** Per job: its start on each step, then its completion. */
    private final IntVar[][] events;

    /** By step, job and station. A step has no entries if the choice of its station makes no difference. */
    private final BoolVar[][][] choices;

    /** A solution's values, laid out as {@link #events} and as {@link #choices} with the index of the station. */
    record Solution(long[][] events, int[][] stations) {}

    StationModel(FlowShopSchedule hint) {
        Loader.loadNativeLibraries();
        model = new CpModel();
        this.hint = hint;
        jobs = hint.getJobs();
        steps = hint.getMachines().size();
        long makespan = hint.getTimetable().getMakespan().longValueExact();
        horizon = hint.getObjective() == Objective.FLOWTIME ? 2 * makespan : makespan;
        events = new IntVar[jobs.size()][steps + 1];
        choices = new BoolVar[steps][][];
        var hinted = new Operation[steps][jobs.size()];
        for (Operation operation : hint.getTimetable().getOperations()) {
            int job = jobs.indexOf(operation.getJob());
            int k = hint.getMachines().indexOf(operation.getMachine());
            hinted[k][job] = operation;
            events[job][k] = variable(0, horizon, operation.getStart().longValueExact());
            if (k == steps - 1) {
                events[job][steps] = variable(0, horizon, operation.getEnd().longValueExact());
            }
        }
        for (int k = 0; k < steps; k++) {
            addStep(k, hinted[k]);
        }
        IntVar[] completions = Stream.of(events).map(own -> own[steps]).toArray(IntVar[]::new);
        if (hint.getObjective() == Objective.FLOWTIME) {
            model.minimize(LinearExpr.sum(completions));
        } else {
            IntVar last = variable(0, horizon, makespan);
            model.addMaxEquality(last, completions);
            model.minimize(last);
        }
    }

    CpModel model() {
        return model;
    }

    private void addStep(int k, Operation[] hinted) {
        var stays = new IntervalVar[jobs.size()];
        for (int job = 0; job < stays.length; job++) {
            long shortest = time(job, k).getShortest().longValueExact();
            long stay = hinted[job]
                    .getMachineFree()
                    .subtract(hinted[job].getStart())
                    .longValueExact();
            IntVar length = variable(shortest, k + 1 < steps ? horizon : shortest, stay);
            stays[job] = model.newIntervalVar(events[job][k], length, events[job][k + 1], "");
        }
        List<Station> stations = hint.getMachines().get(k).getStations();
        if (stations.isEmpty()) {
            model.addNoOverlap(stays);
        } else {
            CumulativeConstraint capacity = model.addCumulative(stations.size());
            Stream.of(stays).forEach(stay -> capacity.addDemand(stay, 1));
        }
        boolean timesDiffer = IntStream.range(0, jobs.size())
                .anyMatch(job -> !time(job, k).getByStation().isEmpty());
        choices[k] = new BoolVar[timesDiffer ? jobs.size() : 0][stations.size()];
        if (timesDiffer) {
            addChoices(k, stations, stays, hinted);
        }
    }

    private void addChoices(int k, List<Station> stations, IntervalVar[] stays, Operation[] hinted) {
        var onStation = new IntervalVar[stations.size()][stays.length];
        for (int job = 0; job < stays.length; job++) {
            long[] times = new long[stations.size()];
            LinearExpr length = stays[job].getSizeExpr();
            for (int station = 0; station < times.length; station++) {
                String id = stations.get(station).getId();
                times[station] = time(job, k).on(id).longValueExact();
                BoolVar chosen = model.newBoolVar("");
                model.addHint(chosen, id.equals(hinted[job].getStation().getId()));
                choices[k][job][station] = chosen;
                onStation[station][job] =
                        model.newOptionalIntervalVar(events[job][k], length, events[job][k + 1], chosen, "");
            }
            model.addExactlyOne(choices[k][job]);
            model.addGreaterOrEqual(length, LinearExpr.weightedSum(choices[k][job], times));
        }
        Stream.of(onStation).forEach(model::addNoOverlap);
    }

    private IntVar variable(long least, long most, long hinted) {
        IntVar variable = model.newIntVar(least, most, "");
        model.addHint(variable, hinted);
        return variable;
    }

    private ProcessingTime time(int job, int k) {
        return jobs.get(job).getProcessingTimes().get(k);
    }

    Solution solution(ToLongFunction<LinearArgument> values) {
        long[][] times = Stream.of(events)
                .map(own -> Stream.of(own).mapToLong(values).toArray())
                .toArray(long[][]::new);
        int[][] stations = new int[steps][];
        Arrays.setAll(
                stations,
                k -> Stream.of(choices[k])
                        .mapToInt(own ->
                                Stream.of(own).map(values::applyAsLong).toList().indexOf(1L))
                        .toArray());
        return new Solution(times, stations);
    }

    /** The value of a solution's own timetable, which the independent checker must accept. */
    long checkedValue(Solution solution) {
        List<StatedOperation> operations = new ArrayList<>();
        for (int k = 0; k < steps; k++) {
            Machine machine = hint.getMachines().get(k);
            int[] stations = choices[k].length > 0 ? solution.stations()[k] : firstFreeStations(solution, k);
            for (int job = 0; job < jobs.size(); job++) {
                String station = machine.getStations().isEmpty()
                        ? null
                        : machine.getStations().get(stations[job]).getId();
                BigDecimal start = BigDecimal.valueOf(solution.events()[job][k]);
                BigDecimal end = start.add(time(job, k).on(station));
                operations.add(new StatedOperation(
                        jobs.get(job).getId(), machine.getId(), station, null, start, end, null, null, null, null));
            }
        }
        var claims = new RuleClaims(null, null, null);
        var stated = new StatedTimetable(hint, operations, Map.of(), null, claims, List.of(), List.of(), List.of());
        List<String> violations = Checker.check(stated).violations();
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The checker refuses CP-SAT's timetable: " + violations);
        }
        var completions = Stream.of(solution.events()).mapToLong(own -> own[steps]);
        return hint.getObjective() == Objective.FLOWTIME
                ? completions.sum()
                : completions.max().orElseThrow();
    }

    /** The jobs in the order in which they enter the line, for the library to dispatch. */
    FlowShopSchedule dispatched(Solution solution) {
        return SimpleOrders.inOrder(
                hint, byStart(solution, 0).stream().map(jobs::get).toList());
    }

    /** Taken by their starts, intervals that keep to the capacity always find a station free. */
    private int[] firstFreeStations(Solution solution, int k) {
        long[] free =
                new long[Math.max(1, hint.getMachines().get(k).getStations().size())];
        int[] stations = new int[jobs.size()];
        for (int job : byStart(solution, k)) {
            stations[job] = IntStream.range(0, free.length)
                    .boxed()
                    .min(Comparator.comparingLong(station -> free[station]))
                    .orElseThrow();
            free[stations[job]] = solution.events()[job][k + 1];
        }
        return stations;
    }

    private List<Integer> byStart(Solution solution, int k) {
        return IntStream.range(0, jobs.size())
                .boxed()
                .sorted(Comparator.comparingLong(job -> solution.events()[job][k]))
                .toList();
    }
}
