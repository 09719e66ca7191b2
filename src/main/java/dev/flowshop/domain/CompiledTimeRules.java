package dev.flowshop.domain;

import dev.flowshop.shop.CalendarTiming;
import dev.flowshop.shop.LineLayout;
import dev.flowshop.shop.Timing;
import dev.flowshop.shop.time.TimeRules;
import dev.flowshop.shop.time.WeeklyPattern;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A line's calendars, waits and now, for {@link JobTimes}. Thread-safe.
 *
 * <p>A limit on waiting can put off a paused operation until it ends one step after a break. So a job is timed in steps
 * of the smallest unit in use, as in a {@link Timetable}, and the rules are compiled for each number of decimals.
 */
final class CompiledTimeRules {
    private static final long[] THOUSANDTHS_PER_STEP = {1000, 100, 10, 1};

    private final List<Machine> machines;
    private final PlantTime plant;
    private final @Nullable TimeAxis axis;
    private final LineLayout layout;
    private final int leastDecimals;
    private final long now;

    /** By decimals. Filled on demand. */
    private final AtomicReferenceArray<@Nullable Scaled> scaled =
            new AtomicReferenceArray<>(THOUSANDTHS_PER_STEP.length);

    /** @param idle a timing that no thread is using. A thread that finds none makes its own. */
    private record Scaled(TimeRules rules, TimeRules weekly, AtomicReference<@Nullable CalendarTiming> idle) {}

    CompiledTimeRules(
            List<Machine> machines, PlantTime plant, @Nullable TimeAxis axis, LineLayout layout, int leastDecimals) {
        this.machines = List.copyOf(machines);
        this.plant = plant;
        this.axis = axis;
        this.layout = layout;
        this.leastDecimals = leastDecimals;
        now = CompiledLine.Thousandths.of(Objects.requireNonNullElse(plant.now(), BigDecimal.ZERO));
    }

    /** The decimals that the line itself needs. */
    int leastDecimals() {
        return leastDecimals;
    }

    /**
     * As {@link Timing#events}, in thousandths. No argument has more than these decimals, and {@code free} is
     * overwritten.
     */
    long[] events(long[] free, long[] setups, CompiledLine line, Job job, boolean pinned, int decimals) {
        for (int k = 0; !pinned && k < free.length; k++) {
            free[k] = Math.max(free[k], now);
        }
        CompiledLine.Thousandths data = line.timesOf(job);
        long[] times = line.spread(data.times);
        Scaled rules = scaledTo(decimals);
        if (rules.rules().machines().isEmpty()) {
            return Timing.events(free, setups, data.release, times);
        }
        if (!line.allows(job) && rules.rules().hasCalendars()) {
            // See ShopConversion.takesNoTime.
            times = new long[times.length];
        } else if (rules.weekly().hasCalendars() && !data.isKnownToFit(rules.weekly())) {
            checkLength(job, data.exactTimes, rules.weekly());
            new TimeChecks.WeeklyFit(rules.weekly(), machines, decimals).check(job, data.exactTimes);
            data.setKnownToFit(rules.weekly());
        }
        CalendarTiming idle = rules.idle().getAndSet(null);
        CalendarTiming timing = idle == null ? new CalendarTiming(layout, rules.rules()) : idle;
        long step = THOUSANDTHS_PER_STEP[decimals];
        long[] events = new long[2 * free.length];
        timing.run(inSteps(free, step), inSteps(setups, step), 0, data.release / step, inSteps(times, step), 0, events);
        rules.idle().set(timing);
        for (int i = 0; i < events.length; i++) {
            events[i] *= step;
        }
        return events;
    }

    /** Work takes about (week / working time per week) times as long as with no shifts, and that must not overflow. */
    private void checkLength(Job job, List<BigDecimal> times, TimeRules weekly) {
        double length = 0;
        for (int k = 0; k < machines.size(); k++) {
            WeeklyPattern pattern = weekly.machines().get(k).calendar().weekly();
            double work =
                    CompiledLine.Thousandths.of(times.get(k).add(machines.get(k).longestSetup()));
            length += work * pattern.period() / pattern.workPerPeriod();
        }
        if (length > JobTimes.LATEST / 2.0) {
            throw JobTimes.endsTooLate(job);
        }
    }

    private static long[] inSteps(long[] thousandths, long step) {
        long[] steps = new long[thousandths.length];
        for (int k = 0; k < steps.length; k++) {
            steps[k] = thousandths[k] / step;
        }
        return steps;
    }

    private Scaled scaledTo(int decimals) {
        Scaled known = scaled.get(decimals);
        if (known == null) {
            TimeRules rules = plant.rules(machines, axis, decimals);
            known = new Scaled(rules, rules.from(Long.MAX_VALUE), new AtomicReference<>());
            scaled.set(decimals, known);
        }
        return known;
    }

    /** Whether both give every job the same times. */
    boolean isLike(CompiledTimeRules other) {
        return now == other.now
                && leastDecimals == other.leastDecimals
                && scaledTo(leastDecimals)
                        .rules()
                        .equals(other.scaledTo(leastDecimals).rules());
    }
}
