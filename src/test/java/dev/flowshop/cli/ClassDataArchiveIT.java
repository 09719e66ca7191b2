package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs a copy of bin/flowshop and the jar, on a java that records its arguments. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class ClassDataArchiveIT {
    private static final String JAR = "target/flowshop-timefold-cli.jar";
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    @TempDir
    Path directory;

    private Path root;

    @BeforeEach
    void copyCheckout() throws IOException {
        root = directory.resolve("a checkout");
        Files.createDirectories(root.resolve("src/main"));
        for (String file : List.of(
                "bin/flowshop",
                "pom.xml",
                "data/best-known.csv",
                "data/examples/orders.csv",
                "data/examples/changeovers.csv",
                JAR)) {
            Files.createDirectories(root.resolve(file).getParent());
            Files.copy(Path.of(file), root.resolve(file));
        }
        installJava("");
    }

    @Test
    void commandsThatStartTogetherMakeOneArchiveThatTheJvmAccepts() throws Exception {
        installJava("case $* in *--help) set -- -Xshare:on \"$@\" ;; esac");
        Process first = start(Map.of());
        Process second = start(Map.of());
        assertOnlyHelp(first);
        assertOnlyHelp(second);
        assertOnlyHelp(start(Map.of("JAVA_OPTS", "-Xmx200m -Da=b")));

        assertThat(archives()).hasSize(1);
        assertThat(calls()).filteredOn(call -> call.contains("-Xshare:dump")).hasSize(1);
        assertThat(calls())
                .last()
                .asString()
                .contains("SharedArchiveFile=" + archives().get(0));
    }

    @Test
    void aDamagedArchiveIsIgnored() throws Exception {
        assertOnlyHelp(start(Map.of()));
        Path archive = archives().get(0);
        byte[] whole = Files.readAllBytes(archive);
        byte[] overwritten = whole.clone();
        Arrays.fill(overwritten, whole.length / 8, whole.length / 2, (byte) 7);
        byte[] badHeader = whole.clone();
        Arrays.fill(badHeader, 16, 400, (byte) 7);

        for (byte[] damaged : List.of(overwritten, Arrays.copyOf(whole, whole.length / 2), badHeader)) {
            Files.delete(archive);
            Files.write(archive, damaged);
            assertOnlyHelp(start(Map.of()));
        }
    }

    @Test
    void aFailedArchiveIsTriedAgainOnlyForAnotherJvmOrJar() throws Exception {
        String failing = "case $* in *DumpLoadedClassList*) echo failed; echo failed >&2; exit 1 ;; esac";
        installJava(failing);
        assertOnlyHelp(start(Map.of()));
        assertOnlyHelp(start(Map.of()));
        assertThat(trainingRuns()).isEqualTo(1);

        installJava(failing + " # another JVM");
        assertOnlyHelp(start(Map.of()));
        assertThat(trainingRuns()).isEqualTo(2);

        Files.setLastModifiedTime(root.resolve(JAR), FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        assertOnlyHelp(start(Map.of()));
        assertThat(trainingRuns()).isEqualTo(3);
        assertThat(archives()).hasSize(1);
        assertThat(calls()).noneMatch(call -> call.contains("SharedArchiveFile"));
    }

    @ParameterizedTest
    @CsvSource({"JAVA_OPTS, -Xshare:off", "JAVA_OPTS, -Xmx200m -XX:+UseG1GC", "JDK_JAVA_OPTIONS, -Xshare:auto"})
    void otherOptionsLeaveTheArchiveOut(String variable, String options) throws Exception {
        assertThat(output(start(Map.of(variable, options)))).contains("Usage: flowshop");

        assertThat(calls()).singleElement().asString().doesNotContain("SharedArchiveFile");
        assertThat(archives()).isEmpty();
    }

    private void installJava(String firstCommand) throws IOException {
        Path java = Files.createDirectories(directory.resolve("jdk/bin")).resolve("java");
        Files.writeString(
                java,
                String.join("\n", "#!/bin/sh", "echo \"$*\" >>calls", firstCommand, "exec '" + JAVA + "' \"$@\""));
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    private Process start(Map<String, String> variables) throws IOException {
        var builder = new ProcessBuilder("bash", root.resolve("bin/flowshop").toString(), "--help");
        Stream.of("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
                .forEach(builder.environment()::remove);
        builder.environment().put("JAVA_HOME", directory.resolve("jdk").toString());
        builder.environment().putAll(variables);
        return builder.directory(directory.toFile()).redirectErrorStream(true).start();
    }

    private static void assertOnlyHelp(Process process) throws IOException, InterruptedException {
        assertThat(output(process)).startsWith("Usage: flowshop").endsWith("flowshop solve --help\n");
    }

    private static String output(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(directory.resolve("calls"));
    }

    private long trainingRuns() throws IOException {
        return calls().stream()
                .filter(call -> call.contains("DumpLoadedClassList"))
                .count();
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.list(root.resolve("target"))) {
            return files.filter(file -> file.toString().endsWith(".jsa")).toList();
        }
    }
}
