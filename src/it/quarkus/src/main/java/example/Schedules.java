package example;

import ai.timefold.solver.core.api.solver.SolverManager;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.flowshop.domain.FlowShopSchedule;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/schedules")
public class Schedules {

    private final SolverManager<FlowShopSchedule, String> solverManager;
    private final Map<String, FlowShopSchedule> best = new ConcurrentHashMap<>();

    Schedules(SolverManager<FlowShopSchedule, String> solverManager) {
        this.solverManager = solverManager;
    }

    @POST
    public String submit(FlowShopSchedule problem) {
        if (problem == null) {
            throw new BadRequestException();
        }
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

    @GET
    @Path("/{id}")
    public FlowShopSchedule poll(String id) {
        return Optional.ofNullable(best.get(id)).orElseThrow(NotFoundException::new);
    }

    @DELETE
    @Path("/{id}")
    public FlowShopSchedule stop(String id) {
        solverManager.terminateEarly(id);
        return poll(id);
    }

    @ServerExceptionMapper
    public Response refuse(MismatchedInputException failure) {
        return Response.status(Response.Status.BAD_REQUEST)
                .type("text/plain")
                .entity(failure.getMessage())
                .build();
    }
}
