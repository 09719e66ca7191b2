package dev.flowshop.domain;

import java.util.List;
import java.util.function.IntSupplier;

/**
 * What follows from a schedule's lines, machines and jobs, whatever its sequences. All its planning clones share it.
 */
final class PlantLayout {
    private final List<LineStations> lines;
    private final List<Machine> calendars;
    private final boolean allowsOvertaking;

    /** −1 until it is first needed. Threads may race to set it, which is safe because they agree. */
    private int timeDecimals = -1;

    PlantLayout(List<ProductionLine> entities, List<Machine> machines, List<Job> jobs) {
        lines = entities.stream().map(line -> LineStations.of(line, machines)).toList();
        calendars = lines.stream()
                .flatMap(line -> line.calendars().stream())
                .distinct()
                .toList();
        allowsOvertaking = lines.stream().anyMatch(line -> line.allowsOvertaking(jobs));
    }

    List<LineStations> lines() {
        return lines;
    }

    /** The {@link LineStations#calendars} of all lines, each object once. */
    List<Machine> calendars() {
        return calendars;
    }

    boolean allowsOvertaking() {
        return allowsOvertaking;
    }

    int timeDecimals(IntSupplier count) {
        if (timeDecimals < 0) {
            timeDecimals = count.getAsInt();
        }
        return timeDecimals;
    }
}
