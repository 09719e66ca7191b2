package dev.flowshop.io.research;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.io.Layout;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest {
    private static final ReadOptions STRICT = ReadOptions.defaults().withStrict(true);

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path directory) {
        reading = new Reading(directory);
    }

    private String outcome(String text, ReadOptions options) {
        return reading.outcome(reading.file("line.txt", text), options);
    }

    private FlowShopSchedule read(String text) {
        return reading.read(reading.file("line.txt", text), STRICT);
    }

    private static String totals(FlowShopSchedule problem) {
        var timetable = problem.toBuilder()
                .sequence(problem.getJobs().stream().map(Job::getId).toList())
                .build()
                .getTimetable();
        return timetable.getMakespan() + " " + timetable.getTotalFlowtime() + " " + timetable.getTotalTardiness();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cut: 7 8 2~Weld: 4 5 6                               | [Cut, Weld] 1[7, 4] 2[8, 5] 3[2, 6]
            // times~Cut:7 8 2 # slow~Weld = [4, 5, 6]           | [Cut, Weld] 1[7, 4] 2[8, 5] 3[2, 6]
            Cut: 7, 8, 2~Weld: 4, 5, 6                           | [Cut, Weld] 1[7, 4] 2[8, 5] 3[2, 6]
            Machine 1 7 8 2~Machine 2 4 5 6                      | [Machine 1, Machine 2] 1[7, 4] 2[8, 5] 3[2, 6]
            Job 1 2 3~Cut 7 8 2~Weld 4 5 6                       | [Cut, Weld] 1[7, 4] 2[8, 5] 3[2, 6]
            J1 7 4~J2 8 5~J3 2 1                                 | [1, 2] J1[7, 4] J2[8, 5] J3[2, 1]
            J1 7,5 4~J2 8 5~J3 2 1                               | [1, 2] J1[7.5, 4] J2[8, 5] J3[2, 1]
            Exercise 4~M1 M2~J1 7 4~J2 8 5                       | [M1, M2] J1[7, 4] J2[8, 5]
            Job M1 M2 due~1 7 4 20~2 8 5 30                      | [M1, M2] 1[7, 4] due=20 2[8, 5] due=30
            Job Machine 1 Machine 2~A 7 4~B 8 5                  | [Machine 1, Machine 2] A[7, 4] B[8, 5]
            Job family Cut Weld~A red 7 4~B blue 8 5             | [Cut, Weld] A[7, 4] family=red B[8, 5] family=blue
            Cut Weld~7 4~8 5~2 1                                 | [Cut, Weld] 1[7, 4] 2[8, 5] 3[2, 1]
            job machine time~A Cut 7~A Weld 4~B Cut 8~B Weld 5   | [Cut, Weld] A[7, 4] B[8, 5]
            2 2~J1 7 4~J2 8 5                                    | [1, 2] J1[7, 4] J2[8, 5]
            3 2~Cut: 7 8 2~Weld: 4 5 6                           | [Cut, Weld] 1[7, 4] 2[8, 5] 3[2, 6]
            3 2~1 7 4~2 8 5~3 2 6                                | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            3 # jobs~2 # machines~7 4~% 1 2~8 5~2 6              | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            2 2~M1 M2~7 4~8 5                                    | [1, 2] 1[7, 4] 2[8, 5]
            2 2~J1 J2~7 8~4 5                                    | [1, 2] 1[7, 4] 2[8, 5]
            jobs machines~3 2~7 4~8 5~2 6                        | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            Number of jobs: 3~Machines: 2~7 4~8 5~2 6            | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            n=3, m=2~7 8 2~4 5 6                                 | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            3 jobs, 2 machines~3 2~7 4~8 5~2 6                   | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            machines~2~jobs~3~7 8 2~4 5 6                        | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            3 2~7 4~8 5~2 6~Makespan: 30~Sequence: 3 1 2         | [1, 2] 1[7, 4] 2[8, 5] 3[2, 6]
            2 1~7 8~Due dates:~9 20~weights: 2 3                 | [1] 1[7] due=9 weight=2 2[8] due=20 weight=3
            3~2~20 30 40~7 4~8 5~2 6                             | [1, 2] 1[7, 4] due=20 2[8, 5] due=30 3[2, 6] due=40
            2 2~0 7 1 4~0 8 1 5~RELDUE~3 20 -1 1~-1 30 -1 -1     | [1, 2] 1[7, 4] release=3 due=20 2[8, 5] due=30
            2 2 5551212 20 19~7 8~4 5                            | [1, 2] 1[7, 4] 2[8, 5]
            """)
    void aClearFormIsReadWithNoDoubt(String text, String expected) {
        assertThat(outcome(text, STRICT)).isEqualTo(expected);
    }

    @Test
    void labelledRowsAndDueDatesGiveTheirTotals() {
        assertThat(totals(read("# by machine~Cut: 4 3 2 5~Weld: 2 6 3 1"))).isEqualTo("19 54 0");
        assertThat(totals(read("3 2~0 4 1 2~0 3 1 6~0 2 1 3~Reldue~-1 7 -1 2~-1 12 -1 1~-1 6 -1 3")))
                .isEqualTo("16 73 31");
        assertThat(reading.notes).anyMatch(note -> note.contains("--blocking Wb --objective tardiness"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "case.2"})
    void answersBetweenInstancesAreSkipped(String instance) {
        String text = "case.1:~3 2~4 2~3 6~2 3~~opt:~13~3 2 1~~case.2:~4 2~1 5~6 2~3 3~2 4~~opt:~15~1 4 3 2";
        assertThat(outcome(text, STRICT.withInstance(instance))).isEqualTo("[1, 2] 1[1, 5] 2[6, 2] 3[3, 3] 4[2, 4]");

        FlowShopSchedule problem = reading.read(reading.file("line.txt", text), STRICT.withInstance(instance));
        FlowShopSchedule answered = problem.toBuilder()
                .machines(problem.getMachines().stream()
                        .map(machine -> machine.withBlocking(BlockingRule.fromId("Wb")))
                        .toList())
                .sequence(List.of("1", "4", "3", "2"))
                .build();
        assertThat(answered.getTimetable().getMakespan()).isEqualByComparingTo("15");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 2~0 7 1 4~0 8 1 5~0 9 1 6~SSD~M0~0 1 2~3 0 4~5 6 0~M1~0 11 12~13 0 14~15 16 0",
                "3~2~7 4~8 5~2 6~0 1 2~3 0 4~5 6 0~0 11 12~13 0 14~15 16 0"
            })
    void setupsRunFromTheRowsJobToTheColumns(String text) {
        FlowShopSchedule problem = read(text);
        assertThat(problem.getJobs()).map(Job::getFamily).containsExactly("1", "2", "3");
        assertThat(problem.getMachines())
                .map(machine -> machine.getSetup("2", "3").intValue())
                .containsExactly(4, 14);
        assertThat(reading.notes).anyMatch(note -> note.contains("--blocking Wb --objective makespan"));
    }

    @Test
    void factoriesBecomeLinesAndMachineCountsStations() {
        assertThat(read("3 2~2~0 7 1 4~0 8 1 5~0 9 1 6").getLines()).hasSize(2);
        assertThat(read("3 2~3 2~7 8 2~4 5 6").getMachines())
                .map(machine -> machine.getStations().size())
                .containsExactly(3, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2~7 8~4 5        | 1[7, 8]       | 1[7, 4]
            2 3~7 8 2~4 5 6    | 1[7, 8, 2]    | 1[7, 4]
            7 8 2~4 5 6        | 1[7, 8, 2]    | 1[7, 4]
            4 3 2 5~2 6 3 1    | 1[4, 3, 2, 5] | 1[4, 2]
            A 7 2~B 4 1        | A[7, 2]       | 1[7, 4]
            """)
    void anOpenOrientationIsADoubtThatItsAdviceSettles(String text, String byJob, String byMachine) {
        assertThat(outcome(text, STRICT)).contains("in doubt", "--layout job-rows", "--layout machine-rows");
        assertThat(outcome(text, STRICT.withLayout(Layout.JOB_ROWS))).contains(byJob);
        assertThat(outcome(text, STRICT.withLayout(Layout.MACHINE_ROWS))).contains(byMachine);
    }

    @Test
    void runningNumbersWithNoHeaderAreInDoubt() {
        assertThat(outcome("1 7 4~2 8 5~3 2 6~4 2 2", STRICT)).contains("in doubt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2~0 7 1 4~0 8 1 5~Reldue~-1 9 -1 1       | line 5: The file ends before the release, due date
            2 2~0 7 1 4~0 8 1 5~Reldue~-1 9~-1 9       | line 5: The row has 2 numbers. It needs 4
            2 2~0 7 1 4~0 8 1 5~SSD~M0~0 1~2 0~M2~0 1  | line 8: Expected the setups of M1
            3 2~7 4~8 5~2 6~costs:~3 1 2               | line 6
            3 2~7 4~8 5~2 6~due: 3 1                   | line 5: The row has 2 numbers. It needs 3
            """)
    void aBrokenBlockIsRefusedWithItsLine(String text, String message) {
        assertThat(outcome(text, STRICT)).startsWith("line.txt " + message);
    }

    @Test
    void aDocumentMayWriteWholeNumbersWithAPoint() {
        String text = """
                {"format": 1.0, "machines": [{"id": "Cut", "buffer": 0.0}, {"id": "Weld", "stations": 1e0}],
                 "jobs": [{"id": 10.0, "times": [4.0, 2.0]}, {"id": "B", "times": [3.0, 6.0]}],
                 "sequence": [10], "pinned": 1.0}""";
        assertThat(totals(read(text))).isEqualTo("13 19 0");
        assertThat(outcome(text.replace("\"pinned\": 1.0", "\"pinned\": 1.5"), STRICT))
                .contains("Expected a whole number");
        assertThat(outcome(text.replace("\"format\": 1.0", "\"format\": 1.5"), STRICT))
                .contains("has format 1.5");
    }

    @ParameterizedTest
    @CsvSource({"due dates:, due=9", "releases:, release=9", "weights:, weight=9"})
    void aRowAfterTheTimesNeedsALabel(String label, String field) {
        String times = "3 2~7 4~8 5~2 6~";
        assertThat(outcome(times + "9 14 5", STRICT)).contains("line 5", "a number per job", label);
        assertThat(outcome(times + "9 14 5~1 2 1", STRICT)).contains("line 5", "a number per job");
        assertThat(outcome(times + label + " 9 14 5", STRICT)).contains("1[7, 4] " + field);
    }
}
