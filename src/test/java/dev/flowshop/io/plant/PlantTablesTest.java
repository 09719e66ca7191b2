package dev.flowshop.io.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import dev.flowshop.io.xlsx.WorkbookTest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stations, skips and lines in tables. */
class PlantTablesTest {

    private static final String TWO_LINES = "line~North~South";

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path directory) {
        reading = new Reading(directory);
    }

    private ReadOptions withLine(String settings) {
        return settings == null
                ? ReadOptions.defaults()
                : ReadOptions.defaults().withLine(reading.file("line.csv", settings));
    }

    private FlowShopSchedule read(String jobs, ReadOptions options) {
        return reading.read(reading.file("orders.csv", jobs), options);
    }

    private static String describe(FlowShopSchedule problem) {
        Stream<String> machines = problem.getMachines().stream()
                .map(machine -> machine
                        + (machine.getStations().isEmpty()
                                ? ""
                                : machine.getStations().toString()));
        Stream<String> jobs = problem.getJobs().stream()
                .map(job -> job.getId()
                        + job.getProcessingTimes()
                        + (job.getLines().isEmpty() ? "" : "@" + job.getLines())
                        + (job.getTimesOn().isEmpty() ? "" : job.getTimesOn()));
        return Stream.concat(machines, jobs).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            job,M,N,O~A,1,-,0~B,Skip,2,–              ! ! M N O A[1, skip, 0] B[skip, 2, skip]
            job,M,N~A,1,skip~B,2,skip                 ! ! M N A[1, skip] B[2, skip]
            M,N~-,1~-,2~3,4                           ! ! M N 1[skip, 1] 2[skip, 2] 3[3, 4]
            A,1,-~B,2,3~C,4,5                         ! ! 1 2 A[1, skip] B[2, 3] C[4, 5]
            job,M,O: a,O: b~A,1,2,~B,3,-,4~C,5,-,     ! ! M O[a, b] A[1, {a=2}] B[3, {b=4}] C[5, skip]
            machine,A,B~M,1,2~O: a,3,~O: b,4,5        ! ! M O[a, b] A[1, {a=3, b=4}] B[2, {b=5}]
            job,M,O~A,1,2           ! machine,stations~O,2      ! M O[1, 2] A[1, 2]
            job,M,O~A,1,2           ! machine,station~O,a~O,b   ! M O[a, b] A[1, 2]
            job,O: B (h),O: a (min)~A,1,2 ! machine,stations~o,a;b ! O[a, b] A[{b=60, a=2}]
            job,O: 1,O: 2~A,1,2     ! machine,stations~O,2      ! O[1, 2] A[{1=1, 2=2}]
            job,machine,station,time~A,M,,1~A,O,a,2~A,O,b,3~B,M,,-~B,O,,4 ! ! M O[a, b] A[1, {a=2, b=3}] B[skip, 4]
            job,step,machine,time~A,30,O,1~B,10,M,2~B,30,O,3 ! ! M O A[skip, 1] B[2, 3]
            """)
    void stationsAndSkipsAreRead(String jobs, String settings, String expected) {
        assertThat(describe(read(jobs, withLine(settings)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            job,Lines,M~A,south,1~B,,2~C,North;South,3~D,any,4 ! M A[1]@[South] B[2] C[3]@[North, South] D[4]
            job,Line,M,N~A,South,3,-~B,North,5,6~A,,1,2        ! M N A[1, 2]{South=[3, skip]} B[5, 6]@[North]
            job,Line,M~A,North,1~A,South,2                     ! M A[1]@[North, South]{South=[2]}
            job,machine,line,time~A,M,,1~A,N,,2~A,N,South,3    ! M N A[1, 2]{South=[1, 3]}
            job,machine,line,time~A,M,,1~A,N,North,2~A,N,South,3 ! M N A[1, 2]{South=[1, 3]}
            job,machine,line,time~A,M,North,1~A,N,North,2~A,M,South,3~A,N,South,4 ! \
                M N A[1, 2]@[North, South]{South=[3, 4]}
            """)
    void aRowIsForTheLinesThatItNames(String jobs, String expected) {
        assertThat(describe(read(jobs, withLine(TWO_LINES)))).isEqualTo(expected);
    }

    @Test
    void headingsWithAColonAreMachinesUntilTheAdviceIsFollowed() {
        String jobs = "job,Mix,Oven: Old,Oven: New~A,1,2,3";
        assertThat(describe(read(jobs, ReadOptions.defaults()))).isEqualTo("Mix Oven: Old Oven: New A[1, 2, 3]");
        assertThat(reading.notes).anyMatch(note -> note.contains("--machines, with \"Oven\" as one"));
        assertThat(describe(read(jobs, ReadOptions.defaults().withMachines(List.of("Mix", "Oven")))))
                .isEqualTo("Mix Oven[Old, New] A[1, {Old=2, New=3}]");
    }

    @Test
    void aColumnOfLinesIsSkippedUntilTheAdviceIsFollowed() {
        String jobs = "job,Line,M~A,East,1~B,West,2";
        assertThat(read(jobs, ReadOptions.defaults()).hasLines()).isFalse();
        assertThat(reading.notes).anyMatch(note -> note.contains("--column \"lines=Line\""));
        assertThat(read(jobs, ReadOptions.defaults().withColumn("lines", "Line"))
                        .getLines())
                .hasToString("[East, West]");
    }

    @Test
    void aMissingRowIsASkipOnceTheOrderOfTheMachinesIsGiven() {
        String jobs = "job,machine,time~A,N,1~B,M,2~B,N,3";
        assertThat(reading.csv("job,machine,time~A,N,1~B,M,2")).contains("has no row for machine \"M\"", "--machines");
        assertThat(describe(read(jobs, ReadOptions.defaults().withMachines(List.of("M", "N")))))
                .isEqualTo("M N A[skip, 1] B[2, 3]");
        assertThat(reading.notes).anyMatch(note -> note.contains("a skip. That concerns the job \"A\""));
    }

    @Test
    void aColumnCalledStationAloneNamesTheMachines() {
        assertThat(describe(read("job,station,time~A,M,1~A,N,2", withLine("station,buffer~M,1"))))
                .isEqualTo("M N A[1, 2]");
    }

    @Test
    void currentLinesGiveTheSequencesAndTheTableOfLinesPinsTheirFirstJobs() {
        FlowShopSchedule problem = read(
                "job,qty,Current line,M~A,1,South,1~B,1,,2~C,2,North,3~D,1,south,4",
                withLine("line,pinned,available from~North,,5~South,1,"));
        assertThat(problem.getLines())
                .extracting(line -> "%s %s %d %s"
                        .formatted(line, line.getSequence(), line.getPinnedCount(), line.getAvailableFrom()))
                .containsExactly("North [C#1, C#2] 0 5", "South [A, D] 1 0");
    }

    @Test
    void shiftsAndBreaksBelongToALineAMachineOrAStation() {
        FlowShopSchedule problem = read(
                "job,O~A,1",
                WorkbookTest.dated()
                        .withLine(reading.file(
                                "line.csv", "machine,stations,station,line,available~O,,b,,7~O,a;b,,,~,,,North,"))
                        .withShifts(reading.file("shifts.csv", "machine,station,days,from,to~O,b,Mon,06:00,14:00"))
                        .withBreaks(reading.file(
                                "breaks.csv", "line,machine,station,from,to~North,,,1,2~,O,,3,4~,O,a,5,6~,O,b,8,9")));
        Machine oven = problem.getMachines().get(0);
        assertThat(problem.getLine().getBreaks()).hasToString("[1 to 2]");
        assertThat(oven.getBreaks()).hasToString("[3 to 4]");
        assertThat(oven.getStations())
                .extracting(station -> "%s %s %d"
                        .formatted(
                                station.getAvailableFrom(),
                                station.getBreaks(),
                                station.getShifts().size()))
                .containsExactly("0 [5 to 6] 0", "7 [8 to 9] 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            job,M,N~A,1,2~B,,3            ! ! \
                line 3, column "M": The time is blank. Write 0 if it takes none. If job "B" skips
            job,T: M,T: N~A,1,2~B,,3      ! ! line 3, column "T: M": The time is blank
            job,M,N~A,1,2~B,-,-           ! ! line 3, column "job": Job "B" skips every machine
            job,M,O: a,O: b~A,1,2,3~B,1,, ! ! line 3, column "O: a": No station of machine "O" may take job "B"
            job,M,O: a,O: b~A,1,2,~B,1,3,skip ! ! line 3, column "O: b": Job "B" skips machine "O", but has a time
            job,O: a,O: c~A,1,2     ! machine,stations~O,a;b  ! line 1, column "O: c": Machine "O" has no station "c"
            job,O: a,M,O: b~A,1,2,3 ! machine,stations~O,a;b  ! \
                line 1, column "O: b": An earlier column is about machine "O"
            job,O: a,O: b~A,1,2     ! machine,station~O,c     ! line 2, column "station": Machine "O" has no station "c"
            job,O~A,1 ! machine,stations~O,0                  ! line 2, column "stations": Machine "O" has no stations
            job,O~A,1 ! machine,stations~O,a;a                ! line 2, column "stations": Machine "O" has two stations
            job,O~A,1 ! machine,station,buffer~O,a,1          ! line 2, column "buffer": All stations of a machine share
            job,O~A,1 ! machine,line~O,North                  ! \
                line 2, column "line": A row is about a line or about a machine
            job,O~A,1 ! line~North~north                      ! \
                line 3, column "line": An earlier row is about line "north"
            job,O~A,1 ! line,pinned~North,1                   ! line 2, column "pinned": Line "North" has only 0 jobs
            job,lines,O~A,East,1        ! line~North ! line 2, column "lines": Job "A" names line "East"
            job,lines,O~A,-,1           ! line~North ! line 2, column "lines": No line may take job "A"
            job,lines,O~A,,1~A,,2       ! line~North ! line 3, column "job": Job "A" has an earlier row for the same
            job,lines,current line,O~A,1,2,5 ! line~1~2 ! \
                line 2, column "current line": Job "A" may not use its current line
            job,machine,current line,time~A,M,1,5~A,N,2,5 ! line~1~2 ! \
                line 3, column "current line": An earlier row puts job "A"
            job,machine,line,time~A,M,1,5~A,N,,5 ! line~1~2 ! \
                line 2, column "job": Job "A" has no row for machine "M" on line "2"
            job,machine,station,time~A,O,a,1~A,O,,2 ! ! \
                line 3, column "machine": Job "A" has an earlier row for machine "O"
            job,machine,station,time~A,O,a,1~A,O,b,- ! ! line 3, column "time": If job "A" skips machine "O"
            """)
    void aMistakeIsRefusedAtItsCell(String jobs, String settings, String message) {
        assertThat(reading.csv(jobs, withLine(settings))).contains(".csv " + message);
    }

    @Test
    void aSheetOfOrderLinesIsSkipped() throws IOException {
        Path file = reading.file("orders.xlsx", WorkbookTest.orders(workbook -> {
            Worksheet lines = workbook.newWorksheet("Lines");
            lines.value(0, 0, "Line");
            lines.value(0, 1, "Qty");
            lines.value(1, 0, 10);
            lines.value(1, 1, 500);
        }));
        assertThat(reading.read(file, WorkbookTest.dated()).hasLines()).isFalse();
        assertThat(reading.notes).anyMatch(note -> note.contains("its column \"Qty\" is no setting"));
    }

    @Test
    void aWorkbookOfSettingsBringsItsStationsAndLines() {
        ReadOptions options = ReadOptions.defaults()
                .withStartAt(LocalDateTime.of(2027, 1, 4, 6, 0))
                .withUnit(Unit.MINUTES)
                .withLine(Path.of("data/examples/powder-coating.xlsx"));
        FlowShopSchedule problem = read("job,lines,Wash,Blast,Oven,Print~A,South,1,-,2,3", options);
        assertThat(describe(problem)).isEqualTo("Wash Blast Oven[Old, New] Print A[1, skip, 2, 3]@[South]");
        assertThat(problem.getMachines().get(2).getStations().get(0).getAvailableFrom())
                .hasToString("60");
    }

    @Test
    void theTablesChangeTheStationsAndLinesOfADocumentAndKeepTheirCalendars() {
        FlowShopSchedule problem = reading.read(
                Path.of("data/examples/powder-coating.json"),
                withLine("machine,stations,line,available~Oven,Old;New;Spare,,~,,south,45~,,West,"));
        assertThat(problem.getMachines().get(3).getStations())
                .extracting(station -> station.getId() + station.getBreaks())
                .containsExactly("Old[]", "New[360 to 420]", "Spare[]");
        assertThat(problem.getLines())
                .extracting(line -> line + " " + line.getAvailableFrom() + " "
                        + line.getShifts().size())
                .containsExactly("North 0 1", "South 45 1", "West 0 0");
    }

    @Test
    void theExampleWorkbookAndDocumentAreTheSameProblem() throws IOException {
        FlowShopSchedule document = FlowShopFiles.read(Path.of("data/examples/powder-coating.json"));
        FlowShopSchedule workbook = reading.read(
                Path.of("data/examples/powder-coating.xlsx"),
                ReadOptions.defaults().withStartAt(LocalDateTime.of(2027, 1, 4, 6, 0)));
        var mapper = new ObjectMapper();
        assertThat(document.getJobs()).hasSize(25);
        assertThat(mapper.writeValueAsString(
                        workbook.toBuilder().objective(Objective.TARDINESS).build()))
                .isEqualTo(mapper.writeValueAsString(document))
                .contains("\"stations\"", "\"timesOn\"", "\"shifts\"", "\"breaks\"", "\"setups\"");
    }
}
