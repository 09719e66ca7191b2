package dev.flowshop.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Whole text files, in and out. */
final class TextFile {
    private static final int MAX_MEGABYTES = 100;

    private TextFile() {}

    /** Decodes UTF-8, or UTF-16 with a byte-order mark. */
    static String read(Path file) {
        int maxBytes = MAX_MEGABYTES << 20;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw new FlowShopFileException(file, "read", e);
        }
        if (bytes.length > maxBytes) {
            throw new FlowShopFileException(file, "It is larger than the limit of %d MB.".formatted(MAX_MEGABYTES));
        }
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (malformed) {
            int line = (int) (text + " ").lines().count();
            throw new FlowShopFileException(file, line, "This is not %s text. Save it as UTF-8.".formatted(charset));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static void write(Path file, String text) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path temporary = createSibling(target);
            try {
                Files.writeString(temporary, text);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new FlowShopFileException(file, "write", e);
        }
    }

    /** Unlike {@link Files#createTempFile}, gives the file the permissions of any new file. */
    static Path createSibling(Path file) throws IOException {
        return Files.createFile(file.resolveSibling(".flowshop-" + UUID.randomUUID() + ".tmp"));
    }
}
