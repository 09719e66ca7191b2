package dev.flowshop.report;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** Completes a schedule with no search: the jobs run in the order in which they were given. */
final class FileOrder {
    private final FlowShopSchedule schedule;
    private final Map<String, List<String>> sequences = new LinkedHashMap<>();
    private final Map<String, String> lineByJob = new HashMap<>();

    /** By line, the sum of its jobs' processing times. */
    private final Map<String, BigDecimal> work = new HashMap<>();

    private FileOrder(FlowShopSchedule schedule) {
        this.schedule = schedule;
    }

    /** @param keptJobs how many jobs at the start of a line's sequence stay */
    static FlowShopSchedule after(FlowShopSchedule schedule, ToIntFunction<ProductionLine> keptJobs) {
        return new FileOrder(schedule).complete(keptJobs);
    }

    private FlowShopSchedule complete(ToIntFunction<ProductionLine> keptJobs) {
        for (ProductionLine line : schedule.getLines()) {
            sequences.put(line.getId(), new ArrayList<>());
            line.getSequence().stream().limit(keptJobs.applyAsInt(line)).forEach(job -> append(job, line.getId()));
        }
        for (Job job : schedule.getJobs()) {
            if (!lineByJob.containsKey(job.getId())) {
                append(job, lineFor(job));
            }
        }
        FlowShopSchedule.Builder builder = schedule.toBuilder();
        sequences.forEach(builder::sequence);
        return builder.build();
    }

    /** Of the lines that the job may use, that of a job which it follows, or else the one with the least work. */
    private String lineFor(Job job) {
        return job.getAfter().stream()
                .map(lineByJob::get)
                .filter(lineId -> lineId != null && job.mayUseLine(lineId))
                .findFirst()
                .or(() -> sequences.keySet().stream()
                        .filter(job::mayUseLine)
                        .min(Comparator.comparing(lineId -> work.getOrDefault(lineId, BigDecimal.ZERO))))
                .orElseThrow();
    }

    private void append(Job job, String lineId) {
        Objects.requireNonNull(sequences.get(lineId)).add(job.getId());
        lineByJob.put(job.getId(), lineId);
        if (schedule.hasLines()) {
            job.getProcessingTimes(lineId).forEach(time -> work.merge(lineId, time.getShortest(), BigDecimal::add));
        }
    }
}
