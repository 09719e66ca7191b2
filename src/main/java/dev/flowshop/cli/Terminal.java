package dev.flowshop.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;

/** Standard error, if a person watches it. Its last line can be drawn again and again. */
final class Terminal extends PrintWriter {
    /** {@code bin/flowshop} filters standard error, so it passes the terminal itself by this property. */
    private static final String DEVICE = "flowshop.terminal";

    private static final String ERASE = "\r\u001B[K";
    private static final String NO_WRAP = "\u001B[?7l";
    private static final String WRAP = "\u001B[?7h";

    Terminal(OutputStream out) {
        super(out, true, StandardCharsets.UTF_8);
    }

    static Optional<PrintWriter> open() {
        if (Objects.requireNonNullElse(System.getenv("TERM"), "dumb").equals("dumb")) {
            return Optional.empty();
        }
        try {
            String device = System.getProperty(DEVICE);
            if (device != null) {
                return Optional.of(new Terminal(Files.newOutputStream(Path.of(device), StandardOpenOption.WRITE)));
            }
            return isTerminal(2)
                    ? Optional.of(new Terminal(new FileOutputStream(FileDescriptor.err)))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether standard output goes to a terminal too. */
    static boolean showsOutput() {
        return isTerminal(1);
    }

    /** Java cannot ask whether a stream is a terminal, but Linux tells. */
    private static boolean isTerminal(int descriptor) {
        try {
            return Path.of("/proc/self/fd/" + descriptor)
                    .toRealPath()
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    /** Replaces the last line. One that wrapped could not be erased, so a narrow window cuts it. */
    void status(String line) {
        print(line.isEmpty() ? ERASE : ERASE + NO_WRAP + line + WRAP);
        flush();
    }
}
