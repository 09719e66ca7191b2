package dev.flowshop.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file cannot be read or written. The message says where and why, and is meant for the user. */
public final class FlowShopFileException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    FlowShopFileException(String place, String problem) {
        super(place + ": " + problem);
    }

    private FlowShopFileException(String message) {
        super(message);
    }

    FlowShopFileException(Path file, String problem) {
        super(file + ": " + problem);
    }

    FlowShopFileException(Path file, int line, String problem) {
        super(file + " line " + line + ": " + problem);
    }

    FlowShopFileException(Path file, int line, int column, String problem) {
        super(file + " line " + line + ", column " + column + ": " + problem);
    }

    FlowShopFileException(Path file, String action, IOException cause) {
        super(file + ": Cannot " + action + " it: " + reason(cause) + ".", cause);
    }

    FlowShopFileException withAdvice(String advice) {
        return new FlowShopFileException(getMessage() + " " + advice);
    }

    private static @Nullable String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        return cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
    }

    /** A piece of a file, short and harmless enough for a terminal. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{C}", "?") + '"';
    }
}
