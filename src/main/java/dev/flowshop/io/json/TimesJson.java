package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.ProcessingTime;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;

/** A job's list of times, with an entry per machine: a number, an object of times by station, or null for a skip. */
final class TimesJson {
    private TimesJson() {}

    /** Reads the list, which the setter gives to the job once its id is known. */
    static void read(JsonCursor json, PendingFields<Job> fields, BiFunction<Job, List<ProcessingTime>, Job> setter)
            throws IOException {
        JsonLocation start = json.location();
        var entries = new PendingFields<Job>(json);
        List<ProcessingTime> times = json.list(() -> {
            if (json.isNull()) {
                return ProcessingTime.SKIP;
            }
            JsonLocation location = json.location();
            ProcessingTime time = json.isObject()
                    ? ProcessingTime.byStation(json.map("A time by station", json::number))
                    : ProcessingTime.of(json.number());
            entries.add(location, job -> setter.apply(job, List.of(time)));
            return time;
        });
        fields.add(start, job -> entries.applyAtOnce(job, target -> setter.apply(target, times)));
    }

    static void write(String field, List<ProcessingTime> times, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (ProcessingTime time : times) {
            if (time.isSkip()) {
                json.writeNull();
            } else if (time.getByStation().isEmpty()) {
                json.writeNumber(time.getShortest());
            } else {
                json.writeStartObject();
                for (var station : time.getByStation().entrySet()) {
                    json.writeNumberField(station.getKey(), station.getValue());
                }
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }
}
