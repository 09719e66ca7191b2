package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.ProductionLine;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The document's {@code lines}, and the top-level sequence and pins that stand for those of an only line. */
final class LinesJson {
    private static final List<String> FIELDS =
            List.of("id", "availableFrom", "shifts", "breaks", "sequence", "pinned", "pinnedGroups");

    /** The id that the builder gives the line of a schedule that names none. */
    private static final String UNNAMED = FlowShopSchedule.builder()
            .addMachine(Machine.of("1"))
            .build()
            .getLine()
            .getId();

    private final JsonCursor json;
    private final CalendarJson calendars;
    private final FlowShopSchedule.Builder builder;
    private final SequenceJson topLevel;
    private final Set<String> lineIds = new HashSet<>();

    /** By line id, in the order of the lines. */
    private final Map<String, SequenceJson> sequences = new LinkedHashMap<>();

    LinesJson(JsonCursor json, CalendarJson calendars, FlowShopSchedule.Builder builder) {
        this.json = json;
        this.calendars = calendars;
        this.builder = builder;
        topLevel = new SequenceJson(json);
    }

    void readField() throws IOException {
        JsonLocation start = json.location();
        if (!json.field().equals("lines")) {
            topLevel.readField();
        } else if (json.isList()) {
            List<ProductionLine> lines = json.list(this::readLine);
            json.at(start, () -> builder.lines(lines));
        } else {
            int count = json.count();
            json.at(start, () -> builder.lines(count));
            for (int number = 1; number <= count; number++) {
                sequences.put(Integer.toString(number), new SequenceJson(json));
            }
        }
    }

    private ProductionLine readLine() throws IOException {
        JsonLocation start = json.beginObject("A line");
        ProductionLine line = null;
        var fields = new PendingFields<ProductionLine>(json);
        var sequence = new SequenceJson(json);
        while (json.nextField(FIELDS)) {
            switch (json.field()) {
                case "id" -> line = json.uniqueId(ProductionLine::of, lineIds, "line");
                case "availableFrom" -> fields.add(json.number(), ProductionLine::withAvailableFrom);
                case "shifts" -> fields.add(calendars.readShifts(), ProductionLine::withShifts);
                case "breaks" -> fields.add(calendars.readBreaks(), ProductionLine::withBreaks);
                default -> sequence.readField();
            }
        }
        ProductionLine named = json.required(line, "line", "id", start);
        sequences.put(named.getId(), sequence);
        return fields.applyTo(named);
    }

    /** Gives the builder the sequences and pins. To be called once the whole document is read. */
    void finish() {
        if (!topLevel.isEmpty()) {
            if (sequences.size() > 1) {
                throw json.error(
                        topLevel.location(),
                        ("The plant has %d lines, so a top-level sequence or pin belongs to none of them."
                                        + " Move it into a line, as in \"lines\": [{\"id\": \"1\","
                                        + " \"sequence\": [\"A\"]}, {\"id\": \"2\"}].")
                                .formatted(sequences.size()));
            }
            if (!sequences.values().stream().allMatch(SequenceJson::isEmpty)) {
                throw json.error(
                        topLevel.location(),
                        "There is a sequence or a pin both in the line and at the top level. Keep them in the line.");
            }
            sequences.put(sequences.keySet().stream().findFirst().orElse(UNNAMED), topLevel);
        }
        sequences.forEach((id, sequence) -> sequence.applyTo(builder, id));
    }

    /** Where the first error is that the schedule's builder finds in one line alone. */
    Optional<JsonLocation> errorLocation(Set<String> knownJobs) {
        return sequences.values().stream()
                .flatMap(sequence -> sequence.errorLocation(knownJobs).stream())
                .findFirst();
    }

    /** Where a job first stands on a line that it may not use, or on a second line. */
    Optional<JsonLocation> misplacedLocation(Job job) {
        boolean placed = false;
        for (var line : sequences.entrySet()) {
            Optional<JsonLocation> location = line.getValue().locationOf(job.getId());
            if (location.isPresent() && (placed || !job.mayUseLine(line.getKey()))) {
                return location;
            }
            placed |= location.isPresent();
        }
        return Optional.empty();
    }

    static void write(FlowShopSchedule schedule, JsonGenerator json) throws IOException {
        if (!schedule.hasLines()) {
            SequenceJson.write(schedule.getLine(), json);
            return;
        }
        json.writeArrayFieldStart("lines");
        for (ProductionLine line : schedule.getLines()) {
            json.writeStartObject();
            json.writeStringField("id", line.getId());
            if (line.getAvailableFrom().signum() > 0) {
                json.writeNumberField("availableFrom", line.getAvailableFrom());
            }
            CalendarJson.write(line.getShifts(), line.getBreaks(), json);
            SequenceJson.write(line, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
