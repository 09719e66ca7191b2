package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.report.ScheduleView;
import dev.flowshop.solver.FlowShopChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Doubts and the assumed blocking rule reach whoever reads a result. */
class DoubtOutputTest {
    private static final String CLEAN = "job,Cut,Glue,Wrap\nA,1,7,2\nB,1,1,8\nC,1,6,1\nD,9,1,1\n";

    /** The machines are sorted as text, which is rarely the order of the line. */
    static final String DOUBTFUL = "job,M1,M10,M2,M3,M4,M5,M6,M7,M8,M9\nA,1,7,2,1,2,3,1,2,3,1\nB,3,1,8,2,2,1,4,1,1,2\n";

    @TempDir
    Path directory;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({"solve, --quiet", "solve, --json", "evaluate, --quiet", "evaluate, --json"})
    void aDoubtIsPrintedOnceAsAWarning(String command, String flag) throws IOException {
        Path file = file("a.csv", DOUBTFUL);
        String doubt = FlowShopFiles.read(file).getDoubts().get(0);

        Outcome run = Outcome.of(command, file, flag);

        assertThat(run.status()).isZero();
        assertThat(run.err()).containsOnlyOnce(doubt).contains("Warning: " + doubt);
    }

    @Test
    void aCleanFileHasNoWarningAndNoField() throws IOException {
        Outcome run = Outcome.of("evaluate", file("a.csv", CLEAN), "--quiet", "--json", "--strict");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).doesNotContain("doubts");
    }

    @Test
    void strictRefusesWithOneMessage() throws IOException {
        Outcome run = Outcome.of("solve", file("a.csv", DOUBTFUL), "--strict");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).containsOnlyOnce("a.csv").contains("--strict", "--machines");
    }

    @Test
    void aResultWithDoubtsKeepsItsFormatAndIsReadBack() throws IOException {
        Path file = file("a.csv", DOUBTFUL);
        Path result = directory.resolve("plan.json");
        Outcome.of("solve", file, "--steps", 5, "-o", result);

        JsonNode document = new ObjectMapper().readTree(result.toFile());
        assertThat(document.get("format").asInt()).isEqualTo(1);
        assertThat(document.at("/result/doubts"))
                .map(JsonNode::asText)
                .isEqualTo(FlowShopFiles.read(file).getDoubts())
                .hasSize(1);
        for (Outcome run :
                List.of(Outcome.of("check", result), Outcome.of("evaluate", result, "--quiet", "--strict"))) {
            assertThat(run.status()).isZero();
            assertThat(run.err()).isEmpty();
        }
    }

    @Test
    void thePageAndTheWorkbookShowADoubtAsText() throws IOException {
        FlowShopSchedule problem =
                Problems.fourJobs().doubts(List.of("Is <b>Qty</b> a time?")).build();
        FlowShopSchedule schedule = ScheduleView.completed(problem, 0);
        FlowShopFiles.write(schedule, directory.resolve("plan.html"));
        FlowShopFiles.write(schedule, directory.resolve("plan.xlsx"));

        assertThat(Files.readString(directory.resolve("plan.html")))
                .containsSubsequence("id=\"doubts\"", "Is &#60;b&#62;Qty&#60;/b&#62; a time?", "id=\"figures\"");
        try (var workbook = new ReadableWorkbook(directory.resolve("plan.xlsx").toFile())) {
            assertThat(workbook.findSheet("Summary").orElseThrow().read())
                    .map(row -> row.getCellText(0) + ": " + row.getCellText(2))
                    .contains("Doubt: Is <b>Qty</b> a time?");
        }
    }

    @Test
    void doubtsSurviveAChange() {
        FlowShopSchedule problem =
                Problems.fourJobs().doubts(List.of("In doubt.")).build();

        assertThat(FlowShopChange.addJob(Job.of("New", 1, 1, 1))
                        .applyTo(problem)
                        .getDoubts())
                .containsExactly("In doubt.");
    }

    @Test
    void anAssumedRuleIsNamedWithTheFlagThatGivesUnlimitedBuffers() throws IOException {
        Path file = file("a.csv", CLEAN);
        Path page = directory.resolve("plan.html");

        assertThat(Outcome.of("solve", file, "--objective", "makespan", "-o", page)
                        .out())
                .containsPattern("Makespan: +19")
                .contains("no buffers (RSb, assumed): a finished job blocks its machine", "give --blocking Wb");
        assertThat(Files.readString(page)).contains("Blocking: no buffers (RSb, assumed)");
        assertThat(Outcome.of("solve", file, "--objective", "makespan", "--blocking", "Wb")
                        .out())
                .containsPattern("Makespan: +17")
                .contains("unlimited buffers (Wb)")
                .doesNotContain("assumed", "--blocking");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cut,RSb,/Glue,RSb,|no buffers (RSb): a finished job blocks its machine until it starts on"
                        + " the next one",
                "Cut,RCb*,/Glue,RCb*,|no buffers (RCb*): a finished job blocks its machine until it ends on"
                        + " the next one",
                "Cut,RCb,|no buffer after Cut (RCb): a finished job blocks its machine until it leaves the"
                        + " next one; no buffer after Glue (RSb, assumed)",
                "Cut,,2/Glue,,2|buffers of 2 places: a finished job blocks its machine only while the buffer is full",
                "Cut,,1/Glue,,3|buffers after Cut (1 place), Glue (3 places):"
            })
    void eachRuleHasItsWords(String rows, String words) throws IOException {
        Path line = file("line.csv", "machine,blocking,buffer\n" + rows.replace('/', '\n'));

        assertThat(Outcome.of("evaluate", file("a.csv", CLEAN), "--line", line).out())
                .contains(words);
    }
}
