package dev.flowshop.solver;

import dev.flowshop.domain.Job;
import dev.flowshop.kernel.Pricer;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.kernel.WorkMeter;
import java.util.List;

/**
 * The cost of a list that Timefold keeps changing. Trial moves, their undos and real steps all look alike, so changes
 * are priced against a cached base that they leave intact. If the list was not back at the base between two prices,
 * the first of the two changes has stayed, and becomes the base. That guess affects speed only.
 */
final class LazyCost {
    private final NumberedJobs jobs;
    private final List<Job> list;
    private final Pricer pricer;
    private final Sequence base;
    private final int[] order;
    private final int[] lastPriced;
    private int size;
    private int lastPricedSize;
    private boolean wasAtBase = true;
    private int openChanges;
    private int changedFrom = Integer.MAX_VALUE;
    private int changedTo;

    LazyCost(NumberedJobs jobs, List<Job> list) {
        this.jobs = jobs;
        this.list = list;
        pricer = new Pricer(jobs.shop(), WorkMeter.NONE);
        base = new Sequence(jobs.shop(), WorkMeter.NONE);
        order = new int[jobs.shop().jobCount()];
        lastPriced = new int[order.length];
        read(0, list.size());
        base.set(order, size);
    }

    void beforeChange(int from, int to) {
        openChanges++;
        widen(from, to);
    }

    void afterChange(int from, int to) {
        widen(from, to);
        if (--openChanges == 0) {
            read(changedFrom, list.size() == size ? Math.min(changedTo, size) : list.size());
            changedFrom = Integer.MAX_VALUE;
            changedTo = 0;
            wasAtBase = wasAtBase || base.matches(order, size);
        }
    }

    long cost() {
        if (!wasAtBase) {
            base.set(lastPriced, lastPricedSize);
        }
        System.arraycopy(order, 0, lastPriced, 0, size);
        lastPricedSize = size;
        wasAtBase = base.matches(order, size);
        return pricer.order(base, order, size);
    }

    /** The list as it is now, with every row computed. */
    Sequence current() {
        base.set(order, size);
        wasAtBase = true;
        return base;
    }

    private void widen(int from, int to) {
        changedFrom = Math.min(changedFrom, from);
        changedTo = Math.max(changedTo, to);
    }

    private void read(int from, int to) {
        size = list.size();
        for (int position = from; position < to; position++) {
            order[position] = jobs.number(list.get(position));
        }
    }
}
