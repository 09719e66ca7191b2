package dev.flowshop.check;

import dev.flowshop.domain.Machine;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that a timetable can be run, and that its figures are true. It may wait longer than it has to. */
public final class Checker {
    /**
     * What a check found, a sentence each.
     *
     * @param notes what it could not judge
     */
    public record Verdict(List<String> violations, List<String> notes) {}

    private Checker() {}

    public static Verdict check(StatedTimetable stated) {
        return check(stated, stated.problem().getMachines());
    }

    /** Judges by the rules and buffers of these machines. O(nm), apart from sorting the jobs by their times. */
    public static Verdict check(StatedTimetable stated, List<Machine> machines) {
        var findings = new Findings();
        var line = new Line(machines, hasOwnRules(stated, machines));
        List<Route> routes = Routes.collect(stated, line, findings);
        boolean complete = routes.size() == stated.problem().getJobs().size();
        List<Route> order = new CommonOrder(stated.problem(), line, findings).infer(routes, complete);
        List<MachineLog> logs = IntStream.range(0, line.size())
                .mapToObj(k -> new MachineLog(line, k, order))
                .toList();
        logs.forEach(log -> new MachineCheck(log, findings).run(complete));
        if (complete) {
            new FigureCheck(stated, line, findings).run(order, logs);
        } else {
            findings.note("Setups and stated figures are checked only once no operation is missing.");
        }
        if (!line.ownRules()) {
            findings.note("These rules are not the file's, so its machineFree, blocked, blockedShare, idleShare,"
                    + " lowerBound and gap are not checked.");
        }
        return findings.verdict();
    }

    private static boolean hasOwnRules(StatedTimetable stated, List<Machine> machines) {
        List<Machine> own = stated.problem().getMachines();
        return IntStream.range(0, own.size() - 1)
                .allMatch(k -> own.get(k).getBlocking() == machines.get(k).getBlocking()
                        && own.get(k).getBuffer() == machines.get(k).getBuffer());
    }
}
