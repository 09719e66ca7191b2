package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Station;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A machine's {@code stations}: a count, or a list. */
final class StationJson {
    private static final List<String> FIELDS = List.of("id", "availableFrom", "shifts", "breaks");

    private final JsonCursor json;
    private final CalendarJson calendars;

    StationJson(JsonCursor json, CalendarJson calendars) {
        this.json = json;
        this.calendars = calendars;
    }

    void readAll(PendingFields<Machine> fields) throws IOException {
        JsonLocation start = json.location();
        if (json.isList()) {
            Set<String> ids = new HashSet<>();
            List<Station> stations = json.list(() -> read(ids));
            fields.add(start, machine -> machine.withStations(stations));
        } else {
            int count = json.count();
            fields.add(start, machine -> machine.withStations(count));
        }
    }

    private Station read(Set<String> ids) throws IOException {
        JsonLocation start = json.beginObject("A station");
        Station station = null;
        var fields = new PendingFields<Station>(json);
        while (json.nextField(FIELDS)) {
            switch (json.field()) {
                case "id" -> station = json.uniqueId(Station::of, ids, "station of this machine");
                case "availableFrom" -> fields.add(json.number(), Station::withAvailableFrom);
                case "shifts" -> fields.add(calendars.readShifts(), Station::withShifts);
                case "breaks" -> fields.add(calendars.readBreaks(), Station::withBreaks);
                default -> throw new IllegalStateException("No case reads the field " + json.field());
            }
        }
        return fields.applyTo(json.required(station, "station", "id", start));
    }

    /** Writes a count if that says everything about them, and nothing for a single machine. */
    static void write(List<Station> stations, JsonGenerator json) throws IOException {
        if (stations.isEmpty()) {
            return;
        }
        if (IntStream.range(0, stations.size()).allMatch(i -> hasOnlyNumber(stations.get(i), i + 1))) {
            json.writeNumberField("stations", stations.size());
            return;
        }
        json.writeArrayFieldStart("stations");
        for (Station station : stations) {
            json.writeStartObject();
            json.writeStringField("id", station.getId());
            if (station.getAvailableFrom().signum() > 0) {
                json.writeNumberField("availableFrom", station.getAvailableFrom());
            }
            CalendarJson.write(station.getShifts(), station.getBreaks(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static boolean hasOnlyNumber(Station station, int number) {
        return station.getId().equals(Integer.toString(number))
                && station.getAvailableFrom().signum() == 0
                && station.getShifts().isEmpty()
                && station.getBreaks().isEmpty();
    }
}
