package dev.flowshop.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flowshop.PlantProblems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stations, skipped machines, lines and pinned groups in the JSON document. */
class PlantDocumentTest {
    private static final Path DOCUMENT = Path.of("src/test/resources/documents/plant.json");
    private static final String SMALL = """
            {%s "machines": [{"id": "M"}], "jobs": [{"id": "A", "times": [1]}, {"id": "B", "times": [2]}]}""";

    @TempDir
    Path directory;

    private final ObjectMapper mapper = new ObjectMapper();

    private FlowShopSchedule read(String text) {
        return FlowShopFiles.read(new Reading(directory).file("a.json", text));
    }

    private String refusal(String text) {
        var reading = new Reading(directory);
        return reading.outcome(reading.file("a.json", text), ReadOptions.defaults());
    }

    @Test
    void everyFieldIsWrittenAsItWasRead() throws IOException {
        assertThat(FlowShopFiles.toJson(FlowShopFiles.read(DOCUMENT), null)).isEqualTo(Files.readString(DOCUMENT));
    }

    @Test
    void anObjectMapperReadsTheFieldsInAnyOrder() throws IOException {
        JsonNode original = mapper.readTree(DOCUMENT.toFile());
        FlowShopSchedule problem = mapper.readValue(reversed(original).toString(), FlowShopSchedule.class);
        assertThat(mapper.readTree(mapper.writeValueAsString(problem))).isEqualTo(original);
    }

    private JsonNode reversed(JsonNode node) {
        if (node.isArray()) {
            var list = mapper.createArrayNode();
            node.forEach(element -> list.add(reversed(element)));
            return list;
        }
        ObjectNode object = mapper.createObjectNode();
        Deque<String> names = new ArrayDeque<>();
        node.fieldNames().forEachRemaining(names::push);
        names.forEach(name -> object.set(name, reversed(node.get(name))));
        return node.isObject() ? object : node;
    }

    @Test
    void aJobAloneKeepsItsSkipsStationsAndLines() throws IOException {
        String text = """
                {"id":"A","times":[null,{"Old":5}],"lines":["N","S"],"timesOn":{"S":[1.5,null]}}""";
        assertThat(mapper.writeValueAsString(mapper.readValue(text, Job.class))).isEqualTo(text);
    }

    @Test
    void aResultReadsBackAsTheSamePlantAndTimetable() {
        var random = new Random(1);
        for (int i = 0; i < 150; i++) {
            FlowShopSchedule plant = PlantProblems.random(random, 1, 7);
            String written = FlowShopFiles.toJson(plant, null);
            FlowShopSchedule copy = read(written);
            assertThat(FlowShopFiles.toJson(copy, null)).isEqualTo(written);
            assertThat(copy.getJobs())
                    .map(PlantDocumentTest::routing)
                    .isEqualTo(plant.getJobs().stream()
                            .map(PlantDocumentTest::routing)
                            .toList());
        }
    }

    private static List<Object> routing(Job job) {
        return List.of(job.getProcessingTimes(), job.getLines(), job.getTimesOn());
    }

    @Test
    void aResultNamesStationsAndLinesAndHasNoTopLevelSequence() throws IOException {
        String complete = Files.readString(DOCUMENT)
                .replace("[\"C\"]", "[\"C\", \"D\"]")
                .replace("[2, 4, 3]", "[2, 4, 3], \"latestEnd\": 1");
        String written = FlowShopFiles.toJson(read(complete), null);
        assertThat(mapper.readTree(written).has("sequence")).isFalse();
        assertThat(written)
                .contains(
                        "{\"job\": \"C\", \"machine\": \"Bake\", \"station\": \"New\","
                                + " \"line\": \"South\", \"start\": 5,",
                        "{\"job\": \"C\", \"line\": \"South\", \"end\": 12,",
                        "{\"machine\": \"Pack\", \"line\": \"North\", \"busyShare\"",
                        "\"jobs\": [\"D\"], \"line\": \"South\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "lines": 2, "sequence": [], "pinned": 0,                       | {"id": "2", "sequence": [], "pinned": 0}
            "sequence": ["B"], "pinned": 1, "lines": 1,                    | {"id": "1", "sequence": ["B"], "pinned": 1}
            "sequence": ["B"], "pinned": 1, "pinnedGroups": [{"jobs": 1}], | {"jobs": 1, "now": 0}
            """)
    void aShortFormIsWrittenInFullAsFormat2(String fields, String written) {
        assertThat(FlowShopFiles.toJson(read(SMALL.formatted(fields)), null)).contains("\"format\": 2", written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "stations": 2        | "stations": 0           | 7  | Machine "Mix" has no stations
            "stations": 2        | "stations": []          | 7  | Machine "Mix" has no stations
            "stations": 2        | "stations": 65          | 7  | from 1 to 64
            "stations": 2        | "stations": "two"       | 7  | a whole number or a list
            "id": "New"          | "id": "Old"             | 8  | An earlier station of this machine
            {"Old": 5, "New": 3} | {}                      | 12 | No station may take job "A"
            {"Old": 5, "New": 3} | {"Old": null}           | 12 | No station may take job "A"
            {"Old": 5, "New": 3} | {"Big": 5}              | 12 | station "Big" of machine "Bake"
            "New": 3}, 2]        | "New": 3}, "2"]         | 12 | Expected a number in "times"
            [1, null, 6]         | [null, null, null]      | 13 | Job "B" skips every machine
            ["North"]            | []                      | 13 | No line may take job "B"
            ["North"]            | ["North", "West"]       | 13 | Job "B" names line "West"
            {"South": [4,        | {"West": [4,            | 14 | Job "C" names line "West"
            {"South": [4,        | {"South": [             | 14 | Job "C" has 2 times on line "South"
            {"New": 7}           | {"New": -7}             | 14 | job "C" on line "South"
            "jobs": 1            | "jobs": 2               | 18 | hold 2 jobs, but only 1 are pinned
            ["North"]            | ["South"]               | 18 | may use only [South]
            ["C"]                | ["A"]                   | 19 | Job "A" is pinned on both
            ["C"]                | ["C", "E"]              | 19 | names job "E", which does not exist
            "id": "South"        | "id": "North"           | 19 | An earlier line has the id "North"
            "format": 2          | "sequence": ["D"]       | 2  | The plant has 2 lines
            """)
    void aMistakeIsRefusedWithItsLineNumber(String good, String bad, int line, String message) throws IOException {
        assertThat(refusal(Files.readString(DOCUMENT).replace(good, bad)))
                .startsWith("a.json line " + line + ",")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "lines": 0,                                                    | The plant has no lines
            "lines": [],                                                   | The plant has no lines
            "lines": 101,                                                  | from 1 to 100
            "sequence": ["A"], "lines": [{"id": "N", "sequence": ["B"]}],  | both in the line and at the top level
            """)
    void badLinesAreRefused(String fields, String message) {
        assertThat(refusal(SMALL.formatted(fields))).contains(message);
    }

    @Test
    void tooManyStationsInATimeAreRefusedBeforeReading() {
        String times =
                IntStream.range(0, 65).mapToObj("\"%d\": 1"::formatted).collect(Collectors.joining(",", "[{", "}]"));
        assertThat(refusal(SMALL.formatted("").replace("[1]", times))).contains("more than 64 stations");
    }

    @Test
    void timesByStationDoNotCountAsSetups() {
        String time =
                IntStream.rangeClosed(1, 64).mapToObj("\"%d\":1"::formatted).collect(Collectors.joining(",", "{", "}"));
        String job = "{\"times\": [" + String.join(",", Collections.nCopies(500, time)) + "]}";
        assertThat(refusal("{\"jobs\": [" + String.join(",", Collections.nCopies(32, job)) + "]}"))
                .contains("This job has no \"id\"");
    }
}
