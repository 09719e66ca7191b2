package dev.flowshop.sidebyside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.sidebyside.StationModel.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StationModelTest {
    /** A alone takes 12. It ends then only if it goes first, and B and C overtake it. */
    @Test
    void letsJobsOvertakeInIdenticalOvens() {
        List<Job> jobs = List.of(Job.of("B", 1, 1, 1), Job.of("C", 2, 1, 1), Job.of("A", 1, 10, 1));

        assertEquals(12, optimum(line(Objective.MAKESPAN, jobs)));
    }

    /** Both in the fast oven end at 6 and 10. With one in the slow oven, they end at 6 and 9, or at 8 and 7. */
    @Test
    void choosesAmongOvensOfDifferentSpeeds() {
        var oven = ProcessingTime.byStation(Map.of("1", BigDecimal.valueOf(4), "2", BigDecimal.valueOf(6)));
        Job first = Job.of("A", 1, 4, 1).withProcessingTimes(ProcessingTime.of(1), oven, ProcessingTime.of(1));
        List<Job> jobs = List.of(first, Job.of("B", 1, 4, 1).withProcessingTimes(first.getProcessingTimes()));

        assertEquals(8, optimum(line(Objective.MAKESPAN, jobs)));
        assertEquals(15, optimum(line(Objective.FLOWTIME, jobs)));
    }

    @Test
    void hintIsASolutionWithTheTimetablesValue() {
        for (Objective objective : List.of(Objective.MAKESPAN, Objective.FLOWTIME)) {
            for (boolean speedsDiffer : new boolean[] {false, true}) {
                FlowShopSchedule hint =
                        SimpleOrders.givenOrShortestFirst(new OvenLine(objective, 20, 3, speedsDiffer).generate(1));
                var model = new StationModel(hint);
                var proto = model.model().model();
                assertEquals(proto.getVariablesCount(), proto.getSolutionHint().getVarsCount());
                var solver = new CpSolver();
                solver.getParameters().setNumWorkers(1).setFixVariablesToTheirHintedValue(true);
                assertEquals(CpSolverStatus.OPTIMAL, solver.solve(model.model()));
                Solution solution = model.solution(solver::value);
                assertEquals(hint.getValue().longValueExact(), model.checkedValue(solution));
                assertEquals(hint.getValue(), model.dispatched(solution).getValue());

                solution.events()[0][1] = solution.events()[0][0];
                assertThrows(IllegalStateException.class, () -> model.checkedValue(solution));
            }
        }
    }

    private static FlowShopSchedule line(Objective objective, List<Job> jobs) {
        FlowShopSchedule problem = FlowShopSchedule.builder()
                .objective(objective)
                .machines(List.of(Machine.of("Mix"), Machine.of("Oven").withStations(2), Machine.of("Pack")))
                .jobs(jobs)
                .build();
        return SimpleOrders.inOrder(problem, jobs);
    }

    private static long optimum(FlowShopSchedule hint) {
        var model = new StationModel(hint);
        var solver = new CpSolver();
        solver.getParameters().setNumWorkers(1);
        assertEquals(CpSolverStatus.OPTIMAL, solver.solve(model.model()));
        long value = model.checkedValue(model.solution(solver::value));
        assertEquals(value, Math.round(solver.objectiveValue()));
        return value;
    }
}
