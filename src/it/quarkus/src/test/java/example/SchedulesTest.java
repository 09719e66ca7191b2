package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.SolverStatus;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.io.Taillard;
import dev.flowshop.solver.FlowShopChange;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
@QuarkusTest
class SchedulesTest {

    @TestHTTPResource("/schedules")
    URI schedules;

    @Inject
    ObjectMapper mapper;

    @Inject
    SolverManager<FlowShopSchedule, String> solverManager;

    private HttpResponse<String> call(String method, String path, String body) throws Exception {
        var request = HttpRequest.newBuilder(URI.create(schedules + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void aProblemIsSubmittedPolledChangedAndStopped() throws Exception {
        String id = call(
                        "POST",
                        "",
                        mapper.writeValueAsString(Taillard.random(50, 5, 1).toSchedule()))
                .body();
        JsonNode first;
        do {
            Thread.sleep(20);
            first = mapper.readTree(call("GET", "/" + id, "").body());
        } while (!first.has("result"));
        solverManager
                .addProblemChange(id, FlowShopChange.addJob(Job.of("rush", 1, 1, 1, 1, 1)))
                .get();
        assertEquals(SolverStatus.SOLVING_ACTIVE, solverManager.getSolverStatus(id));

        FlowShopSchedule last = mapper.readValue(call("DELETE", "/" + id, "").body(), FlowShopSchedule.class);

        assertEquals(SolverStatus.NOT_SOLVING, solverManager.getSolverStatus(id));
        assertEquals(1, first.get("format").intValue());
        assertEquals(50, first.get("sequence").size());
        assertEquals(51, last.getSequence().size());
    }

    @Test
    void aBadDocumentAndAnUnknownIdAreTheClientsFault() throws Exception {
        HttpResponse<String> refusal = call("POST", "", "{\"crew\": 1}");
        assertEquals(400, refusal.statusCode());
        assertTrue(refusal.body().contains("Unknown field"), refusal.body());
        assertEquals(404, call("GET", "/none", "").statusCode());
    }
}
