package dev.flowshop.solver.internal;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.general.Cost;
import dev.flowshop.general.PlantCosts;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Search;
import dev.flowshop.shop.Plant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The score of several lines. Only those that have changed are timed again, from their first changed position on. */
public final class PlantScore implements ListScore {
    private final NumberedJobs<Job> jobs;
    private final List<ProductionLine> lines;
    private final List<@Nullable Job> lastPinned = new ArrayList<>();
    private final Sequence[] sequences;
    private final PlantCosts costs;
    private final BitSet changed = new BitSet();

    public PlantScore(NumberedJobs<Job> jobs, List<ProductionLine> lines) {
        this.jobs = jobs;
        this.lines = List.copyOf(lines);
        lines.forEach(line -> lastPinned.add(
                line.getPinnedCount() == 0 ? null : line.getSequence().get(line.getPinnedCount() - 1)));
        Plant plant = Objects.requireNonNull(jobs.shop().plant());
        sequences = Search.evaluatorsFor(plant, Kernel.SCALAR, WorkMeter.NONE).stream()
                .map(Evaluator::newSequence)
                .toArray(Sequence[]::new);
        costs = new PlantCosts(plant, Cost.exact(jobs.shop()));
        changed.set(0, lines.size());
    }

    @Override
    public void beforeChange(Object line, int from, int to) {
        // The line is read when the score is next needed.
    }

    @Override
    public void afterChange(Object line, int from, int to) {
        changed.set(lines.indexOf((ProductionLine) line));
    }

    @Override
    public HardSoftLongScore score() {
        for (int line = changed.nextSetBit(0); line >= 0; line = changed.nextSetBit(line + 1)) {
            List<Job> list = lines.get(line).getSequence();
            IncrementalScore.requirePinnedJobs(list, lines.get(line).getPinnedCount(), lastPinned.get(line));
            sequences[line].set(jobs.numbers(list), list.size());
        }
        changed.clear();
        costs.add(sequences);
        return HardSoftLongScore.of(-costs.hard, -costs.soft);
    }
}
