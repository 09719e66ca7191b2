package dev.flowshop.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The score as constraint streams, sharing no code with the product. Machines are in the order of their ids. */
public abstract class StreamsModel implements ConstraintProvider {
    public static final class Flowtime extends StreamsModel {
        @Override
        List<Long> charged(List<Long> completions) {
            return completions;
        }
    }

    public static final class Makespan extends StreamsModel {
        @Override
        List<Long> charged(List<Long> completions) {
            return completions.stream().max(Long::compare).stream().toList();
        }
    }

    abstract List<Long> charged(List<Long> completions);

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {completion(factory)};
    }

    Constraint completion(ConstraintFactory factory) {
        return factory.forEach(ProductionLine.class)
                .join(factory.forEach(Machine.class).groupBy(ConstraintCollectors.toList()))
                .map((line, machines) -> charged(completions(line.getSequence(), machines)))
                .flattenLast(times -> times)
                .penalizeLong(HardSoftLongScore.ONE_SOFT, time -> time)
                .asConstraint("Completion");
    }

    private static List<Long> completions(List<Job> sequence, List<Machine> unsorted) {
        List<Machine> machines =
                unsorted.stream().sorted(Comparator.comparing(Machine::getId)).toList();
        int count = machines.size();
        // Two imaginary machines after the last start and end when the job completes.
        long[] start = new long[count + 2];
        long[] end = new long[count + 2];
        List<Long> completions = new ArrayList<>();
        for (Job job : sequence) {
            long[] previousStart = start.clone();
            long[] previousEnd = end.clone();
            long clock = 0;
            for (int k = 0; k < count + 2; k++) {
                if (k < count) {
                    clock = Math.max(clock, free(machines.get(k).getBlocking(), k, previousStart, previousEnd));
                }
                start[k] = clock;
                clock += k < count ? job.getTimes().get(k).longValueExact() : 0;
                end[k] = clock;
            }
            completions.add(clock);
        }
        return completions;
    }

    private static long free(BlockingRule rule, int k, long[] start, long[] end) {
        return switch (rule) {
            case WB -> end[k];
            case RSB -> start[k + 1];
            case RCB_STAR -> end[k + 1];
            case RCB -> start[k + 2];
        };
    }
}
