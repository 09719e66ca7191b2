package dev.flowshop.domain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Refuses jobs that name stations or lines that do not exist, and sequences that do not fit the lines. */
final class PlantChecks {
    /** Each line keeps a time for every job and station, and a table of all pairs of families. */
    private static final long MOST_TIMES = 4_000_000;

    private static final long MOST_FAMILY_PAIRS = 25_000_000;

    private PlantChecks() {}

    static void check(FlowShopSchedule schedule) {
        List<String> lineIds = schedule.hasLines()
                ? schedule.getLines().stream().map(ProductionLine::getId).toList()
                : List.of();
        for (Job job : schedule.getJobs()) {
            if (!job.routing().equals(JobRouting.NONE)) {
                checkLines(job, lineIds);
                checkStations(job, job.getProcessingTimes(), schedule.getMachines(), "");
                job.getTimesOn()
                        .forEach((line, times) ->
                                checkStations(job, times, schedule.getMachines(), " on line \"%s\"".formatted(line)));
            }
        }
        if (schedule.hasLines()) {
            checkSequences(schedule.getLines());
        }
        if (schedule.hasLines() || schedule.allowsOvertaking()) {
            checkSize(schedule);
        }
    }

    private static void checkLines(Job job, List<String> lineIds) {
        Stream.concat(job.getLines().stream(), job.getTimesOn().keySet().stream())
                .filter(id -> !lineIds.contains(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new IllegalArgumentException("Job \"%s\" names line \"%s\", which does not exist. %s"
                            .formatted(
                                    job,
                                    id,
                                    lineIds.isEmpty()
                                            ? "Give the plant its lines."
                                            : "The lines are %s.".formatted(lineIds)));
                });
    }

    private static void checkStations(Job job, List<ProcessingTime> times, List<Machine> machines, String where) {
        if (times.size() != machines.size()) {
            throw new IllegalArgumentException("Job \"%s\" has %d times%s for %d machines. Give one per machine."
                    .formatted(job, times.size(), where, machines.size()));
        }
        for (int k = 0; k < times.size(); k++) {
            List<Station> stations = machines.get(k).getStations();
            for (String id : times.get(k).getByStation().keySet()) {
                if (stations.stream().noneMatch(station -> station.getId().equals(id))) {
                    throw new IllegalArgumentException(
                            "Job \"%s\" has a time%s for station \"%s\" of machine \"%s\", which has %s."
                                    .formatted(
                                            job,
                                            where,
                                            id,
                                            machines.get(k),
                                            stations.isEmpty()
                                                    ? "no stations. Give it some, or give one time"
                                                    : "only the stations " + stations));
                }
            }
        }
    }

    private static void checkSequences(List<ProductionLine> lines) {
        Map<Job, ProductionLine> lineOfJob = new HashMap<>();
        for (ProductionLine line : lines) {
            for (Job job : line.getSequence()) {
                ProductionLine other = lineOfJob.put(job, line);
                if (other != null) {
                    throw new IllegalArgumentException(("Job \"%s\" is %s both line \"%s\" and line \"%s\"."
                                    + " A job runs on one line, so remove it from the other.")
                            .formatted(
                                    job,
                                    isPinned(job, line) && isPinned(job, other) ? "pinned on" : "in the sequences of",
                                    other,
                                    line));
                }
                if (!job.mayUseLine(line.getId())) {
                    throw new IllegalArgumentException(
                            ("Job \"%s\" is in the sequence of line \"%s\", but may use only %s."
                                            + " Move it, or allow that line.")
                                    .formatted(job, line, job.getLines()));
                }
            }
        }
    }

    private static boolean isPinned(Job job, ProductionLine line) {
        return line.getSequence().indexOf(job) < line.getPinnedCount();
    }

    private static void checkSize(FlowShopSchedule schedule) {
        long lines = schedule.getLines().size();
        long stations = schedule.lineStations(0).places().size();
        if (lines * stations * schedule.getJobs().size() > MOST_TIMES) {
            throw new IllegalArgumentException(("The plant has %d jobs and %d stations on all lines together,"
                            + " and their product may be at most %d. Plan fewer jobs at once.")
                    .formatted(schedule.getJobs().size(), lines * stations, MOST_TIMES));
        }
        long families = SizeLimits.familiesThatMatter(schedule);
        if (lines > 1 && lines * families * families > MOST_FAMILY_PAIRS) {
            throw new IllegalArgumentException(
                    ("The jobs have %d families, and the limit with setups or forbidden pairs"
                                    + " on %d lines is %d. Merge some.")
                            .formatted(families, lines, (long) Math.sqrt(MOST_FAMILY_PAIRS / (double) lines)));
        }
    }
}
