package dev.flowshop.domain;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a job may run, and its times there.
 *
 * @param times empty if they are all plain numbers, which the job then holds
 * @param lines empty for any line
 */
record JobRouting(List<ProcessingTime> times, List<String> lines, Map<String, List<ProcessingTime>> timesOn) {
    static final JobRouting NONE = new JobRouting(List.of(), List.of(), Map.of());

    JobRouting withTimes(List<ProcessingTime> value, String jobId) {
        List<ProcessingTime> checked = checked(value, jobId, "");
        return new JobRouting(checked.stream().allMatch(ProcessingTime::isPlain) ? List.of() : checked, lines, timesOn);
    }

    JobRouting withLines(@Nullable List<String> lineIds, String jobId) {
        if (lineIds == null) {
            return new JobRouting(times, List.of(), timesOn);
        }
        if (lineIds.isEmpty()) {
            throw new IllegalArgumentException(
                    "No line may take job \"%s\": its list of lines is empty. Name a line, or leave the list out."
                            .formatted(jobId));
        }
        return new JobRouting(times, List.copyOf(new LinkedHashSet<>(lineIds)), timesOn);
    }

    JobRouting withTimesOn(String lineId, @Nullable List<ProcessingTime> value, String jobId) {
        Map<String, List<ProcessingTime>> changed = new LinkedHashMap<>(timesOn);
        changed.compute(
                lineId,
                (key, old) -> value == null ? null : checked(value, jobId, " on line \"%s\"".formatted(lineId)));
        return new JobRouting(times, lines, Collections.unmodifiableMap(changed));
    }

    private static List<ProcessingTime> checked(List<ProcessingTime> times, String jobId, String where) {
        if (!times.isEmpty() && times.stream().allMatch(ProcessingTime::isSkip)) {
            throw new IllegalArgumentException(
                    "Job \"%s\" skips every machine%s. Give it a time on at least one.".formatted(jobId, where));
        }
        return times.stream()
                .map(time -> time.checked(() -> "job \"%s\"%s".formatted(jobId, where)))
                .toList();
    }

    boolean skipsOn(String lineId) {
        return timesOn.getOrDefault(lineId, times).stream().anyMatch(ProcessingTime::isSkip);
    }

    /** At least the sum of the times of a job with these plain times, wherever it runs. */
    BigDecimal longestWork(List<BigDecimal> plainTimes) {
        BigDecimal plain = plainTimes.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return Stream.concat(Stream.of(times), timesOn.values().stream())
                .map(row -> row.stream().map(ProcessingTime::longest).reduce(BigDecimal.ZERO, BigDecimal::add))
                .reduce(plain, BigDecimal::max);
    }

    /** The times that it holds, on all lines. */
    Stream<ProcessingTime> allTimes() {
        return Stream.concat(times.stream(), timesOn.values().stream().flatMap(List::stream));
    }
}
