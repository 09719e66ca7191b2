package dev.flowshop.io.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.Unit;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergedCellsTest {
    private static final ReadOptions STRICT = ReadOptions.defaults().withStrict(true);

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path directory) {
        reading = new Reading(directory);
    }

    private String read(WorkbookXml workbook, ReadOptions options) {
        return reading.outcome(reading.file("a.xlsx", workbook.bytes()), options);
    }

    private String read(String rows, String... merged) {
        return read(new WorkbookXml().sheet("Plan", rows, merged), STRICT);
    }

    @Test
    void aValueHoldsForAllRowsOfItsRange() {
        assertThat(read("Job|Family|Due|Cut~P|oak|40|7~Q||99|5~R|ash||6", "B2:B3", "C2:C3"))
                .isEqualTo("[Cut] P[7] family=oak due=40 Q[5] family=oak due=40 R[6] family=ash");
        assertThat(read("Job|Machine|Time~P|Cut|7~|Glue|4~Q|Cut|5~|Glue|9", "A2:A3", "A4:A5"))
                .isEqualTo("[Cut, Glue] P[7, 4] Q[5, 9]");
    }

    @Test
    void aValueHoldsForTheColumnsOfItsRangeThatHaveHeadings() {
        assertThat(read("Job|Cut|Glue~P|7~Q|5|9", "B2:C2")).isEqualTo("[Cut, Glue] P[7, 7] Q[5, 9]");
        assertThat(read("Job|Cut||Glue~P|7||4~Q|5||9", "B1:C1", "B2:C2", "B3:C3"))
                .isEqualTo("[Cut, Glue] P[7, 4] Q[5, 9]");
    }

    @Test
    void aTitleStaysATitle() {
        assertThat(read("Joinery~~Week 9~Job|Cut|Glue~P|7|4~Q|5|9", "A1:C2", "A3:C3"))
                .isEqualTo("[Cut, Glue] P[7, 4] Q[5, 9]");
        assertThat(read("2027~Job|Cut|Glue~P|7|4~Q|5|9", "A1:C1")).isEqualTo("[Cut, Glue] P[7, 4] Q[5, 9]");
    }

    @Test
    void aHeaderOfTwoRowsGivesNamesAndUnits() {
        var workbook = new WorkbookXml()
                .sheet("Plan", "Job|Time (h)||Due~|Cut|Glue~P|2|1|300~Q|1|3", "A1:A2", "B1:C1", "D1:D2");

        assertThat(read(workbook, STRICT.withUnit(Unit.MINUTES)))
                .isEqualTo("[Cut, Glue] P[120, 60] due=300 Q[60, 180]");
        assertThat(read("Week|9~Job|Cut|Glue|Sand~|min|h|h~P|7|1|2", "A2:A3"))
                .isEqualTo("[Cut, Glue, Sand] P[7, 60, 120]");
        assertThat(read("Job|Cut|Glue~|min|h~P|7|1~Q|5|2", "A1:A2")).isEqualTo("[Cut, Glue] P[7, 60] Q[5, 120]");
    }

    @Test
    void aHeadingOverWhatMayBeStationsRaisesADoubt() {
        var workbook = new WorkbookXml()
                .sheet("Plan", "Job|Cut|Press~||Left|Right~P|7|4|6~Q|5|9|8", "A1:A2", "B1:B2", "C1:D1");

        assertThat(read(workbook, STRICT)).contains("\"Press: Left\"", "--header-row 2");
        assertThat(read(workbook, STRICT.withHeaderRow(2))).isEqualTo("[Cut, Left, Right] P[7, 4, 6] Q[5, 9, 8]");
    }

    @Test
    void headingsThatRecurTakeTheNameAboveThem() {
        var workbook = new WorkbookXml()
                .sheet("Plan", "Job|Cut||Press~|Old|New|Old|New~P|7||4|6~Q|5|3||8", "A1:A2", "B1:C1", "D1:E1");

        assertThat(read(workbook, STRICT)).startsWith("[Cut, Press]");
    }

    @Test
    void oneHeadingOverTwoColumnsOfTimesIsRefused() {
        assertThat(read("Job|Cut||Glue~P|7|3|4~Q|5|2|9", "B1:C1")).contains("column C", "no heading");
    }

    @Test
    void aHugeRangeAddsNoRowsOrColumns() {
        assertThat(read("Job|Cut|Due~P|7|40~Q|5", "C2:XFD1048576")).isEqualTo("[Cut] P[7] due=40 Q[5] due=40");
    }
}
