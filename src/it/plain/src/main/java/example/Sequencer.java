package example;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFiles;
import java.nio.file.Path;
import java.time.Duration;

/** Reads an order list, solves it for five seconds at most, and writes the schedule. */
public final class Sequencer {

    private Sequencer() {}

    public static void main(String[] args) {
        FlowShopSchedule problem = FlowShopFiles.read(Path.of(args[0]));
        SolverConfig config = SolverConfig.createFromXmlResource("dev/flowshop/solver/auto.xml")
                .withTerminationSpentLimit(Duration.ofSeconds(5));
        FlowShopSchedule solved =
                SolverFactory.<FlowShopSchedule>create(config).buildSolver().solve(problem);
        FlowShopFiles.write(solved, Path.of(args[1]));
        System.out.println(solved.getSequence() + " " + solved.getValue());
    }
}
