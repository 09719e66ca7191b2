package dev.flowshop.io.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.Unit;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCellsTest {
    private static final ReadOptions STRICT = ReadOptions.defaults().withStrict(true);

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path directory) {
        reading = new Reading(directory);
    }

    private String read(WorkbookXml workbook, ReadOptions options) {
        return reading.outcome(reading.file("a.xlsx", workbook.bytes()), options);
    }

    private static final String ERROR = "<c t='e'><v>#N/A</v></c>";
    private static final String ZERO = "<c><f>B2*2</f><v>0</v></c>";
    private static final String RECOMPUTE = "<calcPr fullCalcOnLoad='1'/>";
    private static final ReadOptions DATED =
            STRICT.withUnit(Unit.MINUTES).withStartAt(LocalDateTime.of(2027, 1, 4, 6, 0));

    private static WorkbookXml plan(String rows) {
        return new WorkbookXml().sheet("Plan", rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c><f>C2</f><v/></c>", "<c><f>C2</f></c>", "<c t='str'><f t='shared' si='0'/></c>", ZERO})
    void aFormulaThatWasNeverComputedIsRefused(String formula) {
        assertThat(read(plan("Job|Cut|Due~P|7|40~Q|5|" + formula).settings(RECOMPUTE), STRICT))
                .contains("line 3, column C", "never computed");
        assertThat(read(plan("Job|Cut|Glue~P|7|" + formula + "~Q|5|" + formula).settings(RECOMPUTE), STRICT))
                .contains("line 2, column C", "never computed");
        assertThat(read(plan("Job|Cut|Total~P|7|" + formula + "~Q|5|" + formula).settings(RECOMPUTE), STRICT))
                .isEqualTo("[Cut] P[7] Q[5]");
    }

    @Test
    void savedResultsAreReadEvenIfZeroOrEmpty() {
        String rows = "Job|Cut|Glue|Due~P|7|" + ZERO + "|<c t='str'><f>X1</f><v/></c>~Q|5|";

        assertThat(read(plan(rows + "3"), STRICT)).isEqualTo("[Cut, Glue] P[7, 0] Q[5, 3]");
        WorkbookXml partlyComputed = plan(rows + "<c><f>B3-2</f><v>3</v></c>").settings(RECOMPUTE);
        assertThat(read(partlyComputed, ReadOptions.defaults())).isEqualTo("[Cut, Glue] P[7, 0] Q[5, 3]");
        assertThat(read(partlyComputed, STRICT)).contains("in doubt", "saved as 0", "recalculate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Job|Cut~P|7~!|5", "Job|Family|Cut~P|oak|7~Q|!|5", "Job|Cut|Due~P|7|40~Q|5|!",
                        "Job|Cut|Glue~P|7|!~Q|5|!",
                "Job|Cut|After~P|7~Q|5|!", "Job|Cut|!~P|7|4~Q|5|9", "Job|Machine|Time~P|Cut|7~P|!|5",
                        "Machine|P|!~Cut|7|4~Glue|5|9"
            })
    void anErrorIsRefusedWhereItCounts(String rows) {
        assertThat(read(plan(rows.replace("!", ERROR)), ReadOptions.defaults())).contains("the error \"#N/A\"");
    }

    @Test
    void anErrorInASkippedColumnDoesNoHarm() {
        assertThat(read(plan("Job|Cut|Notes|Finish coat~P|7|!|matt~Q|5|!|!".replace("!", ERROR)), STRICT))
                .isEqualTo("[Cut] P[7] Q[5]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0" h"                    | 1.5    | 90
            0.0\\ \\h\\r\\s            | 1.5    | 90
            0.0 h                      | 1.5    | 90
            General" Std."             | 2      | 120
            0" s/piece"                | 90     | 1.5
            [Red]0" h";-0" h";"-"      | 2      | 120
            [<10]0" h";0" min"         | 30     | 30
            0.0," s"                   | 90000  | 1.5
            0.0,                       | 1500   | 1500
            [mm]:ss                    | 0.0625 | 90
            mm:ss                      | 0.03125 | 45
            45                         | 0.03125 | 45
            h:mm                       | 1.25   | 1800
            """)
    void aFormatGivesTheUnit(String format, String stored, String minutes) {
        assertThat(read(plan("Job|Cut~P|" + stored + "@1~Q|4").formats(format), DATED))
                .isEqualTo("[Cut] P[" + minutes + "] Q[4]");
    }

    @Test
    void formatsSetTheUnitAsHeadingsDo() {
        assertThat(read(plan("Job|Cut|Glue~P|30@1|1.5@2~Q|45@1|2@2").formats("0\" min\"", "0.0\" h\""), STRICT))
                .isEqualTo("[Cut, Glue] P[30, 90] Q[45, 120]");
        assertThat(read(plan("Job|Cut|Due~P|1.5@1|8~Q|2@1|9").formats("0.0\" h\""), STRICT))
                .isEqualTo("[Cut] P[1.5] due=8 Q[2] due=9");
    }

    @Test
    void aPercentageIsNoTimeButMayBeAWeight() {
        assertThat(read(plan("Job|Cut|Glue~P|7|0.5@1~Q|5|0.2@1").formats("9"), STRICT))
                .contains("Glue", "--ignore");
        assertThat(read(plan("Job|Cut|Weight~P|7|0.5@1").formats("9"), STRICT)).isEqualTo("[Cut] P[7] weight=0.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='d'><v>2027-01-04T07:30:00</v></c>",
                "<c t='d' s='1'><v>2027-01-04T07:30:00.000Z</v></c>",
                "<c t='d'><v>07:30:00</v></c>",
                "46391.3125@1",
                "46391.3125@2"
            })
    void aDateIsReadHoweverItIsStoredOrShown(String cell) {
        assertThat(read(plan("Job|Cut|Due~P|7|" + cell).formats("20", "22"), DATED))
                .isEqualTo("[Cut] P[7] due=90");
    }

    @Test
    void datesMayCountFrom1904AndDurationsMayBeText() {
        var workbook =
                plan("Job|Cut|Due~P|<c t='d'><v>PT1H5M</v></c>|44929.3125@1").formats("22");

        assertThat(read(workbook.settings("<workbookPr date1904='true'/>"), DATED))
                .isEqualTo("[Cut] P[65] due=90");
    }

    @Test
    void textHasRunsAndABooleanIsNoNumber() {
        String runs = "<r><t>Do</t></r><r><rPr><b/></rPr><t>or</t></r><rPh><t>doa</t></rPh>";
        var workbook = plan("Job|Family|Cut~<c t='s'><v>0</v></c>|<c t='inlineStr'><is>" + runs + "</is></c>|7");

        assertThat(read(workbook.strings("<si>" + runs + "</si>"), STRICT)).isEqualTo("[Cut] Door[7] family=Door");
        assertThat(read(plan("Job|Cut~P|7~Q|<c t='b'><v>1</v></c>"), STRICT)).contains("\"true\" is not a time");
    }

    @Test
    void rowsAndCellsWithNoReferenceFollowTheOnesBefore() {
        assertThat(read(plan("Job|Cut~P|7~Q|-5"), STRICT)).contains("line 3, column B");
        assertThat(read(plan("Job|Due|Cut|Glue~P|<c r='C2'><v>7</v></c>|4"), STRICT))
                .isEqualTo("[Cut, Glue] P[7, 4]");
    }

    @Test
    void hiddenContentIsReadWithANoteAndEachSheetIsExplained() {
        String rows = WorkbookXml.data("Job|Cut|Glue~P|7|4").replace("</row><row>", "</row><row hidden='1'>");
        var workbook = new WorkbookXml()
                .sheetXml("name='Old' state='veryHidden'", WorkbookXml.data("Job|Cut~X|3"))
                .sheetXml("name='Plan'", "<cols><col min='3' max='9' hidden='1'/></cols>" + rows);
        List<String> explanations = new ArrayList<>();

        assertThat(read(workbook, STRICT.withExplanations(explanations::add))).isEqualTo("[Cut, Glue] P[7, 4]");
        assertThat(String.join(" ", reading.notes)).contains("A hidden row was read", "like any other: \"C\".");
        assertThat(String.join(" ", explanations))
                .contains("holds the jobs, since it is not hidden", "\"Old\": This sheet is skipped");
    }
}
