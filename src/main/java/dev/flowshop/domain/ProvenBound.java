package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The optimum that a search has proved. All clones of a schedule share one of these, because Timefold clones the best
 * solution when it is found, which is before its proof. It counts only for the problem that it was proved for.
 */
final class ProvenBound {
    private volatile @Nullable Proof proof;

    private record Problem(Objective objective, List<Machine> machines, List<Job> jobs, List<Job> pinned) {
        static Problem of(FlowShopSchedule schedule) {
            return new Problem(
                    schedule.getObjective(),
                    List.copyOf(schedule.getMachines()),
                    List.copyOf(schedule.getJobs()),
                    List.copyOf(schedule.getSequence().subList(0, schedule.getPinnedCount())));
        }
    }

    private record Proof(Problem problem, Map<Objective, BigDecimal> bounds) {}

    /** Under tardiness, the flowtime is proved the least among equals too. */
    void set(FlowShopSchedule optimal) {
        Timetable timetable = optimal.getTimetable();
        Objective objective = optimal.getObjective();
        proof = new Proof(
                Problem.of(optimal),
                objective == Objective.TARDINESS
                        ? Map.of(
                                objective,
                                timetable.getTotalTardiness(),
                                Objective.FLOWTIME,
                                timetable.getTotalFlowtime())
                        : Map.of(objective, timetable.getValue(objective)));
    }

    /** The optimum's value under one of the objective's criteria, or 0 if none was proved for this problem. */
    BigDecimal get(FlowShopSchedule schedule, Objective objective) {
        Proof known = proof;
        return known != null && known.problem().equals(Problem.of(schedule))
                ? known.bounds().getOrDefault(objective, BigDecimal.ZERO)
                : BigDecimal.ZERO;
    }
}
