package dev.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flowshop.domain.Break;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.domain.Unit;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random problems with shifts, breaks, waits and now, on top of all other features. Times are whole hours. */
public final class TimedProblems {
    private TimedProblems() {}

    /** Every job fits. The sequence is complete, with some jobs pinned. Half of the problems have rules or costs. */
    public static FlowShopSchedule random(Random random, int leastJobs, int mostJobs) {
        while (true) {
            try {
                return draw(random, leastJobs, mostJobs).build();
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageContaining("can never fit");
            }
        }
    }

    /** As {@link #random}, but a job may never fit. */
    public static FlowShopSchedule.Builder draw(Random random, int leastJobs, int mostJobs) {
        FlowShopSchedule base;
        do {
            base = RuledProblems.random(random, leastJobs, mostJobs);
        } while (base.getTimeDecimals() > 0
                || base.getJobs().stream()
                        .flatMap(job -> job.getTimes().stream())
                        .anyMatch(time -> time.intValue() > 10));
        FlowShopSchedule.Builder builder = RuledProblems.shuffled(base, 2, random).toBuilder();
        if (random.nextBoolean()) {
            builder.jobs(base.getJobs().stream()
                            .map(job -> job.withLatestEnd(null).withAfter())
                            .toList())
                    .forbidden(List.of())
                    .costs(Map.of())
                    .objective(Objective.values()[random.nextInt(3)]);
        }
        int kinds = random.nextInt(1, 32);
        int span = 8 * base.getJobs().size();
        return builder.timeAxis(TimeAxis.of(Unit.HOURS)
                        .withStartAt(LocalDateTime.of(2027, 1, 1, 0, 0).plusHours(random.nextInt(168))))
                .shifts((kinds & 1) == 0 ? List.of() : shifts(random))
                .breaks((kinds & 2) == 0 ? List.of() : breaks(random, span))
                .now((kinds & 4) == 0 ? null : BigDecimal.valueOf(random.nextInt(span)))
                .machines(base.getMachines().stream()
                        .map(machine -> (kinds & 8) == 0 ? machine : withOwnCalendar(machine, random, span))
                        .map(machine -> (kinds & 16) == 0 ? machine : withWaits(machine, random))
                        .toList());
    }

    private static Machine withOwnCalendar(Machine machine, Random random, int span) {
        return machine.withPausable(random.nextBoolean())
                .withShifts(random.nextInt(3) > 0 ? List.of() : shifts(random))
                .withBreaks(random.nextInt(3) > 0 ? List.of() : breaks(random, span));
    }

    private static Machine withWaits(Machine machine, Random random) {
        int least = random.nextBoolean() ? 0 : random.nextInt(4);
        return machine.withMinWait(least)
                .withMaxWait(
                        random.nextInt(3) == 0
                                ? null
                                : BigDecimal.valueOf(least + random.nextInt(2) * random.nextInt(8)));
    }

    static List<Shift> shifts(Random random) {
        return Stream.generate(() -> {
                    Set<DayOfWeek> days = random.ints(random.nextInt(1, 9), 1, 8)
                            .mapToObj(DayOfWeek::of)
                            .collect(Collectors.toSet());
                    return Shift.of(days, LocalTime.of(random.nextInt(24), 0), LocalTime.of(random.nextInt(24), 0));
                })
                .limit(random.nextInt(1, 4))
                .toList();
    }

    static List<Break> breaks(Random random, int span) {
        return random.ints(random.nextInt(1, 5), -3, span).boxed().toList().stream()
                .map(from -> Break.of(from, from + random.nextInt(9)))
                .toList();
    }
}
