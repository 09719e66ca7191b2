package dev.flowshop.solver.internal;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.search.Orders;
import dev.flowshop.search.score.FullScore;
import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import dev.flowshop.solver.timefold.ListVariable;
import dev.flowshop.solver.timefold.Reordering;
import dev.flowshop.solver.timefold.ScoreCopy;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The part of the working solution's sequence after the pinned jobs, as the search sees it: an order of job numbers in
 * a {@link Shop} that holds only those jobs. With several lines it is the order of a {@link Plant}. Valid for one
 * phase.
 */
public final class UnpinnedSequence {
    private final ListVariable variable;
    private final NumberedJobs<Object> jobs;

    /** The position of a move that the order's first position stands for. */
    private final int offset;

    /** The schedule describes the variable's value range: the same jobs in the same order. */
    public UnpinnedSequence(ListVariable variable, FlowShopSchedule schedule) {
        this.variable = variable;
        jobs = NumberedJobs.of(schedule, variable.valueRange())
                .afterOnLines(IntStream.range(0, variable.entities().size())
                        .mapToObj(variable::pinned)
                        .toList());
        offset = variable.entities().size() == 1 ? variable.pinnedCount(0) : 0;
    }

    public Shop shop() {
        return jobs.shop();
    }

    /** The current order. It lacks the jobs that have no position yet. */
    public int[] read() {
        return jobs.join(IntStream.range(0, variable.entities().size())
                .mapToObj(variable::unpinned)
                .toList());
    }

    /** The reordering of the shortest range that turns one complete order into another. */
    public Reordering reordering(int[] current, int[] target) {
        int from = Arrays.mismatch(current, target);
        if (from < 0) {
            return noChange();
        }
        int to = target.length;
        while (current[to - 1] == target[to - 1]) {
            to--;
        }
        int[] offsetOfJob = new int[current.length];
        for (int position = from; position < to; position++) {
            offsetOfJob[current[position]] = position - from;
        }
        int[] sources = new int[to - from];
        Arrays.setAll(sources, i -> offsetOfJob[target[from + i]]);
        return new Reordering(offset + from, sources, jobs.jobs(target, from, to));
    }

    public Reordering noChange() {
        return new Reordering(offset, new int[0], List.of());
    }

    /**
     * Sets a complete order, from a custom phase.
     *
     * @param newJobs the jobs that had no position
     */
    public void assign(int[] order, int[] newJobs) {
        variable.replaceUnpinned(jobs.split(order), jobs.jobs(newJobs, 0, newJobs.length));
    }

    /** The user's score of any order of these jobs, computed on a copy. Each value has an id that its clones share. */
    public FullScore copyScore(BinaryOperator<Object> idOf) {
        int items = shop().jobCount();
        ScoreCopy copy = variable.copyForScoring(jobs.jobs(Orders.identity(items), 0, items), idOf);
        Plant plant = shop().plant();
        return plant == null ? copy::penalties : (order, count) -> copy.penalties(plant.split(order));
    }
}
