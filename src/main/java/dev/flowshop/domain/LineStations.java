package dev.flowshop.domain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places at which one line runs operations: its machines, or their stations where they have any. Immutable.
 *
 * @param calendars for each place, a machine with the shifts, breaks and availableFrom that its line, machine and
 *     station give it together. The plant's still apply.
 */
record LineStations(String lineId, List<Place> places, List<Machine> calendars) {
    /** @param index the machine's, from 0 */
    record Place(int index, Machine machine, @Nullable Station station) {
        @Nullable
        String stationId() {
            return station == null ? null : station.getId();
        }
    }

    static LineStations of(ProductionLine line, List<Machine> machines) {
        List<Place> places = new ArrayList<>();
        List<Machine> calendars = new ArrayList<>();
        for (int k = 0; k < machines.size(); k++) {
            Machine machine = machines.get(k);
            Availability shared = line.availability().with(Availability.of(machine));
            Machine onLine =
                    line.availability().equals(Availability.ALWAYS) ? machine : machine.withAvailability(shared);
            if (machine.getStations().isEmpty()) {
                places.add(new Place(k, machine, null));
                calendars.add(onLine);
            }
            for (Station station : machine.getStations()) {
                places.add(new Place(k, machine, station));
                calendars.add(
                        station.availability().equals(Availability.ALWAYS)
                                ? onLine
                                : machine.withAvailability(shared.with(station.availability())));
            }
        }
        return new LineStations(line.getId(), List.copyOf(places), List.copyOf(calendars));
    }

    /** Whether one of these jobs could overtake another here, so that a dispatch rule has to give the times. */
    boolean allowsOvertaking(List<Job> jobs) {
        return places.size() > places.get(places.size() - 1).index() + 1
                || jobs.stream().anyMatch(job -> job.routing().skipsOn(lineId));
    }
}
