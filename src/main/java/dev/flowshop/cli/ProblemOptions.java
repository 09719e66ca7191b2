package dev.flowshop.cli;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.io.FlowShopFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file, and the flags that override it. */
final class ProblemOptions {
    @Parameters(paramLabel = "FILE", description = "A JSON document, or a file in Taillard's layout.")
    private @Nullable Path file;

    @Option(names = "--instance", paramLabel = "NAME|N", description = "Which instance, if the file holds several.")
    private @Nullable String instance;

    @Option(names = "--objective", paramLabel = "NAME", description = "flowtime (default) or makespan.")
    private @Nullable Objective objective;

    @Option(
            names = "--blocking",
            split = ",",
            paramLabel = "RULE",
            description = "Wb, RSb (default), RCb* or RCb for each gap. A short list repeats along the line.")
    private @Nullable List<BlockingRule> blocking;

    @Option(names = "--sequence", split = ",", paramLabel = "JOB", description = "Job ids in order.")
    private @Nullable List<String> sequence;

    /** The problem, with the given number of pinned jobs or else the file's. */
    FlowShopSchedule read(@Nullable Integer pinnedCount) {
        Path path = Objects.requireNonNull(file);
        FlowShopSchedule problem = instance == null ? FlowShopFiles.read(path) : FlowShopFiles.read(path, instance);
        FlowShopSchedule.Builder builder = problem.toBuilder();
        if (objective != null) {
            builder.objective(objective);
        }
        if (blocking != null) {
            builder.machines(withBlocking(problem.getMachines(), blocking));
        }
        if (sequence != null) {
            builder.sequence(sequence);
        }
        if (pinnedCount != null) {
            builder.pinnedCount(pinnedCount);
        }
        return BadInputException.check(builder::build);
    }

    /** A list that is longer than the line is cut, so that one pattern serves lines of any length. */
    private static List<Machine> withBlocking(List<Machine> machines, List<BlockingRule> blocking) {
        if (blocking.isEmpty()) {
            throw new BadInputException("--blocking names no rule. Give one such as RSb.");
        }
        List<Machine> result = new ArrayList<>(machines);
        for (int k = 0; k < machines.size() - 1; k++) {
            result.set(k, machines.get(k).withBlocking(blocking.get(k % blocking.size())));
        }
        return result;
    }

    /** Tells what was read, and which flags had no effect. */
    void describe(FlowShopSchedule problem, Output output) {
        int machines = problem.getMachines().size();
        output.note("Read %s: %s on %s."
                .formatted(file, Output.count(problem.getJobs().size(), "job"), Output.count(machines, "machine")));
        if (blocking != null && blocking.size() > machines - 1) {
            output.note("The line has %s between machines, so --blocking has %s too many."
                    .formatted(
                            Output.count(machines - 1, "gap"), Output.count(blocking.size() - machines + 1, "rule")));
        }
    }
}
