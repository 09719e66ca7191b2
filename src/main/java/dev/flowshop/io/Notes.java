package dev.flowshop.io;

import dev.flowshop.domain.FlowShopSchedule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a read has to tell. It waits until the read has succeeded, so that bad input gets one message only. */
final class Notes {
    private static final System.Logger LOG = System.getLogger(FlowShopFiles.class.getName());

    private final List<String> findings = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    /** What was read. */
    void found(String line) {
        findings.add(line);
    }

    /** What was skipped or assumed. It is told once, however often it happens. */
    void add(String line) {
        notices.add(line);
    }

    void tell(@Nullable Consumer<String> listener) {
        if (listener == null) {
            findings.forEach(line -> LOG.log(System.Logger.Level.DEBUG, line));
            notices.forEach(line -> LOG.log(System.Logger.Level.WARNING, line));
        } else {
            findings.forEach(listener);
            notices.forEach(listener);
        }
    }

    static String read(String source, FlowShopSchedule problem, String arrangement) {
        return "Read %s: %s × %s, %s."
                .formatted(
                        source,
                        Words.count(problem.getJobs().size(), "job"),
                        Words.count(problem.getMachines().size(), "machine"),
                        arrangement);
    }
}
