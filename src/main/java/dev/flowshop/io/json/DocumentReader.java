package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Unit;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.TextFile;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the JSON document. A top-level field is listed in {@link #FIELDS} and read in {@link #readField}. */
public final class DocumentReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final List<String> FIELDS = List.of(
            "format",
            "name",
            "objective",
            "costs",
            "unit",
            "startAt",
            "now",
            "shifts",
            "breaks",
            "machines",
            "jobs",
            "forbidden",
            "lines",
            "sequence",
            "pinned",
            "pinnedGroups",
            "result",
            "operations",
            "completions",
            "utilization");

    /** Reads or skips a field that is computed from the problem and its sequence, such as {@code operations}. */
    interface DerivedFieldReader {
        void read(JsonCursor json) throws IOException;
    }

    /** The unit and the date of time 0 for a document that does not state them. */
    public record Defaults(@Nullable Unit unit, @Nullable LocalDateTime startAt) {
        static final Defaults NONE = new Defaults(null, null);
    }

    private final JsonCursor json;
    private final DerivedFieldReader derived;
    private final MachineJson machineEntries;
    private final JobJson jobEntries;
    private final ObjectiveJson objective;
    private final TimeJson time;
    private final FlowShopSchedule.Builder builder = FlowShopSchedule.builder();
    private final LinesJson lines;
    private @Nullable List<Machine> machines;
    private @Nullable List<Job> jobs;

    private JsonLocation machinesLocation = JsonLocation.NA;
    private JsonLocation jobsLocation = JsonLocation.NA;

    private DocumentReader(JsonCursor json, DerivedFieldReader derived) {
        this.json = json;
        this.derived = derived;
        var calendars = new CalendarJson(json);
        time = new TimeJson(json, calendars, builder);
        machineEntries = new MachineJson(json, calendars);
        jobEntries = new JobJson(json);
        lines = new LinesJson(json, calendars, builder);
        objective = new ObjectiveJson(json);
    }

    /** Skips the result and the timetable, since the schedule computes them from its sequence. */
    public static FlowShopSchedule read(TextFile text, Defaults defaults) {
        return read(text, JsonCursor::skip, defaults);
    }

    public static FlowShopSchedule read(TextFile text, DerivedFieldReader derived) {
        return read(text, derived, Defaults.NONE);
    }

    private static FlowShopSchedule read(TextFile text, DerivedFieldReader derived, Defaults defaults) {
        parse(text, (parser, json) -> {
            DocumentPrecheck.check(parser, json);
            return json;
        });
        return parse(text, (parser, json) -> {
            parser.nextToken();
            FlowShopSchedule schedule = new DocumentReader(json, derived).readDocument(defaults);
            if (parser.nextToken() != null) {
                throw json.error(json.location(), "There is more after the end of the document.");
            }
            return schedule;
        });
    }

    /** Reads a document that is embedded in other JSON, from its opening brace to its closing one. */
    public static FlowShopSchedule read(JsonCursor json) throws IOException {
        return new DocumentReader(json, JsonCursor::skip).readDocument(Defaults.NONE);
    }

    private interface Pass<T> {
        T run(JsonParser parser, JsonCursor json) throws IOException;
    }

    private static <T> T parse(TextFile text, Pass<T> pass) {
        try (JsonParser parser = JSON.createParser(text.open())) {
            var json = new JsonCursor(
                    parser,
                    (location, problem) ->
                            new FileException(text.file(), location.getLineNr(), location.getColumnNr(), problem));
            try {
                return pass.run(parser, json);
            } catch (JsonProcessingException e) {
                throw json.error(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), describe(e));
            }
        } catch (IOException e) {
            throw new FileException(text.file(), "read", e);
        }
    }

    private static String describe(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "The file ends in the middle of the document.";
        }
        // Cut off what Jackson appends: advice for programmers, and locations in its own notation.
        return "This is not valid JSON: "
                + message.replaceFirst(
                        "(?s)(: enable `|, from `| \\(for \\w+ starting at| \\(not recognized as one).*", "")
                + ".";
    }

    private FlowShopSchedule readDocument(Defaults defaults) throws IOException {
        JsonLocation start = json.beginObject("The document");
        while (json.nextField(FIELDS)) {
            readField();
        }
        if (machines == null || jobs == null) {
            throw json.error(start, "The document has no \"%s\".".formatted(machines == null ? "machines" : "jobs"));
        }
        objective.applyTo(builder);
        lines.finish();
        builder.machines(machines).jobs(jobs).timeAxis(time.axis(defaults));
        try {
            return builder.build();
        } catch (IllegalArgumentException e) {
            String problem = String.valueOf(e.getMessage());
            JsonLocation other = firstErrorLocation(machines, jobs).orElse(start);
            throw json.error(namedJobLocation(jobs, problem).orElse(other), problem);
        }
    }

    /** Where the fault is, if the builder's message is about a job's times, its lines or the line that it is on. */
    private Optional<JsonLocation> namedJobLocation(List<Job> jobList, String problem) {
        for (int index = 0; index < jobList.size(); index++) {
            Job job = jobList.get(index);
            String subject = "Job \"" + job.getId() + "\" ";
            if (problem.startsWith(subject + "is ")) {
                return lines.misplacedLocation(job);
            }
            if (Stream.of("can never fit", "has ", "names line").anyMatch(verb -> problem.startsWith(subject + verb))) {
                return Optional.of(jobEntries.locationOf(index, problem));
            }
        }
        return Optional.empty();
    }

    /**
     * Where the first error is that the schedule's builder will report. The builder knows no locations, so this repeats
     * its checks in the same order.
     */
    private Optional<JsonLocation> firstErrorLocation(List<Machine> machineList, List<Job> jobList) {
        if (machineList.isEmpty()) {
            return Optional.of(machinesLocation);
        }
        return lines.errorLocation(jobList.stream().map(Job::getId).collect(Collectors.toSet()))
                .or(jobEntries::unknownPredecessorLocation)
                // A cycle has no single location, and its message names the jobs.
                .or(() -> Optional.of(jobsLocation)
                        .filter(location ->
                                jobList.stream().anyMatch(job -> !job.getAfter().isEmpty())));
    }

    private void readField() throws IOException {
        switch (json.field()) {
            case "format" -> DocumentPrecheck.checkFormat(String.valueOf(json.wholeNumber()), json);
            case "name" -> builder.name(json.text());
            case "objective" -> objective.readObjective();
            case "costs" -> objective.readCosts();
            case "forbidden" -> builder.forbidden(ForbiddenJson.read(json));
            case "unit", "startAt", "now", "shifts", "breaks" -> time.readField();
            case "machines" -> {
                machinesLocation = json.location();
                machines = json.list(machineEntries::read);
            }
            case "jobs" -> {
                jobsLocation = json.location();
                jobs = json.list(jobEntries::read);
            }
            case "lines", "sequence", "pinned", "pinnedGroups" -> lines.readField();
            case "result", "operations", "completions", "utilization" -> derived.read(json);
            default -> throw new IllegalStateException("No case reads the field " + json.field());
        }
    }
}
