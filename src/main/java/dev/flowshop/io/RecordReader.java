package dev.flowshop.io;

import static dev.flowshop.io.FlowShopFileException.quote;

import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads the machines and jobs of one JSON document. */
final class RecordReader {
    private static final List<String> MACHINE_FIELDS = List.of("id", "blocking", "buffer", "availableFrom", "setups");
    private static final List<String> JOB_FIELDS = List.of("id", "times", "family", "release", "due", "weight");

    private final JsonCursor json;
    private final Set<String> machineIds = new HashSet<>();
    private final Set<String> jobIds = new HashSet<>();
    private final List<JsonLocation> timesLocations = new ArrayList<>();

    RecordReader(JsonCursor json) {
        this.json = json;
    }

    Machine machine() throws IOException {
        JsonLocation start = json.beginObject("A machine");
        Machine machine = null;
        var fields = new Deferred<Machine>(json);
        while (json.nextField(MACHINE_FIELDS)) {
            switch (json.field()) {
                case "id" -> machine = named(Machine::of, machineIds, "machine");
                case "blocking" -> fields.add(json.choice(BlockingRule::fromId), Machine::withBlocking);
                case "buffer" -> fields.add(json.wholeNumber(), Machine::withBuffer);
                case "availableFrom" -> fields.add(json.number(), Machine::withAvailableFrom);
                default -> readSetups(fields);
            }
        }
        return fields.applyTo(json.required(machine, "machine", "id", start));
    }

    private void readSetups(Deferred<Machine> fields) throws IOException {
        JsonLocation start = json.beginObject("\"setups\"");
        Map<String, Map<String, BigDecimal>> table = new LinkedHashMap<>();
        var entries = new Deferred<Machine>(json);
        while (json.nextField()) {
            if (!json.isNull()) {
                String from = json.field();
                entries.add(json.fieldLocation(), machine -> machine.withSetups(Map.of(from, Map.of())));
                table.put(from, readSetupsFrom(from, entries));
            }
        }
        fields.add(start, machine -> entries.applyWhole(machine, target -> target.withSetups(table)));
    }

    private Map<String, BigDecimal> readSetupsFrom(String from, Deferred<Machine> entries) throws IOException {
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

    Job job() throws IOException {
        JsonLocation start = json.beginObject("A job");
        Job job = null;
        Deferred<Job> times = null;
        var fields = new Deferred<Job>(json);
        while (json.nextField(JOB_FIELDS)) {
            switch (json.field()) {
                case "id" -> job = named(Job::of, jobIds, "job");
                case "times" -> times = readTimes();
                case "family" -> fields.add(json.id(), Job::withFamily);
                case "release" -> fields.add(json.number(), Job::withRelease);
                case "due" -> fields.add(json.number(), Job::withDue);
                default -> fields.add(json.number(), Job::withWeight);
            }
        }
        Job named = json.required(job, "job", "id", start);
        return fields.applyTo(json.required(times, "job", "times", start).applyTo(named));
    }

    private Deferred<Job> readTimes() throws IOException {
        JsonLocation start = json.location();
        timesLocations.add(start);
        var entries = new Deferred<Job>(json);
        List<BigDecimal> times = json.list(() -> {
            BigDecimal time = json.number();
            entries.add(json.location(), job -> Job.of(job.getId(), List.of(time)));
            return time;
        });
        var whole = new Deferred<Job>(json);
        whole.add(start, job -> entries.applyWhole(job, target -> Job.of(target.getId(), times)));
        return whole;
    }

    /** Where the times of a job stand, by its index in the document. */
    JsonLocation timesLocation(int job) {
        return timesLocations.get(job);
    }

    private <T> T named(Function<String, T> create, Set<String> taken, String kind) throws IOException {
        String id = json.id();
        if (!taken.add(id)) {
            throw json.error(
                    json.location(), "An earlier %s has the id %s too. Give each its own.".formatted(kind, quote(id)));
        }
        return json.at(json.location(), () -> create.apply(id));
    }
}
