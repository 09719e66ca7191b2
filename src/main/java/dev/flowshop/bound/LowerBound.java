package dev.flowshop.bound;

import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.LineLayout;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WorkingCalendar;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/**
 * A value that no sequence can beat, given the pinned jobs. It is the pinned jobs' value plus the largest of these
 * bounds for the open jobs. Each drops constraints, which can only lower the optimum.
 *
 * <ul>
 *   <li>Each job runs next, as if it were the only open one.
 *   <li>Only machine k makes jobs wait for each other, for each k. A job then is a task with a <em>head</em> (its start
 *     on k if it ran next), a length (its least setup and its occupation of k) and a <em>delivery time</em> (its other
 *     times from k on). Heads keep to the calendars, and all three include the least waits. See {@link
 *       SingleMachineBounds}.
 *   <li>For flowtime and makespan on a blocking line, only neighbouring jobs delay each other: {@link NeighbourBound}.
 * </ul>
 *
 * <p>The first two take O(nm log n). Tardiness and late jobs need a shop whose criterion is tardiness, since no other
 * keeps the due dates. Flowtime needs one that keeps the weights, which is any but makespan.
 */
public final class LowerBound implements CostBounds {
    private final PinnedStart start;
    private final Shop shop;
    private final JobCosts costs;

    /** By real machine, on the wall clock. Empty if there are none. */
    private final List<TimeRules.OfMachine> rules;

    /** What a job adds to a figure. */
    private interface JobValue {
        long of(int job, long completion);
    }

    private interface MachineBound {
        long of(SingleMachineBounds machine, UnavoidableSetups setups);
    }

    public LowerBound(PinnedStart start) {
        this.start = start;
        shop = start.shop;
        costs = shop.jobCosts();
        rules = shop.timeRules().clock().isPresent()
                ? List.of()
                : shop.timeRules().machines();
    }

    @Override
    public long flowtime() {
        long bound = bound(costs::release, costs::flowtime, Long::sum, (machine, setups) -> machine.weightedLateness());
        if (!NeighbourBound.appliesTo(start)) {
            return bound;
        }
        long pinnedValue = combined(start.pinned, start.completions, costs::flowtime, Long::sum);
        return Math.max(bound, pinnedValue + new NeighbourBound(start).flowtime());
    }

    @Override
    public long makespan() {
        long bound = bound(
                costs::due,
                (job, completion) -> completion,
                Math::max,
                (machine, setups) -> machine.makespan(setups.familyChanges()));
        return NeighbourBound.appliesTo(start) ? Math.max(bound, new NeighbourBound(start).makespan()) : bound;
    }

    @Override
    public long tardiness() {
        return bound(costs::due, costs::tardiness, Long::sum, (machine, setups) -> machine.weightedTardiness());
    }

    @Override
    public long lateJobs() {
        return bound(
                costs::due,
                (job, completion) -> completion > costs.due(job) ? 1 : 0,
                Long::sum,
                (machine, setups) -> machine.lateTasks());
    }

    /** The pinned jobs' setups, plus each machine's {@link UnavoidableSetups#total}. */
    @Override
    public long setupTime() {
        var setups = new UnavoidableSetups(shop, start.open, start.lastPinned);
        long sum = start.setupTime();
        for (int real = 0; start.canBoundOpenJobs() && real < shop.layout().realMachineCount(); real++) {
            setups.select(shop.layout().indexOf(real));
            sum += setups.total();
        }
        return sum;
    }

    /**
     * @param target the time from which a job's completion costs
     * @param combine how the jobs' values make up the figure
     */
    private long bound(IntToLongFunction target, JobValue value, LongBinaryOperator combine, MachineBound ofMachine) {
        long pinnedValue = combined(start.pinned, start.completions, value, combine);
        if (!start.canBoundOpenJobs()) {
            return pinnedValue;
        }
        int[] open = start.open;
        long[] arrivals = IntStream.of(open).mapToLong(costs::release).toArray();
        long allWaits = IntStream.range(0, shop.layout().realMachineCount())
                .mapToLong(this::minWait)
                .sum();
        long[] remainingTimes = IntStream.of(open)
                .mapToLong(job -> shop.totalTime(job) + allWaits)
                .toArray();
        var setups = new UnavoidableSetups(shop, open, start.lastPinned);
        long bound = 0;
        for (int real = 0; real < shop.layout().realMachineCount(); real++) {
            int k = shop.layout().indexOf(real);
            setups.select(k);
            var tasks = new SingleMachineBounds.Task[open.length];
            long blockedWaits = blockedWaits(real);
            for (int i = 0; i < open.length; i++) {
                int job = open[i];
                // The very first job needs no setup. Letting it have one before the machine is free changes nothing.
                long setup = setups.of(i);
                long ready = afterWork(real, start.free[k], start.lastPinned == Shop.NO_JOB ? 0 : setup);
                long begin = Math.max(arrivals[i], ready);
                if (shop.time(job, k) > 0) {
                    // The first unit of work ends one step after the first working moment.
                    begin = afterWork(real, begin, 1) - 1;
                }
                long occupation = shop.occupation(job, k) + blockedWaits;
                tasks[i] = new SingleMachineBounds.Task(
                        begin - setup,
                        setup + occupation,
                        remainingTimes[i] - occupation,
                        costs.weight(job),
                        target.applyAsLong(job));
                arrivals[i] = afterWork(real, begin, shop.time(job, k)) + minWait(real);
                remainingTimes[i] -= shop.time(job, k) + minWait(real);
            }
            bound = Math.max(bound, ofMachine.of(new SingleMachineBounds(tasks), setups));
        }
        return combine.applyAsLong(pinnedValue, Math.max(bound, combined(open, arrivals, value, combine)));
    }

    /** When work that may begin at a time is done, if it may pause. Work that cannot pause ends no sooner. */
    private long afterWork(int real, long time, long work) {
        if (work == 0 || rules.isEmpty()) {
            return time + work;
        }
        WorkingCalendar calendar = rules.get(real).calendar();
        return calendar.endOf(calendar.worked(time) + work);
    }

    /** After the last machine, no job waits. */
    private long minWait(int real) {
        return real + 1 < rules.size() ? rules.get(real).minWait() : 0;
    }

    /** The least waits that pass while a job still holds a machine: those before each start up to its freeing event. */
    private long blockedWaits(int real) {
        LineLayout layout = shop.layout();
        int freeingEvent = layout.freeingEvents()[layout.indexOf(real)];
        long sum = 0;
        for (int next = real + 1; next < rules.size() && 2 * layout.indexOf(next) <= freeingEvent; next++) {
            sum += minWait(next - 1);
        }
        return sum;
    }

    private static long combined(int[] jobs, long[] completions, JobValue value, LongBinaryOperator combine) {
        return IntStream.range(0, jobs.length)
                .mapToLong(i -> value.of(jobs[i], completions[i]))
                .reduce(0, combine);
    }
}
