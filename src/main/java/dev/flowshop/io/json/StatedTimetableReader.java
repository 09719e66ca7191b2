package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.check.StatedTimetable;
import dev.flowshop.check.StatedTimetable.BrokenRule;
import dev.flowshop.check.StatedTimetable.Figures;
import dev.flowshop.check.StatedTimetable.RuleClaims;
import dev.flowshop.check.StatedTimetable.StatedOperation;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.io.text.FileBytes;
import dev.flowshop.io.text.FileException;
import dev.flowshop.io.text.ReadLog;
import dev.flowshop.io.text.TextFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the timetable and figures that a document states, for the checker, without recomputing any. Unknown fields in
 * them are listed instead of refused, since other tools add their own.
 */
public final class StatedTimetableReader {
    /** Exact arithmetic on a number such as 1e999999999 would not finish. No real timetable needs this many digits. */
    private static final int MAX_DIGITS = 100;

    private static final EntryFields RESULT = new EntryFields(
            "result",
            Set.of("bottleneck"),
            Set.of(
                    "totalFlowtime",
                    "makespan",
                    "totalTardiness",
                    "lateJobs",
                    "totalSetupTime",
                    "cost",
                    "lowerBound",
                    "gap"));
    private static final EntryFields VIOLATION =
            new EntryFields("result.violations", Set.of("rule", "message"), Set.of("excess"));
    private static final EntryFields OPERATION = new EntryFields(
            "operations",
            Set.of("job", "machine", "station", "line"),
            Set.of("start", "end", "machineFree", "setup", "processing", "blocked"));
    private static final EntryFields COMPLETION =
            new EntryFields("completions", Set.of("job", "line"), Set.of("end", "flowtime", "lateness", "tardiness"));
    private static final EntryFields UTILIZATION = new EntryFields(
            "utilization",
            Set.of("machine", "station", "line"),
            Set.of("busyShare", "setupShare", "blockedShare", "idleShare"));

    /** These fields describe the search, so a timetable can neither confirm nor contradict them. */
    private static final Set<String> RUN_FIELDS = Set.of(
            "result.optimal", "result.algorithm", "result.seed", "result.threads", "result.seconds", "result.doubts");

    private record EntryFields(String name, Set<String> ids, Set<String> numbers) {}

    private record Entry(Map<String, String> ids, Map<String, BigDecimal> numbers) {}

    /** Fields to treat as unknown: another tool's "station" or "line", in a document that defines none. */
    private final Set<String> foreignIds;

    private final Set<String> idsRead = new HashSet<>();
    private final Set<String> unknownFields = new LinkedHashSet<>();
    private Entry result = new Entry(Map.of(), Map.of());
    private List<StatedOperation> operations = List.of();
    private List<Figures> completions = List.of();
    private List<Figures> utilization = List.of();
    private @Nullable Boolean feasible;
    private @Nullable Boolean provedInfeasible;
    private @Nullable List<BrokenRule> violations;

    private StatedTimetableReader(Set<String> foreignIds) {
        this.foreignIds = foreignIds;
    }

    public static StatedTimetable read(Path file) {
        return parse(file, FileBytes.read(file));
    }

    /** Reads content that is already in memory. The file serves only as a name in error messages. */
    public static StatedTimetable parse(Path file, byte[] content) {
        TextFile text = TextFile.of(file, content, null, new ReadLog());
        if (text.firstNonSpace() != '{') {
            throw new FileException(
                    file, 1, "This is not a JSON document. Give a result, such as solve writes with -o.");
        }
        var reader = new StatedTimetableReader(Set.of());
        FlowShopSchedule problem = DocumentReader.read(text, reader::readField);
        // The problem may follow the operations, so only now is it known whether these fields mean anything.
        Set<String> foreign = reader.idsWithoutMeaningIn(problem);
        if (!foreign.isEmpty()) {
            reader = new StatedTimetableReader(foreign);
            DocumentReader.read(text, reader::readField);
        }
        if (reader.operations.isEmpty() && !problem.getJobs().isEmpty()) {
            throw new FileException(
                    file, "It has no \"operations\" to check. Give a result, such as solve writes with -o.");
        }
        return new StatedTimetable(
                problem,
                reader.operations,
                reader.result.numbers(),
                reader.result.ids().get("bottleneck"),
                new RuleClaims(reader.feasible, reader.provedInfeasible, reader.violations),
                reader.completions,
                reader.utilization,
                List.copyOf(reader.unknownFields));
    }

    private Set<String> idsWithoutMeaningIn(FlowShopSchedule problem) {
        Set<String> foreign = new HashSet<>();
        if (!problem.hasLines()) {
            foreign.add("line");
        }
        if (problem.getMachines().stream()
                .allMatch(machine -> machine.getStations().isEmpty())) {
            foreign.add("station");
        }
        foreign.retainAll(idsRead);
        return foreign;
    }

    private void readField(JsonCursor json) throws IOException {
        switch (json.field()) {
            case "result" -> {
                json.beginObject("\"result\"");
                readResult(json);
            }
            case "operations" -> operations = json.list(() -> readOperation(json));
            case "completions" -> completions = json.list(() -> readFigures(json, COMPLETION, "job"));
            default -> utilization = json.list(() -> readFigures(json, UTILIZATION, "machine"));
        }
    }

    private void readResult(JsonCursor json) throws IOException {
        result = new Entry(new HashMap<>(), new LinkedHashMap<>());
        while (json.nextField()) {
            if (!json.isNull()) {
                switch (json.field()) {
                    case "feasible" -> feasible = json.bool();
                    case "provedInfeasible" -> provedInfeasible = json.bool();
                    case "violations" -> violations = json.list(() -> readViolation(json));
                    default -> readValue(json, RESULT, result);
                }
            }
        }
    }

    private BrokenRule readViolation(JsonCursor json) throws IOException {
        JsonLocation start = json.beginObject("An entry of \"violations\"");
        var entry = new Entry(new HashMap<>(), new LinkedHashMap<>());
        List<String> jobs = null;
        while (json.nextField()) {
            if (json.isNull()) {
                continue;
            }
            if (json.field().equals("jobs")) {
                jobs = json.list(json::id);
            } else {
                readValue(json, VIOLATION, entry);
            }
        }
        return new BrokenRule(
                json.required(entry.ids().get("rule"), "violation", "rule", start),
                json.required(jobs, "violation", "jobs", start),
                entry.numbers().get("excess"));
    }

    private StatedOperation readOperation(JsonCursor json) throws IOException {
        JsonLocation start = json.beginObject("An operation");
        Entry entry = readEntry(json, OPERATION);
        Map<String, BigDecimal> numbers = entry.numbers();
        return new StatedOperation(
                json.required(entry.ids().get("job"), "operation", "job", start),
                json.required(entry.ids().get("machine"), "operation", "machine", start),
                entry.ids().get("station"),
                entry.ids().get("line"),
                json.required(numbers.get("start"), "operation", "start", start),
                json.required(numbers.get("end"), "operation", "end", start),
                numbers.get("machineFree"),
                numbers.get("setup"),
                numbers.get("processing"),
                numbers.get("blocked"));
    }

    private Figures readFigures(JsonCursor json, EntryFields known, String owner) throws IOException {
        JsonLocation start = json.beginObject("An entry of \"%s\"".formatted(known.name()));
        Entry entry = readEntry(json, known);
        return new Figures(
                json.required(entry.ids().get(owner), "entry", owner, start),
                entry.ids().get("station"),
                entry.ids().get("line"),
                entry.numbers());
    }

    private Entry readEntry(JsonCursor json, EntryFields known) throws IOException {
        var entry = new Entry(new HashMap<>(), new LinkedHashMap<>());
        while (json.nextField()) {
            if (!json.isNull()) {
                readValue(json, known, entry);
            }
        }
        return entry;
    }

    private void readValue(JsonCursor json, EntryFields known, Entry entry) throws IOException {
        String field = json.field();
        if (known.ids().contains(field) && !foreignIds.contains(field)) {
            idsRead.add(field);
            entry.ids().put(field, json.id());
        } else if (known.numbers().contains(field)) {
            entry.numbers().put(field, readNumber(json));
        } else {
            String path = known.name() + "." + field;
            if (!RUN_FIELDS.contains(path)) {
                unknownFields.add(path);
            }
            json.skip();
        }
    }

    private static BigDecimal readNumber(JsonCursor json) throws IOException {
        BigDecimal value = json.number();
        if (value.scale() > MAX_DIGITS || (long) value.precision() - value.scale() > MAX_DIGITS) {
            throw json.outOfRange();
        }
        return value;
    }
}
