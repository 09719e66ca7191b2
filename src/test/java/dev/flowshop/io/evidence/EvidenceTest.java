package dev.flowshop.io.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.Layout;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
    private static final ReadOptions STRICT = ReadOptions.defaults().withStrict(true);
    private static final Pattern FLAG = Pattern.compile("--([a-z-]+) (?:\"([^\"]+)\"|(\\S+?)\\.?(?= |$))");

    private Reading reading;

    @BeforeEach
    void createReading(@TempDir Path directory) {
        reading = new Reading(directory);
    }

    /** The makespan, flowtime and tardiness in the file's order. */
    private String figures(String table, ReadOptions options) {
        FlowShopSchedule problem = reading.read(reading.file("orders.csv", table), options);
        Timetable timetable = problem.toBuilder()
                .sequence(problem.getJobs().stream().map(Job::getId).toList())
                .build()
                .getTimetable();
        return Stream.of(timetable.getMakespan(), timetable.getTotalFlowtime(), timetable.getTotalTardiness())
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(" "));
    }

    /** The options after following a message's advice on a flag, where it first gives any. */
    private static ReadOptions following(String message, String flag, ReadOptions options) {
        String value = FLAG.matcher(message)
                .results()
                .filter(found -> found.group(1).equals(flag))
                .map(found -> Objects.requireNonNullElse(found.group(2), found.group(3)))
                .findFirst()
                .orElseThrow();
        String[] pair = value.split("=");
        return switch (flag) {
            case "layout" -> options.withLayout(Layout.fromId(value));
            case "header-row" -> options.withHeaderRow(Integer.parseInt(value));
            case "ignore" -> options.withIgnore(List.of(value.split(",")));
            case "machines" -> options.withMachines(List.of(value.split(",")));
            case "column" -> options.withColumn(pair[0], pair[1]);
            case "column-unit" -> options.withUnit(Unit.HOURS).withColumnUnit(pair[0], pair[1]);
            default -> options.withClock(value);
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Job,W,X,Y,Z~Machine 1,6,2,8,3~Machine 2,3,7,4,5                    | 26 72 0
        Bolt,1,2,3,4~Milling,6,2,8,3~Polishing,3,7,4,5                     | 26 72 0
        ,J1,J2,J3,J4~Fraes,6,2,8,3~Lak,3,7,4,5                             | 26 72 0
        Cutting,6,2,8,3~Sewing,3,7,4,5                                     | 26 72 0
        Order,A,B,C,D~Fraes,6,2,8,3~Lak,3,7,4,5~Due,9,16,20,25             | 26 72 2
        Item/Stage,1,2,3~Cog,4,2,5~Pin,3,6,1~Cam,2,3,4                     | 20 45 0
        Product,10,20,30~Cog,4,2,5~Pin,3,6,1~Cam,2,3,4                     | 20 45 0
        J1,4,2,5~J2,3,6,1~J3,2,3,4                                         | 20 45 0
        Order,SO-1,SO-2,SO-3,SO-4~Extruder,6,2,8,3~Winder,3,7,4,5 | 26 72 0
        Pedido,Corte,Costura~OP1,4,5~OP2,3,2~OP3,6,4 | 19 39 0
        Job,Saw (S),Harden (H),Drill (D)~A,4,2,5~B,3,6,1~C,2,3,4 | 20 45 0
        Job,Mixing (M),Cut to length,QC~A,4,2,5~B,3,6,1~C,2,3,4 | 20 45 0
        Auftrag;Sägen (Min.);Lackieren (Std.)~A;60;1~B;30;2 | 240 360 0
        Job,Saw/min,Paint/h~A,60,1~B,30,2 | 240 360 0
        Job,Time (h),Due~A,5,2~B,1,6 | 6 11 3
        Lfd,M1,M2,M3~1,4,2,5~2,3,6,1~3,2,3,4~4,7,1,2~5,9,2,2 | 33 101 0
        Order,Cut,Weld,Paint~Saw,4,2,5~Drill,3,6,1~Press,2,3,4             | 20 45 0
        job,A,B,C~Cog,4,2,5~Pin,3,6,1~Cam,2,3,4                            | 20 45 0
        job,Fraes,Lak,Pak~Cog,4,2,5~Pin,3,6,1~Cam,2,3,4~Gesamt,9,11,10     | 20 45 0
        Lp.,Nazwa,Cięcie,Szlif~1,Oś,1,2~2,Wał,1,1~3,Nit,2,1~4,Koło,1,3     | 9 22 0
        Job,Time (P),Deadline (D)~Cog,5,6~Pin,2,9~Cam,4,5                  | 11 23 6
        jobNo,cutTimeMin,job_release_time_min,DUE IN MINUTES~A,5,0,6~B,2,1,4 | 7 11 3
        order_id,cut_min,kiln_h,arrival_min~A,30,1,0~B,20,2,40             | 210 260 0
        Job,Mix (min),Due (d)~A,1500,1~B,30,2                              | 1530 3030 60
        Job,Mix (h:mm),Bake (mm:ss)~A,1:30,2:00                            | 92 92 0
        Job,Mix,Oven,Pressure test~A,2,90,3~B,3,80,2~C,1,95,4              | 271 540 0
        """)
    void aClearTableIsReadWithNoDoubt(String table, String expected) {
        assertThat(figures(table, STRICT)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1;4;2;5~2;3;6;1~3;2;3;4~4;7;1;2~5;9;2;2                            | column     | 33 101 0
        1;4;2;5~2;3;6;1~3;2;3;4                                            | ignore layout:job-rows | 20 45 0
        6,2,8,3~3,7,4,5                                                    | layout     | 26 72 0
        Welle,W,X,Y,Z~Fraes,6,2,8,3~Lak,3,7,4,5                            | layout     | 26 72 0
        Welle,1,2,3,4~Fraes,6,2,8,3~Lak,3,7,4,5                            | header-row layout | 26 72 0
        id,arrival,cut_time,coat_time,bath_temp_c,piece_count~A,0,4,2,70,8~B,9,3,6,60,5~C,2,2,3,70,9 | ignore | 21 34 0
        Auftrag,Stk,Fraesen,Lack,Frist~A,500,4,2,3~B,120,3,6,1~C,900,2,3,2 | ignore   | 16 35 0
        Job,Xyz,Fraes,Lak~A,500,4,2~B,120,3,6~C,900,2,3                    | ignore     | 16 35 0
        Job,Fraes,Lak,Xyz~A,4,2,12~B,3,6,20~C,2,3,9                        | ignore     | 16 35 0
        Job,p1,p2,r,w~A,4,2,0,2~B,3,6,1,1~C,2,3,2,3                        | ignore     | 16 35 0
        Job,Fraes,Lak,Pressure~A,4,2,5~B,3,6,1~C,2,3,4                     | machines   | 20 45 0
        Order,Work center,Duration~X,Cut,45:00~X,Coat,07:30~Y,Cut,00:30~Y,Coat,20:00 | clock | 72.5 125 0
        Job,S1,S10,S2,S3,S4,S5,S6,S7,S8,S9~A,1,9,1,1,1,1,1,1,1,1~B,1,1,9,1,1,1,1,1,1,1 | machines | 19 37 0
        Job,O1,O2,O3~A,1,2,3~B,3,2,1~C,2,1,3 | machines | 10 23 0
        Shaft,4,2,1,3~Turning,6,2,8,3~Grinding,3,7,4,5 | header-row | 26 72 0
        Osa,110,120,150~Cog,4,2,5~Pin,3,6,1~Cam,2,3,4 | header-row layout:job-rows | 20 45 0
        Job,1,2,3,4~A,6,2,8,3~B,3,7,4,5 | layout | 26 72 0
        Task,I,II,III,IV~Time on A,6,2,8,3~Time on B,3,7,4,5 | layout | 26 72 0
        Order,Cut,Sew,Boxes~A,4,2,5~B,3,6,1~C,2,3,2 | ignore | 16 35 0
        Job,Work,Due (D)~A,30,1                                            | column-unit | 30 30 6
        """)
    void followingTheAdviceSettlesEachDoubt(String table, String flags, String expected) {
        ReadOptions options = STRICT;
        for (String flag : flags.split(" ")) {
            String refusal = reading.csv(table, options);
            assertThat(refusal).contains("--strict");
            options = flag.contains(":") ? options.withLayout(Layout.JOB_ROWS) : following(refusal, flag, options);
        }
        assertThat(figures(table, options)).isEqualTo(expected);
    }

    @Test
    void aSymbolStaysOneUnderAUnit() {
        assertThat(figures("Job,Time (P),Deadline (D)~Cog,5,6~Pin,2,9~Cam,4,5", STRICT.withUnit(Unit.MINUTES)))
                .isEqualTo("11 23 6");
    }

    @Test
    void numberedJobsAreTheHeaderOnceRowsAreKnownToBeMachines() {
        assertThat(figures(
                        "Welle,1,2,3,4~Fraes,6,2,8,3~Lak,3,7,4,5",
                        ReadOptions.defaults().withLayout(Layout.MACHINE_ROWS)))
                .isEqualTo("26 72 0");
    }

    @Test
    void rowNumbersAreSkippedBesideTheIdsThatAFlagNames() {
        assertThat(figures(
                        "Lp.,Nazwa,Cięcie,Szlif~1,Oś,1,2~2,Wał,1,1~3,Nit,2,1~4,Koło,1,3",
                        ReadOptions.defaults().withColumn("job", "Nazwa")))
                .isEqualTo("9 22 0");
    }

    @Test
    void aRowOfTotalsWithAnUnknownNameIsRefused() {
        String table = "job,Fraes,Lak,Pak~Cog,4,2,5~Pin,3,6,1~Cam,2,3,4~Yhteensä,9,11,10";
        assertThat(reading.csv(table)).contains("\"Yhteensä\", is the sum of the others");
        assertThat(figures(table.replace("Yhteensä", "Total"), STRICT)).isEqualTo("20 45 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Model,Body,Roof,Door~M1,4,2,5~M2,3,6,1~M3,2,3,4",
                "Product,A,B,C~Drill,4,2,5~Saw,3,6,1~Grinder,2,3,4"
            })
    void jobsThatAreNamedLikeMachinesStayJobsWithADoubt(String table) {
        assertThat(figures(table, ReadOptions.defaults())).isEqualTo("20 45 0");
        assertThat(reading.csv(table, STRICT)).contains("--layout job-rows");
    }

    @Test
    void aRateIsNoTime() {
        assertThat(reading.csv("product,machine,units_per_hour~A,Cut,30~A,Coat,20~B,Cut,12~B,Coat,40"))
                .contains("no column says how long it takes");
    }

    @Test
    void anAnswerMayRunOverSeveralTextLines() {
        String jobs = "1 2~".repeat(8);
        Path file = reading.file("sets.txt", "set.1:~8 2~" + jobs + "~neh:~17~8 7 6 5 4 3~2 1~~set.2:~3 2~4 2~3 6~2 3");
        assertThat(reading.outcome(file, STRICT.withInstance("2"))).isEqualTo("[1, 2] 1[4, 2] 2[3, 6] 3[2, 3]");
    }

    @Test
    void aFlagThatNamesNothingIsRefused() {
        assertThat(reading.csv("job,Cut~A,1", STRICT.withColumnUnit("Weld", "h")))
                .contains("no column \"Weld\" for --column-unit");
        assertThat(reading.csv("job,Cut~A,1", STRICT.withColumn("setups.time", "Zeit")))
                .contains("Give it with --setups");
    }
}
