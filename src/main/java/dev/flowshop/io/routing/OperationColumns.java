package dev.flowshop.io.routing;

import static dev.flowshop.io.routing.OperationWords.flag;

import dev.flowshop.io.sheet.ColumnRole;
import dev.flowshop.io.sheet.HeaderFinder;
import dev.flowshop.io.sheet.Heading;
import dev.flowshop.io.sheet.Labels;
import dev.flowshop.io.sheet.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns of job, machine, time and step in a table with a row per operation, from its headings and its first
 * rows. It also tells whether a table is one.
 */
public final class OperationColumns {

    private final Table table;
    private final Sample sample;
    private final List<Heading> open;
    private final Predicate<Heading> isDescriptive;
    private final Map<ColumnRole, Heading> found = new EnumMap<>(ColumnRole.class);
    private final Set<ColumnRole> given;
    private final TimeColumn timeColumn;

    /** Whether a column was chosen by its cells alone. */
    private boolean guessed;

    private @Nullable Heading stageOfSeveral;

    /**
     * @param given the columns that flags name
     * @param open the columns that no flag names
     */
    public OperationColumns(
            Table table,
            Sample sample,
            Map<ColumnRole, Heading> given,
            List<Heading> open,
            Predicate<Heading> isLabel,
            Predicate<Heading> isDescriptive) {
        this.table = table;
        this.sample = sample;
        this.open = new ArrayList<>(open);
        this.isDescriptive = isDescriptive;
        this.given = Set.copyOf(given.keySet());
        timeColumn = new TimeColumn(table, sample, isDescriptive);
        found.putAll(given);
        this.open.removeIf(heading -> ColumnRole.OPTIONAL_JOB_FIELDS.stream().anyMatch(role -> role.matches(heading)));
        findJob(isLabel);
        findMachine();
        findStage();
        findStep();
        findTime();
    }

    public Map<ColumnRole, Heading> found() {
        return found;
    }

    private boolean take(ColumnRole role, Predicate<Heading> fits) {
        if (!found.containsKey(role)) {
            open.stream()
                    .filter(fits)
                    .min(Comparator.comparingInt(
                            heading -> role.matches(heading) ? role.rank(heading) : Integer.MAX_VALUE))
                    .ifPresent(heading -> put(role, heading));
        }
        return found.containsKey(role);
    }

    private void put(ColumnRole role, Heading heading) {
        open.remove(heading);
        found.put(role, heading);
    }

    private void findJob(Predicate<Heading> isLabel) {
        Predicate<Heading> mayName = isLabel.or(ColumnRole.JOB::matches);
        // "ID" or "No" may only number the rows, beside a column whose names recur with each machine.
        Predicate<Heading> recurs = heading -> sample.repeats(heading)
                && open.stream()
                        .filter(OperationWords::saysMachine)
                        .anyMatch(machine -> sample.distinct(heading, machine)
                                == sample.rows().size());
        boolean named = take(
                        ColumnRole.JOB,
                        heading -> ColumnRole.JOB.matches(heading)
                                && (!heading.key().equals("id") || sample.repeats(heading)))
                || take(ColumnRole.JOB, mayName.and(recurs))
                || take(ColumnRole.JOB, ColumnRole.JOB::matches)
                || take(ColumnRole.JOB, heading -> heading.key().equals("material") && heading.index() == 0)
                || take(ColumnRole.JOB, mayName.and(heading -> !heading.key().isEmpty()))
                || take(ColumnRole.JOB, mayName);
        if (!named) {
            guessed = take(ColumnRole.JOB, OperationWords::mayNameJobs);
        }
    }

    private void findMachine() {
        Heading job = found.get(ColumnRole.JOB);
        boolean named = take(
                        ColumnRole.MACHINE,
                        heading -> OperationWords.saysMachine(heading) && !ColumnRole.STATION.matches(heading))
                || take(ColumnRole.MACHINE, OperationWords::saysMachine)
                || take(
                        ColumnRole.MACHINE,
                        heading -> OperationWords.saysStage(heading)
                                && sample.holdsNames(heading)
                                && sample.repeats(heading));
        if (named || job == null) {
            return;
        }
        if (take(ColumnRole.MACHINE, heading -> holdsMachineNames(heading, job))) {
            guessed = true;
        } else if (!take(ColumnRole.MACHINE, OperationWords::saysStage)
                && (open.size() == 2 || (open.size() > 2 && !guessed))) {
            guessed |= take(ColumnRole.MACHINE, heading -> sample.numbersMachines(job, heading, table.hasHeader()));
        }
    }

    /** Whether the cells are names that recur, and that vary within a job. */
    private boolean holdsMachineNames(Heading heading, Heading job) {
        return sample.holdsNames(heading)
                && !isDescriptive.test(heading)
                && sample.repeats(heading)
                && !sample.determines(job, heading);
    }

    /** A column of stages beside that of machines makes the machines stations, if a stage has several. */
    private void findStage() {
        Heading job = found.get(ColumnRole.JOB);
        Heading machine = found.get(ColumnRole.MACHINE);
        if (job == null || machine == null || stationsAreSettled()) {
            return;
        }
        for (Heading stage : List.copyOf(open)) {
            if (!mayGroupMachines(stage, machine)) {
                continue;
            }
            boolean groups = sample.determines(machine, stage)
                    && (OperationWords.saysMachine(stage) || sample.holdsNames(stage));
            if (sample.numberedWithin(stage, job, machine) || (groups && sample.seemParallel(stage, job, machine))) {
                put(ColumnRole.STATION, machine);
                put(ColumnRole.MACHINE, stage);
                stageOfSeveral = null;
                return;
            }
            if (groups && sample.distinct(stage) > 1) {
                stageOfSeveral = stage;
            }
        }
    }

    private boolean mayGroupMachines(Heading stage, Heading machine) {
        return (OperationWords.saysMachine(stage) || OperationWords.saysStage(stage))
                && !sample.determines(stage, machine);
    }

    /** Whether a flag or a column of stations leaves nothing to infer. */
    private boolean stationsAreSettled() {
        return given.contains(ColumnRole.MACHINE)
                || given.contains(ColumnRole.STEP)
                || found.containsKey(ColumnRole.STATION)
                || open.stream().anyMatch(ColumnRole.STATION::matches);
    }

    private void findStep() {
        Heading job = found.get(ColumnRole.JOB);
        Heading machine = found.get(ColumnRole.MACHINE);
        if (job != null
                && machine != null
                && !take(
                        ColumnRole.STEP,
                        heading -> ColumnRole.STEP.matches(heading)
                                && (!sample.holdsNames(heading) || sample.matches(heading, Routes.NUMBERED_STEP)))) {
            take(
                    ColumnRole.STEP,
                    heading -> OperationWords.saysStep(heading) && sample.holdsSteps(heading, job, machine));
        }
    }

    /** The column that numbers the steps. It is that of the machines if they are numbered stages. */
    public @Nullable Heading steps() {
        Heading machine = found.get(ColumnRole.MACHINE);
        boolean numbered =
                machine != null && OperationWords.saysStage(machine) && sample.matches(machine, "[0-9]{1,9}");
        return found.getOrDefault(ColumnRole.STEP, numbered ? machine : null);
    }

    private List<Heading> possibleTimes() {
        return timeColumn.candidates(open);
    }

    private void findTime() {
        if (take(ColumnRole.TIME, heading -> ColumnRole.TIME.matches(heading) && !OperationWords.saysSetup(heading))) {
            return;
        }
        List<Heading> numbers = possibleTimes();
        List<Heading> times = numbers.stream().filter(OperationWords::saysTime).toList();
        if (times.size() == 1) {
            put(ColumnRole.TIME, times.get(0));
        } else if (numbers.size() == 1 && !OperationWords.saysOtherAmount(numbers.get(0))) {
            put(ColumnRole.TIME, numbers.get(0));
            guessed = true;
        }
    }

    /** Whether the rows are operations, as most ids recur with other machines. A row per job would repeat no id. */
    public boolean showOperations() {
        Heading job = found.get(ColumnRole.JOB);
        Heading machine = found.get(ColumnRole.MACHINE);
        if (job == null || machine == null) {
            return false;
        }
        boolean headed = OperationWords.saysMachine(machine) || OperationWords.saysStage(machine);
        boolean mayNameLines = given.contains(ColumnRole.LINES)
                || table.usedHeadings().stream().anyMatch(ColumnRole.LINES::matches);
        if (mayNameLines && !OperationWords.saysMachine(machine) && !(headed && sample.holdsNames(machine))) {
            return false;
        }
        if (headed && seemsSortedByMachine(machine)) {
            return true;
        }
        return !idsMayBeTimes(job, machine) && idsRecur(job, machine, headed);
    }

    /** Rows that are sorted by machine repeat no id among the first. */
    private boolean seemsSortedByMachine(Heading machine) {
        Heading time = found.get(ColumnRole.TIME);
        return !guessed
                && time != null
                && sample.rows().size() == HeaderFinder.SAMPLE_ROWS
                && sample.distinct(machine) == 1
                && possibleTimes().isEmpty()
                && ColumnRole.TIME.matches(time);
    }

    private boolean idsMayBeTimes(Heading job, Heading machine) {
        return sample.isNumeric(job)
                && !ColumnRole.JOB.matches(job)
                && !Labels.saysJob(job.name())
                && (sample.isNumeric(machine)
                        ? !sample.numbersMachines(job, machine, table.hasHeader())
                        : machine.index() > job.index() + 2 || possibleTimes().size() > 1);
    }

    /** @param headed whether the heading says machine or stage, so that less evidence will do */
    private boolean idsRecur(Heading job, Heading machine, boolean headed) {
        long pairs = sample.distinct(job, machine);
        boolean withOtherMachines = (headed && sample.holdsNames(machine))
                ? sample.distinct(job) < pairs
                : 3L * sample.distinct(job) <= 2 * pairs;
        return withOtherMachines
                && 4 * pairs >= (headed ? 1L : 3L) * sample.rows().size();
    }

    /** Refuses a table in which several columns may hold the times. */
    public void checkTimeIsClear() {
        if (!found.containsKey(ColumnRole.TIME)) {
            timeColumn.refuseUnclear(possibleTimes());
        }
    }

    /** Call it once all three columns are known. */
    public void raiseDoubts(List<Heading> skipped) {
        Heading time = Objects.requireNonNull(found.get(ColumnRole.TIME));
        Heading machine = Objects.requireNonNull(found.get(ColumnRole.MACHINE));
        if (guessed) {
            table.doubt(("Each row was taken for an operation, but the headings do not say which column is which."
                            + " If it is right, give %s. If each row is a job, give --layout job-rows.")
                    .formatted(Stream.of(ColumnRole.JOB, ColumnRole.MACHINE, ColumnRole.TIME)
                            .map(role -> flag(role, Objects.requireNonNull(found.get(role))))
                            .collect(Collectors.joining(" "))));
        }
        if (stageOfSeveral != null) {
            table.doubt(("The machines that share a %s were taken to be visited in turn. If so, give %s. If they"
                            + " are parallel stations, give %s %s.")
                    .formatted(
                            stageOfSeveral.cell().quoted(),
                            flag(ColumnRole.MACHINE, machine),
                            flag(ColumnRole.MACHINE, stageOfSeveral),
                            flag(ColumnRole.STATION, machine)));
        }
        timeColumn.doubtSkipped(
                time, possibleTimes().stream().filter(skipped::contains).toList());
    }
}
