package dev.flowshop.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
    @Test
    void everyFeatureRoundTrips() {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            FlowShopSchedule problem = Problems.mixed(random.nextInt(7), random.nextInt(1, 5), random);
            FlowShopSchedule schedule = problem.toBuilder()
                    .sequence(Problems.ids(problem.getJobs()))
                    .build();

            FlowShopSchedule copy = read(FlowShopFiles.toJson(schedule, null));

            // A schedule builds its numeric form on first use. Writing did so for the original.
            copy.getTimetable();
            assertThat(copy)
                    .usingRecursiveComparison()
                    .ignoringFieldsMatchingRegexes(".*blockingAssumed", ".*lastBound")
                    .isEqualTo(schedule);
        }
    }

    @Test
    void nullIsAbsentAndDefaultsAreNotWritten() {
        FlowShopSchedule schedule = read("""
                {"format": null, "name": null, "objective": null, "sequence": null, "pinned": null, "result": null,
                 "machines": [{"id": "M", "blocking": null, "buffer": 0, "availableFrom": null, "setups": {"a": null}}],
                 "jobs": [{"id": "A", "times": [1], "family": null, "release": 0.0, "due": null, "weight": 1.0},
                          {"due": -2.5, "family": 7, "times": [2], "id": "B"}]}
                """);

        assertThat(FlowShopFiles.toJson(schedule, null))
                .contains(
                        "{\"id\": \"M\"}",
                        "{\"id\": \"A\", \"times\": [1]}",
                        "{\"id\": \"B\", \"times\": [2], \"family\": \"7\", \"due\": -2.5}");
    }

    @Test
    void aGapOfZeroIsNoProofUnderTardiness() {
        FlowShopSchedule schedule = Problems.fourJobs()
                .objective(Objective.TARDINESS)
                .sequence(List.of("A", "B", "C", "D"))
                .build();

        assertThat(FlowShopFiles.toJson(schedule, null)).contains("\"gap\": 0, \"optimal\": false");
    }

    @Test
    @Timeout(30)
    void aDenseTableOfFiveHundredFamiliesIsReadQuickly() {
        long[][] times = new long[500][500];
        Arrays.stream(times).forEach(row -> Arrays.fill(row, 3));
        Machine machine = Machine.of("M").withSetups(Problems.setups(times));
        String text = FlowShopFiles.toJson(
                FlowShopSchedule.builder().addMachine(machine).build(), null);

        assertThat(read(text).getMachines().get(0).getSetups()).isEqualTo(machine.getSetups());
        refusedAtMark(text.replace("3}}", "^-3}}"), "The setup time -3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "buffer": ^-1                       | Machine "M" has a buffer of -1 places
            "buffer": ^1.5                      | Expected a whole number in "buffer"
            "buffer": ^99999999999              | "99999999999" is out of range in "buffer"
            "buffer": 1, "blocking": ^"Wb"      | Machine "M" has both a buffer and the rule Wb
            "blocking": "RCb", "buffer": ^1     | Machine "M" has both a buffer and the rule RCb
            "availableFrom": ^-1                | The availableFrom -1 of machine "M" is negative
            "setups": ^[]                       | "setups" must be an object
            "setups": {"a": ^3}                 | The setups from "a" must be an object
            "setups": {"a": {"b": ^"3"}}        | Expected a number in "b"
            "setups": {"a": {"a": 1, "b": ^-3}} | The setup time -3 of machine "M" from "a" to "b" is negative
            "setups": {^" ": {}}                | A family has a blank id
            ^"setup": null                      | Unknown field "setup"
            """)
    void aBadValueOfAMachineIsPointedAt(String fields, String message) {
        refusedAtMark("{\"jobs\": [], \"machines\": [{%s, \"id\": \"M\"}]}".formatted(fields), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "family": ^""      | A family has a blank id
            "after": ^"B"      | Expected a list in brackets in "after"
            "after": [^"B"]    | Job "A" must follow job "B", which does not exist
            "latestEnd": ^"6"  | Expected a number in "latestEnd"
            "family": ^true    | Expected text in quotes in "family"
            "release": ^-1     | The release time -1 of job "A" is negative
            "due": ^"Monday"   | Expected a number in "due"
            "due": ^1.0001     | The due date 1.0001 of job "A" has more than three decimals
            "weight": ^1e13    | The weight 1E+13 of job "A" is above
            """)
    void aBadValueOfAJobIsPointedAt(String field, String message) {
        refusedAtMark(
                "{\"machines\": [{\"id\": \"M\"}], \"jobs\": [{%s, \"times\": [1], \"id\": \"A\"}]}".formatted(field),
                message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "sequence": ["A", ^"A"]         | The sequence names job "A" twice
            "sequence": ["A"], "pinned": ^2 | Cannot pin 2 jobs
            """)
    void aBadSequenceIsPointedAt(String fields, String message) {
        refusedAtMark(
                "{%s, \"machines\": [{\"id\": \"M\"}], \"jobs\": [{\"id\": \"A\", \"times\": [1]}]}".formatted(fields),
                message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "forbidden": [^"a", "b"]                 | Each entry of "forbidden" is a list of two families
            "forbidden": [^["a"]]                    | Each entry of "forbidden" is a list of two families
            "forbidden": [^["a", "b", "c"]]          | Each entry of "forbidden" is a list of two families
            "forbidden": [["a", ^null]]              | Expected text in quotes in "forbidden"
            "costs": {^"energy": 1}                  | Unknown cost "energy"
            "costs": {"makespan": ^-1}               | The price -1 of makespan is negative
            "costs": {"makespan": 1, "Makespan": ^2} | The cost makespan has a price already
            "costs": ^{}                             | The objective cost needs a price above 0
            "costs": ^{"makespan": 0}                | The objective cost needs a price above 0
            "objective": ^"cost"                     | The objective cost needs a price above 0
            """)
    void aBadRuleOrCostIsPointedAt(String fields, String message) {
        refusedAtMark("{%s, \"machines\": [{\"id\": \"M\"}], \"jobs\": []}".formatted(fields), message);
    }

    @Test
    void aCycleIsRefusedWithItsJobs() {
        String document = """
                {"machines": [{"id": "M"}], "jobs": ^[
                  {"id": 1, "times": [1], "after": [2]}, {"id": 2, "times": [1], "after": [1]}]}""";

        refusedAtMark(document, "The jobs' after fields form a cycle: \"1\" after \"2\" after \"1\"");
    }

    @Test
    void costsSetTheObjectiveOnlyIfTheDocumentHasNone() {
        String document = "{%s\"costs\": {\"lateJobs\": 2}, \"machines\": [{\"id\": \"M\"}], \"jobs\": []}";
        FlowShopSchedule other = read(document.formatted("\"objective\": \"makespan\", "));

        assertThat(read(document.formatted("")).getObjective()).isEqualTo(Objective.COST);
        assertThat(other.getObjective()).isEqualTo(Objective.MAKESPAN);
        assertThat(FlowShopFiles.toJson(other, null))
                .contains("\"format\": 2", "\"costs\": {\"lateJobs\": 2}")
                .doesNotContain("\"cost\"");
    }

    @Test
    void aResultWithBrokenRulesReadsBackAlsoThroughAnObjectMapper() throws IOException {
        FlowShopSchedule problem = FlowShopFiles.read(Path.of("src/test/resources/documents/format-2.json"));
        String written = FlowShopFiles.toJson(problem, null);
        var mapper = new ObjectMapper();
        var result = mapper.readTree(written).get("result");
        Job job = mapper.readValue(mapper.writeValueAsString(problem.getJobs().get(1)), Job.class);

        assertThat(result.get("feasible")).hasToString("false");
        assertThat(result.get("cost")).hasToString("21");
        assertThat(result.get("gap")).hasToString("1");
        assertThat(result.findValuesAsText("rule")).containsExactly("forbidden", "latestEnd", "after");
        assertThat(result.findValuesAsText("excess")).containsExactly("5");
        assertThat(FlowShopFiles.toJson(read(written), null)).isEqualTo(written);
        assertThat(FlowShopFiles.toJson(
                        mapper.readValue(mapper.writeValueAsString(problem), FlowShopSchedule.class), null))
                .isEqualTo(written);
        assertThat(job.getAfter()).containsExactly("D");
        assertThat(job.getLatestEnd()).isEqualTo("30.5");
    }

    @Test
    void tooManyPredecessorsAreRefused() {
        String document = "{\"jobs\": [{\"after\": [%s1]}]}".formatted("1,".repeat(FileLimits.PREDECESSORS));

        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> read(document))
                .withMessageContaining("more than 1,000,000 predecessors");
    }

    /** A ^ marks the place that the message must name. */
    private static void refusedAtMark(String text, String message) {
        List<String> before = text.substring(0, text.indexOf('^')).lines().toList();
        int column = before.get(before.size() - 1).length() + 1;
        assertThatExceptionOfType(FileException.class)
                .isThrownBy(() -> read(text.replace("^", "")))
                .withMessageStartingWith("line.json line %d, column %d: %s", before.size(), column, message);
    }

    private static FlowShopSchedule read(String text) {
        return DocumentReader.read(
                TextFile.of(Path.of("line.json"), text.getBytes(StandardCharsets.UTF_8), null, new ReadLog()),
                DocumentReader.Defaults.NONE);
    }
}
