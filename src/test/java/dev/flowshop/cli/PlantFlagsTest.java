package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.io.FlowShopFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stations, lines, and their sequences and pins as flags. */
class PlantFlagsTest {
    private static final String PLAIN = """
            {"machines": [{"id": "1"}, {"id": "2"}, {"id": "3"}], "sequence": ["A", "B", "C", "D"],
             "jobs": [{"id": "A", "times": [1, 5, 2]}, {"id": "B", "times": [1, 1, 6]},
                      {"id": "C", "times": [6, 1, 1]}, {"id": "D", "times": [2, 4, 3]}]}
            """;
    private static final Path PLANT = Path.of("src/test/resources/documents/plant.json");

    @TempDir
    Path directory;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** The plant, with a complete sequence. */
    private static String plant() throws IOException {
        return Files.readString(PLANT).replace("[\"C\"]", "[\"C\", \"D\"]");
    }

    private int run(String command, String document, String flags) throws IOException {
        Path file = Files.writeString(directory.resolve("plant.json"), document);
        out.getBuffer().setLength(0);
        String[] args = Stream.concat(Stream.of(command, file.toString()), Stream.of(flags.split(" ")))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    }

    @Test
    void theSummaryNamesEachLineAndStation() throws IOException {
        assertThat(run("evaluate", PLAIN, "--stations 1,2 --lines 3 --sequence 1=A,C --sequence 3=B,D"))
                .isZero();
        assertThat(out.toString().replaceAll(" +", " "))
                .contains("Line 1: A,C", "Line 2: (no jobs)", "Line 3: B,D", "Stations: 2 (1, 2)");
    }

    @Test
    void evaluateRefusesAJobThatIsOnNoLine() throws IOException {
        assertThat(run("evaluate", plant(), "--sequence South=C")).isEqualTo(2);
        assertThat(err.toString()).contains("No line has job \"D\"");
    }

    @Test
    void evaluatingAResultGivesTheSameResult() throws IOException {
        assertThat(run("evaluate", plant(), "--json")).isZero();
        String result = out.toString();
        assertThat(run("evaluate", result, "--json")).isZero();
        assertThat(out).hasToString(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--blocking Wb",
                "--min-wait 1",
                "--latest-end C=99 --latest-end B=99",
                "--after B:A",
                "--unit s",
                "--costs makespan=1",
                "--now 4",
                "--stations 3",
                "--lines 2"
            })
    void otherFlagsKeepThePlant(String flags) throws IOException {
        assertThat(run("evaluate", plant(), flags + " --json")).isZero();
        assertThat(out.toString())
                .contains(
                        "{\"id\": \"New\", \"availableFrom\": 2.5}",
                        "[1, {\"Old\": 5, \"New\": 3}, 2]",
                        "[1, null, 6]",
                        "\"lines\": [\"North\"]",
                        "\"timesOn\": {\"South\": [4, {\"New\": 7}, null]}",
                        "\"sequence\": [\"A\", \"B\"], \"pinned\": 1, \"pinnedGroups\": [{\"jobs\": 1, \"now\": 3}]");
    }

    @Test
    void addedStationsAndLinesAreNumberedBehindTheFilesOwn() throws IOException {
        assertThat(run("evaluate", plant(), "--stations 1,3,1 --lines 3 --sequence North=A,B,3=D"))
                .isZero();
        assertThat(out.toString().replaceAll(" +", " "))
                .contains("Line South: C", "Line 3: D", "Mix (1); Bake (Old, New, 3)");
        assertThat(err.toString())
                .contains(
                        "drops station \"2\" of machine \"Mix\"",
                        "cannot take jobs \"A\" and \"C\"",
                        "only pinned jobs keep");
    }

    @Test
    void aDroppedLineTakesItsTimesWithIt() throws IOException {
        String unpinned = plant().replace("\"D\"], \"pinned\": 1", "\"D\"]");
        assertThat(run("evaluate", unpinned, "--lines 1 --json --sequence A,B,C,D"))
                .isZero();
        assertThat(out.toString()).doesNotContain("South");
    }

    @Test
    void aJobThatMovesLeavesItsLineAndLosesItsPin() throws IOException {
        assertThat(run("evaluate", plant(), "--sequence North=A,C,B")).isZero();
        assertThat(out.toString().replaceAll(" +", " ")).contains("Line North: A,C,B", "Line South: D");
        assertThat(err.toString()).contains("pins job \"C\" on line \"South\"", "no job is pinned there");
    }

    @Test
    void newPinsWaitForTheFilesNowBehindTheEarlierOnes() throws IOException {
        String plan = plant().replace("\"format\": 2", "\"now\": 30");
        assertThat(run("solve", plan, "--pin North=2,South=2 --now 90 --steps 1 --json"))
                .isZero();
        assertThat(out.toString())
                .contains(
                        "[{\"jobs\": 1, \"now\": 3}, {\"jobs\": 1, \"now\": 30}]",
                        "[{\"jobs\": 1, \"now\": 0}, {\"jobs\": 1, \"now\": 30}]",
                        "\"line\": \"South\", \"start\": 30,");
        assertThat(err.toString()).doesNotContain("differ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[20, 3] | 5 | 56", "[1, {\"1\": 2, \"2\": 30}] | 8 | 55"})
    void aBreakdownMovesNoOperationOutOfThePastOrIntoIt(String timesOfB, int now, int makespan) throws IOException {
        String plan = """
{"machines": [{"id": "Mix"}, {"id": "Oven", "stations": 2}], "sequence": ["A", "B"],
 "jobs": [{"id": "A", "times": [1, 10]}, {"id": "B", "times": %s}]}""".formatted(timesOfB);
        Path breaks =
                Files.writeString(directory.resolve("breaks.csv"), "machine,station,from,to\nOven,1," + now + ",50");
        Path result = directory.resolve("result.json");
        assertThat(run("solve", plan, "--now %d --pin 2 --breaks %s -o %s".formatted(now, breaks, result)))
                .isZero();
        assertThat(FlowShopFiles.read(result).getTimetable().getMakespan()).isEqualByComparingTo("" + makespan);
    }

    @Test
    void theFlagForLinesMakesATablesColumnOfLinesCount() throws IOException {
        Path table = Files.writeString(directory.resolve("orders.csv"), "Order,Line,Wash\nA,1,15\nB,2,20\nC,2,18");
        assertThat(Main.run(
                        new PrintWriter(out, true), new PrintWriter(err, true), "solve", "" + table, "--lines", "2"))
                .isZero();
        assertThat(out.toString().replaceAll(" +", " ")).contains("Line 1: A", "Line 2: C,B");
    }

    @Test
    void pinningAJobThatWasOvertakenIsNoted() throws IOException {
        String plan = """
                {"machines": [{"id": "1"}, {"id": "2"}], "sequence": ["A", "B"],
                 "jobs": [{"id": "A", "times": [5, 1]}, {"id": "B", "times": [null, 9]}]}""";
        assertThat(run("solve", plan, "--pin 1 --steps 1")).isZero();
        assertThat(err.toString()).contains("The times of the pinned job \"A\" differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --stations 0                | --stations: Machine "Mix" has no stations
            --stations 1                | Job "C" may use only station "New" of machine "Bake"
            --lines 0                   | --lines: The plant has no lines
            --lines 1                   | Job "C" is pinned on line "South", which this drops
            --sequence A,B              | as in --sequence North=A,B,South=C
            --sequence West=A           | The lines are "North" and "South"
            --sequence North=A,North=B  | names line "North" twice
            --sequence South=B          | may use only [North]
            --pin 1                     | as in --pin North=2,South=1
            --pin South=-1              | Cannot pin -1 jobs
            --pin North=x               | "x" is not a whole number
            --pin North=3               | Cannot pin 3 jobs of a sequence of 2 on line "North"
            """)
    void aBadFlagIsRefused(String flags, String message) throws IOException {
        assertThat(run("solve", plant(), flags)).isEqualTo(2);
        assertThat(err.toString()).contains(message).hasLineCount(1);
    }

    @Test
    void whatNoJobMayUseIsNoted() throws IOException {
        String document = """
                {"machines": [{"id": "M", "stations": 2, "pausable": false}, {"id": "N"}],
                 "lines": [{"id": "1", "sequence": ["A"], "breaks": [[5, 6]]}, {"id": "2"}],
                 "jobs": [{"id": "A", "times": [{"1": 1}, null], "lines": ["1"], "timesOn": {"2": [1, 1]}}]}""";
        assertThat(run("evaluate", document, "--json")).isZero();
        assertThat(err.toString())
                .contains(
                        "use line \"2\"",
                        "timesOn of job \"A\"",
                        "station \"2\" of machine \"M\"",
                        "skips machine \"N\"")
                .doesNotContain("pausable");
    }
}
