package dev.flowshop.cli;

import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.xml.sax.SAXParseException;

/** A user's Timefold XML file, whose faults become one message each. */
record ConfigFile(Path path) {
    <T> T read(Function<File, T> parser) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path + ": Cannot read it: no such file.");
        }
        // The JDK's XML parser prints each error as well as throwing it.
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            return blame(() -> parser.apply(path.toFile()));
        } finally {
            System.setErr(err);
        }
    }

    /** Runs a Timefold call, and blames this file if it fails. */
    <T> T blame(Supplier<T> action) {
        try {
            return action.get();
        } catch (RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null && !(cause.getCause() instanceof ClassNotFoundException)) {
                cause = cause.getCause();
            }
            String line = cause instanceof SAXParseException at ? " line " + at.getLineNumber() : "";
            throw new BadInputException(path + line + ": " + cause.getMessage());
        }
    }
}
