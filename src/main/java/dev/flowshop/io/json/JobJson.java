package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.Job;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One entry of the document's {@code jobs}. A job's field is listed in {@link #FIELDS}, read in {@link #read} and
 * written in {@link #write}. An instance reads the jobs of one document, whose ids must differ.
 */
public final class JobJson {
    private static final List<String> FIELDS =
            List.of("id", "times", "family", "release", "due", "weight", "latestEnd", "after", "lines", "timesOn");

    private final JsonCursor json;
    private final Set<String> jobIds = new HashSet<>();
    private final List<Locations> locations = new ArrayList<>();

    /** Where each id in an {@code after} first stands, in the order of the document. */
    private final Map<String, JsonLocation> predecessorLocations = new LinkedHashMap<>();

    /** Where one job's times stand, and where it names each line. */
    private static final class Locations {
        JsonLocation times = JsonLocation.NA;
        Map<String, JsonLocation> lines = Map.of();
        Map<String, JsonLocation> timesOn = Map.of();
    }

    public JobJson(JsonCursor json) {
        this.json = json;
    }

    public Job read() throws IOException {
        JsonLocation start = json.beginObject("A job");
        Job job = null;
        PendingFields<Job> times = null;
        var where = new Locations();
        locations.add(where);
        var fields = new PendingFields<Job>(json);
        while (json.nextField(FIELDS)) {
            switch (json.field()) {
                case "id" -> job = json.uniqueId(Job::of, jobIds, "job");
                case "times" -> times = readTimes(where);
                case "family" -> fields.add(json.id(), Job::withFamily);
                case "release" -> fields.add(json.number(), Job::withRelease);
                case "due" -> fields.add(json.number(), Job::withDue);
                case "weight" -> fields.add(json.number(), Job::withWeight);
                case "latestEnd" -> fields.add(json.number(), Job::withLatestEnd);
                case "after" -> fields.add(json.list(this::readPredecessor), Job::withAfter);
                case "lines" -> readLines(fields, where);
                case "timesOn" -> readTimesOn(fields, where);
                default -> throw new IllegalStateException("No case reads the field " + json.field());
            }
        }
        Job named = json.required(job, "job", "id", start);
        return fields.applyTo(json.required(times, "job", "times", start).applyTo(named));
    }

    private PendingFields<Job> readTimes(Locations where) throws IOException {
        where.times = json.location();
        var times = new PendingFields<Job>(json);
        TimesJson.read(json, times, Job::withProcessingTimes);
        return times;
    }

    private void readLines(PendingFields<Job> fields, Locations where) throws IOException {
        JsonLocation start = json.location();
        where.lines = new HashMap<>();
        List<String> ids = json.list(() -> {
            String id = json.id();
            where.lines.putIfAbsent(id, json.location());
            return id;
        });
        fields.add(start, job -> job.withLines(ids));
    }

    private void readTimesOn(PendingFields<Job> fields, Locations where) throws IOException {
        where.timesOn = json.map("\"timesOn\"", () -> {
            String lineId = json.field();
            JsonLocation start = json.fieldLocation();
            TimesJson.read(json, fields, (job, times) -> job.withTimesOn(lineId, times));
            return start;
        });
    }

    private String readPredecessor() throws IOException {
        String id = json.id();
        predecessorLocations.putIfAbsent(id, json.location());
        return id;
    }

    /** The location of the first id in an {@code after} that no job has. */
    Optional<JsonLocation> unknownPredecessorLocation() {
        return predecessorLocations.entrySet().stream()
                .filter(entry -> !jobIds.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The part of a job that the builder's message is about: a line that it names, its times there, or its times. */
    JsonLocation locationOf(int job, String problem) {
        Locations where = locations.get(job);
        return mentioned(where.lines, "names line", problem)
                .or(() -> mentioned(where.timesOn, "line", problem))
                .orElse(where.times);
    }

    private static Optional<JsonLocation> mentioned(Map<String, JsonLocation> byLine, String phrase, String problem) {
        return byLine.entrySet().stream()
                .filter(line -> problem.contains("%s \"%s\"".formatted(phrase, line.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Leaves out what has its default value. */
    public static void write(Job job, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", job.getId());
        TimesJson.write("times", job.getProcessingTimes(), json);
        if (job.getFamily() != null) {
            json.writeStringField("family", job.getFamily());
        }
        if (job.getRelease().compareTo(BigDecimal.ZERO) != 0) {
            json.writeNumberField("release", job.getRelease());
        }
        if (job.getDue() != null) {
            json.writeNumberField("due", job.getDue());
        }
        if (job.getWeight().compareTo(BigDecimal.ONE) != 0) {
            json.writeNumberField("weight", job.getWeight());
        }
        if (job.getLatestEnd() != null) {
            json.writeNumberField("latestEnd", job.getLatestEnd());
        }
        writeIds("after", job.getAfter(), json);
        writeIds("lines", job.getLines(), json);
        if (!job.getTimesOn().isEmpty()) {
            json.writeObjectFieldStart("timesOn");
            for (var line : job.getTimesOn().entrySet()) {
                TimesJson.write(line.getKey(), line.getValue(), json);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeIds(String field, List<String> ids, JsonGenerator json) throws IOException {
        if (!ids.isEmpty()) {
            json.writeArrayFieldStart(field);
            for (String id : ids) {
                json.writeString(id);
            }
            json.writeEndArray();
        }
    }
}
