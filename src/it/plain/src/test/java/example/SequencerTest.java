package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.flowshop.io.FlowShopFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequencerTest {

    @Test
    void solvesTwiceAndMentionsTheVectorKernelOnce(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("orders.csv"), "job,Mix,Bake,Pack\nA,1,5,2\nB,1,1,6\nC,6,1,1\nD,2,4,3\n");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Twice.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertEquals(0, java.waitFor(), output);
        assertEquals(
                1,
                output.lines()
                        .filter(line -> line.contains("--add-modules jdk.incubator.vector"))
                        .count(),
                output);
        assertEquals(
                46, FlowShopFiles.read(folder.resolve("plan.json")).getValue().intValue());
        assertTrue(Files.readString(folder.resolve("plan.html")).contains("Bake"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "picocli.CommandLine",
                "ai.timefold.solver.benchmark.api.PlannerBenchmark",
                "org.slf4j.nop.NOPServiceProvider",
                "ch.qos.logback.classic.Logger",
                "org.dhatim.fastexcel.Workbook"
            })
    void theLibraryBringsNoCommandLineBenchmarkerOrLoggingBackEnd(String name) {
        assertThrows(ClassNotFoundException.class, () -> Class.forName(name));
    }

    static final class Twice {
        public static void main(String[] args) {
            Sequencer.main(new String[] {"orders.csv", "plan.json"});
            Sequencer.main(new String[] {"plan.json", "plan.html"});
        }
    }
}
