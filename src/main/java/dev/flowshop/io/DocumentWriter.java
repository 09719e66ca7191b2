package dev.flowshop.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Machine;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Timetable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the JSON document. */
final class DocumentWriter {
    static final int FORMAT = 1;

    private static final MathContext GAP_DIGITS = new MathContext(4);
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final JsonGenerator json;

    private DocumentWriter(JsonGenerator json) {
        this.json = json;
    }

    static String write(FlowShopSchedule schedule, @Nullable RunInfo run) {
        var text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text).setPrettyPrinter(new RecordPerLinePrinter())) {
            new DocumentWriter(json).writeDocument(schedule, run);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void writeDocument(FlowShopSchedule schedule, @Nullable RunInfo run) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        if (schedule.getName() != null) {
            json.writeStringField("name", schedule.getName());
        }
        json.writeStringField("objective", schedule.getObjective().getId());
        writeMachines(schedule.getMachines());
        writeJobs(schedule.getJobs());
        json.writeArrayFieldStart("sequence");
        for (Job job : schedule.getSequence()) {
            json.writeString(job.getId());
        }
        json.writeEndArray();
        json.writeNumberField("pinned", schedule.getLine().getPinnedCount());
        if (schedule.isComplete()) {
            Timetable timetable = schedule.getTimetable();
            writeResult(schedule, timetable, run);
            writeOperations(timetable.getOperations());
        }
        json.writeEndObject();
    }

    private void writeMachines(List<Machine> machines) throws IOException {
        json.writeArrayFieldStart("machines");
        for (int k = 0; k < machines.size(); k++) {
            Machine machine = machines.get(k);
            json.writeStartObject();
            json.writeStringField("id", machine.getId());
            if (k < machines.size() - 1 || machine.getBlocking() != BlockingRule.RSB) {
                json.writeStringField("blocking", machine.getBlocking().getId());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeJobs(List<Job> jobs) throws IOException {
        json.writeArrayFieldStart("jobs");
        for (Job job : jobs) {
            json.writeStartObject();
            json.writeStringField("id", job.getId());
            json.writeArrayFieldStart("times");
            for (BigDecimal time : job.getTimes()) {
                json.writeNumber(time);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeResult(FlowShopSchedule schedule, Timetable timetable, @Nullable RunInfo run) throws IOException {
        json.writeObjectFieldStart("result");
        json.writeNumberField("totalFlowtime", timetable.getTotalFlowtime());
        json.writeNumberField("makespan", timetable.getMakespan());
        // No job has a due date, so none is late.
        json.writeNumberField("totalTardiness", 0);
        double gap = schedule.getGap();
        json.writeNumberField("lowerBound", schedule.getLowerBound());
        json.writeNumberField("gap", BigDecimal.valueOf(gap).round(GAP_DIGITS).stripTrailingZeros());
        json.writeBooleanField("optimal", gap == 0);
        if (run != null) {
            json.writeStringField("algorithm", run.algorithm);
            json.writeNumberField("seed", run.seed);
            json.writeNumberField("threads", run.threads);
            json.writeNumberField("seconds", BigDecimal.valueOf(run.timeSpent.toMillis(), 3));
        }
        json.writeEndObject();
    }

    private void writeOperations(List<Operation> operations) throws IOException {
        json.writeArrayFieldStart("operations");
        for (Operation operation : operations) {
            json.writeStartObject();
            json.writeStringField("job", operation.getJob().getId());
            json.writeStringField("machine", operation.getMachine().getId());
            json.writeNumberField("start", operation.getStart());
            json.writeNumberField("end", operation.getEnd());
            json.writeNumberField("machineFree", operation.getMachineFree());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
