package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.TimeAxis;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the JSON document. */
public final class DocumentWriter {
    static final int LATEST_FORMAT = 2;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator json;

    private DocumentWriter(JsonGenerator json) {
        this.json = json;
    }

    public static void write(FlowShopSchedule schedule, @Nullable RunRecord run, Writer out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out).setPrettyPrinter(new DocumentPrettyPrinter())) {
            write(schedule, run, json);
        }
        out.write('\n');
    }

    public static void write(FlowShopSchedule schedule, @Nullable RunRecord run, JsonGenerator json)
            throws IOException {
        new DocumentWriter(json).writeDocument(schedule, run);
    }

    /** The lowest format that holds the problem, so that as many versions as possible can read it. */
    static int formatOf(FlowShopSchedule schedule) {
        return schedule.hasHardRules()
                        || schedule.hasTimeRules()
                        || !schedule.getCosts().isEmpty()
                        || schedule.hasLines()
                        || schedule.allowsOvertaking()
                        || schedule.getMachines().stream()
                                .anyMatch(machine -> !machine.getStations().isEmpty())
                        || !schedule.getLine().getPinnedGroups().isEmpty()
                ? 2
                : 1;
    }

    private void writeDocument(FlowShopSchedule schedule, @Nullable RunRecord run) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", formatOf(schedule));
        if (schedule.getName() != null) {
            json.writeStringField("name", schedule.getName());
        }
        ObjectiveJson.write(schedule, json);
        TimeAxis axis = schedule.getTimeAxis();
        if (axis != null) {
            json.writeStringField("unit", axis.getUnit().getId());
            if (axis.getStartAt() != null) {
                json.writeStringField("startAt", axis.getStartAt().toString());
            }
        }
        if (schedule.getNow() != null) {
            json.writeNumberField("now", schedule.getNow());
        }
        CalendarJson.write(schedule.getShifts(), schedule.getBreaks(), json);
        writeMachines(schedule.getMachines());
        writeJobs(schedule.getJobs());
        if (!schedule.getForbidden().isEmpty()) {
            ForbiddenJson.write(schedule.getForbidden(), json);
        }
        LinesJson.write(schedule, json);
        if (schedule.isComplete()) {
            new ResultWriter(json, schedule).write(run);
        }
        json.writeEndObject();
    }

    private void writeMachines(List<Machine> machines) throws IOException {
        json.writeArrayFieldStart("machines");
        for (int k = 0; k < machines.size(); k++) {
            MachineJson.write(machines.get(k), k == machines.size() - 1, json);
        }
        json.writeEndArray();
    }

    private void writeJobs(List<Job> jobs) throws IOException {
        json.writeArrayFieldStart("jobs");
        for (Job job : jobs) {
            JobJson.write(job, json);
        }
        json.writeEndArray();
    }
}
