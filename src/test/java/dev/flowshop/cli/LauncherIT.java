package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.io.FlowShopFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String INSTANCE = absolute("data/taillard/ta051.txt");

    @TempDir
    Path directory;

    @Test
    void bothKernelsGiveTheSameSequence() throws Exception {
        String[] solve = {"solve", INSTANCE, "--steps", "60", "--seed", "3"};
        ProcessBuilder switchedOff = launcher(solve);
        switchedOff.environment().put("FLOWSHOP_KERNEL", "scalar");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder withoutModule =
                command(Stream.of(java, "-jar", absolute("target/flowshop-timefold-cli.jar")), solve);

        String summary = summary(launcher(solve), "vector kernel");

        assertThat(summary(switchedOff, "scalar kernel")).isEqualTo(summary);
        assertThat(summary(withoutModule, "scalar kernel")).isEqualTo(summary);
    }

    /** SIGTERM takes the same route as Ctrl-C, whose signal a background build cannot receive. */
    @Test
    void aSignalWritesTheBestScheduleSoFar() throws Exception {
        Process process =
                launcher("solve", INSTANCE, "--time", "1h", "-o", "plan.json").start();
        try (BufferedReader notes = process.errorReader()) {
            assertThat(notes.lines().anyMatch(line -> line.contains("s  flowtime")))
                    .isTrue();
            process.toHandle().destroy();

            assertThat(process.waitFor()).isEqualTo(128 + 15);
            assertThat(FlowShopFiles.read(directory.resolve("plan.json")).getSequence())
                    .hasSize(50);
        } finally {
            process.destroyForcibly();
        }
    }

    private static String summary(ProcessBuilder builder, String kernel) throws IOException, InterruptedException {
        Process process = builder.start();
        String notes = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(notes).isZero();
        assertThat(notes).contains(kernel).doesNotContain("WARNING");
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private ProcessBuilder launcher(String... args) {
        return command(Stream.of(absolute("bin/flowshop")), args);
    }

    private ProcessBuilder command(Stream<String> program, String... args) {
        var builder =
                new ProcessBuilder(Stream.concat(program, Stream.of(args)).toList()).directory(directory.toFile());
        builder.environment().remove("FLOWSHOP_KERNEL");
        return builder;
    }

    private static String absolute(String path) {
        return Path.of(path).toAbsolutePath().toString();
    }
}
