package dev.flowshop.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.FlowShopFiles;
import java.nio.file.Path;
import java.util.List;

/** The checker, for any test. */
public final class Checks {
    private Checks() {}

    /** The schedule is complete, and its result document has no violation. */
    public static void assertPasses(FlowShopSchedule solved) {
        assertThat(solved.getSequence()).hasSameSizeAs(solved.getJobs());
        assertThat(violations(FlowShopFiles.toJson(solved, null))).isEmpty();
    }

    static List<String> violations(String document) {
        return verdict(document).violations();
    }

    static Checker.Verdict verdict(String document) {
        return Checker.check(StatedTimetable.parse(Path.of("plan.json"), document));
    }
}
