package dev.flowshop.benchmark.campaign;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Objective;
import dev.flowshop.io.FlowShopFiles;
import java.util.OptionalDouble;

/**
 * What a campaign remembers of a problem.
 *
 * @param fingerprint a hash of its whole content
 * @param scoreDecimals as in the schedule
 */
record Instance(String size, String fingerprint, Objective objective, int scoreDecimals, OptionalDouble reference) {
    static Instance of(FlowShopSchedule problem, References references) {
        return new Instance(
                sizeOf(problem),
                RunStore.hash(FlowShopFiles.toJson(problem, null)),
                problem.getObjective(),
                problem.getScoreDecimals(),
                references.valueFor(problem));
    }

    static String sizeOf(FlowShopSchedule problem) {
        return problem.getJobs().size() + "x" + problem.getMachines().size();
    }
}
