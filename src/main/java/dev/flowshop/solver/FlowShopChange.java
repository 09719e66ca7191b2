package dev.flowshop.solver;

import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.evaluation.Evaluator;
import dev.flowshop.evaluation.Sequence;
import dev.flowshop.kernel.Kernel;
import dev.flowshop.search.Monitor;
import dev.flowshop.search.Search;
import dev.flowshop.solver.internal.NumberedJobs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A change to a running solve of a {@link FlowShopSchedule}, for {@code addProblemChange}. Immutable.
 *
 * <p>With the ready-made changes a complete sequence stays complete, so the solver publishes the changed schedule
 * before it continues to search.
 *
 * <p>A change that does not fit the schedule leaves it as it was, and fails the solve with an {@link
 * IllegalArgumentException}, unless it has an {@link #onRefusal} handler.
 */
public final class FlowShopChange implements ProblemChange<FlowShopSchedule> {

    private final UnaryOperator<FlowShopSchedule> edit;

    private FlowShopChange(UnaryOperator<FlowShopSchedule> edit) {
        this.edit = edit;
    }

    /** Any change, as a function from the solver's best schedule to the new one. It runs on the solver's thread. */
    public static FlowShopChange of(UnaryOperator<FlowShopSchedule> edit) {
        return new FlowShopChange(edit);
    }

    /** Adds a job at its best position after the pinned ones: one that keeps all hard rules, if there is any. */
    public static FlowShopChange addJob(Job job) {
        return of(schedule -> {
            FlowShopSchedule grown = schedule.toBuilder().addJob(job).build();
            if (!schedule.isComplete()) {
                return grown;
            }
            List<String> sequence = ids(grown.getSequence());
            sequence.add(bestPosition(grown, job), job.getId());
            return grown.toBuilder().sequence(sequence).build();
        });
    }

    private static int bestPosition(FlowShopSchedule schedule, Job job) {
        int pinned = schedule.getPinnedCount();
        List<Job> sequence = schedule.getSequence();
        NumberedJobs<Job> free = NumberedJobs.of(schedule, schedule.getJobs()).after(sequence.subList(0, pinned));
        var search = new Search(free.shop(), Kernel.active(), Monitor.NONE);
        Sequence others = search.newSequence(free.numbers(sequence.subList(pinned, sequence.size())));
        return pinned + search.evaluator().bestInsertion(others, new int[] {free.number(job)}, 1, Evaluator.NO_CUTOFF);
    }

    /**
     * Takes a job out of the problem, even a pinned one, and out of the other jobs' {@link Job#getAfter}. The timetable
     * is then as if it had never run.
     */
    public static FlowShopChange cancelJob(String jobId) {
        return of(schedule -> {
            List<Job> jobs = new ArrayList<>(schedule.getJobs());
            jobs.remove(indexOf(jobId, jobs));
            jobs.replaceAll(job -> job.getAfter().contains(jobId)
                    ? job.withAfter(job.getAfter().stream()
                            .filter(id -> !id.equals(jobId))
                            .toList())
                    : job);
            List<String> sequence = ids(schedule.getSequence());
            boolean pinned = sequence.subList(0, schedule.getPinnedCount()).contains(jobId);
            sequence.remove(jobId);
            return schedule.toBuilder()
                    .jobs(jobs)
                    .sequence(sequence)
                    .pinnedCount(schedule.getPinnedCount() - (pinned ? 1 : 0))
                    .build();
        });
    }

    /** Gives a job new processing times, one per machine. */
    public static FlowShopChange changeTimes(String jobId, List<BigDecimal> times) {
        List<BigDecimal> copy = List.copyOf(times);
        return changeJob(jobId, job -> job.withTimes(copy));
    }

    public static FlowShopChange changeTimes(String jobId, long... times) {
        return changeTimes(
                jobId, Arrays.stream(times).mapToObj(BigDecimal::valueOf).toList());
    }

    /** Gives a job a new due date, or none for null. */
    public static FlowShopChange changeDue(String jobId, @Nullable BigDecimal due) {
        return changeJob(jobId, job -> job.withDue(due));
    }

    public static FlowShopChange changeDue(String jobId, long due) {
        return changeDue(jobId, BigDecimal.valueOf(due));
    }

    /** Gives a job a new latest end, or none for null. */
    public static FlowShopChange changeLatestEnd(String jobId, @Nullable BigDecimal latestEnd) {
        return changeJob(jobId, job -> job.withLatestEnd(latestEnd));
    }

    public static FlowShopChange changeLatestEnd(String jobId, long latestEnd) {
        return changeLatestEnd(jobId, BigDecimal.valueOf(latestEnd));
    }

    /** Changes anything about a job but its id, as in {@code changeJob("A", job -> job.withWeight(3))}. */
    public static FlowShopChange changeJob(String jobId, UnaryOperator<Job> edit) {
        return of(schedule -> {
            List<Job> jobs = new ArrayList<>(schedule.getJobs());
            int index = indexOf(jobId, jobs);
            Job changed = edit.apply(jobs.get(index));
            if (!changed.getId().equals(jobId)) {
                throw new IllegalArgumentException(
                        "Job \"%s\" cannot become \"%s\". Cancel the one and add the other.".formatted(jobId, changed));
            }
            jobs.set(index, changed);
            return schedule.toBuilder().jobs(jobs).build();
        });
    }

    /** Pins these jobs, in this order, behind those that are pinned already. A job that is pinned stays where it is. */
    public static FlowShopChange pin(String... jobIds) {
        List<String> started = List.of(jobIds);
        return of(schedule -> {
            started.forEach(id -> indexOf(id, schedule.getJobs()));
            return Pinning.pin(schedule, started, schedule.getNow());
        });
    }

    /**
     * Pins the jobs whose setup or processing on the first machine begins before {@code time} in {@code plan}, except
     * any that have since been cancelled. Pass the schedule that the line is following, because the solver may have
     * found another sequence in the meantime.
     */
    public static FlowShopChange pinStarted(FlowShopSchedule plan, BigDecimal time) {
        return pinPlanned(plan, Pinning.started(plan, time, 1));
    }

    public static FlowShopChange pinStarted(FlowShopSchedule plan, long time) {
        return pinStarted(plan, BigDecimal.valueOf(time));
    }

    private static FlowShopChange pinPlanned(FlowShopSchedule plan, List<String> started) {
        BigDecimal plannedNow = plan.getNow();
        return of(schedule -> {
            Set<String> present = new HashSet<>(ids(schedule.getJobs()));
            return Pinning.pin(
                    schedule, started.stream().filter(present::contains).toList(), plannedNow);
        });
    }

    /**
     * Sets now, and pins the jobs of {@code plan} up to the last whose setup or processing, on any machine, begins
     * before that time. A time before the schedule's now is refused.
     *
     * <p>The pinned jobs keep their planned times. If one had waited for an earlier now, that idle time becomes a break
     * of the machines concerned. If it also takes no time on the first machine, its release becomes that earlier now.
     *
     * @param plan the schedule that the line is following, since the solver may have found another sequence since
     */
    public static FlowShopChange advanceClock(FlowShopSchedule plan, BigDecimal time) {
        FlowShopChange pin =
                pinPlanned(plan, Pinning.started(plan, time, plan.getMachines().size()));
        return of(schedule -> {
            BigDecimal now = schedule.getNow();
            if (now != null && time.compareTo(now) < 0) {
                throw new IllegalArgumentException("The clock cannot go back from %s to %s. Give a time from %1$s on."
                        .formatted(now.toPlainString(), time.toPlainString()));
            }
            return pin.applyTo(schedule).toBuilder().now(time).build();
        });
    }

    public static FlowShopChange advanceClock(FlowShopSchedule plan, long time) {
        return advanceClock(plan, BigDecimal.valueOf(time));
    }

    /**
     * Adds a break to a machine. It delays pinned jobs too: an operation that is under way pauses, or starts again
     * after the break if the machine cannot pause.
     */
    public static FlowShopChange reportBreakdown(String machineId, BigDecimal from, BigDecimal to) {
        return of(schedule -> {
            List<Machine> machines = new ArrayList<>(schedule.getMachines());
            int index = machines.stream().map(Machine::getId).toList().indexOf(machineId);
            if (index < 0) {
                throw new IllegalArgumentException(
                        "There is no machine \"%s\". The line has %s.".formatted(machineId, machines));
            }
            machines.set(index, Pinning.withBreak(machines.get(index), Break.of(from, to)));
            return schedule.toBuilder().machines(machines).build();
        });
    }

    public static FlowShopChange reportBreakdown(String machineId, long from, long to) {
        return reportBreakdown(machineId, BigDecimal.valueOf(from), BigDecimal.valueOf(to));
    }

    /**
     * The same change, except that if it does not fit the schedule, the solve continues and the handler gets the
     * exception, on the solver's thread.
     */
    public FlowShopChange onRefusal(Consumer<IllegalArgumentException> handler) {
        return of(schedule -> {
            try {
                return applyTo(schedule);
            } catch (IllegalArgumentException e) {
                handler.accept(e);
                return schedule;
            }
        });
    }

    /** The schedule after this change, without a solver. The given one stays as it is. */
    public FlowShopSchedule applyTo(FlowShopSchedule schedule) {
        return edit.apply(schedule);
    }

    @Override
    public void doChange(FlowShopSchedule working, ProblemChangeDirector director) {
        // The edit may return a schedule that the user still holds, so the solver gets a copy.
        FlowShopSchedule changed = applyTo(working).toBuilder().build();
        // The jobs, and so the value range, may have changed. Timefold reads them again only for a new entity.
        List.copyOf(working.getLines()).forEach(line -> director.removeEntity(line, removed -> {}));
        changed.getLines().forEach(line -> director.addEntity(line, added -> Schedules.replace(working, changed)));
        director.updateShadowVariables();
    }

    private static int indexOf(String jobId, List<Job> jobs) {
        return IntStream.range(0, jobs.size())
                .filter(index -> jobs.get(index).getId().equals(jobId))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no job \"%s\".".formatted(jobId)));
    }

    private static List<String> ids(List<Job> jobs) {
        return jobs.stream().map(Job::getId).collect(Collectors.toCollection(ArrayList::new));
    }
}
