package dev.flowshop.io.setup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.FamilyPair;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.ReadOptions;
import dev.flowshop.io.Reading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupTablesTest {
    private static final String JOBS = "job,family,Mix,Bake~A,oat,5,1~B,rye,4,1~C,oat,3,1";
    private static final String CODED = "job,family,Mix,Bake~A,1,5,1~B,2,4,1~C,3,3,1";
    private static final ReadOptions STRICT = ReadOptions.defaults().withStrict(true);

    private final Reading reading;

    SetupTablesTest(@TempDir Path directory) {
        reading = new Reading(directory);
    }

    private FlowShopSchedule read(String jobs, String setups, ReadOptions options) {
        return reading.read(reading.file("orders.csv", jobs), options.withSetups(reading.file("setups.csv", setups)));
    }

    private static String both(FlowShopSchedule problem, int machine, String first, String second) {
        Machine on = problem.getMachines().get(machine);
        return on.getSetup(first, second) + " " + on.getSetup(second, first);
    }

    /** The flags that a message names, in order. */
    private static List<UnaryOperator<ReadOptions>> advice(String message) {
        return Pattern.compile("--(column|families|reverse-setups|unit) (\"[^\"]+\"|\\S*[^\\s.])")
                .matcher(message)
                .results()
                .<UnaryOperator<ReadOptions>>map(flag -> options -> {
                    String[] value = flag.group(2).replace("\"", "").split("=", -1);
                    return switch (flag.group(1)) {
                        case "column" -> options.withColumn(value[0], value[1]);
                        case "families" -> options.withFamilies(value[0]);
                        case "unit" -> options.withUnit(Unit.MINUTES);
                        default -> options.withReverseSetups(value[0]);
                    };
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From Family,To Family,Setup Time~oat,rye,10~rye,oat,20",
                "oat,rye,10~rye,oat,20",
                "Mix,oat,rye,10~Mix,rye,oat,20",
                "Maschine;Von;Nach;Rüstzeit~Mix;oat;rye;10~Mix;rye;oat;20",
                "Dauer,Nach,Von~10,rye,oat~20,oat,rye",
                "prev_product,next_product,cleaning~oat,rye,10~rye,oat,20",
                "from,to,Bake,Mix~oat,rye,,10~rye,oat,3,20",
                "from,to,time~OAT,Rye,10~Rye,OAT,20~OAT,Rye,10",
                ",oat,rye~oat,x,10~rye,20,x",
                "Sorte,oat,rye,corn,Notes~oat,,10,1,ok~rye,20,,1,~corn,1,1,,",
                "to,oat,rye~oat,,20~rye,10,",
                "from,b,time~oat,rye,10~rye,oat,20",
                "from,to,time~*,*,20~oat,any,10",
                "machine,from,to,time~*,oat,rye,7~Mix,oat,rye,10~all,rye,oat,20~Mix,*,*,99"
            })
    void usualFormsAreReadWithNoDoubt(String setups) {
        assertThat(both(read(JOBS, setups, STRICT), 0, "oat", "rye")).isEqualTo("10 20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from_sku,to_sku,setup_time~1,2,10~2,1,20~3,1,1",
                "von,nach,zeit~1,2,10~2,1,20~3,1,1",
                "1,3,2~1,2,10~2,1,20",
                "1,2,10~2,1,20~3,1,1",
                "Sorte,1,2,3~1,0,10,4~2,20,0,4~3,4,4,0",
                "0,1,2,3~1,0,10,4~2,20,0,4~3,4,4,0",
                "from,to,time~1.0,2.0,10~2.0,1.0,20"
            })
    void familiesMayBeNumbers(String setups) {
        assertThat(both(read(CODED, setups, STRICT), 0, "1", "2")).isEqualTo("10 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,changeover_minutes~oat,rye,10~rye,oat,20 | 0 | 10 20
        from,to,time~oat,rye,10                          | 0 | 10 0
        from,to,time~oat,rye,10                          | 1 | 10 10
        from,oat,rye~oat,-,10~rye,-,-                    | 1 | 10 10
        Sorte A,Sorte B,time~oat,rye,10~rye,oat,20       | 0 | 10 20
        Sorte A,Sorte B,time~oat,rye,10~rye,oat,20       | 1 | 20 10
        from,to,Aufwand~oat,rye,10~rye,oat,20            | 0 | 10 20
        to/from,oat,rye~oat,,10~rye,20,                  | 0 | 10 20
        to/from,oat,rye~oat,,10~rye,20,                  | 1 | 20 10
        from,to,time~oats,rye,10~rye,oats,20             | 0 | 0 0
        from,to,time~oats,rye,10~rye,rye,20              | 0 | 0 0
        """)
    void eachFlagThatADoubtNamesSettlesIt(String setups, int flag, String expected) {
        String doubt = reading.csv(JOBS, STRICT.withSetups(reading.file("setups.csv", setups)));

        assertThat(doubt).contains("in doubt");
        assertThat(both(read(JOBS, setups, advice(doubt).get(flag).apply(STRICT)), 0, "oat", "rye"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        job,family,Fill~A,tea,5~B,gin,4~C,tea,3 | from_type,to_type,setup_minutes~tea,gin,10~gin,tea,20 | 42 | 66
        job,family,Fill~A,70,5~B,80,4~C,70,3 | from_sku,to_sku,setup_time~70,80,10~80,70,20 | 42 | 66
        job,family,Dye~A,ash,2~B,red,3~C,ash,1~D,tan,2 | from,to,time~ash,red,1~*,ash,9~ash,*,4 | 22 | 46
        job,Fill~A,5~B,4~C,3 | from,A,B,C~A,,10,1~B,1,,20~C,1,1, | 42 | 66
        job,qty,Fill~A,2,5~B,1,4 | from,to,time~A,B,10~B,A,20 | 24 | 39
        """)
    void theSetupsReachTheTimetable(String jobs, String setups, String makespan, String flowtime) {
        FlowShopSchedule problem = read(jobs, setups, ReadOptions.defaults());
        Timetable timetable = problem.toBuilder()
                .sequence(problem.getJobs().stream().map(Job::getId).toList())
                .build()
                .getTimetable();

        assertThat(timetable.getMakespan()).isEqualTo(makespan);
        assertThat(timetable.getTotalFlowtime()).isEqualTo(flowtime);
    }

    @Test
    void ofTwoWildcardsTheLongerHoldsAndNeitherWithinAFamily() {
        FlowShopSchedule problem = read(JOBS, "from,to,time~oat,*,4~*,rye,9~rye,*,6~*,oat,2", STRICT);

        assertThat(both(problem, 1, "oat", "rye")).isEqualTo("9 6");
        assertThat(both(problem, 1, "oat", "oat")).isEqualTo("0 0");
    }

    @Test
    void aFamilyCalledAnyIsNoWildcard() {
        FlowShopSchedule problem = read(JOBS + "~D,any,1,1", "from,to,time~oat,any,4~any,oat,5", STRICT);

        assertThat(both(problem, 0, "oat", "any") + " " + both(problem, 0, "oat", "rye"))
                .isEqualTo("4 5 0 0");
    }

    @Test
    void aWildcardThatCoversTooManyPairsIsRefused() {
        String jobs = IntStream.range(0, 4000)
                .mapToObj(i -> "~J%d,F%d,1".formatted(i, i))
                .collect(Collectors.joining("", "job,family,Mix", ""));

        assertThat(reading.csv(jobs, STRICT.withSetups(reading.file("setups.csv", "from,to,time~*,*,1"))))
                .contains("1,000,000 setup times");
    }

    @Test
    void aTableForJobsWithNoFamilyAdvisesTheirColumn() {
        String jobs = JOBS.replace("family", "colour");
        String setups = "from,to,time~oat,rye,10~rye,oat,20";

        assertThat(reading.csv(jobs, STRICT.withSetups(reading.file("setups.csv", setups))))
                .contains("--column family=HEADING");
        assertThat(both(read(jobs, setups, STRICT.withColumn("family", "colour")), 0, "oat", "rye"))
                .isEqualTo("10 20");
    }

    @Test
    void aTableThatNamesJobsWithFamiliesAdvisesTheirIds() {
        String setups = "from,to,time~A,B,10~B,A,20";

        assertThat(reading.csv(JOBS, STRICT.withSetups(reading.file("setups.csv", setups))))
                .contains("--families ids");
        assertThat(both(read(JOBS, setups, STRICT.withFamilies("ids")), 0, "A", "B"))
                .isEqualTo("10 20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"from,to~Oat,*", "oat,rye", "Nach,Von~rye,oat", "from_sku,to_sku,reason code~oat,rye,7"})
    void forbiddenPairsAreReadByTheSameEvidence(String pairs) {
        ReadOptions options = STRICT.withForbidden(reading.file("forbidden.csv", pairs));

        assertThat(reading.read(reading.file("orders.csv", JOBS), options).getForbidden())
                .containsExactly(FamilyPair.of("oat", "rye"));
    }

    @Test
    void aTimeForANamedPairWinsOverAForbiddenWildcard() {
        assertThat(read(JOBS, "from,to,time~*,*,forbidden~oat,rye,3", STRICT).getForbidden())
                .containsExactly(FamilyPair.of("rye", "oat"));
    }

    @Test
    void theOtherTablesMatchHeadingsByWordsAndAdviseTheirOwnFlag() {
        ReadOptions options = STRICT.withUnit(Unit.MINUTES)
                .withStartAt(LocalDateTime.of(2027, 1, 4, 6, 0))
                .withLine(reading.file("line.csv", "machine_id,Puffer,max_wait_hours~Mix,2,1"))
                .withShifts(
                        reading.file("shifts.csv", "Shift name,Day of week,shift_start,Ende~Early,Mon-Fri,06:00,14:00"))
                .withBreaks(reading.file("breaks.csv", "Machine No,Downtime start (h),end_min~Mix,1,90"));

        assertThat(reading.csv(JOBS, options)).contains("--column line.FIELD=Puffer");
        options = options.withColumn("line.buffer", "Puffer");
        assertThat(reading.csv(JOBS, options)).contains("--column shifts.to=HEADING");
        Machine mix = reading.read(reading.file("orders.csv", JOBS), options.withColumn("shifts.to", "Ende"))
                .getMachines()
                .get(0);

        assertThat(mix.getBuffer()).isEqualTo(2);
        assertThat(mix.getMaxWait()).isEqualTo("60");
        assertThat(mix.getBreaks()).containsExactly(Break.of(BigDecimal.valueOf(60), BigDecimal.valueOf(90)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "machine,from,to,time~Mix,oat,rye,10~Mix,rye,oat,20~Total,,,30",
                "from,to,time~oat,rye,10~rye,oat,20~Sum,,30",
                "from,oat,rye,Total~oat,0,10,10~rye,20,0,20~Total,20,10,30"
            })
    void aRowOfTotalsIsSkipped(String setups) {
        assertThat(both(read(JOBS, setups, STRICT), 0, "oat", "rye")).isEqualTo("10 20");
        assertThat(reading.notes).anyMatch(note -> note.contains("Skipped the row"));
    }
}
