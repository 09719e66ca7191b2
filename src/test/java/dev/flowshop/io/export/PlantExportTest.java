package dev.flowshop.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import dev.flowshop.io.FlowShopFiles;
import dev.flowshop.report.PlantReportTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantExportTest {
    @TempDir
    Path directory;

    private Path written(FlowShopSchedule schedule, String name) {
        FlowShopFiles.write(schedule, directory.resolve(name));
        return directory.resolve(name);
    }

    private static List<String> rows(ReadableWorkbook workbook, String sheet) throws IOException {
        return workbook.findSheet(sheet).orElseThrow().read().stream()
                .map(row -> row.stream()
                        .map(cell -> cell == null ? "" : cell.getText())
                        .collect(Collectors.joining(",")))
                .toList();
    }

    @Test
    void aJobThatOvertakesComesFirstInTheWorkList() throws IOException {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("Mix"))
                .addMachine(Machine.of("Oven").withStations(2))
                .addMachine(Machine.of("Pack"))
                .addJob(Job.of("A", 2, 9, 1))
                .addJob(Job.of("B", 0, 0, 0)
                        .withProcessingTimes(ProcessingTime.of(3), ProcessingTime.SKIP, ProcessingTime.of(4)))
                .sequence(List.of("A", "B"))
                .build();
        assertThat(Files.readAllLines(written(schedule, "plan.csv")))
                .containsExactly(
                        "machine,station,runOrder,position,job,start,end,machineFree,setup,processing,blocked",
                        "Mix,,1,1,A,0,2,2,0,2,0",
                        "Mix,,2,2,B,2,5,5,0,3,0",
                        "Oven,1,1,1,A,2,11,11,0,9,0",
                        "Pack,,1,2,B,5,9,9,0,4,0",
                        "Pack,,2,1,A,11,12,12,0,1,0");
    }

    @Test
    void theSheetsOfTheStationsTogetherAreTheTimetable() throws IOException {
        try (var workbook = new ReadableWorkbook(
                written(PlantReportTest.bakery("B").build(), "plan.xlsx").toFile())) {
            List<String> names =
                    workbook.getSheets().map(sheet -> sheet.getName()).skip(4).toList();
            assertThat(names).hasSize(10).contains("3 North Oven Old", "10 South Pack");
            List<String> joined = new ArrayList<>(rows(workbook, names.get(0)).subList(0, 1));
            for (String name : names) {
                rows(workbook, name).stream().skip(1).forEach(joined::add);
            }
            assertThat(joined).isEqualTo(rows(workbook, "Timetable"));
            assertThat(rows(workbook, "Sequence").get(12)).matches("South,1,B11,Oven: (Old|New),Proof,wheat,yes,.*");
            assertThat(rows(workbook, "Utilization").get(3)).startsWith("North,Oven,Old,");
        }
    }

    @Test
    void awkwardNamesStayTextAndGiveDistinctSheets() throws IOException {
        String name = "=Süß's <oven> [a/b] & a very long name ";
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("M").withStations(List.of(Station.of(name + 1), Station.of(name + 2))))
                .addLine(ProductionLine.of("@'"))
                .addJob(Job.of("A", 1))
                .sequence(List.of("A"))
                .build();
        assertThat(Files.readString(written(schedule, "plan.csv")))
                .startsWith("\uFEFFline,")
                .contains("'@',M,'=Süß");
        try (var workbook = new ReadableWorkbook(written(schedule, "plan.xlsx").toFile())) {
            assertThat(workbook.getSheets().map(sheet -> sheet.getName())).endsWith("1 M Süß s ov", "2 M Süß s ov");
            assertThat(rows(workbook, "1 M Süß s ov").get(1)).startsWith("@',M," + name + 1);
        }
    }

    @Test
    void aChartOfTooManyStationsIsRefused() {
        FlowShopSchedule schedule = FlowShopSchedule.builder()
                .addMachine(Machine.of("M").withStations(64))
                .lines(32)
                .build();
        assertThatThrownBy(() -> written(schedule, "plan.svg"))
                .hasMessageContaining("up to 2,000 stations, and the plant has 2,048");
    }
}
