package example;

import ai.timefold.solver.core.api.solver.SolverManager;
import dev.flowshop.domain.FlowShopSchedule;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/schedules")
public class Schedules {

    private final SolverManager<FlowShopSchedule, String> solverManager;
    private final Map<String, FlowShopSchedule> best = new ConcurrentHashMap<>();

    Schedules(SolverManager<FlowShopSchedule, String> solverManager) {
        this.solverManager = solverManager;
    }

    @PostMapping
    public String submit(@RequestBody FlowShopSchedule problem) {
        String id = UUID.randomUUID().toString();
        best.put(id, problem);
        solverManager
                .solveBuilder()
                .withProblemId(id)
                .withProblem(problem)
                .withBestSolutionEventConsumer(event -> best.put(id, event.solution()))
                .run();
        return id;
    }

    @GetMapping("/{id}")
    public ResponseEntity<FlowShopSchedule> poll(@PathVariable String id) {
        return ResponseEntity.of(Optional.ofNullable(best.get(id)));
    }

    @DeleteMapping("/{id}")
    public ResponseEntity<FlowShopSchedule> stop(@PathVariable String id) {
        solverManager.terminateEarly(id);
        return poll(id);
    }
}
