package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowshop.PlantProblems;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random plants with all features mixed, from the document through solve, check and evaluate. */
class PlantResultsTest {
    @TempDir
    Path directory;

    private final ObjectMapper mapper = new ObjectMapper();
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aResultPassesTheCheckEvaluatesToItselfAndKeepsThePinnedTimes(int seed) throws IOException {
        FlowShopSchedule plant = PlantProblems.random(new Random(seed), 3, 10);
        FlowShopSchedule pinned = PlantProblems.onlyPinned(plant);
        Path problem = Files.writeString(
                directory.resolve("problem.json"), FlowShopFiles.toJson(seed % 2 == 0 ? plant : pinned, null));
        Path solved = directory.resolve("solved.json");
        Path evaluated = directory.resolve("evaluated.json");

        // A construction alone is much quicker, and leaves sequences that break more rules.
        int status = seed % 3 == 0
                ? run("solve", problem, "--steps", 1, "--threads", 1, "-o", solved)
                : run("solve", problem, "--algorithm", "neh", "-o", solved);
        assertThat(solved).as(err.toString()).exists();
        JsonNode result = mapper.readTree(solved.toFile());
        int brokenRules = result.at("/result/violations").size();
        assertThat(status).isEqualTo(brokenRules == 0 ? 0 : 1);

        assertThat(run("check", solved)).as(out.toString()).isEqualTo(status);
        assertThat(out.toString().lines().filter(line -> !line.startsWith(solved.toString())))
                .hasSize(brokenRules)
                .allMatch(line -> line.matches("(latestEnd|after|forbidden): .*"));

        run("evaluate", solved, "-o", evaluated);
        JsonNode again = mapper.readTree(evaluated.toFile());
        assertThat(again.get("operations")).isNotEmpty();
        for (String field :
                List.of("/operations", "/completions", "/utilization", "/result/violations", "/sequence", "/lines")) {
            assertThat(again.at(field)).as(field).isEqualTo(result.at(field));
        }

        assertThat(times(FlowShopFiles.read(solved), pinned)).isEqualTo(times(pinned, pinned));
    }

    /** Where and when the jobs in the sequences of {@code pinned} run. */
    private static List<String> times(FlowShopSchedule schedule, FlowShopSchedule pinned) {
        List<String> ids = Problems.ids(pinned.getSequence());
        return schedule.getTimetable().getOperations().stream()
                .filter(each -> ids.contains(each.getJob().getId()))
                .map(each -> Stream.of(
                                each.getJob(),
                                each.getLineId(),
                                each.getMachine(),
                                each.getStation(),
                                each.getSetupTime(),
                                each.getStart(),
                                each.getEnd(),
                                each.getMachineFree())
                        .toList()
                        .toString())
                .toList();
    }

    private int run(Object... arguments) {
        out.getBuffer().setLength(0);
        return Main.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    }
}
