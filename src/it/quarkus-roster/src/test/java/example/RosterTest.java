package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RosterTest {

    @Inject
    SolverManager<Roster, Long> solverManager;

    @Test
    void theApplicationSolvesItsOwnProblemBesideTheFlowShopJar() throws Exception {
        Roster solved = solverManager.solve(1L, new Roster()).getFinalBestSolution();

        assertEquals(
                2, solved.shifts.stream().map(shift -> shift.worker).distinct().count());
        assertNotNull(Class.forName("dev.flowshop.domain.FlowShopSchedule"));
    }
}
