package example;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.SolverStatus;
import com.fasterxml.jackson.databind.JsonNode;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.Taillard;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.client.TestRestTemplate;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;

@Timeout(120)
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
class SchedulesTest {

    @Autowired
    TestRestTemplate http;

    @Autowired
    SolverManager<FlowShopSchedule, String> solverManager;

    @Test
    void aProblemIsSubmittedPolledAndStopped() throws InterruptedException {
        String id = http.postForObject("/schedules", Taillard.random(50, 5, 1).toSchedule(), String.class);
        JsonNode first;
        do {
            Thread.sleep(20);
            first = http.getForObject("/schedules/" + id, JsonNode.class);
        } while (!first.has("result"));
        assertThat(solverManager.getSolverStatus(id)).isEqualTo(SolverStatus.SOLVING_ACTIVE);

        FlowShopSchedule last = http.exchange("/schedules/" + id, HttpMethod.DELETE, null, FlowShopSchedule.class)
                .getBody();

        assertThat(solverManager.getSolverStatus(id)).isEqualTo(SolverStatus.NOT_SOLVING);
        assertThat(first.get("format").intValue()).isOne();
        assertThat(last.getSequence()).hasSize(50);
        assertThat(last.getValue())
                .isLessThanOrEqualTo(first.at("/result/totalFlowtime").decimalValue());
    }

    @Test
    void aBadDocumentAndAnUnknownIdAreTheClientsFault() {
        var refusal = http.postForEntity("/schedules", Map.of("crew", 1), String.class);
        assertThat(refusal.getStatusCode()).isEqualTo(HttpStatus.BAD_REQUEST);
        assertThat(refusal.getBody()).contains("Unknown field");
        assertThat(http.getForEntity("/schedules/none", String.class).getStatusCode())
                .isEqualTo(HttpStatus.NOT_FOUND);
    }
}
