package dev.flowshop.sidebyside;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.ProcessingTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Generates a blocking line of five steps, with parallel ovens in the middle one. Times run from 1 to 99. Those of the
 * ovens are longer by the number of ovens, so that all steps have about the same load.
 *
 * @param speedsDiffer whether the ovens take from 75% to 125% of a job's time, in even steps
 */
record OvenLine(Objective objective, int jobs, int ovens, boolean speedsDiffer) {
    private static final int STEPS = 5;
    private static final int OVEN_STEP = 2;

    FlowShopSchedule generate(long seed) {
        var random = new Random(seed);
        var builder = FlowShopSchedule.builder().objective(objective);
        for (int k = 0; k < STEPS; k++) {
            builder.addMachine(k == OVEN_STEP ? Machine.of("Oven").withStations(ovens) : Machine.of("M" + (k + 1)));
        }
        for (int job = 1; job <= jobs; job++) {
            List<ProcessingTime> times = new ArrayList<>();
            for (int k = 0; k < STEPS; k++) {
                times.add(k == OVEN_STEP ? ovenTime(random) : ProcessingTime.of(random.nextInt(1, 100)));
            }
            builder.addJob(Job.of("J" + job, new long[STEPS]).withProcessingTimes(times));
        }
        return builder.build();
    }

    private ProcessingTime ovenTime(Random random) {
        int time = random.nextInt(ovens, 99 * ovens + 1);
        if (!speedsDiffer) {
            return ProcessingTime.of(time);
        }
        Map<String, BigDecimal> byOven = new LinkedHashMap<>();
        for (int oven = 0; oven < ovens; oven++) {
            double factor = 0.75 + 0.5 * oven / (ovens - 1);
            byOven.put(Integer.toString(oven + 1), BigDecimal.valueOf(Math.round(time * factor)));
        }
        return ProcessingTime.byStation(byOven);
    }
}
