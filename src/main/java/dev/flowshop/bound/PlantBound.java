package dev.flowshop.bound;

import dev.flowshop.bound.SingleMachineBounds.Task;
import dev.flowshop.shop.JobCosts;
import dev.flowshop.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Lower bounds for a plant with stations, skips or several lines. They hold for every timetable that keeps the rules
 * and runs the open jobs behind the pinned ones on each station, whatever its dispatch rule.
 *
 * <p>One machine at a time is a bottleneck: its stations on all lines are parallel machines, and the jobs wait nowhere
 * else (see {@link JobAlone}). Each single station is one too, for the jobs that may use no other. Jobs that can avoid
 * a bottleneck count as if they were alone.
 */
public final class PlantBound implements CostBounds {
    /** All lines have the same setups, dates and weights. */
    private final Shop shop;

    private final JobCosts costs;
    private final List<LineStart> lines = new ArrayList<>();
    private final List<JobAlone> open = new ArrayList<>();
    private final boolean[] heldThroughNext;

    /** By job: a pinned job's own, and an open job's earliest. */
    private final long[] completions;

    /** Over all jobs, since any of them may come before another on a station. */
    private final UnavoidableSetups setups;

    private interface JobValue {
        long of(int job, long completion);
    }

    /** Some jobs that have to share some stations of a machine, whose free times are ascending. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Bottleneck(int machine, List<JobAlone> jobs, long[] free) {}

    /**
     * @param shops by line, each with all jobs
     * @param pinned by line
     * @param mayUse tells for a job and a line
     * @param heldThroughNext by machine, whether a job holds its station until its next operation has ended
     */
    public PlantBound(
            List<Shop> shops, int[][] pinned, BiPredicate<Integer, Integer> mayUse, boolean[] heldThroughNext) {
        this.heldThroughNext = heldThroughNext;
        shop = shops.get(0);
        costs = shop.jobCosts();
        completions = new long[shop.jobCount()];
        var isPinned = new BitSet();
        for (int line = 0; line < shops.size(); line++) {
            lines.add(new LineStart(shops.get(line), pinned[line], completions));
            IntStream.of(pinned[line]).forEach(isPinned::set);
        }
        for (int job = isPinned.nextClearBit(0); job < completions.length; job = isPinned.nextClearBit(job + 1)) {
            var alone = new JobAlone(job, heldThroughNext.length);
            for (int line = 0; line < lines.size(); line++) {
                if (mayUse.test(job, line)) {
                    alone.allow(lines.get(line), line, heldThroughNext);
                }
            }
            open.add(alone);
            completions[job] = alone.completion();
        }
        setups = new UnavoidableSetups(
                shop, IntStream.range(0, completions.length).toArray(), Shop.NO_JOB);
    }

    /** The job completes no sooner in any sequence. */
    public long earliestCompletion(int job) {
        return completions[job];
    }

    @Override
    public long makespan() {
        long bound = LongStream.of(completions).max().orElse(0);
        for (int k = 0; k < heldThroughNext.length; k++) {
            for (Bottleneck bottleneck : select(k)) {
                bound = Math.max(bound, bounds(bottleneck, costs::due).makespan(changes(bottleneck)));
            }
        }
        return bound;
    }

    @Override
    public long flowtime() {
        return sum(costs::release, costs::flowtime, ParallelMachineBounds::weightedLateness);
    }

    @Override
    public long tardiness() {
        return sum(costs::due, costs::tardiness, ParallelMachineBounds::weightedTardiness);
    }

    @Override
    public long lateJobs() {
        return sum(costs::due, (job, end) -> end > costs.due(job) ? 1 : 0, ParallelMachineBounds::lateTasks);
    }

    /**
     * The pinned jobs' setups, plus for each machine every job's least setup and a change to each family. The first job
     * on each of the s stations may need none, so the s largest terms are left out.
     */
    @Override
    public long setupTime() {
        long sum = lines.stream().mapToLong(LineStart::pinnedSetupTime).sum();
        for (int k = 0; k < heldThroughNext.length; k++) {
            for (Bottleneck all : select(k).stream().limit(1).toList()) {
                var seen = new HashSet<Integer>();
                long[] terms = new long[all.jobs().size()];
                for (int i = 0; i < terms.length; i++) {
                    int job = all.jobs().get(i).job();
                    terms[i] = setups.of(job) + (seen.add(shop.family(job)) ? setups.extraForChange(job) : 0);
                }
                sum += LongStream.of(terms)
                        .sorted()
                        .limit(Math.max(0, terms.length - all.free().length))
                        .sum();
            }
        }
        return sum;
    }

    /** All jobs as if alone, plus the most that one bottleneck adds for its jobs. */
    private long sum(IntToLongFunction target, JobValue value, ToLongFunction<ParallelMachineBounds> ofBottleneck) {
        long most = 0;
        for (int k = 0; k < heldThroughNext.length; k++) {
            for (Bottleneck bottleneck : select(k)) {
                long alone = bottleneck.jobs().stream()
                        .mapToLong(job -> value.of(job.job(), job.completion()))
                        .sum();
                most = Math.max(most, ofBottleneck.applyAsLong(bounds(bottleneck, target)) - alone);
            }
        }
        return most
                + IntStream.range(0, completions.length)
                        .mapToLong(job -> value.of(job, completions[job]))
                        .sum();
    }

    /** Makes the setups those of a machine, and gives its bottlenecks that have jobs, the whole machine first. */
    private List<Bottleneck> select(int machine) {
        setups.select(shop.layout().indexOf(machine));
        List<JobAlone> jobs = open.stream().filter(job -> job.visits(machine)).toList();
        if (jobs.isEmpty()) {
            return List.of();
        }
        long[] free = lines.stream()
                .flatMapToLong(
                        line -> Arrays.stream(line.free, line.firstStation[machine], line.firstStation[machine + 1]))
                .sorted()
                .toArray();
        List<Bottleneck> bottlenecks = new ArrayList<>(List.of(new Bottleneck(machine, jobs, free)));
        int perLine = lines.get(0).free.length;
        jobs.stream()
                .filter(job -> free.length > 1 && job.onlyStations[machine] != JobAlone.SEVERAL)
                .collect(Collectors.groupingBy(job -> job.onlyStations[machine]))
                .forEach((station, own) -> bottlenecks.add(new Bottleneck(
                        machine, own, new long[] {lines.get(station / perLine).free[station % perLine]})));
        return bottlenecks;
    }

    /** A station's first job may need no setup. Letting it have one before the station is free changes nothing. */
    private ParallelMachineBounds bounds(Bottleneck bottleneck, IntToLongFunction target) {
        int k = bottleneck.machine();
        List<Task> tasks = new ArrayList<>();
        long longest = 0;
        for (JobAlone alone : bottleneck.jobs()) {
            int job = alone.job();
            long setup = setups.of(job);
            longest = Math.max(longest, setup);
            tasks.add(new Task(
                    alone.heads[k] - setup,
                    setup + alone.occupations[k],
                    alone.tails[k],
                    costs.weight(job),
                    target.applyAsLong(job)));
        }
        long longestSetup = longest;
        var bounds = new ParallelMachineBounds(
                tasks,
                LongStream.of(bottleneck.free())
                        .map(free -> free - longestSetup)
                        .toArray());
        if (allVisit(bottleneck, k - 1)) {
            long[] arrivals = timesToPass(bottleneck, k - 1, job -> job.heads[k - 1]);
            bounds.raiseFirstHeads(i -> arrivals[i] - longestSetup);
        }
        if (allVisit(bottleneck, k + 1) && !heldThroughNext[k]) {
            long[] tails = timesToPass(bottleneck, k + 1, job -> job.tails[k + 1]);
            bounds.raiseLastTails(i -> tails[i]);
        }
        return bounds;
    }

    private boolean allVisit(Bottleneck bottleneck, int machine) {
        return machine >= 0
                && machine < heldThroughNext.length
                && bottleneck.jobs().stream().allMatch(job -> job.visits(machine));
    }

    /**
     * A neighbouring machine with s stations needs max(P(i) / s, P(⌈i / s⌉)) for any i jobs, where P(i) is the sum of
     * the i shortest times: some station does its share of the work, and some runs its share of the jobs. Entry i − 1
     * is that plus the least time that a job needs beyond that machine.
     */
    private long[] timesToPass(Bottleneck bottleneck, int machine, ToLongFunction<JobAlone> beyond) {
        int[] first = lines.get(0).firstStation;
        int stations = lines.size() * (first[machine + 1] - first[machine]);
        long least = bottleneck.jobs().stream().mapToLong(beyond).min().orElseThrow();
        long[] sums = bottleneck.jobs().stream()
                .mapToLong(job -> job.times[machine])
                .sorted()
                .limit(bottleneck.free().length)
                .toArray();
        Arrays.setAll(sums, i -> sums[i] + (i == 0 ? 0 : sums[i - 1]));
        long[] times = new long[sums.length];
        Arrays.setAll(
                times, i -> least + Math.max(ParallelMachineBounds.dividedUp(sums[i], stations), sums[i / stations]));
        return times;
    }

    /** For each family among the jobs, the extra setup of one change to it. Ascending. */
    private long[] changes(Bottleneck bottleneck) {
        Map<Integer, Long> byFamily = new HashMap<>();
        bottleneck.jobs().forEach(job -> byFamily.put(shop.family(job.job()), setups.extraForChange(job.job())));
        return byFamily.values().stream().mapToLong(Long::longValue).sorted().toArray();
    }
}
