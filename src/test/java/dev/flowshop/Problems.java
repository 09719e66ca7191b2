package dev.flowshop;

import dev.flowshop.benchmark.Variant;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Problems that several tests share. */
public final class Problems {
    private Problems() {}

    /** Jobs A, B, C... with these times, on a line with no buffers. */
    public static FlowShopSchedule.Builder of(int machines, long[]... times) {
        var builder = FlowShopSchedule.builder();
        for (int k = 1; k <= machines; k++) {
            builder.addMachine(Machine.of("M" + k));
        }
        for (int job = 0; job < times.length; job++) {
            builder.addJob(Job.of(job < 26 ? String.valueOf((char) ('A' + job)) : "J" + job, times[job]));
        }
        return builder;
    }

    /** Its best flowtime is 46, and its best makespan 16. */
    public static FlowShopSchedule.Builder fourJobs() {
        return of(3, new long[][] {{1, 5, 2}, {1, 1, 6}, {6, 1, 1}, {2, 4, 3}});
    }

    /** A problem with random rules, objective and times. */
    public static FlowShopSchedule mixed(int jobs, int machines, Random random) {
        var builder = FlowShopSchedule.builder().objective(Objective.values()[random.nextInt(2)]);
        for (int k = 1; k <= machines; k++) {
            builder.addMachine(Machine.of("M" + k).withBlocking(BlockingRule.values()[random.nextInt(4)]));
        }
        for (int job = 0; job < jobs; job++) {
            builder.addJob(Job.of("J" + job, random.longs(machines, 0, 30).toArray()));
        }
        return builder.build();
    }

    /** The variant with a name such as blocking-flowtime. */
    public static Variant variant(String id) {
        return Variant.valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public static List<String> ids(List<Job> jobs) {
        return jobs.stream().map(Job::getId).toList();
    }

    /** The objective according to the timetable, which shares no code with the kernel. */
    public static long cost(FlowShopSchedule schedule) {
        var timetable = schedule.getTimetable();
        return (schedule.getObjective() == Objective.FLOWTIME ? timetable.getTotalFlowtime() : timetable.getMakespan())
                .movePointRight(schedule.getScoreDecimals())
                .longValueExact();
    }
}
