package dev.flowshop.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.TimeAxis;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the JSON document. */
final class DocumentWriter {
    static final int FORMAT = 1;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator json;

    private DocumentWriter(JsonGenerator json) {
        this.json = json;
    }

    static void write(FlowShopSchedule schedule, @Nullable RunInfo run, Writer out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out).setPrettyPrinter(new RecordPerLinePrinter())) {
            write(schedule, run, json);
        }
        out.write('\n');
    }

    static void write(FlowShopSchedule schedule, @Nullable RunInfo run, JsonGenerator json) throws IOException {
        new DocumentWriter(json).writeDocument(schedule, run);
    }

    static void write(Job job, JsonGenerator json) throws IOException {
        new DocumentWriter(json).writeJob(job);
    }

    private void writeDocument(FlowShopSchedule schedule, @Nullable RunInfo run) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        if (schedule.getName() != null) {
            json.writeStringField("name", schedule.getName());
        }
        json.writeStringField("objective", schedule.getObjective().getId());
        TimeAxis axis = schedule.getTimeAxis();
        if (axis != null) {
            json.writeStringField("unit", axis.getUnit().getId());
            if (axis.getStartAt() != null) {
                json.writeStringField("startAt", axis.getStartAt().toString());
            }
        }
        writeMachines(schedule.getMachines());
        writeJobs(schedule.getJobs());
        json.writeArrayFieldStart("sequence");
        for (Job job : schedule.getSequence()) {
            json.writeString(job.getId());
        }
        json.writeEndArray();
        json.writeNumberField("pinned", schedule.getPinnedCount());
        if (schedule.isComplete()) {
            new ResultWriter(json, schedule).write(run);
        }
        json.writeEndObject();
    }

    private void writeMachines(List<Machine> machines) throws IOException {
        json.writeArrayFieldStart("machines");
        for (int k = 0; k < machines.size(); k++) {
            Machine machine = machines.get(k);
            json.writeStartObject();
            json.writeStringField("id", machine.getId());
            if (machine.getBuffer() > 0) {
                json.writeNumberField("buffer", machine.getBuffer());
            } else if (k < machines.size() - 1 || machine.getBlocking() != BlockingRule.RSB) {
                json.writeStringField("blocking", machine.getBlocking().getId());
            }
            writeUnless(BigDecimal.ZERO, "availableFrom", machine.getAvailableFrom());
            if (!machine.getSetups().isEmpty()) {
                writeSetups(machine.getSetups());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeSetups(Map<String, Map<String, BigDecimal>> setups) throws IOException {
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

    private void writeJobs(List<Job> jobs) throws IOException {
        json.writeArrayFieldStart("jobs");
        for (Job job : jobs) {
            writeJob(job);
        }
        json.writeEndArray();
    }

    private void writeJob(Job job) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", job.getId());
        json.writeArrayFieldStart("times");
        for (BigDecimal time : job.getTimes()) {
            json.writeNumber(time);
        }
        json.writeEndArray();
        if (job.getFamily() != null) {
            json.writeStringField("family", job.getFamily());
        }
        writeUnless(BigDecimal.ZERO, "release", job.getRelease());
        if (job.getDue() != null) {
            json.writeNumberField("due", job.getDue());
        }
        writeUnless(BigDecimal.ONE, "weight", job.getWeight());
        json.writeEndObject();
    }

    private void writeUnless(BigDecimal usual, String field, BigDecimal value) throws IOException {
        if (value.compareTo(usual) != 0) {
            json.writeNumberField(field, value);
        }
    }
}
