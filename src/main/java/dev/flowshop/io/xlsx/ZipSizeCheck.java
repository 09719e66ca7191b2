package dev.flowshop.io.xlsx;

import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.FileLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks a workbook to measure its size before any parser loads it, since the sizes that a zip file states may be
 * false.
 */
final class ZipSizeCheck {
    static final int MAX_PARTS = 10_000;
    private static final String MERGE_TAG = "mergeCell";

    private final Path file;
    private final byte[] buffer = new byte[1 << 16];
    private long size;

    private ZipSizeCheck(Path file) {
        this.file = file;
    }

    /** Returns the names of the parts that may have merged cells, so that no other need be parsed for them. */
    static Set<String> check(Path file, ZipFile zip) throws IOException {
        if (zip.size() > MAX_PARTS) {
            throw new FileException(file, FileLimits.exceeded(MAX_PARTS, "part"));
        }
        var check = new ZipSizeCheck(file);
        Set<String> withMerges = new HashSet<>();
        for (ZipEntry entry : zip.stream().toList()) {
            try (InputStream in = zip.getInputStream(entry)) {
                if (check.measure(in, entry.getName().matches("(?is).*\\.(xml|rels)"))) {
                    withMerges.add(entry.getName());
                }
            }
        }
        return withMerges;
    }

    /** Returns whether the part holds {@link #MERGE_TAG}. */
    private boolean measure(InputStream in, boolean xml) throws IOException {
        int matched = 0;
        var tags = new XmlSizeCheck(file);
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > (long) FileLimits.UNPACKED_MEGABYTES << 20) {
                throw new FileException(
                        file,
                        "It unpacks to more than the limit of %d MB. Save the jobs as CSV."
                                .formatted(FileLimits.UNPACKED_MEGABYTES));
            }
            for (int i = 0; xml && i < count; i++) {
                tags.accept(buffer[i]);
                if (matched < MERGE_TAG.length()) {
                    matched = buffer[i] == MERGE_TAG.charAt(matched) ? matched + 1 : 0;
                }
            }
        }
        return matched == MERGE_TAG.length();
    }
}
