package dev.flowshop.check;

import dev.flowshop.check.StatedTimetable.BrokenRule;
import dev.flowshop.domain.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks that a timetable can be run and keeps the hard rules, and that the figures it states follow from its times.
 * Extra idle time is allowed: operations need not start as early as they could.
 */
public final class Checker {
    /**
     * What a check found, as one sentence per entry.
     *
     * @param notes what could not be checked, and why
     */
    public record Verdict(List<String> violations, List<String> notes) {}

    private Checker() {}

    public static Verdict check(StatedTimetable stated) {
        return check(stated, stated.problem().getMachines());
    }

    /**
     * Checks against the blocking rules and buffers of these machines, which may differ from the file's. Takes O(nm),
     * apart from sorting the jobs by their times, binary searches in the calendars, and the bounded search among tied
     * jobs.
     */
    public static Verdict check(StatedTimetable stated, List<Machine> machines) {
        var findings = new Findings();
        boolean hasFileRules = hasFileRules(stated, machines);
        List<CheckedLine> lines = CheckedLine.allOf(stated.problem(), machines, hasFileRules);
        List<TimedJob> timedJobs = JobCheck.collect(stated, lines, findings);
        boolean complete = timedJobs.size() == stated.problem().getJobs().size();
        Map<CheckedLine, List<TimedJob>> byLine = timedJobs.stream().collect(Collectors.groupingBy(TimedJob::line));
        Map<String, Set<String>> listedPairs = StationOrder.listedPairs(stated.claims());
        List<TimedJob> order = new ArrayList<>();
        List<MachineSequence> sequences = new ArrayList<>();
        for (CheckedLine line : lines) {
            List<TimedJob> onLine = byLine.getOrDefault(line, List.of());
            if (line.hasStations() || onLine.stream().anyMatch(TimedJob::skipsAny)) {
                for (int k = 0; k < line.size(); k++) {
                    sequences.addAll(checkStations(line, k, onLine, listedPairs, complete, findings));
                }
            } else {
                onLine = new CommonOrder(line, findings).infer(onLine, complete);
                for (int k = 0; k < line.size(); k++) {
                    MachineSequence sequence = MachineSequence.inCommonOrder(line, k, onLine);
                    new MachineCheck(sequence, findings).run(complete);
                    sequences.add(sequence);
                }
            }
            order.addAll(onLine);
        }
        List<BrokenRule> broken = new HardRuleCheck(findings).run(order, complete ? sequences : List.of());
        if (complete) {
            new FigureCheck(stated, hasFileRules, findings).run(order, sequences, broken.isEmpty());
            new RuleClaimCheck(stated.claims(), broken, findings).run(hasFileRules);
        } else {
            findings.note(
                    "Setups%s and stated figures are checked only once no operation is missing.",
                    stated.problem().getForbidden().isEmpty() ? "" : ", forbidden pairs");
        }
        if (!hasFileRules) {
            findings.note("These rules are not the file's, so its machineFree, blocked, blockedShare, idleShare,"
                    + " lowerBound and gap are not checked.");
        }
        return findings.verdict();
    }

    /** Checks the stations and the buffer of one machine, on a line where jobs may overtake. */
    private static List<MachineSequence> checkStations(
            CheckedLine line,
            int machine,
            List<TimedJob> onLine,
            Map<String, Set<String>> listedPairs,
            boolean complete,
            Findings findings) {
        Map<CheckedStation, List<TimedJob>> byStation = onLine.stream()
                .filter(timedJob -> timedJob.visits(machine))
                .collect(Collectors.groupingBy(timedJob -> timedJob.station(machine)));
        List<MachineSequence> sequences = new ArrayList<>();
        for (CheckedStation station : line.stations(machine)) {
            var order = new StationOrder(line, machine, byStation.getOrDefault(station, List.of()), listedPairs);
            MachineSequence sequence = MachineSequence.inOwnOrder(line, station, order.infer(complete, findings));
            new MachineCheck(sequence, findings).run(complete);
            sequences.add(sequence);
        }
        new SharedBufferCheck(line, machine, findings).run(sequences, complete);
        return sequences;
    }

    private static boolean hasFileRules(StatedTimetable stated, List<Machine> machines) {
        List<Machine> fileMachines = stated.problem().getMachines();
        return IntStream.range(0, fileMachines.size() - 1)
                .allMatch(k -> fileMachines.get(k).getBlocking()
                                == machines.get(k).getBlocking()
                        && fileMachines.get(k).getBuffer() == machines.get(k).getBuffer());
    }
}
