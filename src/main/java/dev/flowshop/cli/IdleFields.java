package dev.flowshop.cli;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Tells of the fields of a problem that have no effect. Most are a slip, such as a misspelt family. */
final class IdleFields {
    private IdleFields() {}

    /** Those that change no time. */
    static void inTiming(FlowShopSchedule problem, Consumer<String> notes) {
        Machine last = problem.getMachines().get(problem.getMachines().size() - 1);
        if (last.getBuffer() > 0 || last.getBlocking() != BlockingRule.RSB) {
            String what = last.getBuffer() > 0
                    ? "buffer"
                    : "rule " + last.getBlocking().getId();
            notes.accept("The %s of machine \"%s\" has no effect: it is for the gap after it, and no machine follows."
                    .formatted(what, last.getId()));
        }
        Set<String> ofJobs = problem.getJobs().stream()
                .map(Job::getFamily)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> ofSetups = new LinkedHashSet<>();
        for (Machine machine : problem.getMachines()) {
            machine.getSetups().forEach((from, row) -> {
                if (!row.isEmpty()) {
                    ofSetups.add(from);
                    ofSetups.addAll(row.keySet());
                }
            });
        }
        List<String> unused = without(ofSetups, ofJobs);
        if (!unused.isEmpty()) {
            notes.accept("No job has the family %s, so the setups that name it have no effect."
                    .formatted(Output.quoted(unused, "or")));
        }
        List<String> free = without(ofJobs, ofSetups);
        if (!free.isEmpty()) {
            notes.accept("No machine has a setup for the family %s, so its jobs need and cause none."
                    .formatted(Output.quoted(free, "or")));
        }
    }

    /** Those that do not steer the search. */
    static void inObjective(FlowShopSchedule problem, Consumer<String> notes) {
        Objective objective = problem.getObjective();
        boolean dues = problem.getJobs().stream().anyMatch(job -> job.getDue() != null);
        if (objective == Objective.TARDINESS && !dues) {
            notes.accept("No job has a due date, so tardiness is 0 and flowtime alone decides.");
        }
        if (objective != Objective.TARDINESS && dues) {
            notes.accept("Due dates are reported, but %s does not depend on them. To meet them, use --objective"
                            .formatted(objective.getId())
                    + " tardiness.");
        }
        if (objective == Objective.MAKESPAN
                && problem.getJobs().stream().anyMatch(job -> job.getWeight().compareTo(BigDecimal.ONE) != 0)) {
            notes.accept("Weights count in the reported totals, but makespan does not depend on them.");
        }
    }

    private static List<String> without(Set<String> families, Set<String> others) {
        return families.stream().filter(family -> !others.contains(family)).toList();
    }
}
