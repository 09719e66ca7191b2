package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path directory;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeProblem() throws IOException {
        Files.writeString(directory.resolve("line.txt"), "4 3\n1 1 6 2\n5 1 1 4\n2 6 1 3\n");
    }

    @Test
    void solvePrintsTheSummaryToStandardOutputAndProgressToStandardError() {
        assertThat(run("solve @line.txt --time 1h")).isZero();
        assertThat(out.toString())
                .matches("Sequence: +[1-4,]{7}\\RTotal flowtime: 46\\RMakespan: +\\d+\\R"
                        + "Gain: .*\\RBottleneck: +3 \\(busy .*\\)\\R"
                        + "Lower bound: +46 \\(flowtime; this sequence is optimal\\)\\RBlocking: .*\\R");
        assertThat(err.toString()).contains("4 jobs × 3 machines", "flowtime 46");
    }

    @Test
    void aResultWithoutProofHasABoundAndAGap() throws IOException {
        assertThat(run("evaluate @line.txt --sequence 1,2,3,4 --json")).isZero();

        JsonNode result = new ObjectMapper().readTree(out.toString()).get("result");
        // One machine alone gives 40, and the optimum is 46.
        assertThat(result.get("lowerBound").asInt()).isEqualTo(45);
        assertThat(result.get("gap").asDouble())
                .isCloseTo(1 - result.get("lowerBound").asDouble() / 58, within(1e-4));
        assertThat(result.get("optimal").asBoolean()).isFalse();
    }

    @Test
    void aLargeGapComesWithAWordOnTheBound() {
        assertThat(run("evaluate @line.txt --sequence 1,2,3,4")).isZero();

        assertThat(out.toString()).containsPattern("gap [0-9.]+%; the bound may lie far below the optimum\\)");
    }

    @Test
    void theResultDocumentIsPrintedAndWritten() throws IOException {
        assertThat(run("solve @line.txt --objective makespan --seed 7 --threads 3 --json --quiet -o @plan.json"))
                .isZero();

        JsonNode document = new ObjectMapper().readTree(out.toString());
        assertThat(document.at("/result/makespan").asInt()).isEqualTo(16);
        assertThat(document.at("/result/seed").asInt()).isEqualTo(7);
        assertThat(document.at("/result/threads").asInt()).isEqualTo(3);
        assertThat(document.at("/result/optimal").asBoolean()).isTrue();
        assertThat(document.get("operations")).hasSize(12);
        assertThat(directory.resolve("plan.json")).hasContent(out.toString());
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aShortBlockingListRepeatsAlongTheLine() {
        assertThat(run("evaluate @line.txt --sequence 1,2,3,4 --blocking Wb")).isZero();
        assertThat(out.toString()).contains("Total flowtime: 55", "Makespan:       18");
    }

    @Test
    void aSolverConfigReplacesTheAlgorithm() {
        assertThat(run("solve @line.txt --config src/main/resources/dev/flowshop/solver/dabc-rct.xml --steps 3"))
                .isZero();
        assertThat(out.toString()).contains("Total flowtime: 46");
    }

    @Test
    void theShortestTimeLimitStillSequencesEveryJob() throws IOException {
        assertThat(run("solve data/taillard/ta111.txt --time 1ms --json")).isZero();
        assertThat(new ObjectMapper().readTree(out.toString()).get("sequence")).hasSize(500);
    }

    @Test
    void generatePrintsAnInstance() {
        assertThat(run("generate --jobs 20 --machines 5 --seed 873654221")).isZero();
        assertThat(Path.of("data/taillard/ta001.txt")).hasContent(out.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    solve @none.txt                         | none.txt: Cannot read it
                    solve @line.txt --algorithm best        | Use one of: auto, neh, hpf2
                    solve @line.txt --blocking RSb,x        | Use one of: Wb, RSb, RCb*, RCb
                    solve @line.txt --blocking ,            | --blocking names no rule
                    solve @line.txt --time 10               | Write it as 1500ms
                    solve @line.txt --threads 0             | --threads must be from 1 to 1024
                    solve @line.txt -o @none/plan.json      | plan.json: Cannot write it
                    solve @line.txt -o @plan.pdf            | End the name with
                    solve @line.txt --config @line.txt      | line.txt line 1:
                    solve @line.txt --sequence 1,9          | job "9", which does not exist
                    solve @line.txt --sequence 1,2,1        | job "1" twice
                    solve @line.txt --sequence 1 --pin 2    | Cannot pin 2 jobs
                    evaluate @line.txt --sequence 1,2       | lacks job "3" and 1 more
                    generate ta151                          | Use ta001 to ta150
                    generate --jobs 5                       | Give either a name
                    dance                                   | 'dance'
                    """)
    void badInputGetsOneLineAndStatusTwo(String command, String message) {
        assertThat(run(command)).isEqualTo(2);
        assertThat(err.toString()).contains(message).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    /** An @ stands for the temporary directory. */
    @Test
    void timefoldsRuinAndRecreateKeepsPinnedJobsOrIsRefusedAtOnce() throws IOException {
        try (var stock = Main.class.getResourceAsStream("/dev/flowshop/solver/timefold.xml")) {
            String search = "<localSearch><listRuinRecreateMoveSelector/></localSearch>";
            String xml = new String(stock.readAllBytes(), StandardCharsets.UTF_8);
            Files.writeString(directory.resolve("ruin.xml"), xml.replace("<localSearch/>", search));
        }
        String solve = "solve data/taillard/ta014.txt --config @ruin.xml --steps 10 --pin ";

        assertThat(run(solve + 3)).isZero();
        assertThat(out.toString()).containsPattern("Sequence: +1,2,3,");
        assertThat(run(solve + 17)).isNotZero();
        assertThat(err.toString()).contains("17 of the 20 are pinned", "DestructionConstructionMoves");
    }

    private int run(String command) {
        String[] args = command.split(" ");
        for (int i = 0; i < args.length; i++) {
            args[i] = args[i].replace("@", directory + "/");
        }
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    }
}
