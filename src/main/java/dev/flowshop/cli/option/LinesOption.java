package dev.flowshop.cli.option;

import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that changes how many copies of the line the plant has. */
final class LinesOption {
    @Option(
            names = "--lines",
            paramLabel = "N",
            description =
                    "How many copies of the whole line there are. The file's lines come first. With another number"
                            + " than the file's, only pinned jobs keep their positions.")
    private @Nullable Integer count;

    boolean isGiven() {
        return count != null;
    }

    FlowShopSchedule applyTo(FlowShopSchedule problem, Consumer<String> notes) {
        if (count == null) {
            return problem;
        }
        try {
            return resized(problem, count, notes);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--lines: " + e.getMessage());
        }
    }

    private static FlowShopSchedule resized(FlowShopSchedule problem, int count, Consumer<String> notes) {
        List<ProductionLine> before = problem.getLines();
        List<ProductionLine> numbered = FlowShopSchedule.builder()
                .machines(problem.getMachines())
                .lines(count)
                .build()
                .getLines();
        List<ProductionLine> lines =
                Numbered.fill(problem.hasLines() ? before : List.of(), numbered, ProductionLine::getId);
        List<ProductionLine> dropped = before.stream().skip(count).toList();
        for (ProductionLine line : dropped) {
            if (line.getPinnedCount() > 0) {
                throw new IllegalArgumentException(
                        "Job \"%s\" is pinned on line \"%s\", which this drops. Keep more lines, or unpin it."
                                .formatted(line.getSequence().get(0), line));
            }
        }
        List<String> droppedIds = dropped.stream().map(ProductionLine::getId).toList();
        if (!droppedIds.isEmpty()) {
            notes.accept("--lines drops %s.".formatted(Phrases.named("line", droppedIds)));
        }
        FlowShopSchedule.Builder builder = problem.toBuilder()
                .pinnedCount(0)
                .sequence(List.of())
                .lines(lines)
                .jobs(problem.getJobs().stream()
                        .map(job -> without(droppedIds, job))
                        .toList());
        boolean same = count == before.size();
        for (int i = 0; i < Math.min(count, before.size()); i++) {
            ProductionLine line = before.get(i);
            String id = lines.get(i).getId();
            List<String> sequence = LineSequences.idsOf(line);
            builder.sequence(id, same ? sequence : sequence.subList(0, line.getPinnedCount()))
                    .pinnedCount(id, line.getPinnedCount())
                    .pinnedGroups(id, line.getPinnedGroups());
        }
        if (!same && problem.getSequence().size() > problem.getPinnedCount()) {
            notes.accept("The file's sequence is for %s, so with --lines %d only pinned jobs keep their positions."
                    .formatted(Phrases.count(before.size(), "line"), count));
        }
        return builder.build();
    }

    private static Job without(List<String> lineIds, Job job) {
        Job result = job;
        for (String id : lineIds) {
            result = job.getTimesOn().containsKey(id) ? result.withTimesOn(id, (List<ProcessingTime>) null) : result;
        }
        if (job.getLines().isEmpty()) {
            return result;
        }
        List<String> allowed =
                job.getLines().stream().filter(id -> !lineIds.contains(id)).toList();
        if (allowed.isEmpty()) {
            throw new IllegalArgumentException("Job \"%s\" may use only %s, which this drops. Keep more lines."
                    .formatted(job, Phrases.named("line", job.getLines())));
        }
        return result.withLines(allowed);
    }
}
