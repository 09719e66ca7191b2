package dev.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Opens pages in a headless Chromium from the PATH, in which no host name resolves. */
final class Chromium {
    /** Runs before the page's own scripts. */
    private static final String PROBE = """
            <script>
            const faults = [];
            addEventListener('error', e => faults.push(e.message || e.target.src || e.target.href), true);
            addEventListener('load', () => setTimeout(async () => {
              const answer = await Promise.resolve().then(%s).catch(error => error.stack);
              document.body.textContent = 'BEGIN' + answer + ' faults=' + faults + 'END';
            }));
            </script>
            """;

    private Chromium() {}

    /** What a JavaScript function returns on the loaded page, followed by the page's errors and failed requests. */
    static String ask(Path page, String function, Path scratch) throws IOException, InterruptedException {
        Path probed = page.resolveSibling("probed-" + page.getFileName());
        Files.writeString(probed, Files.readString(page).replace("<head>", "<head>" + PROBE.formatted(function)));
        List<String> command = new ArrayList<>(List.of(
                executable(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                // Lets the probe read a canvas on which the page has drawn its own logo file.
                "--allow-file-access-from-files",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + scratch,
                "--window-size=1400,1000",
                "--virtual-time-budget=20000",
                "--dump-dom",
                probed.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root without it.
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String dom = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(browser.waitFor()).isZero();
        Matcher answer = Pattern.compile("(?s)<body[^>]*>BEGIN(.*)END").matcher(dom);
        assertThat(answer.find()).as("the page's answer").isTrue();
        return answer.group(1);
    }

    /** Skips the test where there is no browser, unless the environment requires one. */
    static String executable() {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (Boolean.parseBoolean(System.getenv("FLOWSHOP_REQUIRE_BROWSER"))) {
            assertThat(found).as("Chromium on the PATH").isPresent();
        }
        Assumptions.assumeTrue(found.isPresent(), "Chromium is not installed.");
        return found.get().toString();
    }
}
