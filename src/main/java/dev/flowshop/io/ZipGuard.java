package dev.flowshop.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Measures what a workbook unpacks to, before a parser holds any of it. The sizes that it states may be false. */
final class ZipGuard {
    private static final int MOST_PARTS = 10_000;

    private final Path file;
    private final byte[] buffer = new byte[1 << 16];
    private long size;

    private ZipGuard(Path file) {
        this.file = file;
    }

    static void check(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            if (zip.size() > MOST_PARTS) {
                throw new FlowShopFileException(file, FileLimits.exceeded(MOST_PARTS, "part"));
            }
            var guard = new ZipGuard(file);
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    guard.measure(in, entry.getName().matches("(?is).*\\.(xml|rels)"));
                }
            }
        }
    }

    private void measure(InputStream in, boolean xml) throws IOException {
        var tags = new XmlGuard(file);
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > (long) FileLimits.UNPACKED_MEGABYTES << 20) {
                throw new FlowShopFileException(
                        file,
                        "It unpacks to more than the limit of %d MB. Save the jobs as CSV."
                                .formatted(FileLimits.UNPACKED_MEGABYTES));
            }
            for (int i = 0; xml && i < count; i++) {
                tags.accept(buffer[i]);
            }
        }
    }
}
