package dev.flowshop.cli.option;

import dev.flowshop.cli.output.Phrases;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.CostKind;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notes the fields of a problem that have no effect. Most are mistakes, such as a misspelt family. */
public final class UnusedFields {
    private UnusedFields() {}

    /** Notes the fields that cannot change the timetable of any sequence. */
    public static void noteForTiming(FlowShopSchedule problem, Consumer<String> notes) {
        Machine last = problem.getMachines().get(problem.getMachines().size() - 1);
        if (last.getBuffer() > 0 || last.getBlocking() != BlockingRule.RSB) {
            String field = last.getBuffer() > 0
                    ? "buffer"
                    : "rule " + last.getBlocking().getId();
            notes.accept("The %s of machine \"%s\" has no effect: it is the last machine of the line."
                    .formatted(field, last.getId()));
        }
        noteForTimeRules(problem, last, notes);
        UnusedPlantFields.note(problem, notes);
        Set<String> jobFamilies = problem.getJobs().stream()
                .map(Job::getFamily)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> setupFamilies = new LinkedHashSet<>();
        for (Machine machine : problem.getMachines()) {
            machine.getSetups().forEach((from, timeByNextFamily) -> {
                if (!timeByNextFamily.isEmpty()) {
                    setupFamilies.add(from);
                    setupFamilies.addAll(timeByNextFamily.keySet());
                }
            });
        }
        List<String> withoutJobs = without(setupFamilies, jobFamilies);
        if (!withoutJobs.isEmpty()) {
            notes.accept("No job has the family %s, so the setups that name it have no effect."
                    .formatted(Phrases.quoted(withoutJobs, "or")));
        }
        Set<String> forbiddenFamilies = problem.getForbidden().stream()
                .flatMap(pair -> Stream.of(pair.getFirst(), pair.getSecond()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<String> forbiddenWithoutJobs = without(forbiddenFamilies, jobFamilies);
        if (!forbiddenWithoutJobs.isEmpty()) {
            notes.accept("No job has the family %s, so the forbidden pairs that name it have no effect."
                    .formatted(Phrases.quoted(forbiddenWithoutJobs, "or")));
        }
        List<String> withoutSetups = without(jobFamilies, setupFamilies).stream()
                .filter(family -> !forbiddenFamilies.contains(family))
                .toList();
        if (!withoutSetups.isEmpty()) {
            notes.accept("No machine has a setup for the family %s, so there is no setup before or after its jobs."
                    .formatted(Phrases.quoted(withoutSetups, "or")));
        }
    }

    private static void noteForTimeRules(FlowShopSchedule problem, Machine last, Consumer<String> notes) {
        if (last.getMinWait().signum() > 0 || last.getMaxWait() != null) {
            notes.accept("The %s of machine \"%s\" has no effect: it is the last machine of the line."
                    .formatted(last.getMaxWait() == null ? "minWait" : "maxWait", last.getId()));
        }
        List<String> neverClosed = problem.getMachines().stream()
                .filter(machine -> !machine.isPausable()
                        && machine.getShifts().isEmpty()
                        && machine.getBreaks().isEmpty()
                        && machine.getStations().stream()
                                .allMatch(station -> station.getShifts().isEmpty()
                                        && station.getBreaks().isEmpty()))
                .map(Machine::getId)
                .toList();
        if (!neverClosed.isEmpty()
                && problem.getShifts().isEmpty()
                && problem.getBreaks().isEmpty()
                && problem.getLines().stream()
                        .allMatch(line ->
                                line.getShifts().isEmpty() && line.getBreaks().isEmpty())) {
            notes.accept("No shifts or breaks apply to %s, so pausable has no effect there."
                    .formatted(Phrases.named("machine", neverClosed)));
        }
        noteForCalendars(problem, notes);
    }

    private static void noteForCalendars(FlowShopSchedule problem, Consumer<String> notes) {
        boolean machinesHaveOwn = problem.getMachines().stream().allMatch(UnusedFields::hasOwnShifts);
        boolean plantHasShifts = !problem.getShifts().isEmpty();
        if (plantHasShifts && machinesHaveOwn) {
            notes.accept("Every machine has shifts of its own, so those of the plant have no effect.");
        } else if (plantHasShifts
                && problem.getLines().stream()
                        .noneMatch(line -> line.getShifts().isEmpty())) {
            notes.accept("Every line has shifts of its own, so those of the plant have no effect.");
        }
        if (machinesHaveOwn
                && problem.getLines().stream()
                        .anyMatch(line -> !line.getShifts().isEmpty())) {
            notes.accept("Every machine has shifts of its own, so those of the lines have no effect.");
        }
        long past = Stream.of(
                        problem.getBreaks().stream(),
                        problem.getLines().stream().flatMap(line -> line.getBreaks().stream()),
                        problem.getMachines().stream().flatMap(machine -> machine.getBreaks().stream()),
                        UnusedPlantFields.stations(problem).flatMap(station -> station.getBreaks().stream()))
                .flatMap(breaks -> breaks)
                .filter(each -> each.getTo().signum() <= 0)
                .count();
        if (past > 0) {
            notes.accept("Breaks that end before the line starts have no effect. The problem has %s of that kind."
                    .formatted(Phrases.count(Math.toIntExact(past), "break")));
        }
    }

    private static boolean hasOwnShifts(Machine machine) {
        return !machine.getShifts().isEmpty()
                || (!machine.getStations().isEmpty()
                        && machine.getStations().stream()
                                .noneMatch(station -> station.getShifts().isEmpty()));
    }

    /** Notes the fields that the objective ignores, and a tardiness objective without due dates. */
    static void noteForObjective(FlowShopSchedule problem, Consumer<String> notes) {
        Objective objective = problem.getObjective();
        if (objective == Objective.COST) {
            noteForCosts(problem, notes);
            return;
        }
        if (!problem.getCosts().isEmpty()) {
            notes.accept("The costs have no effect, since the objective is %s. To use them, give --objective cost."
                    .formatted(objective.getId()));
        }
        boolean hasDueDates = hasDueDates(problem);
        if (objective == Objective.TARDINESS && !hasDueDates) {
            notes.accept("No job has a due date, so tardiness is 0 and flowtime alone decides.");
        }
        if (objective != Objective.TARDINESS && hasDueDates) {
            notes.accept("Due dates are reported, but %s does not depend on them. To meet them, use --objective"
                            .formatted(objective.getId())
                    + " tardiness.");
        }
        if (objective == Objective.MAKESPAN && hasWeights(problem)) {
            notes.accept("Weights count in the reported totals, but makespan does not depend on them.");
        }
    }

    private static void noteForCosts(FlowShopSchedule problem, Consumer<String> notes) {
        Predicate<CostKind> priced =
                kind -> problem.getCosts().getOrDefault(kind, BigDecimal.ZERO).signum() > 0;
        List<String> aboutDueDates = Stream.of(CostKind.TARDINESS, CostKind.LATE_JOBS)
                .filter(priced)
                .map(CostKind::getId)
                .toList();
        if (!aboutDueDates.isEmpty() && !hasDueDates(problem)) {
            notes.accept("No job has a due date, so a price on %s has no effect."
                    .formatted(String.join(" or ", aboutDueDates)));
        }
        if (aboutDueDates.isEmpty() && hasDueDates(problem)) {
            notes.accept("Due dates are reported, but the cost does not depend on them. To meet them, put a price on"
                    + " tardiness or lateJobs.");
        }
        if (priced.test(CostKind.SETUP_TIME)
                && problem.getMachines().stream()
                        .allMatch(machine -> machine.getSetups().isEmpty())) {
            notes.accept("No machine has setups, so the price on setupTime has no effect.");
        }
        if (hasWeights(problem)
                && Stream.of(CostKind.FLOWTIME, CostKind.TARDINESS).noneMatch(priced)) {
            notes.accept("Weights count in the reported totals, but in the cost only with a price on flowtime or"
                    + " tardiness.");
        }
    }

    private static boolean hasDueDates(FlowShopSchedule problem) {
        return problem.getJobs().stream().anyMatch(job -> job.getDue() != null);
    }

    private static boolean hasWeights(FlowShopSchedule problem) {
        return problem.getJobs().stream().anyMatch(job -> job.getWeight().compareTo(BigDecimal.ONE) != 0);
    }

    private static List<String> without(Set<String> families, Set<String> others) {
        return families.stream().filter(family -> !others.contains(family)).toList();
    }
}
