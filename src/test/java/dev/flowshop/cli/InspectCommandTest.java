package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
    @TempDir
    Path directory;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    @Test
    void itShowsColumnsJobsAndRulesUnderTheGivenFlags() throws IOException {
        Path jobs = file("a.csv", "job,Cut,Glue,family,due\nA,1,7,red,20\nB,2,1.5,blue,\n");
        Path setups = file("b.csv", "machine,from,to,time\nGlue,red,blue,4\nGlue,blue,red,9\n");

        Outcome run = Outcome.of(
                "inspect", jobs, "--setups", setups, "--unit", "min", "--stations", "1,2", "--objective", "tardiness");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines().map(text -> text.strip().replaceAll(" +", " ")))
                .containsSubsequence(
                        jobs.toString(),
                        setups.toString(),
                        "job Cut Glue family due",
                        "A 1 min 7 min red 20 min",
                        "B 2 min 1.5 min blue -",
                        "Machines: Cut → Glue",
                        "Stations: Glue (1, 2)",
                        "Setups: Glue (2 pairs, longest 9 min from blue to red)",
                        "Objective: tardiness",
                        "Doubts",
                        "None.")
                .anyMatch(text -> text.startsWith("The column \"Glue\" is a machine"));
    }

    @Test
    void aRefusedFileShowsWhatWasWorkedOutAndThenTheError() throws IOException {
        Outcome run = Outcome.of("inspect", file("a.csv", "job,Cut,Glue\nA,1,7\nB,2,-5\nC,3,3\n"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("is the header").doesNotContain("Doubts");
        assertThat(run.err()).hasLineCount(1).contains("line 3");
    }

    @Test
    void aDoubtShowsOnceWithItsFlag() throws IOException {
        Outcome run = Outcome.of(
                "inspect",
                file("a.csv", "job,M1,M10,M2,M3,M4,M5,M6,M7,M8,M9\nA,1,7,2,1,2,3,1,2,3,1\nB,3,1,8,2,2,1,4,1,1,2\n"));

        assertThat(run.status()).isZero();
        assertThat(run.out()).containsOnlyOnce("--machines M1,M2,").containsSubsequence("Doubts", "--machines M1,M2,");
    }

    @ParameterizedTest
    @CsvSource({"5000, 3", "12, 500"})
    void itStaysShortOnALargeTable(int jobs, int machines) throws IOException {
        var random = new Random(1);
        var text = new StringBuilder("job");
        IntStream.rangeClosed(1, machines).forEach(machine -> text.append(",M").append(machine));
        for (int job = 1; job <= jobs; job++) {
            text.append("\nJ").append(job);
            random.ints(machines, 1, 99).forEach(time -> text.append(',').append(time));
        }

        Outcome run = Outcome.of("inspect", file("a.csv", text.toString()));

        assertThat(run.out())
                .contains("The first 8 of " + jobs + " jobs", "M" + machines)
                .hasSizeLessThan(4000);
    }

    @ParameterizedTest
    @CsvSource({"data/taillard/ta111.txt, of 500 jobs", "src/test/resources/released/0.1.0/files/result.json, Sequence:"
    })
    void itReadsResearchFilesAndDocuments(String file, String expected) {
        Outcome run = Outcome.of("inspect", file);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(expected, "Blocking:");
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() throws IOException {
        Outcome run = Outcome.of("inspect", file("a.json", """
                {"machines": [{"id": "Cut\\u001b[2J"}], "jobs": [{"id": "A\\u0007", "times": [1]}]}"""));

        assertThat(run.out()).contains("Cut [2J").doesNotContain("\u001b", "\u0007");
    }
}
