package dev.flowshop.solver;

import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProductionLine;
import dev.flowshop.domain.access.Schedules;
import dev.flowshop.solver.change.Breakdowns;
import dev.flowshop.solver.change.Pinning;
import dev.flowshop.solver.change.SequenceEdits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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

    /**
     * Adds a job at its best line and position after the pinned ones: one that keeps all hard rules, if there is any.
     */
    public static FlowShopChange addJob(Job job) {
        return of(schedule -> {
            FlowShopSchedule grown = schedule.toBuilder().addJob(job).build();
            return schedule.isComplete() ? SequenceEdits.inserted(job, grown) : grown;
        });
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
            return SequenceEdits.without(jobId, schedule).jobs(jobs).build();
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

    /**
     * Changes anything about a job but its id, as in {@code changeJob("A", job -> job.withWeight(3))}. If it may then
     * not use its line, it moves to the best one that it may, which is refused if it is pinned.
     */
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
            return SequenceEdits.withJobs(schedule, jobs);
        });
    }

    /**
     * Moves a job that is not pinned to its best position on a line. That line replaces its {@link Job#getLines}, so it
     * stays there.
     */
    public static FlowShopChange moveToLine(String jobId, String lineId) {
        return of(schedule -> {
            SequenceEdits.indexOfLine(lineId, schedule);
            return changeJob(jobId, job -> job.withLines(lineId)).applyTo(schedule);
        });
    }

    /**
     * Pins these jobs, in this order, each on its line behind those that are pinned already. A job that is pinned stays
     * where it is.
     */
    public static FlowShopChange pin(String... jobIds) {
        List<String> started = List.of(jobIds);
        return of(schedule -> Pinning.pin(
                schedule,
                started.stream()
                        .map(id -> schedule.getJobs().get(indexOf(id, schedule.getJobs())))
                        .toList()));
    }

    /**
     * Pins each line's jobs up to the last whose setup or processing on its first machine begins before {@code time} in
     * {@code plan}, except any that have since been cancelled. Pass the schedule that the plant is following, because
     * the solver may have found another sequence in the meantime.
     */
    public static FlowShopChange pinStarted(FlowShopSchedule plan, BigDecimal time) {
        return of(schedule -> Pinning.pinEntered(schedule, plan, time));
    }

    public static FlowShopChange pinStarted(FlowShopSchedule plan, long time) {
        return pinStarted(plan, BigDecimal.valueOf(time));
    }

    /**
     * Sets now, and pins each line's jobs of {@code plan} up to the last whose setup or processing, on any machine,
     * begins before that time. A time before the schedule's now is refused.
     *
     * <p>Every operation that has begun keeps its station and start, and no other moves before the time. The line's
     * {@link ProductionLine#getPinnedGroups} record what that takes. Where jobs can overtake, it may also take pinning
     * some jobs that have not begun.
     *
     * @param plan the schedule that the plant is following, since the solver may have found another sequence since
     */
    public static FlowShopChange advanceClock(FlowShopSchedule plan, BigDecimal time) {

        return of(schedule -> {
            BigDecimal now = schedule.getNow();
            if (now != null && time.compareTo(now) < 0) {
                throw new IllegalArgumentException("The clock cannot go back from %s to %s. Give a time from %1$s on."
                        .formatted(now.toPlainString(), time.toPlainString()));
            }
            return Pinning.pinPast(schedule, plan, time).toBuilder().now(time).build();
        });
    }

    public static FlowShopChange advanceClock(FlowShopSchedule plan, long time) {
        return advanceClock(plan, BigDecimal.valueOf(time));
    }

    /**
     * Adds a break to a machine, with all its stations and on every line. It delays pinned jobs too: an operation that
     * is under way pauses, or starts again after the break if the machine cannot pause. If it would change its station,
     * the job's time on that machine is restricted to the station where it started.
     */
    public static FlowShopChange reportBreakdown(String machineId, BigDecimal from, BigDecimal to) {
        return of(schedule -> Breakdowns.ofMachine(schedule, machineId, Break.of(from, to)));
    }

    public static FlowShopChange reportBreakdown(String machineId, long from, long to) {
        return reportBreakdown(machineId, BigDecimal.valueOf(from), BigDecimal.valueOf(to));
    }

    /**
     * As {@link #reportBreakdown}, for one station. It is refused if there are several lines, since they share their
     * stations' breaks; see {@link #reportLineBreakdown}.
     */
    public static FlowShopChange reportStationBreakdown(
            String machineId, String stationId, BigDecimal from, BigDecimal to) {
        return of(schedule -> Breakdowns.ofStation(schedule, machineId, stationId, Break.of(from, to)));
    }

    public static FlowShopChange reportStationBreakdown(String machineId, String stationId, long from, long to) {
        return reportStationBreakdown(machineId, stationId, BigDecimal.valueOf(from), BigDecimal.valueOf(to));
    }

    /** As {@link #reportBreakdown}, for all machines of one line. */
    public static FlowShopChange reportLineBreakdown(String lineId, BigDecimal from, BigDecimal to) {
        return of(schedule -> Breakdowns.ofLine(schedule, lineId, Break.of(from, to)));
    }

    public static FlowShopChange reportLineBreakdown(String lineId, long from, long to) {
        return reportLineBreakdown(lineId, BigDecimal.valueOf(from), BigDecimal.valueOf(to));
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
        // A search may have left a job on a line that it may not use, which no builder accepts.
        boolean misplaced = working.getLines().stream()
                .anyMatch(line -> line.getSequence().stream().anyMatch(job -> !job.mayUseLine(line.getId())));
        FlowShopSchedule current = misplaced ? SequenceEdits.withJobs(working, working.getJobs()) : working;
        // The edit may return a schedule that the user still holds, so the solver gets a copy.
        FlowShopSchedule changed = applyTo(current).toBuilder().build();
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
}
