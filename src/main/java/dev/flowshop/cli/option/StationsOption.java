package dev.flowshop.cli.option;

import dev.flowshop.cli.output.BadInputException;
import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that changes how many parallel stations each machine has. */
final class StationsOption {
    @Option(
            names = "--stations",
            split = ",",
            paramLabel = "N",
            description = "How many parallel stations each machine has, as in 1,2,1. A short list repeats along the"
                    + " line. The file's stations come first.")
    private @Nullable List<Integer> counts;

    /** A machine keeps its first stations, with their calendars and times, and gets numbered ones behind them. */
    FlowShopSchedule applyTo(FlowShopSchedule problem, Consumer<String> notes) {
        if (counts == null) {
            return problem;
        }
        if (counts.isEmpty()) {
            throw new BadInputException("--stations names no number. Give one per machine, as in 1,2,1.");
        }
        List<Machine> machines = new ArrayList<>(problem.getMachines());
        if (counts.size() > machines.size()) {
            notes.accept("The line has %s, so --stations has %d too many."
                    .formatted(Phrases.count(machines.size(), "machine"), counts.size() - machines.size()));
        }
        try {
            for (int k = 0; k < machines.size(); k++) {

                machines.set(k, resized(machines.get(k), counts.get(k % counts.size())));
                noteChange(problem, k, machines.get(k).getStations().size(), notes);
            }
            List<Job> jobs = problem.getJobs().stream()
                    .map(job -> restricted(job, machines))
                    .toList();
            return problem.toBuilder().machines(machines).jobs(jobs).build();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--stations: " + e.getMessage());
        }
    }

    private static Machine resized(Machine machine, int count) {
        if (count == 1 && machine.getStations().isEmpty()) {
            return machine;
        }
        List<Station> numbered = machine.withStations(count).getStations();
        return machine.withStations(Numbered.fill(machine.getStations(), numbered, Station::getId));
    }

    private static void noteChange(FlowShopSchedule problem, int k, int count, Consumer<String> notes) {
        Machine machine = problem.getMachines().get(k);
        List<String> dropped =
                machine.getStations().stream().skip(count).map(Station::getId).toList();
        if (!dropped.isEmpty()) {
            notes.accept("--stations drops %s of machine \"%s\"."
                    .formatted(Phrases.named("station", dropped), machine.getId()));
        }
        if (count > machine.getStations().size()) {
            List<String> tied = problem.getJobs().stream()
                    .filter(job -> Stream.concat(
                                    Stream.of(job.getProcessingTimes()), job.getTimesOn().values().stream())
                            .anyMatch(times -> !times.get(k).getByStation().isEmpty()))
                    .map(Job::getId)
                    .toList();
            if (!tied.isEmpty()) {
                notes.accept("The stations that --stations adds to machine \"%s\" cannot take %s, whose times"
                                .formatted(machine.getId(), Phrases.named("job", tied))
                        + " name other stations.");
            }
        }
    }

    /** The job without its times on stations that were dropped. */
    private static Job restricted(Job job, List<Machine> machines) {
        Job result = job.withProcessingTimes(restricted(job, job.getProcessingTimes(), machines));
        for (var line : job.getTimesOn().entrySet()) {
            result = result.withTimesOn(line.getKey(), restricted(job, line.getValue(), machines));
        }
        return result;
    }

    private static List<ProcessingTime> restricted(Job job, List<ProcessingTime> times, List<Machine> machines) {
        List<ProcessingTime> result = new ArrayList<>(times);
        for (int k = 0; k < times.size(); k++) {
            Map<String, BigDecimal> given = times.get(k).getByStation();
            if (!given.isEmpty()) {
                Map<String, BigDecimal> kept = new LinkedHashMap<>(given);
                kept.keySet()
                        .retainAll(machines.get(k).getStations().stream()
                                .map(Station::getId)
                                .toList());
                if (kept.isEmpty()) {
                    throw new IllegalArgumentException(
                            "Job \"%s\" may use only %s of machine \"%s\", which this drops. Keep more stations."
                                    .formatted(
                                            job,
                                            Phrases.named("station", List.copyOf(given.keySet())),
                                            machines.get(k)));
                }
                result.set(k, ProcessingTime.byStation(kept));
            }
        }
        return result;
    }
}
