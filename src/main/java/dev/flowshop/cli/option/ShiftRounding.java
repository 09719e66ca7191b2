package dev.flowshop.cli.option;

import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.TimeAxis;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Notes a shift that is shortened because three decimals of the unit cannot hold its beginning or end. */
final class ShiftRounding {
    private static final long STEPS_PER_UNIT = 1_000;

    private ShiftRounding() {}

    static void note(FlowShopSchedule problem, Consumer<String> notes) {
        TimeAxis axis = problem.getTimeAxis();
        LocalDateTime start = axis == null ? null : axis.getStartAt();
        if (axis == null || start == null) {
            return;
        }
        Stream.of(
                        problem.getShifts().stream(),
                        problem.getLines().stream().flatMap(line -> line.getShifts().stream()),
                        problem.getMachines().stream().flatMap(machine -> machine.getShifts().stream()),
                        UnusedPlantFields.stations(problem).flatMap(station -> station.getShifts().stream()))
                .flatMap(shifts -> shifts)
                .flatMap(shift -> Stream.of(shift.getFrom(), shift.getTo()))
                .filter(bound -> Duration.between(start.toLocalTime(), bound).toSeconds()
                                * STEPS_PER_UNIT
                                % axis.getUnit().getSeconds()
                        != 0)
                .findFirst()
                .ifPresent(bound ->
                        notes.accept(("The unit %s cannot hold the time %s exactly, so it is rounded into the shift."
                                        + " Work that just fits may then end a shift later. Try a smaller --unit.")
                                .formatted(axis.getUnit().getId(), bound)));
    }
}
