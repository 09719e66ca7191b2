package dev.flowshop.quality;

import dev.flowshop.Problems;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import java.util.Arrays;
import java.util.Random;

/**
 * Generates a line with changeovers and dates. Times run from 1 to 99. Dates are shares of a rough makespan.
 *
 * @param longestSetup setups between two families run from a fifth of this up to it
 * @param releaseSpan releases run from 0 to this
 * @param dueSpan a job is due between a tenth of this and all of it after its release
 * @param bufferShare how many of the gaps get one or two places
 */
public record RealLine(
        int jobs,
        int machines,
        int families,
        int longestSetup,
        double releaseSpan,
        double dueSpan,
        int heaviestWeight,
        double bufferShare) {
    /** The shape of the published comparison. */
    public static RealLine usual(int jobs) {
        return new RealLine(jobs, 10, 8, 100, 0.3, 0.7, 5, 0.3);
    }

    public FlowShopSchedule generate(Objective objective, long seed) {
        var random = new Random(seed);
        var builder = FlowShopSchedule.builder().objective(objective);
        for (int k = 1; k <= machines; k++) {
            long[][] setups = new long[families][families];
            for (int from = 0; from < families; from++) {
                Arrays.setAll(setups[from], to -> random.nextInt(longestSetup / 5, longestSetup + 1));
                setups[from][from] = 0;
            }
            builder.addMachine(Machine.of("M" + k)
                    .withSetups(Problems.setups(setups))
                    .withBuffer(k < machines && random.nextDouble() < bufferShare ? random.nextInt(1, 3) : 0)
                    .withAvailableFrom(random.nextInt(100)));
        }
        double makespan = (jobs + machines) * (70 - 12 * bufferShare + 0.15 * longestSetup);
        for (int job = 1; job <= jobs; job++) {
            long release = Math.round(makespan * releaseSpan * random.nextDouble());
            builder.addJob(Job.of("J" + job, random.longs(machines, 1, 100).toArray())
                    .withFamily("F" + random.nextInt(families))
                    .withRelease(release)
                    .withDue(release + 50L * machines + Math.round(makespan * dueSpan * random.nextDouble(0.1, 1)))
                    .withWeight(random.nextInt(1, heaviestWeight + 1)));
        }
        return builder.build();
    }
}
