package dev.flowshop.solver.internal;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.flowshop.domain.Job;
import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.evaluation.WorkMeter;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Search;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.solver.timefold.RuinRecreate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The score of a list that Timefold keeps changing.
 *
 * <p>The list is evaluated against a <em>base</em>: a sequence whose free times are cached, so that only the changed
 * part is computed. Timefold reports a trial move, its undo and a real step in the same way, so the base has to be
 * guessed. After a trial move, the undo brings the list back to the base. If the list has not matched the base between
 * two scores, a step was taken, and the list before its latest change becomes the base. A wrong guess costs time, but
 * never gives a wrong score.
 */
public final class IncrementalScore implements ListScore {
    /**
     * A block is a run of jobs that were neighbours before the change too. Finding where one stood costs O(n), so after
     * this many the remaining jobs are looked up one by one.
     */
    private static final int MAX_BLOCKS = 6;

    private final NumberedJobs<Job> jobs;
    private final List<Job> list;
    private final Evaluator evaluator;
    private final Sequence base;
    private final int pinnedCount;
    private final @Nullable Job lastPinned;
    private final int[] order;
    private final int[] previous;
    private Object[] currentJobs;
    private Object[] previousJobs;
    private int size;
    private int previousSize;
    private boolean hasMatchedBase = true;
    private int openChanges;
    private int changedFrom = Integer.MAX_VALUE;
    private int changedTo;

    public IncrementalScore(NumberedJobs<Job> jobs, List<Job> list, int pinnedCount) {
        this.jobs = jobs;
        this.list = list;
        this.pinnedCount = pinnedCount;
        lastPinned = pinnedCount == 0 ? null : list.get(pinnedCount - 1);
        evaluator = Search.evaluatorFor(jobs.shop(), Kernel.SCALAR, WorkMeter.NONE);
        base = evaluator.newSequence();
        order = new int[jobs.shop().jobCount()];
        previous = new int[order.length];
        currentJobs = new Object[order.length];
        previousJobs = new Object[order.length];
        read(0, list.size());
        base.set(order, size);
    }

    @Override
    public void beforeChange(Object line, int from, int to) {
        openChanges++;
        includeInChange(from, to);
    }

    /** Changes may overlap, and the list is consistent only when the last of them has ended. */
    @Override
    public void afterChange(Object line, int from, int to) {
        includeInChange(from, to);
        if (--openChanges == 0) {
            if (list.size() < size) {
                requirePinnedJobs(list, pinnedCount, lastPinned);
            }
            read(changedFrom, list.size() == size ? Math.min(changedTo, size) : list.size());
            changedFrom = Integer.MAX_VALUE;
            changedTo = 0;
            hasMatchedBase = hasMatchedBase || base.matches(order, size);
        }
    }

    @Override
    public HardSoftLongScore score() {
        if (!hasMatchedBase) {
            base.set(previous, previousSize);
        }
        hasMatchedBase = base.matches(order, size);
        evaluator.costOf(base, order, size);
        return HardSoftLongScore.of(-evaluator.hardCost(), -evaluator.softCost());
    }

    public JobCosts jobCosts() {
        return jobs.shop().jobCosts();
    }

    /** The list as it is now, with the times of every position computed. */
    public Sequence current() {
        base.set(order, size);
        hasMatchedBase = true;
        return base;
    }

    /** Taking out any pinned job shifts another job, or none, into the last pinned position. */
    @SuppressWarnings("ReferenceEquality")
    static void requirePinnedJobs(List<Job> list, int pinnedCount, @Nullable Job lastPinned) {
        if (pinnedCount > 0 && (list.size() < pinnedCount || list.get(pinnedCount - 1) != lastPinned)) {
            throw new IllegalStateException("A move took a pinned job out of the sequence,"
                    + " as Timefold's listRuinRecreateMoveSelector does. " + RuinRecreate.ADVICE);
        }
    }

    private void includeInChange(int from, int to) {
        changedFrom = Math.min(changedFrom, from);
        changedTo = Math.max(changedTo, to);
    }

    /** Updates {@code order} in a range of positions, and keeps the order before that in {@code previous}. */
    private void read(int from, int to) {
        Object[] spare = previousJobs;
        previousJobs = currentJobs;
        currentJobs = list.toArray(spare);
        System.arraycopy(order, 0, previous, 0, size);
        previousSize = size;
        size = list.size();
        int source = -1;
        int blocks = 0;
        for (int position = from; position < to; ) {
            // Moves shift or reverse blocks, so most jobs keep a neighbour, which gives their number without hashing.
            if (source > 0 && previousJobs[source - 1] == currentJobs[position]) {
                order[position++] = previous[--source];
                continue;
            }
            int number = jobs.number(list.get(position));
            order[position++] = number;
            source = ++blocks <= MAX_BLOCKS ? previousPosition(number) : -1;
            position += source < 0 ? 0 : copyBlock(source + 1, position, to);
        }
    }

    private int previousPosition(int number) {
        for (int position = 0; position < previousSize; position++) {
            if (previous[position] == number) {
                return position;
            }
        }
        return -1;
    }

    /**
     * Copies job numbers from {@code previous[source]} on to {@code order[position]} on, for as long as both hold the
     * same jobs, and returns how many.
     */
    private int copyBlock(int source, int position, int to) {
        int most = Math.min(to - position, previousSize - source);
        int length = 0;
        while (length < most && previousJobs[source + length] == currentJobs[position + length]) {
            length++;
        }
        System.arraycopy(previous, source, order, position, length);
        return length;
    }
}
