package dev.flowshop.sidebyside;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import dev.flowshop.domain.FlowShopSchedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * CP-SAT on one worker, set up for a good schedule in seconds instead of a proof. With its defaults, or with an arc for
 * every pair of jobs, it barely improves on the hint in the standard time.
 */
final class TunedCpSat {
    private static final int REACH = 3;

    private TunedCpSat() {}

    /** The best schedule found in time, if any. The clock starts once the model is built. */
    static Optional<FlowShopSchedule> solve(FlowShopSchedule hint, double seconds) {
        var circuit = new CircuitModel(hint, REACH);
        return solutions(circuit.model(), seconds, values -> circuit.schedule(values::booleanValue)).stream()
                .min(Comparator.comparing(FlowShopSchedule::getValue));
    }

    /** Each solution found in time, the best one last. */
    static <T> List<T> solutions(CpModel model, double seconds, Function<CpSolverSolutionCallback, T> read) {
        var solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setRandomSeed(1)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setLinearizationLevel(0)
                // One worker runs large neighbourhood search only if it is interleaved.
                .setInterleaveSearch(true)
                .setUseLnsOnly(true)
                // CP-SAT gives up well before its own limit, so a timer stops it instead.
                .setMaxTimeInSeconds(2 * seconds);
        CompletableFuture.delayedExecutor(Math.round(1000 * seconds), TimeUnit.MILLISECONDS)
                .execute(solver::stopSearch);
        List<T> found = new ArrayList<>();
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                if (wallTime() <= seconds) {
                    found.add(read.apply(this));
                }
            }
        });
        if (status == CpSolverStatus.MODEL_INVALID || status == CpSolverStatus.INFEASIBLE) {
            throw new IllegalStateException("CP-SAT answers " + status + ". " + solver.getSolutionInfo());
        }
        return found;
    }
}
