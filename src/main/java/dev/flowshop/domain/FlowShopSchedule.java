package dev.flowshop.domain;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.flowshop.domain.access.SolverAccessible;
import dev.flowshop.domain.value.Amounts;
import dev.flowshop.io.FlowShopJson;
import dev.flowshop.shop.Shop;
import dev.flowshop.shop.time.TimeRules;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A flow shop problem, and as much of its solution as is known. Only the solver changes one: all its lists are
 * read-only, and {@link #toBuilder} gives a changed copy. Jackson reads and writes it as the JSON document.
 */
@PlanningSolution
@JsonSerialize(using = FlowShopJson.Serializer.class)
@JsonDeserialize(using = FlowShopJson.ScheduleDeserializer.class)
public class FlowShopSchedule extends SolverAccessible<FlowShopSchedule, Job> {
    private @Nullable String name;
    private Objective objective = Objective.FLOWTIME;
    private @Nullable TimeAxis timeAxis;
    private List<FamilyPair> forbidden = List.of();
    private Map<CostKind, BigDecimal> costs = Map.of();
    private PlantTime plantTime = PlantTime.NONE;
    private List<String> doubts = List.of();

    @ProblemFactCollectionProperty
    private List<Machine> machines = new ArrayList<>();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Job> jobs = new ArrayList<>();

    /** The first line stands apart from the others, since this property of release 0.1.0 is public API. */
    @PlanningEntityProperty
    private ProductionLine line = new ProductionLine();

    @PlanningEntityCollectionProperty
    private List<ProductionLine> otherLines = new ArrayList<>();

    private boolean hasLines;
    private PlantLayout layout = new PlantLayout(List.of(), List.of(), List.of());

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private NumericProblem numeric = new NumericProblem();

    /** For the builder and Timefold's cloner. */
    FlowShopSchedule() {}

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with everything in this schedule but its score and any proof of its optimum. */
    public Builder toBuilder() {
        Builder builder = builder()
                .name(name)
                .doubts(doubts)
                .forbidden(forbidden)
                .shifts(getShifts())
                .breaks(getBreaks())
                .now(getNow())
                .costs(costs)
                .objective(objective)
                .timeAxis(timeAxis)
                .machines(machines)
                .jobs(jobs);
        getLines().forEach(hasLines ? builder.lines::add : builder.lines::takeSequenceOf);
        return builder;
    }

    public @Nullable String getName() {
        return name;
    }

    /**
     * Where the file could also be read in a way that changes the result. Each message says what was assumed, and which
     * option settles it. They have no effect on times or scores.
     */
    public List<String> getDoubts() {
        return doubts;
    }

    public Objective getObjective() {
        return objective;
    }

    /** The price of one unit of each kind, under the objective {@link Objective#COST}. Other objectives ignore them. */
    public Map<CostKind, BigDecimal> getCosts() {
        return costs;
    }

    /** The pairs of families of which no machine may run the second directly after the first. */
    public List<FamilyPair> getForbidden() {
        return forbidden;
    }

    /**
     * Whether there is any forbidden pair, or any job with a latest end, jobs to follow, or lines that it may not use.
     */
    public boolean hasHardRules() {
        return hasRulesWithinLines() || restrictsLines();
    }

    boolean hasRulesWithinLines() {
        return !forbidden.isEmpty()
                || jobs.stream()
                        .anyMatch(job ->
                                job.getLatestEnd() != null || !job.getAfter().isEmpty());
    }

    boolean restrictsLines() {
        return jobs.stream()
                .anyMatch(job -> !job.getLines().isEmpty() && job.getLines().size() <= otherLines.size());
    }

    /** The weekly working time of each machine that has none of its own. With none, those machines always work. */
    public List<Shift> getShifts() {
        return plantTime.shifts();
    }

    /** The breaks of all machines. */
    public List<Break> getBreaks() {
        return plantTime.breaks();
    }

    /** The time before which no unpinned job, nor a setup for one, may start. Null if there is none. */
    public @Nullable BigDecimal getNow() {
        return plantTime.now();
    }

    /**
     * Whether the plant or any line, machine or station has shifts, breaks, a limit on waiting, or work that cannot
     * pause, or now is set.
     */
    public boolean hasTimeRules() {
        return plantTime.isUsedWith(allCalendars()) || pinnedNows().anyMatch(now -> now.signum() > 0);
    }

    CompiledLine compiledLine() {
        return numeric.line(this);
    }

    /** With an entry for each of the line's {@link LineStations#places}, or none. */
    TimeRules timeRules(int line) {
        return hasTimeRules()
                ? plantTime.rules(lineStations(line).calendars(), timeAxis, getTimeDecimals())
                : TimeRules.NONE;
    }

    LineStations lineStations(int line) {
        return layout.lines().get(line);
    }

    List<Machine> allCalendars() {
        return layout.calendars();
    }

    Stream<BigDecimal> pinnedNows() {
        return getLines().stream()
                .flatMap(each -> each.getPinnedGroups().stream())
                .map(PinnedGroup::getNow);
    }

    /** Whether some machine has several stations, or some job skips a machine. A dispatch rule then gives the times. */
    public boolean allowsOvertaking() {
        return layout.allowsOvertaking();
    }

    /** The unit of the times and the date of 0, if they are known. */
    public @Nullable TimeAxis getTimeAxis() {
        return timeAxis;
    }

    public List<Machine> getMachines() {
        return Collections.unmodifiableList(machines);
    }

    public List<Job> getJobs() {
        return Collections.unmodifiableList(jobs);
    }

    /**
     * The planning entity of a schedule with one line.
     *
     * @throws IllegalStateException if there are several; see {@link #getLines}
     */
    public ProductionLine getLine() {
        if (!otherLines.isEmpty()) {
            throw new IllegalStateException("The schedule has the lines %s. Use getLines().".formatted(getLines()));
        }
        return line;
    }

    /** The planning entities. A schedule that was given no lines has one. */
    public List<ProductionLine> getLines() {
        return otherLines.isEmpty()
                ? List.of(line)
                : Stream.concat(Stream.of(line), otherLines.stream()).toList();
    }

    /** Whether the schedule was given lines, even just one. Its results then name the line of each job. */
    public boolean hasLines() {
        return hasLines;
    }

    /** The jobs that have a position, in order. With several lines, line by line. */
    public List<Job> getSequence() {
        return otherLines.isEmpty()
                ? line.getSequence()
                : getLines().stream()
                        .flatMap(each -> each.getSequence().stream())
                        .toList();
    }

    /** How many jobs at the start of the sequence never move. With several lines, the sum over them. */
    public int getPinnedCount() {
        return getLines().stream().mapToInt(ProductionLine::getPinnedCount).sum();
    }

    /** Whether every job has a position. The score and the timetable cover only the jobs that have one. */
    public boolean isComplete() {
        return getSequence().size() == jobs.size();
    }

    /**
     * Null until solved or scored. Both levels are in units of {@link #getScoreDecimals}.
     *
     * <p>With no hard rules, the soft level is minus the flowtime, makespan or cost. The hard level is minus the
     * tardiness under that objective, else 0. With hard rules, the hard level is 0 exactly if all are kept, and the
     * tardiness goes into the soft level, before the flowtime.
     */
    public @Nullable HardSoftLongScore getScore() {
        return score;
    }

    /** The most decimals that any time or date has. */
    public int getTimeDecimals() {
        return layout.timeDecimals(this::countTimeDecimals);
    }

    private int countTimeDecimals() {
        return Stream.of(
                        jobs.stream().mapToInt(Job::decimals),
                        machines.stream().mapToInt(Machine::decimals),
                        getLines().stream()
                                .mapToInt(each -> each.getAvailableFrom().scale()),
                        pinnedNows().mapToInt(BigDecimal::scale))
                .flatMapToInt(each -> each)
                .reduce(plantTime.decimals(allCalendars(), timeAxis), Math::max);
    }

    /**
     * The decimals of the score: those of the times, plus those of the weights and prices that the objective uses. With
     * 2, a score of -1250 stands for a value of 12.5.
     */
    public int getScoreDecimals() {
        int weightDecimals =
                jobs.stream().mapToInt(job -> job.getWeight().scale()).max().orElse(0);
        return getTimeDecimals() + (objective == Objective.MAKESPAN ? 0 : weightDecimals) + priceDecimals();
    }

    int priceDecimals() {
        return objective == Objective.COST
                ? costs.values().stream().mapToInt(BigDecimal::scale).max().orElse(0)
                : 0;
    }

    /** Computes the times of the jobs in the sequence: O(nm) on every call. */
    public Timetable getTimetable() {
        return new Timetable(this, shop());
    }

    /** The objective's value for the jobs in the sequence: O(nm) on every call. */
    public BigDecimal getValue() {
        return getTimetable().getValue(objective);
    }

    /** A value that no complete, feasible sequence with these pinned jobs can beat: O(nm log n) on every call. */
    public BigDecimal getLowerBound() {
        return numeric.lowerBound(this, objective);
    }

    /**
     * The optimality gap: (value − lower bound) / value. It is the largest share of its value by which the sequence
     * might still improve, and 1 for a sequence that is incomplete or breaks a hard rule.
     */
    public double getGap() {
        if (!isComplete() || (hasHardRules() && !getTimetable().isFeasible())) {
            return 1;
        }
        BigDecimal value = getValue();
        return value.signum() == 0 ? 0 : value.subtract(getLowerBound()).doubleValue() / value.doubleValue();
    }

    /**
     * Whether the sequence is complete and meets the lower bound. Under tardiness, its flowtime must also be proved the
     * least among equals. False means only that there is no proof.
     */
    public boolean isOptimal() {
        return getGap() == 0
                && (objective != Objective.TARDINESS
                        || getTimetable().getTotalFlowtime().compareTo(numeric.lowerBound(this, Objective.FLOWTIME))
                                == 0);
    }

    /**
     * Whether no complete sequence with these pinned jobs keeps all hard rules. False means only that there is no
     * proof.
     */
    public boolean isProvedInfeasible() {
        return !getInfeasibilityReasons().isEmpty();
    }

    /** Sentences that name the rules and jobs that prove {@link #isProvedInfeasible}. Empty if there is no proof. */
    public List<String> getInfeasibilityReasons() {
        return numeric.infeasibilityReasons(this);
    }

    /** @hidden */
    @Override
    protected Shop shop() {
        return numeric.shop(this);
    }

    /** @hidden */
    @Override
    protected List<Job> sequenceVariable(int index) {
        return (index == 0 ? line : otherLines.get(index - 1)).variable();
    }

    /** @hidden */
    @Override
    protected void markOptimal() {
        numeric.markOptimal(this);
    }

    /** @hidden */
    @Override
    protected void replaceWith(FlowShopSchedule changed) {
        // Planning clones share the lists of facts, so those are replaced and never edited.
        name = changed.name;
        doubts = changed.doubts;
        objective = changed.objective;
        timeAxis = changed.timeAxis;
        forbidden = changed.forbidden;
        costs = changed.costs;
        plantTime = changed.plantTime;
        machines = changed.machines;
        jobs = changed.jobs;
        line = changed.line;
        otherLines = changed.otherLines;
        hasLines = changed.hasLines;
        layout = changed.layout;
        score = null;
        numeric = changed.numeric;
    }

    /** Collects a problem, and checks it as a whole in {@link #build}. */
    public static final class Builder {
        private @Nullable String name;
        private Objective objective = Objective.FLOWTIME;
        private @Nullable TimeAxis timeAxis;
        private List<Machine> machines = new ArrayList<>();
        private List<Job> jobs = new ArrayList<>();
        private final LinePlans lines = new LinePlans();
        private List<String> doubts = List.of();
        private List<Shift> shifts = new ArrayList<>();
        private List<Break> breaks = new ArrayList<>();
        private @Nullable BigDecimal now;
        private final Set<FamilyPair> forbidden = new LinkedHashSet<>();
        private final Map<CostKind, BigDecimal> costs = new EnumMap<>(CostKind.class);

        private Builder() {}

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        /** Replaces the messages of {@link FlowShopSchedule#getDoubts}. */
        public Builder doubts(List<String> messages) {
            doubts = List.copyOf(messages);
            return this;
        }

        public Builder objective(Objective value) {
            objective = Objects.requireNonNull(value, "objective");
            return this;
        }

        /** Sets the price of one unit of a kind, and makes {@link Objective#COST} the objective. */
        public Builder cost(CostKind kind, BigDecimal price) {
            costs.put(kind, Amounts.nonNegative(price, "cost", kind::getId));
            return objective(Objective.COST);
        }

        public Builder cost(CostKind kind, long price) {
            return cost(kind, BigDecimal.valueOf(price));
        }

        /** Replaces all prices, as by {@link #cost} for each. */
        public Builder costs(Map<CostKind, BigDecimal> prices) {
            costs.clear();
            prices.forEach(this::cost);
            return this;
        }

        /** A hard rule: no machine runs a job of the second family directly after one of the first. */
        public Builder forbid(String firstFamily, String secondFamily) {
            forbidden.add(FamilyPair.of(firstFamily, secondFamily));
            return this;
        }

        /** Replaces all forbidden pairs. */
        public Builder forbidden(Collection<FamilyPair> pairs) {
            forbidden.clear();
            forbidden.addAll(List.copyOf(pairs));
            return this;
        }

        /** Adds weekly working time for the plant. It needs a {@link TimeAxis} with a start. */
        public Builder addShift(Shift shift) {
            shifts.add(shift);
            return this;
        }

        /** Replaces the plant's shifts. */
        public Builder shifts(List<Shift> value) {
            shifts = new ArrayList<>(value);
            return this;
        }

        /** Adds a break for all machines. */
        public Builder addBreak(Break value) {
            breaks.add(value);
            return this;
        }

        /** Replaces the plant's breaks. */
        public Builder breaks(List<Break> value) {
            breaks = new ArrayList<>(value);
            return this;
        }

        /** No unpinned job starts before this time, nor does a setup for one. Null for no such time. */
        public Builder now(@Nullable BigDecimal time) {
            now = time == null ? null : Amounts.nonNegative(time, "time", () -> "now");
            return this;
        }

        public Builder now(long time) {
            return now(BigDecimal.valueOf(time));
        }

        public Builder timeAxis(@Nullable TimeAxis value) {
            timeAxis = value;
            return this;
        }

        /** Adds a machine at the end of the line. */
        public Builder addMachine(Machine machine) {
            machines.add(machine);
            return this;
        }

        /** Replaces all machines. */
        public Builder machines(List<Machine> value) {
            machines = new ArrayList<>(value);
            return this;
        }

        public Builder addJob(Job job) {
            jobs.add(job);
            return this;
        }

        /** Replaces all jobs. */
        public Builder jobs(Collection<Job> value) {
            jobs = new ArrayList<>(value);
            return this;
        }

        /** Replaces all lines by this many copies of the line, named 1, 2 and so on. */
        public Builder lines(int count) {
            LinePlans.checkCount(count);
            return lines(IntStream.rangeClosed(1, count)
                    .mapToObj(number -> ProductionLine.of(Integer.toString(number)))
                    .toList());
        }

        /** Replaces all lines, as by {@link #addLine} for each. A line that is left out takes its sequence with it. */
        public Builder lines(List<ProductionLine> value) {
            lines.replace(value);
            return this;
        }

        /** Adds a copy of the whole line of machines. A line of another schedule brings its sequence and pins along. */
        public Builder addLine(ProductionLine line) {
            lines.add(line);
            return this;
        }

        /** The ids of some or all jobs, as an order to start from. With several lines, it can only empty them all. */
        public Builder sequence(List<String> jobIds) {
            lines.sequence(null, jobIds);
            return this;
        }

        /** The ids of the jobs that one line starts with, in order. */
        public Builder sequence(String lineId, List<String> jobIds) {
            lines.sequence(lineId, jobIds);
            return this;
        }

        /** How many jobs at the start of the sequence never move. With several lines, it can only unpin them all. */
        public Builder pinnedCount(int value) {
            lines.pinnedCount(null, value);
            return this;
        }

        /** How many jobs at the start of one line's sequence never move. */
        public Builder pinnedCount(String lineId, int value) {
            lines.pinnedCount(lineId, value);
            return this;
        }

        /**
         * See {@link ProductionLine#getPinnedGroups}. The id of a schedule's only line is {@code getLine().getId()}.
         */
        public Builder pinnedGroups(String lineId, List<PinnedGroup> groups) {
            lines.pinnedGroups(lineId, groups);
            return this;
        }

        /** Builds the schedule, or throws an {@link IllegalArgumentException} that names what is wrong. */
        public FlowShopSchedule build() {
            ProblemChecks.checkMachines(machines);

            var schedule = new FlowShopSchedule();
            schedule.name = name;
            schedule.doubts = doubts;
            schedule.objective = objective;
            schedule.timeAxis = timeAxis;
            schedule.plantTime = new PlantTime(List.copyOf(shifts), List.copyOf(breaks), now);
            schedule.forbidden = List.copyOf(forbidden);
            schedule.costs = objective == Objective.COST && costs.isEmpty()
                    ? Map.of(CostKind.FLOWTIME, BigDecimal.ONE)
                    : Collections.unmodifiableMap(new EnumMap<>(costs));
            schedule.machines.addAll(machines);
            schedule.jobs.addAll(jobs);
            List<ProductionLine> entities = lines.build(jobs);
            schedule.line = entities.get(0);
            schedule.otherLines.addAll(entities.subList(1, entities.size()));
            schedule.hasLines = lines.areNamed();
            schedule.layout = new PlantLayout(entities, machines, jobs);
            ProblemChecks.checkTimeCounts(jobs, machines.size());
            PlantChecks.check(schedule);
            ProblemChecks.checkCosts(objective, schedule.costs);
            ProblemChecks.checkAfter(jobs);
            TimeChecks.checkCalendars(schedule);
            SizeLimits.check(schedule);
            TimeChecks.checkJobsFit(schedule);
            return schedule;
        }
    }
}
