package dev.flowshop.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the JSON document. */
final class DocumentReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final List<String> FIELDS = List.of(
            "format",
            "name",
            "objective",
            "machines",
            "jobs",
            "sequence",
            "pinned",
            "result",
            "operations",
            "completions",
            "utilization");

    /** Takes the value of a field that follows from the problem and its sequence. */
    interface Derived {
        void read(JsonCursor json) throws IOException;
    }

    private final JsonCursor json;
    private final Derived derived;
    private final RecordReader records;
    private final FlowShopSchedule.Builder builder = FlowShopSchedule.builder();
    private final List<JsonLocation> sequenceLocations = new ArrayList<>();
    private @Nullable List<Machine> machines;
    private @Nullable List<Job> jobs;
    private List<String> sequence = List.of();
    private int pinned;
    private JsonLocation machinesLocation = JsonLocation.NA;
    private JsonLocation pinnedLocation = JsonLocation.NA;

    private DocumentReader(JsonCursor json, Derived derived) {
        this.json = json;
        this.derived = derived;
        records = new RecordReader(json);
    }

    /** Skips the result and the timetable, which are computed afresh. */
    static FlowShopSchedule read(Path file, String text) {
        return read(file, text, JsonCursor::skip);
    }

    static FlowShopSchedule read(Path file, String text, Derived derived) {
        try (JsonParser parser = JSON.createParser(text)) {
            var json = new JsonCursor(file, parser);
            try {
                parser.nextToken();
                FlowShopSchedule schedule = new DocumentReader(json, derived).readDocument();
                if (parser.nextToken() != null) {
                    throw json.error(json.location(), "There is more after the end of the document.");
                }
                return schedule;
            } catch (JsonProcessingException e) {
                throw json.error(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), describe(e));
            }
        } catch (IOException e) {
            throw new FlowShopFileException(file, "read", e);
        }
    }

    private static String describe(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "The file ends in the middle of the document.";
        }
        // Jackson appends advice for programmers, and locations in its own notation.
        return "This is not valid JSON: "
                + message.replaceFirst(
                        "(?s)(: enable `|, from `| \\(for \\w+ starting at| \\(not recognized as one).*", "")
                + ".";
    }

    private FlowShopSchedule readDocument() throws IOException {
        JsonLocation start = json.beginObject("The document");
        while (json.nextField(FIELDS)) {
            readField();
        }
        if (machines == null || jobs == null) {
            throw json.error(start, "The document has no \"%s\".".formatted(machines == null ? "machines" : "jobs"));
        }
        builder.machines(machines).jobs(jobs).sequence(sequence).pinnedCount(pinned);
        return json.at(firstFault(machines, jobs).orElse(start), builder::build);
    }

    /** The builder words each complaint. This finds its place, so it looks in the builder's order. */
    private Optional<JsonLocation> firstFault(List<Machine> line, List<Job> orders) {
        if (line.isEmpty()) {
            return Optional.of(machinesLocation);
        }
        if (pinned < 0 || pinned > sequence.size()) {
            return Optional.of(pinnedLocation);
        }
        Set<String> unplaced = orders.stream().map(Job::getId).collect(Collectors.toCollection(HashSet::new));
        for (int i = 0; i < sequence.size(); i++) {
            if (!unplaced.remove(sequence.get(i))) {
                return Optional.of(sequenceLocations.get(i));
            }
        }
        return IntStream.range(0, orders.size())
                .filter(job -> orders.get(job).getTimes().size() != line.size())
                .mapToObj(records::timesLocation)
                .findFirst();
    }

    private void readField() throws IOException {
        switch (json.field()) {
            case "format" -> checkFormat();
            case "name" -> builder.name(json.text());
            case "objective" -> builder.objective(json.choice(Objective::fromId));
            case "machines" -> {
                machinesLocation = json.location();
                machines = json.list(records::machine);
            }
            case "jobs" -> jobs = json.list(records::job);
            case "sequence" -> sequence = json.list(this::readPosition);
            case "pinned" -> {
                pinnedLocation = json.location();
                pinned = json.wholeNumber();
            }
            default -> derived.read(json);
        }
    }

    private String readPosition() throws IOException {
        sequenceLocations.add(json.location());
        return json.id();
    }

    private void checkFormat() throws IOException {
        int format = json.wholeNumber();
        if (format != DocumentWriter.FORMAT) {
            throw json.error(
                    json.location(),
                    "The document has format %d, and this version reads format %d."
                            .formatted(format, DocumentWriter.FORMAT));
        }
    }
}
