package dev.flowshop.io.json;

import static dev.flowshop.io.text.Messages.quote;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.Machine;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One entry of the document's {@code machines}. A machine's field is listed in {@link #FIELDS}, read in {@link #read}
 * and written in {@link #write}. An instance reads the machines of one document, whose ids must differ.
 */
final class MachineJson {
    private static final List<String> FIELDS = List.of(
            "id",
            "stations",
            "blocking",
            "buffer",
            "availableFrom",
            "setups",
            "minWait",
            "maxWait",
            "pausable",
            "shifts",
            "breaks");

    private final JsonCursor json;
    private final CalendarJson calendars;
    private final Set<String> machineIds = new HashSet<>();

    MachineJson(JsonCursor json, CalendarJson calendars) {
        this.calendars = calendars;
        this.json = json;
    }

    Machine read() throws IOException {
        JsonLocation start = json.beginObject("A machine");
        Machine machine = null;
        var fields = new PendingFields<Machine>(json);
        while (json.nextField(FIELDS)) {
            switch (json.field()) {
                case "id" -> machine = json.uniqueId(Machine::of, machineIds, "machine");
                case "stations" -> new StationJson(json, calendars).readAll(fields);
                case "blocking" -> fields.add(json.choice(BlockingRule::fromId), Machine::withBlocking);
                case "buffer" -> fields.add(json.wholeNumber(), Machine::withBuffer);
                case "availableFrom" -> fields.add(json.number(), Machine::withAvailableFrom);
                case "setups" -> readSetups(fields);
                case "minWait" -> fields.add(json.number(), Machine::withMinWait);
                case "maxWait" -> fields.add(json.number(), Machine::withMaxWait);
                case "pausable" -> fields.add(json.bool(), Machine::withPausable);
                case "shifts" -> fields.add(calendars.readShifts(), Machine::withShifts);
                case "breaks" -> fields.add(calendars.readBreaks(), Machine::withBreaks);
                default -> throw new IllegalStateException("No case reads the field " + json.field());
            }
        }
        return fields.applyTo(json.required(machine, "machine", "id", start));
    }

    private void readSetups(PendingFields<Machine> fields) throws IOException {
        JsonLocation start = json.beginObject("\"setups\"");
        Map<String, Map<String, BigDecimal>> table = new LinkedHashMap<>();
        var entries = new PendingFields<Machine>(json);
        while (json.nextField()) {
            if (!json.isNull()) {
                String from = json.field();
                entries.add(json.fieldLocation(), machine -> machine.withSetups(Map.of(from, Map.of())));
                table.put(from, readSetupsFrom(from, entries));
            }
        }
        fields.add(start, machine -> entries.applyAtOnce(machine, target -> target.withSetups(table)));
    }

    private Map<String, BigDecimal> readSetupsFrom(String from, PendingFields<Machine> entries) throws IOException {
        json.beginObject("The setups from " + quote(from));
        Map<String, BigDecimal> row = new LinkedHashMap<>();
        while (json.nextField()) {
            if (!json.isNull()) {
                String to = json.field();
                BigDecimal time = json.number();
                row.put(to, time);
                entries.add(json.location(), machine -> machine.withSetup(from, to, time));
            }
        }
        return row;
    }

    /** Leaves out what has its default value, except for the blocking rule of a machine that has a successor. */
    static void write(Machine machine, boolean last, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", machine.getId());
        StationJson.write(machine.getStations(), json);
        if (machine.getBuffer() > 0) {
            json.writeNumberField("buffer", machine.getBuffer());
        } else if (!last || machine.getBlocking() != BlockingRule.RSB) {
            json.writeStringField("blocking", machine.getBlocking().getId());
        }
        if (machine.getAvailableFrom().compareTo(BigDecimal.ZERO) != 0) {
            json.writeNumberField("availableFrom", machine.getAvailableFrom());
        }
        if (!machine.getSetups().isEmpty()) {
            writeSetups(machine.getSetups(), json);
        }
        if (machine.getMinWait().signum() > 0) {
            json.writeNumberField("minWait", machine.getMinWait());
        }
        if (machine.getMaxWait() != null) {
            json.writeNumberField("maxWait", machine.getMaxWait());
        }
        if (!machine.isPausable()) {
            json.writeBooleanField("pausable", false);
        }
        CalendarJson.write(machine.getShifts(), machine.getBreaks(), json);
        json.writeEndObject();
    }

    private static void writeSetups(Map<String, Map<String, BigDecimal>> setups, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart("setups");
        for (var from : setups.entrySet()) {
            json.writeObjectFieldStart(from.getKey());
            for (var to : from.getValue().entrySet()) {
                json.writeNumberField(to.getKey(), to.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
