package dev.flowshop.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads a whole file, within the limit. */
final class Bytes {
    private static final int MOST = FileLimits.MEGABYTES << 20;

    private Bytes() {}

    static byte[] read(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                checkSize(file, Files.size(file));
                return Files.readAllBytes(file);
            }
            // A pipe has no size, and may have no end.
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(MOST + 1);
                checkSize(file, bytes.length);
                return bytes;
            }
        } catch (IOException e) {
            throw new FlowShopFileException(file, "read", e);
        }
    }

    private static void checkSize(Path file, long size) {
        if (size > MOST) {
            throw new FlowShopFileException(
                    file, "It is larger than the limit of %d MB.".formatted(FileLimits.MEGABYTES));
        }
    }

    static boolean startWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }
}
