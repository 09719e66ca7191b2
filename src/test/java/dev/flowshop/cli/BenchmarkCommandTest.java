package dev.flowshop.cli;

import static dev.flowshop.cli.BenchmarkFixture.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flowshop.benchmark.FlowShopSolutionFileIO;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class BenchmarkCommandTest {
    @TempDir
    Path directory;

    private String notes;

    @Test
    void aSecondCallRepeatsOnlyWhatHasChanged() throws IOException {
        assertThat(benchmark(CONFIG, "--seeds", "1")).isZero();
        assertThat(benchmark(CONFIG)).isZero();
        assertThat(notes).contains("4 of 8 runs are finished already.");
        List<String> runs = report("runs.csv");

        assertThat(benchmark(CONFIG)).isZero();
        assertThat(notes).containsIgnoringWhitespaces("8 of 8").doesNotContain("[", "Warming");
        assertThat(report("runs.csv")).isEqualTo(runs).hasSize(9);

        assertThat(benchmark(CONFIG.replace("value=\"8\"", "value=\"9\""))).isZero();
        assertThat(notes).contains("4 of 8", "vbih on").doesNotContain("neh on");
        assertThat(directory.resolve("out").toFile().list()).containsExactlyInAnyOrder("runs", "report");
    }

    @Test
    void theReportHasCurvesAndDeviationsFromThePublishedValues() throws IOException {
        assertThat(benchmark(CONFIG, "--only", "vbih")).isZero();

        String[] run = report("runs.csv").get(1).split(",");
        assertThat(run).startsWith("ta001", "20x5", "vbih", "1").contains("14953", "published");
        assertThat(Double.parseDouble(run[7])).isCloseTo(100 * (Double.parseDouble(run[4]) / 14_953 - 1), within(1e-4));
        assertThat(report("ta031/vbih/sub0/BEST_SCORE.csv")).hasSizeGreaterThan(10);
    }

    @Test
    void aDoubtIsPrintedOnceEvenIfQuiet() throws IOException {
        Path table = Files.writeString(directory.resolve("sorted.csv"), DoubtOutputTest.DOUBTFUL);
        String config = CONFIG.replace("data/taillard/ta001.txt", table.toString());

        assertThat(benchmark(config, "--only", "neh", "--quiet")).isZero();

        assertThat(notes).containsOnlyOnce("Warning: " + table);
    }

    @Test
    void underTardinessTheTableComparesTardiness() throws IOException {
        String bakery = "src/test/resources/documents/bakery.json";
        Path easy = Files.writeString(
                directory.resolve("easy.json"),
                Files.readString(Path.of(bakery)).replace("due\": ", "due\": 9"));
        String config =
                CONFIG.replace("data/taillard/ta001.txt", bakery).replace("data/taillard/ta031.txt", easy.toString());

        assertThat(benchmark(config, "--only", "vbih", "--seeds", "1")).isZero();

        assertThat(report("runs.csv").get(1)).startsWith("bakery,4x3,vbih,1,2,2,campaign,0.0000");
        assertThat(report("runs.csv").get(2)).startsWith("easy,4x3,vbih,1,0,0,campaign,0.0000");
        assertThat(report("deviations.html")).anyMatch(line -> line.startsWith("The best value is 0 for easy"));
    }

    @Test
    void aFailingRunLeavesTheOthersInTheReport() throws IOException {
        String failing = "<customPhase><customPhaseCommandClass>%s</customPhaseCommandClass></customPhase>"
                .formatted(BenchmarkFixture.FailsOnFiftyJobs.class.getName());

        assertThat(benchmark(CONFIG.replace("<!-- more phases -->", failing))).isOne();

        assertThat(notes).contains("neh on ta031, run 1 failed", "fifty jobs", "lacks 2 runs");
        assertThat(report("runs.csv")).hasSize(1 + 6);
        assertThat(report("index.html")).anyMatch(line -> line.contains("Failed"));
    }

    @Test
    void anUnreadableInstanceLeavesTheOthersInTheReport() throws IOException {
        Path broken = Files.writeString(directory.resolve("broken.txt"), "2 2\n1 x\n");

        assertThat(benchmark(CONFIG.replace("data/taillard/ta031.txt", broken.toString()), "--per-size", "1"))
                .isOne();

        assertThat(notes).contains("broken.txt line 2");
        assertThat(report("runs.csv")).hasSize(1 + 4);
    }

    @Test
    void mergingTooEarlyReportsWhatThereIsAndSaysWhatIsMissing() throws IOException {
        assertThat(benchmark(CONFIG, "--shard", "2/4")).isZero();
        assertThat(benchmark(CONFIG, "--merge")).isOne();

        assertThat(notes).contains("lacks 6 runs");
        assertThat(report("runs.csv")).hasSize(1 + 2);
    }

    @Test
    void aFolderThatIsNotAReportIsNotReplaced() throws IOException {
        Path own = Files.createDirectories(directory.resolve("out/report")).resolve("thesis.tex");
        Files.writeString(own, "mine");

        assertThat(benchmark(CONFIG, "--only", "neh")).isEqualTo(2);
        assertThat(own).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maxBlockSize                         | blockSize   | Use one of: maxBlockSize, minBlockSize
            VbihPhase                            | FastPhase   | VbihPhase, IgRisPhase
            FileIO<                              | FileIO$Odd< | $MixedMakespan
            value="8"                            | value="0"   | The maxBlockSize (0) must be 1 or more
            ta031                                | ta999       | ta999.txt does not exist
            <stepCountLimit>30</stepCountLimit>  | ''          | "vbih" would never end
            <termination><stepCountLimit>30</stepCountLimit></termination> | '' | "vbih" would never end
            """)
    void aFaultyConfigIsRefusedBeforeAnyRun(String right, String wrong, String message) throws IOException {
        assertThat(benchmark(CONFIG.replace(right, wrong))).isEqualTo(2);
        assertThat(notes).contains("small.xml", message).hasLineCount(1);
    }

    @Test
    void anUnknownFileReaderIsRefusedWithTheNameOfEveryVariantReader() throws IOException {
        assertThat(benchmark(CONFIG.replace("FileIO<", "FileIO$Odd<"))).isEqualTo(2);
        assertThat(FlowShopSolutionFileIO.class.getPermittedSubclasses())
                .isNotEmpty()
                .allSatisfy(reader -> assertThat(notes).contains("$" + reader.getSimpleName()));
    }

    @ParameterizedTest
    @CsvSource({
        "--shard 0/2, with I from 1 to N",
        "--only best, 'Use one of: neh, vbih'",
        "--merge, no finished run",
        "--reference pom.xml, pom.xml"
    })
    void aFaultyFlagIsRefused(String flags, String message) throws IOException {
        assertThat(benchmark(CONFIG, flags.split(" "))).isEqualTo(2);
        assertThat(notes).contains(message).hasLineCount(1);
    }

    @Test
    void aRunThatBreaksAHardRuleHasNoValueAndIsNeverTheBest() throws IOException {
        String document = """
                {"objective": "tardiness", "machines": [{"id": "M"}],
                 "jobs": [{"id": "A", "times": [4], "latestEnd": %d}, {"id": "B", "times": [3], "due": 2}]}""";
        Path kept = Files.writeString(directory.resolve("kept.json"), document.formatted(4));
        Path broken = Files.writeString(directory.resolve("broken.json"), document.formatted(3));
        String config = CONFIG.replace("data/taillard/ta001.txt", kept.toString())
                .replace("data/taillard/ta031.txt", broken.toString());

        assertThat(benchmark(config, "--only", "vbih", "--seeds", "1")).isZero();

        assertThat(notes).contains("no feasible schedule");
        assertThat(report("runs.csv").get(1))
                .startsWith("kept,2x1,vbih,1,5,5,campaign,0.0000")
                .endsWith(",true");
        assertThat(report("runs.csv").get(2))
                .startsWith("broken,2x1,vbih,1,,,campaign,,")
                .endsWith(",false");
        assertThat(String.join("\n", report("deviations.html")))
                .contains("1 infeasible")
                .doesNotContain("class=\"strong\"");
    }

    private int benchmark(String config, String... flags) throws IOException {
        Path file = Files.writeString(directory.resolve("small.xml"), config);
        var err = new StringWriter();
        Stream<String> command = Stream.of(
                "benchmark",
                file.toString(),
                "--directory",
                directory.resolve("out").toString());
        int status = Main.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err, true),
                Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
        notes = err.toString();
        return status;
    }

    private List<String> report(String file) throws IOException {
        return Files.readAllLines(directory.resolve("out/report").resolve(file));
    }
}
