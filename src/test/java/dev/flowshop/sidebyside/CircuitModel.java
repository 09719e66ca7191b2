package dev.flowshop.sidebyside;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * A line with setups, dates, weights and buffers for CP-SAT. One circuit orders the jobs, and each of its arcs enforces
 * a precedence on every machine. There are no intervals: with their redundant no-overlap constraints, CP-SAT finds
 * less in the standard time. Under tardiness, the model leaves out the tie-break.
 */
final class CircuitModel {
    private final FlowShopSchedule hint;
    private final CpModel model;
    private final List<Machine> machines;
    private final List<Job> jobs;
    private final long horizon;
    /** Per job: its start on each machine, then its completion. */
    private final IntVar[][] events;
    /** Per node, where the node after the last job's stands for both ends of the sequence. */
    private final List<List<Arc>> arcs = new ArrayList<>();

    private record Arc(int to, BoolVar used) {}

    /**
     * Builds the model, with a hint for every variable.
     *
     * @param hint the problem with a complete sequence
     * @param reach two jobs may be neighbours only if they are at most this many places apart in the hint
     */
    CircuitModel(FlowShopSchedule hint, int reach) {
        refuseWhatIsNotModelled(hint);
        Loader.loadNativeLibraries();
        this.hint = hint;
        model = new CpModel();
        FlowShopSchedule line = withBuffersAsMachines(hint);
        machines = line.getMachines();
        jobs = line.getSequence();
        horizon = 2 * whole(line.getTimetable().getMakespan());
        events = new IntVar[jobs.size()][machines.size() + 1];
        List<Operation> operations = line.getTimetable().getOperations();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int job = 0; job < jobs.size(); job++) {
            List<Operation> own = operations.subList(job * machines.size(), (job + 1) * machines.size());
            addEvents(job, own);
            addCost(cost, job, whole(own.get(own.size() - 1).getEnd()));
        }
        if (hint.getObjective() == Objective.MAKESPAN) {
            IntVar makespan = variable(0, horizon, horizon / 2);
            for (IntVar[] own : events) {
                model.addGreaterOrEqual(makespan, own[machines.size()]);
            }
            cost.add(makespan);
        }
        addCircuit(reach);
        model.minimize(cost);
    }

    CpModel model() {
        return model;
    }

    /** The problem with a solution's order, so that the product's timetable gives its value. */
    FlowShopSchedule schedule(Predicate<BoolVar> solution) {
        List<Job> order = new ArrayList<>();
        int node = jobs.size();
        while (order.size() < jobs.size()) {
            node = arcs.get(node).stream()
                    .filter(arc -> solution.test(arc.used()))
                    .findFirst()
                    .orElseThrow()
                    .to();
            order.add(jobs.get(node));
        }
        return SimpleOrders.inOrder(hint, order);
    }

    private static void refuseWhatIsNotModelled(FlowShopSchedule hint) {
        if (!hint.getMachines().stream()
                .map(Machine::getBlocking)
                .allMatch(rule -> rule == BlockingRule.RSB || rule == BlockingRule.WB)) {
            throw new IllegalArgumentException("The CP-SAT model covers only buffers and the rules RSb and Wb.");
        }
        if (hint.getPinnedCount() > 0) {
            throw new IllegalArgumentException("The CP-SAT model does not cover pinned jobs.");
        }
        if (hint.getScoreDecimals() > 0) {
            throw new IllegalArgumentException("The CP-SAT model covers only whole numbers.");
        }
    }

    /** An arc knows only the previous job, so a buffer of b places becomes b machines of time 0, which is the same. */
    private static FlowShopSchedule withBuffersAsMachines(FlowShopSchedule problem) {
        List<Machine> machines = new ArrayList<>();
        for (Machine machine : problem.getMachines()) {
            machines.add(machine.withBuffer(0));
            for (int place = 1; place <= machine.getBuffer(); place++) {
                machines.add(Machine.of(machine.getId() + ", place " + place));
            }
        }
        List<Job> jobs = new ArrayList<>();
        for (Job job : problem.getJobs()) {
            List<BigDecimal> times = new ArrayList<>();
            for (int k = 0; k < job.getTimes().size(); k++) {
                times.add(job.getTimes().get(k));
                times.addAll(Collections.nCopies(problem.getMachines().get(k).getBuffer(), BigDecimal.ZERO));
            }
            jobs.add(Job.of(job.getId(), times)
                    .withFamily(job.getFamily())
                    .withRelease(job.getRelease())
                    .withDue(job.getDue())
                    .withWeight(job.getWeight()));
        }
        return problem.toBuilder().machines(machines).jobs(jobs).build();
    }

    private void addEvents(int job, List<Operation> hinted) {
        int count = machines.size();
        for (int k = 0; k < count; k++) {
            long earliest = whole(jobs.get(job).getRelease().max(machines.get(k).getAvailableFrom()));
            events[job][k] = variable(earliest, horizon, whole(hinted.get(k).getStart()));
        }
        events[job][count] = variable(0, horizon, whole(hinted.get(count - 1).getEnd()));
        for (int k = 0; k < count; k++) {
            model.addGreaterOrEqual(events[job][k + 1], LinearExpr.affine(events[job][k], 1, time(job, k)));
        }
    }

    private void addCost(LinearExprBuilder cost, int index, long hintedCompletion) {
        Job job = jobs.get(index);
        IntVar completion = events[index][machines.size()];
        if (hint.getObjective() == Objective.FLOWTIME) {
            cost.addTerm(LinearExpr.affine(completion, 1, -whole(job.getRelease())), whole(job.getWeight()));
        } else if (hint.getObjective() == Objective.TARDINESS && job.getDue() != null) {
            long due = whole(job.getDue());
            IntVar tardiness = variable(0, Math.max(0, horizon - due), Math.max(0, hintedCompletion - due));
            model.addGreaterOrEqual(tardiness, LinearExpr.affine(completion, 1, -due));
            cost.addTerm(tardiness, whole(job.getWeight()));
        }
    }

    private void addCircuit(int reach) {
        CircuitConstraint circuit = model.addCircuit();
        int ends = jobs.size();
        for (int from = 0; from <= ends; from++) {
            arcs.add(new ArrayList<>());
            for (int to = 0; to <= ends; to++) {
                boolean betweenJobs = from < ends && to < ends;
                if (from == to || betweenJobs && Math.abs(from - to) > reach) {
                    continue;
                }
                BoolVar used = model.newBoolVar("");
                model.addHint(used, to == (from + 1) % (ends + 1));
                circuit.addArc(from, to, used);
                arcs.get(from).add(new Arc(to, used));
                if (betweenJobs) {
                    addPrecedences(from, to, used);
                }
            }
        }
    }

    private void addPrecedences(int from, int to, BoolVar used) {
        for (int k = 0; k < machines.size(); k++) {
            Machine machine = machines.get(k);
            long setup = whole(
                    machine.getSetup(jobs.get(from).getFamily(), jobs.get(to).getFamily()));
            LinearExpr ready = machine.getBlocking() == BlockingRule.WB
                    ? LinearExpr.affine(events[from][k], 1, time(from, k) + setup)
                    : LinearExpr.affine(events[from][k + 1], 1, setup);
            model.addGreaterOrEqual(events[to][k], ready).onlyEnforceIf(used);
        }
    }

    private IntVar variable(long least, long most, long hinted) {
        IntVar variable = model.newIntVar(least, most, "");
        model.addHint(variable, hinted);
        return variable;
    }

    private long time(int job, int machine) {
        return whole(jobs.get(job).getTimes().get(machine));
    }

    private static long whole(BigDecimal amount) {
        return amount.longValueExact();
    }
}
