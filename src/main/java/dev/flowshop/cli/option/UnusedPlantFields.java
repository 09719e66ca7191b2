package dev.flowshop.cli.option;

import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProcessingTime;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.Station;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Notes the lines, machines and stations that no job may use, and times on a line that their job may not use. */
final class UnusedPlantFields {
    private UnusedPlantFields() {}

    static Stream<Station> stations(FlowShopSchedule problem) {
        return problem.getMachines().stream().flatMap(machine -> machine.getStations().stream());
    }

    static void note(FlowShopSchedule problem, Consumer<String> notes) {
        List<Job> jobs = problem.getJobs();
        if (jobs.isEmpty() || !(problem.hasLines() || problem.allowsOvertaking())) {
            return;
        }
        List<String> lineIds =
                problem.getLines().stream().map(ProductionLine::getId).toList();
        List<String> unused = lineIds.stream()
                .filter(id -> jobs.stream().noneMatch(job -> job.mayUseLine(id)))
                .toList();
        if (!unused.isEmpty()) {
            notes.accept("No job may use %s.".formatted(Phrases.named("line", unused)));
        }
        List<String> withUnusedTimes = jobs.stream()
                .filter(job -> !job.getTimesOn().keySet().stream().allMatch(job::mayUseLine))
                .map(Job::getId)
                .toList();
        if (!withUnusedTimes.isEmpty()) {
            notes.accept("Times on a line that the job may not use have no effect. See the timesOn of %s."
                    .formatted(Phrases.named("job", withUnusedTimes)));
        }
        List<List<ProcessingTime>> routes =
                jobs.stream().flatMap(job -> usableTimes(job, lineIds)).toList();
        for (int k = 0; k < problem.getMachines().size(); k++) {
            noteMachine(problem.getMachines().get(k), k, routes, notes);
        }
    }

    /** Each list of times that applies on some line that the job may use. */
    private static Stream<List<ProcessingTime>> usableTimes(Job job, List<String> lineIds) {
        return job.getTimesOn().isEmpty()
                ? Stream.of(job.getProcessingTimes())
                : lineIds.stream()
                        .filter(job::mayUseLine)
                        .map(job::getProcessingTimes)
                        .distinct();
    }

    private static void noteMachine(Machine machine, int k, List<List<ProcessingTime>> routes, Consumer<String> notes) {
        if (routes.stream().allMatch(times -> times.get(k).isSkip())) {
            notes.accept("Every job skips machine \"%s\".".formatted(machine.getId()));
            return;
        }
        List<String> unused = machine.getStations().stream()
                .map(Station::getId)
                .filter(id -> routes.stream().allMatch(times -> times.get(k).on(id) == null))
                .toList();
        if (!unused.isEmpty()) {
            notes.accept("No job may use %s of machine \"%s\"."
                    .formatted(Phrases.named("station", unused), machine.getId()));
        }
    }
}
