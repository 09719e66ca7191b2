package dev.flowshop.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Objective;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the JSON document. */
final class DocumentReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final JsonCursor json;
    private final FlowShopSchedule.Builder builder = FlowShopSchedule.builder();
    private final Set<String> machineIds = new HashSet<>();
    private final Set<String> jobIds = new HashSet<>();
    private final List<JsonLocation> jobLocations = new ArrayList<>();
    private @Nullable List<Machine> machines;
    private @Nullable List<Job> jobs;
    private @Nullable JsonLocation sequenceLocation;

    private DocumentReader(JsonCursor json) {
        this.json = json;
    }

    static FlowShopSchedule read(Path file, String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            var json = new JsonCursor(file, parser);
            try {
                parser.nextToken();
                FlowShopSchedule schedule = new DocumentReader(json).readDocument();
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
        while (json.nextField()) {
            readField();
        }
        if (machines == null || jobs == null) {
            throw json.error(start, "The document has no \"%s\".".formatted(machines == null ? "machines" : "jobs"));
        }
        for (int i = 0; i < jobs.size() && !machines.isEmpty(); i++) {
            if (jobs.get(i).getTimes().size() != machines.size()) {
                // The builder words the complaint; a schedule of this job alone gives it the right place.
                var alone = FlowShopSchedule.builder().machines(machines).addJob(jobs.get(i));
                json.at(jobLocations.get(i), alone::build);
            }
        }
        builder.machines(machines).jobs(jobs);
        return json.at(Objects.requireNonNullElse(sequenceLocation, start), builder::build);
    }

    private void readField() throws IOException {
        switch (json.field()) {
            case "format" -> checkFormat();
            case "name" -> builder.name(json.text());
            case "objective" -> builder.objective(choice(Objective::fromId));
            case "machines" -> machines = json.list(this::readMachine);
            case "jobs" -> jobs = json.list(this::readJob);
            case "sequence" -> {
                sequenceLocation = json.location();
                builder.sequence(json.list(json::id));
            }
            case "pinned" -> builder.pinnedCount(json.wholeNumber());
            // These follow from the rest, and are computed afresh.
            case "result", "operations" -> json.skip();
            default ->
                throw json.unknownField(
                        "format, name, objective, machines, jobs, sequence, pinned, result, operations");
        }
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

    private Machine readMachine() throws IOException {
        JsonLocation start = json.beginObject("A machine");
        String id = null;
        BlockingRule rule = BlockingRule.RSB;
        while (json.nextField()) {
            switch (json.field()) {
                case "id" -> id = json.id();
                case "blocking" -> rule = choice(BlockingRule::fromId);
                default -> throw json.unknownField("id, blocking");
            }
        }
        String machineId = newId(id, machineIds, "machine", start);
        return json.at(start, () -> Machine.of(machineId)).withBlocking(rule);
    }

    private Job readJob() throws IOException {
        JsonLocation start = json.beginObject("A job");
        String id = null;
        List<BigDecimal> times = new ArrayList<>();
        while (json.nextField()) {
            switch (json.field()) {
                case "id" -> id = json.id();
                case "times" -> times.addAll(json.list(json::number));
                default -> throw json.unknownField("id, times");
            }
        }
        String jobId = newId(id, jobIds, "job", start);
        jobLocations.add(start);
        return json.at(start, () -> Job.of(jobId, times));
    }

    private String newId(@Nullable String id, Set<String> taken, String kind, JsonLocation location) {
        if (id == null) {
            throw json.error(location, "This %s has no \"id\".".formatted(kind));
        }
        if (!taken.add(id)) {
            throw json.error(
                    location,
                    "An earlier %s has the id %s too. Give each its own."
                            .formatted(kind, FlowShopFileException.quote(id)));
        }
        return id;
    }

    private <T> T choice(Function<String, T> lookUp) throws IOException {
        String id = json.text();
        return json.at(json.location(), () -> lookUp.apply(id));
    }
}
