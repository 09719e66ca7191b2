package dev.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Random problems with stations, skips and lines, on top of all other features. Times are whole hours. */
public final class PlantProblems {
    private PlantProblems() {}

    /** Every job fits. The sequences are complete, with some jobs pinned. */
    public static FlowShopSchedule random(Random random, int leastJobs, int mostJobs) {
        while (true) {
            try {
                return draw(random, TimedProblems.random(random, leastJobs, mostJobs))
                        .build();
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageContaining("can never fit");
            }
        }
    }

    private static FlowShopSchedule.Builder draw(Random random, FlowShopSchedule base) {
        int kinds = random.nextInt(1, 8);
        int span = 8 * base.getJobs().size();
        boolean timed = random.nextBoolean();
        boolean limitsWaits = timed && random.nextBoolean();
        List<Machine> machines = base.getMachines().stream()
                .map(machine -> limitsWaits ? machine : machine.withMaxWait(null))
                .map(machine -> timed
                        ? machine
                        : machine.withShifts(List.of()).withBreaks(List.of()).withMinWait(0))
                .map(machine -> (kinds & 1) == 0 || random.nextInt(3) == 0
                        ? machine
                        : machine.withStations(stations(random, timed, span)))
                .toList();
        List<ProductionLine> lines = (kinds & 4) == 0
                ? List.of()
                : IntStream.range(0, random.nextInt(1, 4))
                        .mapToObj(number -> line(random, "L" + number, timed, span))
                        .toList();
        List<Job> jobs = base.getJobs().stream()
                .map(job -> routed(job, random, machines, lines, (kinds & 2) != 0))
                .toList();
        FlowShopSchedule.Builder builder = base.toBuilder().machines(machines).jobs(jobs);
        if (!timed) {
            builder.shifts(List.of()).breaks(List.of());
        }
        return lines.isEmpty()
                ? builder
                : shuffled(
                        builder.pinnedCount(0).sequence(List.of()).lines(lines).build(), 2, random);
    }

    /** With new sequences at random, in which up to this many jobs of each line are pinned. */
    public static FlowShopSchedule.Builder shuffled(FlowShopSchedule schedule, int mostPinned, Random random) {
        return refilled(schedule.toBuilder().pinnedCount(0).build(), mostPinned, random);
    }

    /** With the unpinned jobs taken out of the sequences. */
    public static FlowShopSchedule onlyPinned(FlowShopSchedule schedule) {
        FlowShopSchedule.Builder builder = schedule.toBuilder();
        schedule.getLines()
                .forEach(line -> builder.sequence(
                        line.getId(), Problems.ids(line.getSequence().subList(0, line.getPinnedCount()))));
        return builder.build();
    }

    /** With the unpinned jobs on other lines and positions. */
    public static FlowShopSchedule withOtherUnpinnedOrder(FlowShopSchedule schedule, Random random) {
        return refilled(schedule, 0, random).build();
    }

    private static FlowShopSchedule.Builder refilled(FlowShopSchedule schedule, int mostNewPins, Random random) {
        List<Job> open = new ArrayList<>(schedule.getJobs());
        Map<String, List<String>> sequences = new LinkedHashMap<>();
        for (ProductionLine line : schedule.getLines()) {
            List<Job> pinned = line.getSequence().subList(0, line.getPinnedCount());
            open.removeAll(pinned);
            sequences.put(
                    line.getId(),
                    new ArrayList<>(pinned.stream().map(Job::getId).toList()));
        }
        Collections.shuffle(open, random);
        for (Job job : open) {
            List<String> allowed =
                    sequences.keySet().stream().filter(job::mayUseLine).toList();
            sequences.get(allowed.get(random.nextInt(allowed.size()))).add(job.getId());
        }
        FlowShopSchedule.Builder builder = schedule.toBuilder();
        sequences.forEach((id, jobIds) -> {
            builder.sequence(id, jobIds);
            if (mostNewPins > 0) {
                builder.pinnedCount(id, random.nextInt(1 + Math.min(mostNewPins, jobIds.size())));
            }
        });
        return builder;
    }

    private static List<Station> stations(Random random, boolean timed, int span) {
        return IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(number -> Station.of("S" + number)
                        .withAvailableFrom(random.nextInt(4) > 0 ? 0 : random.nextInt(12))
                        .withShifts(timed && random.nextInt(4) == 0 ? TimedProblems.shifts(random) : List.of())
                        .withBreaks(timed && random.nextInt(4) == 0 ? TimedProblems.breaks(random, span) : List.of()))
                .toList();
    }

    private static ProductionLine line(Random random, String id, boolean timed, int span) {
        return ProductionLine.of(id)
                .withAvailableFrom(random.nextInt(4) > 0 ? 0 : random.nextInt(12))
                .withShifts(timed && random.nextInt(4) == 0 ? TimedProblems.shifts(random) : List.of())
                .withBreaks(timed && random.nextInt(4) == 0 ? TimedProblems.breaks(random, span) : List.of());
    }

    private static Job routed(
            Job job, Random random, List<Machine> machines, List<ProductionLine> lines, boolean skips) {
        Job routed = job.withProcessingTimes(times(job, random, machines, skips));
        if (lines.isEmpty()) {
            return routed;
        }
        if (random.nextInt(4) == 0) {
            routed = routed.withTimesOn(
                    lines.get(random.nextInt(lines.size())).getId(),
                    times(job.withTimes(random.longs(machines.size(), 0, 10).toArray()), random, machines, skips));
        }
        return random.nextInt(5) > 0
                ? routed
                : routed.withLines(random.ints(2, 0, lines.size())
                        .mapToObj(line -> lines.get(line).getId())
                        .toList());
    }

    private static List<ProcessingTime> times(Job job, Random random, List<Machine> machines, boolean skips) {
        int kept = random.nextInt(machines.size());
        return IntStream.range(0, machines.size())
                .mapToObj(k -> {
                    List<Station> stations = machines.get(k).getStations();
                    if (skips && k != kept && random.nextInt(4) == 0) {
                        return ProcessingTime.SKIP;
                    }
                    if (stations.isEmpty() || random.nextInt(3) > 0) {
                        return ProcessingTime.of(job.getTimes().get(k));
                    }
                    Map<String, BigDecimal> times = new TreeMap<>();
                    random.ints(stations.size(), 0, stations.size())
                            .boxed()
                            .toList()
                            .forEach(station ->
                                    times.put(stations.get(station).getId(), BigDecimal.valueOf(random.nextInt(11))));
                    return ProcessingTime.byStation(times);
                })
                .toList();
    }
}
