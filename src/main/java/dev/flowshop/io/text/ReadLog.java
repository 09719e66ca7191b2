package dev.flowshop.io.text;

import dev.flowshop.domain.FlowShopSchedule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Collects the messages for the user while a file is read. They are published only if the read succeeds, so that bad
 * input gets its error and nothing else.
 */
public final class ReadLog {

    private final List<String> summaries = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Set<String> usedOptions = new HashSet<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private final Set<String> explanations = new LinkedHashSet<>();

    /** Records what was read. */
    public void summary(String message) {
        summaries.add(message);
    }

    /**
     * Records something that was skipped, or assumed with no other plausible reading. A repeated message is kept once.
     */
    public void notice(String message) {
        notices.add(message);
    }

    /**
     * Records that another reading is plausible and gives another result. The message says where, what was assumed, and
     * which flag settles it either way.
     */
    public void doubt(String message) {
        doubts.add(message);
    }

    /** Records what a sheet, row or column was taken for, and why. */
    public void explain(String message) {
        explanations.add(message);
    }

    /** Records that some table had what an option names, so that one which names nothing can be refused. */
    public void markUsed(String option) {
        usedOptions.add(option);
    }

    public boolean wasUsed(String option) {
        return usedOptions.contains(option);
    }

    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    public List<String> explanations() {
        return List.copyOf(explanations);
    }

    public List<String> summaries() {
        return List.copyOf(summaries);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** The one message with which --strict refuses. Several doubts are numbered. */
    public static String strictRefusal(List<String> doubts) {
        return IntStream.range(0, doubts.size())
                .mapToObj(i -> (doubts.size() == 1 ? "" : "(" + (i + 1) + ") ") + doubts.get(i))
                .collect(Collectors.joining(" ", "--strict refuses a reading that is in doubt. ", ""));
    }

    /** Such as "Read a.csv: 4 jobs × 3 machines, a row per job." */
    public static String describe(String source, FlowShopSchedule problem, String arrangement) {
        return "Read %s: %s × %s, %s."
                .formatted(
                        source,
                        Messages.count(problem.getJobs().size(), "job"),
                        Messages.count(problem.getMachines().size(), "machine"),
                        arrangement);
    }
}
