package dev.flowshop.cli.inspect;

import dev.flowshop.cli.option.ProblemOptions;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.report.ScheduleView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arranges what is known about a file's reading in sections of limited length. */
public final class Inspection {
    private static final int MAX_SECTION_LINES = 40;
    private static final int MAX_LISTED = 20;

    private final List<String> lines = new ArrayList<>();

    private Inspection() {}

    /** The problem is null if it was refused. Doubts come last, where a terminal still shows them. */
    public static List<String> lines(ProblemOptions options, @Nullable FlowShopSchedule problem) {
        var inspection = new Inspection();
        var sources = new SourceMessages(options.inputs());
        sources.bySource(options.explanations())
                .forEach((source, messages) -> inspection.addSection(source, SourceMessages.merged(messages)));
        inspection.addSection("Notes", sources.withoutOnlyFile(options.notes(problem)));
        List<String> doubts = sources.withoutOnlyFile(options.doubts());
        if (problem != null) {
            var view = new ScheduleView(problem);
            var jobs = new JobPreview(view);
            inspection.addSection(jobs.title(), jobs.lines());
            inspection.addSection("Rules", new LineRules(view).lines());
            doubts = doubts.isEmpty() ? List.of("None.") : doubts;
        }
        inspection.addSection("Doubts", doubts);
        return inspection.lines;
    }

    /** A long list keeps its start and its last item. */
    static String list(List<String> items, String separator) {
        if (items.size() <= MAX_LISTED + 2) {
            return String.join(separator, items);
        }
        return String.join(separator, items.subList(0, MAX_LISTED))
                + "%s… %d more …%s".formatted(separator, items.size() - MAX_LISTED - 1, separator)
                + items.get(items.size() - 1);
    }

    private void addSection(String title, List<String> content) {
        if (content.isEmpty()) {
            return;
        }
        if (!lines.isEmpty()) {
            lines.add("");
        }
        lines.add(title);
        content.stream().limit(MAX_SECTION_LINES).forEach(text -> lines.add("  " + text));
        if (content.size() > MAX_SECTION_LINES) {
            lines.add("  … and %d more.".formatted(content.size() - MAX_SECTION_LINES));
        }
    }
}
