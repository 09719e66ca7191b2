package dev.flowshop.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.xlsx.WorkbookTest;
import dev.flowshop.report.ScheduleView;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Mutates good files. Each mutant must be refused with a message for the user, or give a problem that every writer
 * takes. {@code -Dfuzz.rounds=200000} runs longer, and {@code -Dfuzz.seed=2} another way.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final int READS_PER_WRITE = 10;
    private static final String[] PIECES = String.join(
                    "|",
                    ",|;|\t|\n|\r|\"| |-|.|:|0|1|9|00|1e99|1e-99|999999999999|2147483648|24:00|[|]|{|}",
                    "null|\\ud800|\0|\uFEFF|é|😀|job|due|machine|time|from|total|quantity|(h)|2027-03-04|1/2/27",
                    "after|forbidden|latestEnd|cost|makespan",
                    "shifts|breaks|now|maxWait|none|Sun|false",
                    "9999-12-31|sep=|instance|<|&|# |\n\n| t=\"s\"| r=\"XFD1048576\"")
            .split("\\|");

    @TempDir
    Path directory;

    private final Random random = new Random(SEED);
    private int accepted;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.csv      | Week 9~job,family,Mix (min),Bake,due,release,weight,qty~\
            A,rye,1.5,0:20,2027-03-04 09:00,3,2,1~"B, b",white,2,4,14:00,,,2~Total,,3,24,,,,
            a.csv      | sep=;~job;step;machine;time;due~\
            A;1;Mix;1,5;13.03.2027~A;2;Bake;4;~B;1;Mix;2;7~B;2;Bake;1.000,5;7
            a.csv      | job,Mix,Bake,latest end,after,qty~1,1,2,2027-03-04 09:00,,2~"2,b",2,4,,1,~3,2,4,90,"2,b;1#2",
            a.csv      | job,machine,time,must end by,predecessors~A,Mix,1,9,-~A,Bake,4,,~B,Mix,2,,A~B,Bake,1,14:00,A
            a.tsv      | machine,A,B~Mix,1,2~Bake,3,4~latestEnd,9,~after,B,
            forbidden.csv | from,to,note~rye,white,seeds~white,white,
            setups.csv | machine,from,rye,white~Mix,rye,,forbidden~Mix,white,2,
            a.tsv      | machine,A,B~Mix,1,2~Bake,3,4~due,9,
            a.csv      | job,Mix,Oven: a,Oven: b,Pack~A,1,2,,-~B,skip,-,4,2~C,3,-,-,1
            a.csv      | job,step,machine,station,time~A,1,Mix,,1~A,2,Oven,a,2~A,2,Oven,b,3~B,2,Oven,,4
            line.csv   | machine,stations,station,line,available,pinned~Mix,2,,,,~Bake,,a,,5,~,,,North,3,0~,,,South,,
            a.txt      | number of jobs :~3 2 77 9 8~processing times :~1 2 3~4 5 6
            a.txt      | instance x~3 2~0 1 1 4~0 2 1 5~0 3 1 6~end
            a.txt      | 11 12 13~21 22 23~31 32 33
            setups.csv | machine,from,to,time~Bake,rye,white,3~Mix,white,rye,0:05
            setups.csv | from (min),rye,white~rye,-,4~white,2.5,
            shifts.csv | machine,days,from,to~,Mon-Fri,06:00,22:00~Bake,"Sat, Sun",10:00 pm,24:00
            breaks.csv | machine,from,to,reason~,2027-03-05,2027-03-05,fair~Mix,5,8.5,~Bake,07:00,13.03.2027 09:00,
            line.csv   | machine,min wait,max wait,pausable~Mix,1,0:30,no~Bake,,none,yes
            line.csv   | machine,blocking,buffer,availableFrom~Mix,RCb*,,2027-03-04 07:00~Bake,,2,5
            """)
    void mutatedText(String name, String text) {
        fuzz(name, () -> mutated(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bakery.json", "format-1.json", "format-2.json", "time-rules.json"})
    void mutatedDocuments(String name) throws IOException {
        byte[] document = Files.readAllBytes(Path.of("src/test/resources/documents", name));
        fuzz(name, () -> mutated(document));
    }

    @Test
    void mutatedWorkbooks() throws IOException {
        Path original = Files.write(directory.resolve("original.xlsx"), WorkbookTest.orders(workbook -> {
            WorkbookTest.addRules(workbook);
            WorkbookTest.addCalendar(workbook);
        }));
        Map<String, byte[]> parts = new TreeMap<>();
        try (var zip = new ZipFile(original.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        fuzz("a.xlsx", () -> random.nextInt(10) == 0 ? mutated(zipped(parts)) : zipped(parts));
    }

    /** With one part mutated. */
    private byte[] zipped(Map<String, byte[]> parts) {
        var bytes = new ByteArrayOutputStream();
        int victim = random.nextInt(parts.size());
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(victim-- == 0 ? mutated(part.getValue()) : part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private byte[] mutated(byte[] original) {
        var text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(1 + random.nextInt(6)); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(1 + random.nextInt(20)));
            byte[] piece = PIECES[random.nextInt(PIECES.length)].getBytes(StandardCharsets.UTF_8);
            switch (random.nextInt(16)) {
                case 0 -> text.setLength(from);
                case 1 -> text.replace(from, to, String.valueOf((char) random.nextInt(256)));
                case 2, 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
                case 4, 5, 6 -> text.delete(from, to);
                default ->
                    text.replace(
                            from, random.nextBoolean() ? from : to, new String(piece, StandardCharsets.ISO_8859_1));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void fuzz(String name, Supplier<byte[]> mutants) {
        var reading = new Reading(directory);
        Path orders = reading.file("orders.csv", "job,family,Mix,Bake,Pack~A,rye,1,2,4~B,white,3,4,1");
        for (int round = 0; round < ROUNDS; round++) {
            byte[] mutant = mutants.get();
            Path file = reading.file(name, mutant);
            try {
                switch (name) {
                    case "setups.csv" ->
                        writeBack(FlowShopFiles.read(orders, options().withSetups(file)));
                    case "forbidden.csv" ->
                        writeBack(FlowShopFiles.read(orders, options().withForbidden(file)));
                    case "shifts.csv" ->
                        writeBack(FlowShopFiles.read(orders, options().withShifts(file)));
                    case "breaks.csv" ->
                        writeBack(FlowShopFiles.read(orders, options().withBreaks(file)));
                    case "line.csv" ->
                        writeBack(FlowShopFiles.read(orders, options().withLine(file)));
                    default -> writeBack(FlowShopFiles.read(file, options()));
                }
            } catch (FlowShopFileException e) {
                assertThat(e.getMessage())
                        .startsWith(directory.toString())
                        .doesNotContain("Exception", "java.", "written.");
            } catch (RuntimeException e) {
                throw new AssertionError("Round " + round + ": " + new String(mutant, StandardCharsets.UTF_8), e);
            }
        }
        assertThat(accepted).as("mutants that were read").isBetween(1, ROUNDS - 1);
    }

    private ReadOptions options() {
        ReadOptions options =
                (random.nextInt(4) == 0 ? ReadOptions.defaults() : WorkbookTest.dated()).withNotes(note -> {});
        return switch (random.nextInt(16)) {
            case 0, 1 -> options.withLayout(Layout.values()[random.nextInt(Layout.values().length)]);
            case 2 -> options.withHeaderRow(random.nextInt(3));
            case 3 -> options.withUnit(Unit.values()[random.nextInt(Unit.values().length)]);
            case 4 -> options.withDecimal(',').withDateOrder(DateOrder.MDY);
            default -> options;
        };
    }

    private void writeBack(FlowShopSchedule problem) {
        if (accepted++ % READS_PER_WRITE == 0) {
            FlowShopSchedule complete =
                    ScheduleView.completed(problem, problem.getSequence().size());
            for (String extension : List.of("html", "svg", "csv", "xlsx", "json")) {
                FlowShopFiles.write(complete, directory.resolve("written." + extension));
            }
            assertThat(FlowShopFiles.toJson(FlowShopFiles.read(directory.resolve("written.json")), null))
                    .as("a result reads back whole, apart from the doubts about its source")
                    .isEqualTo(FlowShopFiles.toJson(
                            complete.toBuilder().doubts(List.of()).build(), null));
        }
    }
}
