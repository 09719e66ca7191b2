package dev.flowshop.io.plant;

import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProcessingTime;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The times of one job, gathered from its rows. A row that names no line holds for all lines, and a row that names some
 * takes its place there. A job whose rows all name lines may use only those.
 */
public final class JobRoutes {

    /** No line has a blank id. */
    private static final String ANY_LINE = "";

    private final int machineCount;

    /** An entry is null until a row gives it. */
    private final Map<String, @Nullable ProcessingTime[]> byLine = new LinkedHashMap<>(2);

    public JobRoutes(int machineCount) {
        this.machineCount = machineCount;
    }

    /**
     * Adds a time on these lines, or on any line if there are none.
     *
     * @return false if an earlier row gave a time there, unless the two are for different stations
     */
    public boolean add(List<String> lines, int machine, ProcessingTime time) {
        for (String line : lines.isEmpty() ? List.of(ANY_LINE) : lines) {
            @Nullable ProcessingTime[] times = byLine.computeIfAbsent(line, id -> new ProcessingTime[machineCount]);
            ProcessingTime earlier = times[machine];
            times[machine] = earlier == null ? time : joined(earlier, time);
            if (times[machine] == null) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable ProcessingTime joined(ProcessingTime first, ProcessingTime second) {
        if (first.getByStation().isEmpty()
                || second.getByStation().isEmpty()
                || !Collections.disjoint(
                        first.getByStation().keySet(), second.getByStation().keySet())) {
            return null;
        }
        Map<String, BigDecimal> both = new LinkedHashMap<>(first.getByStation());
        both.putAll(second.getByStation());
        return ProcessingTime.byStation(both);
    }

    /** The times of a lot: setup + quantity × time. The setups were added like these times, or not at all. */
    public JobRoutes ofLot(int quantity, JobRoutes setups) {
        var lot = new JobRoutes(machineCount);
        byLine.forEach((line, times) -> {
            @Nullable ProcessingTime[] totals = new ProcessingTime[machineCount];
            for (int k = 0; k < machineCount; k++) {
                ProcessingTime time = times[k];
                totals[k] = time == null || time.isSkip()
                        ? time
                        : total(time, BigDecimal.valueOf(quantity), setups.time(line, k));
            }
            lot.byLine.put(line, totals);
        });
        return lot;
    }

    private static ProcessingTime total(ProcessingTime piece, BigDecimal quantity, @Nullable ProcessingTime setup) {
        ProcessingTime once = setup == null ? ProcessingTime.of(0) : setup;
        if (piece.getByStation().isEmpty()) {
            return ProcessingTime.of(piece.getShortest().multiply(quantity).add(once.getShortest()));
        }
        Map<String, BigDecimal> totals = new LinkedHashMap<>();
        piece.getByStation()
                .forEach((station, time) -> totals.put(
                        station,
                        time.multiply(quantity).add(Objects.requireNonNullElse(once.on(station), BigDecimal.ZERO))));
        return ProcessingTime.byStation(totals);
    }

    /** Whether any row is about the machine. */
    public boolean mentions(int machine) {
        return byLine.values().stream().anyMatch(times -> times[machine] != null);
    }

    /** The first line that the job may use, but on which it has no entry for the machine. */
    public Optional<String> lineWithout(int machine, List<String> allLines) {
        return allLines.stream()
                .filter(line -> mayUse(line) && time(line, machine) == null)
                .findFirst();
    }

    public boolean mayUse(String line) {
        return byLine.containsKey(ANY_LINE) || byLine.containsKey(line);
    }

    private @Nullable ProcessingTime time(String line, int machine) {
        @Nullable ProcessingTime[] own = byLine.get(line);
        @Nullable ProcessingTime[] usual = byLine.get(ANY_LINE);
        if (own != null && own[machine] != null) {
            return own[machine];
        }
        return usual == null ? null : usual[machine];
    }

    /** A machine with no entry is skipped. */
    private List<ProcessingTime> timesOn(String line) {
        return IntStream.range(0, machineCount)
                .mapToObj(machine -> Objects.requireNonNullElse(time(line, machine), ProcessingTime.SKIP))
                .toList();
    }

    /** A job with these times and lines. Its usual times are those for any line, or else those of its first line. */
    public Job toJob(String id) {
        List<String> named =
                byLine.keySet().stream().filter(line -> !line.equals(ANY_LINE)).toList();
        boolean completeForAny = IntStream.range(0, machineCount)
                .allMatch(machine -> time(ANY_LINE, machine) != null || !mentions(machine));
        List<ProcessingTime> usual = timesOn(completeForAny ? ANY_LINE : named.get(0));
        Job job = Job.of(id, usual.stream().map(ProcessingTime::getShortest).toList());
        if (usual.stream()
                .anyMatch(time -> time.isSkip() || !time.getByStation().isEmpty())) {
            job = job.withProcessingTimes(usual);
        }
        for (String line : named) {
            List<ProcessingTime> own = timesOn(line);
            job = own.equals(usual) ? job : job.withTimesOn(line, own);
        }
        return byLine.containsKey(ANY_LINE) ? job : job.withLines(named);
    }
}
