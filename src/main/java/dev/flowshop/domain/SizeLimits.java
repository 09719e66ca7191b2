package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Refuses a problem whose score could overflow, or whose tables could not be held. */
final class SizeLimits {
    /** The search treats each buffer place as a machine, unless its buffer has room for every job. */
    private static final int MOST_PLACES = 2_000;

    private static final int MOST_JOBS_TIMES_PLACES = 1_000_000;
    private static final int PLACES_ALWAYS_ALLOWED_PER_MACHINE = 2;

    /** The search keeps an int for each pair of families. */
    private static final int MOST_FAMILIES = 5_000;

    private SizeLimits() {}

    static void check(FlowShopSchedule schedule) {
        List<Job> jobs = schedule.getJobs();
        List<Machine> machines = schedule.getMachines();
        long places = machines.stream()
                .limit(machines.size() - 1L)
                .mapToLong(Machine::getBuffer)
                .filter(buffer -> buffer < jobs.size())
                .sum();
        long mostPlaces = Math.max(
                (long) PLACES_ALWAYS_ALLOWED_PER_MACHINE * machines.size(),
                Math.min(MOST_PLACES, MOST_JOBS_TIMES_PLACES / Math.max(1, jobs.size())));
        if (places > mostPlaces) {
            throw new IllegalArgumentException(
                    "The buffers have %d places in all, and %d jobs allow %d. Use the rule Wb for the largest."
                            .formatted(places, jobs.size(), mostPlaces));
        }
        long families = familiesThatMatter(schedule);
        if (families > MOST_FAMILIES) {
            throw new IllegalArgumentException(
                    "The jobs have %d families, and the limit with setups or forbidden pairs is %d. Merge some."
                            .formatted(families, MOST_FAMILIES));
        }
        checkScore(schedule);
        if (CostConversion.isNeeded(schedule)) {
            checkCostModel(schedule);
        }
        TimeAxis axis = schedule.getTimeAxis();
        if (axis != null) {
            axis.checkReaches(horizon(schedule, false));
            jobs.stream().map(Job::getDue).filter(Objects::nonNull).forEach(axis::checkReaches);
            jobs.stream().map(Job::getLatestEnd).filter(Objects::nonNull).forEach(axis::checkReaches);
        }
    }

    /** The number of the jobs' families, or 0 if there are neither setups nor forbidden pairs. */
    static long familiesThatMatter(FlowShopSchedule schedule) {
        boolean matter = !schedule.getForbidden().isEmpty()
                || schedule.getMachines().stream()
                        .anyMatch(machine -> !machine.getSetups().isEmpty());
        return matter
                ? schedule.getJobs().stream()
                        .map(Job::getFamily)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                : 0;
    }

    /**
     * No total exceeds Σ weights × horizon. The search adds up to two totals, and under tardiness each has a tardiness
     * part and a flowtime part.
     */
    private static void checkScore(FlowShopSchedule schedule) {
        BigDecimal horizon = horizon(schedule);
        Objective objective = schedule.getObjective();
        BigDecimal weights = BigDecimal.valueOf(schedule.getJobs().size());
        if (objective != Objective.MAKESPAN) {
            weights = totalWeight(schedule)
                    .movePointRight(schedule.getScoreDecimals() - schedule.getTimeDecimals() - schedule.priceDecimals())
                    .max(weights);
        }
        BigDecimal largest = horizon.movePointRight(schedule.getTimeDecimals())
                .max(BigDecimal.ONE)
                .multiply(weights)
                .multiply(BigDecimal.valueOf(objective == Objective.TARDINESS || objective == Objective.COST ? 4 : 2));
        if (largest.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) >= 0) {
            throw new IllegalArgumentException(("Times and dates may span %s, and the weights add up to %s. That is too"
                            + " much for an exact score. Use a larger unit, smaller weights or fewer decimals.")
                    .formatted(horizon.toPlainString(), totalWeight(schedule).toPlainString()));
        }
    }

    private static void checkCostModel(FlowShopSchedule schedule) {
        var most = BigDecimal.valueOf(CostConversion.MOST_COST / 4);
        if (largestValue(schedule).max(largestHardCost(schedule)).compareTo(most) > 0) {
            throw new IllegalArgumentException(("Times and dates may span %s. With these rules and costs,"
                            + " that is too much for an exact score. Use a larger unit or fewer decimals.")
                    .formatted(horizon(schedule).toPlainString()));
        }
    }

    /** At least 1 and any value of the objective or the flowtime, in the units of the score. */
    static BigDecimal largestValue(FlowShopSchedule schedule) {
        BigDecimal horizon = horizon(schedule);
        BigDecimal total = horizon.multiply(totalWeight(schedule));
        BigDecimal largest = schedule.getObjective() == Objective.MAKESPAN ? horizon : total;
        if (schedule.getObjective() == Objective.COST) {
            largest = BigDecimal.ZERO;
            for (Map.Entry<CostKind, BigDecimal> price : schedule.getCosts().entrySet()) {
                largest = largest.add(price.getValue()
                        .multiply(
                                switch (price.getKey()) {
                                    case FLOWTIME, TARDINESS -> total;
                                    case MAKESPAN -> horizon;
                                    case LATE_JOBS ->
                                        BigDecimal.valueOf(schedule.getJobs().size() + 1);
                                    case SETUP_TIME ->
                                        horizon.multiply(BigDecimal.valueOf(
                                                schedule.getMachines().size()));
                                }));
            }
        }
        return largest.movePointRight(schedule.getScoreDecimals()).max(BigDecimal.ONE);
    }

    /** More than any job can miss its latest end by, in the smallest unit of time. */
    static BigDecimal largestExcess(FlowShopSchedule schedule) {
        BigDecimal earliest = schedule.getJobs().stream()
                .map(Job::getLatestEnd)
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ZERO, BigDecimal::min);
        return horizon(schedule)
                .subtract(earliest)
                .movePointRight(schedule.getTimeDecimals())
                .add(BigDecimal.ONE);
    }

    /** The R of {@link CostConversion}. */
    static BigDecimal costOfBrokenRule(FlowShopSchedule schedule) {
        BigDecimal excesses = largestExcess(schedule).multiply(mostBrokenRules(schedule));
        return BigDecimal.TEN.pow(excesses.toBigInteger().toString().length());
    }

    static BigDecimal largestHardCost(FlowShopSchedule schedule) {
        return largestCostOfRules(schedule).add(costOfWrongLine(schedule).multiply(restrictedJobs(schedule)));
    }

    private static BigDecimal largestCostOfRules(FlowShopSchedule schedule) {
        return costOfBrokenRule(schedule).add(largestExcess(schedule)).multiply(mostBrokenRules(schedule));
    }

    /** For a job on a line that it may not use: more than all other rules together, as far as a long has room. */
    static BigDecimal costOfWrongLine(FlowShopSchedule schedule) {
        BigDecimal perRule = costOfBrokenRule(schedule);
        BigDecimal room = BigDecimal.valueOf(CostConversion.MOST_COST / 8)
                .divideToIntegralValue(perRule.multiply(restrictedJobs(schedule).max(BigDecimal.ONE)));
        return perRule.multiply(
                mostBrokenRules(schedule).add(BigDecimal.ONE).min(room).max(BigDecimal.ONE));
    }

    private static BigDecimal restrictedJobs(FlowShopSchedule schedule) {
        return BigDecimal.valueOf(schedule.getJobs().stream()
                .filter(job -> !job.getLines().isEmpty())
                .count());
    }

    private static BigDecimal mostBrokenRules(FlowShopSchedule schedule) {
        int forbidden = schedule.getForbidden().isEmpty() ? 0 : setupsPerJob(schedule);
        return BigDecimal.valueOf(schedule.getJobs().stream()
                .mapToLong(job -> forbidden + job.getAfter().size() + (job.getLatestEnd() == null ? 0 : 1))
                .sum());
    }

    /** Where jobs can overtake, a job may follow another one on each machine. */
    private static int setupsPerJob(FlowShopSchedule schedule) {
        return schedule.allowsOvertaking() ? schedule.getMachines().size() : 1;
    }

    private static BigDecimal totalWeight(FlowShopSchedule schedule) {
        return schedule.getJobs().stream().map(Job::getWeight).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** More than any job's completion, and than any job's lateness. */
    static BigDecimal horizon(FlowShopSchedule schedule) {
        return horizon(schedule, true);
    }

    /** See {@link TimeChecks#extraTime}. */
    private static BigDecimal horizon(FlowShopSchedule schedule, boolean lostWeeks) {
        BigDecimal latest = BigDecimal.ZERO;
        BigDecimal setup = BigDecimal.ZERO;
        for (Machine machine : schedule.allCalendars()) {
            latest = latest.max(machine.getAvailableFrom());
            setup = setup.max(machine.longestSetup());
        }
        setup = setup.multiply(BigDecimal.valueOf(setupsPerJob(schedule)));
        BigDecimal work = BigDecimal.ZERO;
        BigDecimal overdue = BigDecimal.ZERO;
        for (Job job : schedule.getJobs()) {
            latest = latest.max(job.getRelease());
            overdue = overdue.max(
                    Objects.requireNonNullElse(job.getDue(), BigDecimal.ZERO).negate());
            work = work.add(setup).add(job.routing().longestWork(job.getTimes()));
        }
        return latest.add(work)
                .add(overdue)
                .add(schedule.hasTimeRules() ? TimeChecks.extraTime(schedule, work, lostWeeks) : BigDecimal.ZERO);
    }
}
