package dev.flowshop.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.io.json.StatedTimetableReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small plants, written with ' for ". An operation is "job machine[/station][@line] start end [machineFree]". */
class PlantCheckTest {
    private static final String OVENS = """
'machines': [{'id': 'Bake', 'stations': [{'id': 'Old'}, {'id': 'New'}]}, {'id': 'Pack'}],
'jobs': [{'id': 'A', 'times': [{'Old': 5, 'New': 3}, 1]}, {'id': 'B', 'times': [{'New': 2}, 4]}]""";
    private static final String OVEN_TIMES = "A Bake/Old 0 5; A Pack 6 7; B Bake/New 0 2; B Pack 2 6";

    private static final String BUFFER = """
'machines': [{'id': 'M', 'stations': 2, 'buffer': 1}, {'id': 'N'}],
'jobs': [{'id': 'A', 'times': [1, 1]}, {'id': 'B', 'times': [1, 1]}, {'id': 'C', 'times': [1, 1]},
         {'id': 'D', 'times': [1, 1]}]""";
    private static final String BUFFER_TIMES =
            "A M/1 0 1; A N 5 6; B M/2 0 1; B N 6 7; C M/1 1 2; C N 7 8; D M/2 5 6; D N 8 9";

    private static final String LINES = """
'machines': [{'id': 'M'}], 'lines': [{'id': 'North'}, {'id': 'South'}],
'jobs': [{'id': 'A', 'times': [2], 'timesOn': {'South': [3]}}, {'id': 'B', 'times': [1]}]""";
    private static final String LINE_TIMES = "A M@South 0 3; B M@North 0 1";

    @Test
    void aJobMayOvertakeAndTakeASlowerStation() {
        assertThat(check(OVENS + ", 'sequence': ['A', 'B'], 'pinned': 1", OVEN_TIMES))
                .isEmpty();
    }

    @Test
    void aStationHasItsOwnTimeAndEligibility() {
        assertThat(check(OVENS, "A Bake/Old 0 3; A Pack 3 4; B Bake/Old 3 5; B Pack 5 9"))
                .containsExactly(
                        "duration: Job 'A' starts on machine 'Bake' (station 'Old') at 0 and ends at 3,"
                                + " but its time there is 5.",
                        "station: Job 'B' starts on machine 'Bake' (station 'Old') at 3, but may use"
                                + " only 'New' there.");
    }

    @ParameterizedTest
    @CsvSource({
        "A Bake/Old, A Bake, missing, names no station",
        "A Bake/Old, A Bake/Big, unknown, no such station",
        "A Pack, A Pack/Old, unknown, no such station"
    })
    void anOperationNamesAStationOfItsMachine(String right, String wrong, String kind, String reason) {
        assertThat(check(OVENS, OVEN_TIMES.replace(right, wrong)).get(0))
                .startsWith(kind)
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'availableFrom': 1 | availableFrom", "'breaks': [[0, 1]] | closed"})
    void aStationAndALineHaveTheirOwnCalendars(String field, String kind) {
        assertThat(check(OVENS.replace("'id': 'Old'", "'id': 'Old', " + field), OVEN_TIMES))
                .singleElement()
                .asString()
                .startsWith(kind + ": Job 'A'");
        assertThat(check(LINES.replace("'id': 'South'", "'id': 'South', " + field), LINE_TIMES))
                .singleElement()
                .asString()
                .startsWith(kind + ": Job 'A' starts on machine 'M' (line 'South')");
    }

    @Test
    void aStationIsHeldUntilItsJobMovesOn() {
        assertThat(check(OVENS, "A Bake/New 0 3; A Pack 4 5; B Bake/New 3 5; B Pack 5 9"))
                .containsExactly("blocking: Job 'B' starts on machine 'Bake' (station 'New') at 3, but under RSb"
                        + " job 'A' holds that"
                        + " machine until it starts on machine 'Pack' at 4.");
        assertThat(check(OVENS, "A Bake/New 0 3; A Pack 3 4; B Bake/New 2 4; B Pack 5 9"))
                .singleElement()
                .asString()
                .startsWith("overlap");
    }

    @ParameterizedTest
    @CsvSource({"Wb, 1", "RSb, 2", "RCb*, 4", "RCb, 5"})
    void aJobBlocksTowardTheMachinesThatItVisits(String rule, int free) {
        String plant = """
'machines': [{'id': 'M', 'blocking': '%s'}, {'id': 'N'}, {'id': 'O'}, {'id': 'P'}, {'id': 'Q'}],
'jobs': [{'id': 'A', 'times': [1, null, 2, null, 1]}, {'id': 'B', 'times': [1, null, null, null, null]}]""";
        String times = "A M 0 1; A O 2 4; A Q 5 6; B M %d %d";
        assertThat(check(plant.formatted(rule), times.formatted(free, free + 1)))
                .isEmpty();
        assertThat(check(plant.formatted(rule), times.formatted(free - 1, free)))
                .singleElement()
                .asString()
                .matches("(blocking|overlap): Job 'B'.*");
    }

    @Test
    void aSkippedMachineHasNoOperationAndNoWaitOfItsOwn() {
        String plant = """
'machines': [{'id': 'M', 'maxWait': 1}, {'id': 'N', 'minWait': 9}, {'id': 'O'}],
'jobs': [{'id': 'A', 'times': [1, null, 1]}]""";
        assertThat(check(plant, "A M 0 1; A O 2 3")).isEmpty();
        assertThat(check(plant, "A M 0 1; A O 3 4")).singleElement().asString().startsWith("maxWait");
        assertThat(check(plant, "A M 0 1; A N 1 1; A O 2 3"))
                .containsExactly("skip: Job 'A' is on machine 'N' from 1 to 1, but it skips that machine.");
    }

    @Test
    void stationsShareTheirBuffer() {
        assertThat(check(BUFFER, BUFFER_TIMES)).isEmpty();
        assertThat(check(BUFFER, BUFFER_TIMES.replace("D M/2 5 6", "D M/2 4 5")))
                .containsExactly("buffer: Job 'B' leaves machine 'M' (station '2') at 4 and waits until 6, but"
                        + " the buffer of 1 is full"
                        + " until job 'A' leaves it at 5.");
    }

    @ParameterizedTest
    @CsvSource({"5, ''", "4, buffer", "6, figure", "0, figure"})
    void aStatedMoveToTheBufferMustBePossible(int machineFree, String kind) {
        List<String> found = check(BUFFER, BUFFER_TIMES.replace("B M/2 0 1", "B M/2 0 1 " + machineFree));
        assertThat(found.stream().map(line -> line.split(":", -1)[0]).collect(Collectors.joining()))
                .isEqualTo(kind);
    }

    @Test
    void eachStationHasItsOwnLastFamily() {
        String plant = """
'machines': [{'id': 'M', 'stations': 2, 'setups': {'x': {'y': 2}}}, {'id': 'N', 'stations': 2}],
'forbidden': [['x', 'y']],
'jobs': [{'id': 'A', 'family': 'x', 'times': [1, 1]}, {'id': 'B', 'family': 'y', 'times': [1, 1]}]""";
        assertThat(check(plant, "A M/1 0 1; A N/1 1 2; B M/2 1 2; B N/2 2 3")).isEmpty();
        assertThat(check(plant, "A M/1 0 1; A N/1 1 2; B M/1 2 3; B N/1 3 4"))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("setup: Job 'B' starts on machine 'M' (station '1')"),
                        line -> assertThat(line).startsWith("forbidden: Machine 'M' (station '1') runs job 'B'"));
    }

    @Test
    void operationsOfLengthZeroPassInAnyOrderThatLeavesRoomForTheSetups() {
        String plant = """
'machines': [{'id': 'M', 'stations': 2, 'setups': {'x': {'y': 2}, 'y': {'x': %d}}}], 'sequence': ['A', 'B'],
'jobs': [{'id': 'A', 'family': 'x', 'times': [0]}, {'id': 'B', 'family': 'y', 'times': [0]}]""";
        assertThat(check(plant.formatted(0), "A M/1 0 0; B M/1 0 0")).isEmpty();
        assertThat(check(plant.formatted(1), "A M/1 0 0; B M/1 0 0"))
                .singleElement()
                .asString()
                .startsWith("setup");
    }

    @Test
    void aJobMayRunBesideOneThatItFollowsButNotAheadOfIt() {
        String plant = OVENS.replace("'id': 'A',", "'id': 'A', 'after': ['B'],");
        assertThat(check(plant, OVEN_TIMES)).isEmpty();
        assertThat(check(plant, OVEN_TIMES.replace("New 0 2; B Pack 2 6", "New 1 3; B Pack 7 11")))
                .singleElement()
                .asString()
                .startsWith("after: Job 'A'");
    }

    @Test
    void theSequenceOrdersJobsThatStartTogetherOnlyOnALineWhereNoneCanSkip() {
        String plant = """
                'machines': [{'id': 'M'}, {'id': 'N'}],
                'lines': [{'id': 'North', 'sequence': ['A', 'B']}, {'id': 'South'}],
                'jobs': [{'id': 'A', 'times': [0, 0], 'after': ['B']}, {'id': 'B', 'times': [0, 0]},
                         {'id': 'C', 'times': [1, 1], 'timesOn': {'%s': [1, null]}}]""";
        String times = "A M@North 0 0; A N@North 0 0; B M@North 0 0; B N@North 0 0; C M@%s 0 1";
        assertThat(check(plant.formatted("South"), times.formatted("South")))
                .singleElement()
                .asString()
                .startsWith("after: Job 'A'");
        assertThat(check(plant.formatted("North"), times.formatted("North"))).isEmpty();
    }

    @Test
    void aPinnedGroupWaitsForItsOwnNow() {
        String plant =
                OVENS + ", 'sequence': ['A', 'B'], 'pinned': 2, 'now': 9, 'pinnedGroups': [{'jobs': 1, 'now': 1}]";
        assertThat(check(plant, OVEN_TIMES))
                .containsExactly("now: Job 'A' starts on machine 'Bake' (station 'Old') at 0, but the now of its"
                        + " pinned group is 1.");
    }

    @Test
    void aLineHasItsOwnTimes() {
        assertThat(check(LINES, LINE_TIMES)).isEmpty();
        assertThat(check(LINES, "A M@North 1 4; B M@North 0 1"))
                .singleElement()
                .asString()
                .startsWith("duration");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
'id': 'A' | 'lines': ['North'] | lines: Job 'A' runs on line 'South', but may use only 'North'.
'id': 'A' | 'after': ['B'] | after: Job 'A' runs on line 'South', but must follow job 'B', which runs on
'id': 'North' | 'sequence': ['A'] | sequence: Job 'A' runs on line 'South', but is in the sequence of line
'id': 'North' | 'sequence': ['A'], 'pinned': 1 | pinned: Job 'A' runs on line 'South', but is pinned on line
""")
    void aJobRunsOnALineThatTheDocumentAllows(String owner, String field, String expected) {
        assertThat(check(LINES.replace(owner, owner + ", " + field), LINE_TIMES))
                .singleElement()
                .asString()
                .startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "A M 0 3, missing, names no line",
        "A M@West 0 3, unknown, no such line",
        "A M@South 0 3; A M@North 1 3, line, stays on one line"
    })
    void aJobNamesOneLineThatExists(String operations, String kind, String reason) {
        assertThat(check(LINES, operations + "; B M@North 0 1").get(0))
                .startsWith(kind + ":")
                .contains(reason);
    }

    @Test
    void aLineWithoutStationsAndSkipsFollowsItsSequence() {
        String plant = LINES.replace("'id': 'North'", "'id': 'North', 'sequence': ['A', 'B']");
        assertThat(check(plant, "A M@North 1 3; B M@North 0 1"))
                .singleElement()
                .asString()
                .startsWith("sequence: Machine 'M' (line 'North') runs job 'B'");
    }

    @Test
    void figuresAreCheckedByStationAndLine() {
        String figures = """
, 'utilization': [{'machine': 'M', 'line': 'South', 'busyShare': 1}, {'machine': 'M', 'busyShare': 0.6667},
  {'machine': 'M', 'line': 'North', 'busyShare': 1}, {'machine': 'M', 'line': 'West'}],
'completions': [{'job': 'A', 'line': 'North'}]""";
        assertThat(check(LINES + figures, LINE_TIMES))
                .containsExactly(
                        "figure: In completions, job 'A' states line 'North', but it runs on line 'South'.",
                        "figure: In utilization, machine 'M' (line 'North') states busyShare 1, but the"
                                + " times give 0.3333.",
                        "unknown: In utilization, machine 'M' (line 'West') is listed, but the document"
                                + " has no such station"
                                + " or line.");
    }

    @Test
    void aStationOrLineInADocumentWithNoneIsAnUnknownField() {
        StatedTimetable stated =
                read("'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'times': [1]}]", "A M/1@North 0 1");
        assertThat(stated.unknownFields()).containsExactly("operations.station", "operations.line");
        assertThat(Checker.check(stated).violations()).isEmpty();
    }

    private static List<String> check(String plant, String operations) {
        return Checker.check(read(plant, operations)).violations().stream()
                .map(line -> line.replace('"', '\''))
                .toList();
    }

    private static StatedTimetable read(String plant, String operations) {
        String entries = Pattern.compile("(\\w+) (\\w+)(?:/(\\w+))?(?:@(\\w+))? (\\d+) (\\d+)(?: (\\d+))?")
                .matcher(operations)
                .results()
                .map(match -> ("{'job': '%s', 'machine': '%s', 'station': '%s', 'line': '%s',"
                                + " 'start': %s, 'end': %s, 'machineFree': %s}")
                        .formatted(IntStream.rangeClosed(1, 7)
                                .mapToObj(match::group)
                                .toArray())
                        .replace("'null'", "null"))
                .collect(Collectors.joining(", "));
        String document = "{%s, 'operations': [%s]}".formatted(plant, entries).replace('\'', '"');
        return StatedTimetableReader.parse(Path.of("plan.json"), document.getBytes(StandardCharsets.UTF_8));
    }
}
