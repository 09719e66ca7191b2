package dev.flowshop.search.construction;

import dev.flowshop.shop.Plant;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.Timing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns an order of jobs into a sequence of a {@link Plant}. On a shop with one line, it changes nothing. */
public final class LineAssignment {
    private final Plant plant;
    private final Timing[] timings;
    private final long[][] free;
    private final long[] scratch;
    private final int[] lastJobs;
    private final int[] lineOfJob;

    private LineAssignment(Plant plant) {
        this.plant = plant;
        timings = IntStream.range(0, plant.lineCount())
                .mapToObj(line -> new Timing(plant.line(line)))
                .toArray(Timing[]::new);
        free = IntStream.range(0, timings.length)
                .mapToObj(line -> plant.line(line).initialFreeTimes())
                .toArray(long[][]::new);
        scratch = new long[Stream.of(free).mapToInt(times -> times.length).max().orElseThrow()];
        lastJobs = new int[timings.length];
        Arrays.fill(lastJobs, Shop.NO_JOB);
        lineOfJob = new int[plant.jobCount()];
        Arrays.fill(lineOfJob, -1);
    }

    /**
     * Each job in turn goes to the end of the line where it would complete first, in O(nmL). Jobs that must share a
     * line go
     * where the first of them goes. Any separators in the order are ignored.
     */
    public static int[] byEarliestCompletion(Shop shop, int[] order) {
        Plant plant = shop.plant();
        return plant == null ? order : new LineAssignment(plant).assign(order);
    }

    /**
     * The same sequence, unless some job is on a line that it may not use, or away from a job that it must share one
     * with.
     */
    public static int[] repaired(Shop shop, int[] order) {
        Plant plant = shop.plant();
        if (plant == null) {
            return order;
        }
        int[][] sequences = plant.split(order);
        int[] lines = new int[plant.jobCount()];
        for (int line = 0; line < sequences.length; line++) {
            for (int job : sequences[line]) {
                lines[job] = line;
            }
        }
        boolean isSound = IntStream.range(0, lines.length)
                .allMatch(job -> plant.allows(lines[job], job)
                        && IntStream.of(plant.linked(job)).allMatch(other -> lines[other] == lines[job]));
        return isSound ? order : byEarliestCompletion(shop, order);
    }

    /** The same order with the separators first, so that insertions into its beginning find every line. */
    static int[] separatorsFirst(Shop shop, int[] order) {
        Plant plant = shop.plant();
        return plant == null
                ? order
                : IntStream.concat(
                                IntStream.of(order).filter(plant::isSeparator),
                                IntStream.of(order).filter(job -> !plant.isSeparator(job)))
                        .toArray();
    }

    private int[] assign(int[] order) {
        List<IntStream.Builder> sequences =
                Stream.generate(IntStream::builder).limit(timings.length).toList();
        for (int job : order) {
            if (!plant.isSeparator(job)) {
                if (lineOfJob[job] < 0) {
                    choose(job);
                }
                int line = lineOfJob[job];
                timings[line].append(free[line], 0, lastJobs[line], job, free[line], 0);
                lastJobs[line] = job;
                sequences.get(line).add(job);
            }
        }
        return plant.join(sequences.stream().map(jobs -> jobs.build().toArray()).toArray(int[][]::new));
    }

    private void choose(int job) {
        int[] group = IntStream.of(plant.linkedGroup(job))
                .filter(member -> lineOfJob[member] < 0)
                .toArray();
        int best = 0;
        long leastBroken = Long.MAX_VALUE;
        long earliest = Long.MAX_VALUE;
        for (int line = 0; line < timings.length; line++) {
            if (plant.allows(line, job)) {
                long broken = 0;
                for (int member : group) {
                    broken += plant.arcsToPinnedJobs(line, member) + (plant.allows(line, member) ? 0 : 1);
                }
                long completion = timings[line].append(free[line], 0, lastJobs[line], job, scratch, 0);
                if (broken < leastBroken || (broken == leastBroken && completion < earliest)) {
                    best = line;
                    leastBroken = broken;
                    earliest = completion;
                }
            }
        }
        for (int member : group) {
            lineOfJob[member] = plant.allows(best, member) ? best : -1;
        }
    }
}
