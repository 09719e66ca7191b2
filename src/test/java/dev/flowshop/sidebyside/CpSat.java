package dev.flowshop.sidebyside;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Operation;
import dev.flowshop.quality.Curve;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The blocking flow shop for OR-Tools CP-SAT: a job's interval on a machine lasts until it starts on the next. No job
 * can then overtake another. The jobs in their given order are the hint, so that large instances have a first solution.
 */
final class CpSat {
    private final FlowShopSchedule problem;
    private final CpModel model = new CpModel();
    /** Per job: its start on each machine, then its completion. */
    private final IntVar[][] events;

    private CpSat(FlowShopSchedule problem) {
        if (problem.getMachines().stream().anyMatch(machine -> machine.getBlocking() != BlockingRule.RSB)) {
            throw new IllegalArgumentException("The CP-SAT model covers only the rule RSb.");
        }
        this.problem = problem;
        int machines = problem.getMachines().size();
        events = new IntVar[problem.getJobs().size()][machines + 1];
        List<Operation> hint = inOrder(problem.getJobs()).getTimetable().getOperations();
        long horizon = 2 * hint.get(hint.size() - 1).getEnd().longValueExact();
        var intervals = new IntervalVar[machines][events.length];
        for (int job = 0; job < events.length; job++) {
            events[job][0] =
                    variable(0, horizon, hint.get(job * machines).getStart().longValueExact());
            for (int k = 0; k < machines; k++) {
                Operation operation = hint.get(job * machines + k);
                long time = operation.getJob().getTimes().get(k).longValueExact();
                long leaves = operation.getMachineFree().longValueExact();
                IntVar stay = variable(
                        time,
                        k + 1 < machines ? horizon : time,
                        leaves - operation.getStart().longValueExact());
                events[job][k + 1] = variable(0, horizon, leaves);
                intervals[k][job] = model.newIntervalVar(events[job][k], stay, events[job][k + 1], "");
            }
        }
        for (IntervalVar[] machine : intervals) {
            model.addNoOverlap(machine);
        }
        IntVar[] completions = IntStream.range(0, events.length)
                .mapToObj(job -> events[job][machines])
                .toArray(IntVar[]::new);
        if (problem.getObjective() == Objective.FLOWTIME) {
            model.minimize(LinearExpr.sum(completions));
        } else {
            IntVar makespan = variable(0, horizon, horizon / 2);
            model.addMaxEquality(makespan, completions);
            model.minimize(makespan);
        }
    }

    /** The clock starts once the model is built. Each solution counts with the earliest times of its order. */
    static Curve solve(FlowShopSchedule problem, double seconds) {
        Loader.loadNativeLibraries();
        return new CpSat(problem).run(seconds);
    }

    private IntVar variable(long least, long most, long hint) {
        IntVar variable = model.newIntVar(least, most, "");
        model.addHint(variable, hint);
        return variable;
    }

    private FlowShopSchedule inOrder(List<Job> jobs) {
        return problem.toBuilder()
                .sequence(jobs.stream().map(Job::getId).toList())
                .build();
    }

    private Curve run(double seconds) {
        var curve = new Curve(seconds);
        var solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setMaxTimeInSeconds(seconds).setRandomSeed(1);
        solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                List<Job> order = IntStream.range(0, events.length)
                        .boxed()
                        .sorted(Comparator.comparingLong(job -> value(events[job][0])))
                        .map(problem.getJobs()::get)
                        .toList();
                curve.add(wallTime(), inOrder(order).getValue().longValueExact());
            }
        });
        return curve;
    }
}
