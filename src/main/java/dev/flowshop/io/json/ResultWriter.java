package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.flowshop.domain.Completion;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.Objective;
import dev.flowshop.domain.Operation;
import dev.flowshop.domain.Station;
import dev.flowshop.domain.Timetable;
import dev.flowshop.domain.Utilization;
import dev.flowshop.domain.Violation;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the fields of the JSON document that follow from a complete sequence. */
final class ResultWriter {
    private static final MathContext GAP_DIGITS = new MathContext(4);
    private static final int SHARE_DECIMALS = 4;

    private final JsonGenerator json;
    private final FlowShopSchedule schedule;
    private final Timetable timetable;

    ResultWriter(JsonGenerator json, FlowShopSchedule schedule) {
        this.json = json;
        this.schedule = schedule;
        timetable = schedule.getTimetable();
    }

    void write(@Nullable RunRecord run) throws IOException {
        writeResult(run);
        writeOperations();
        writeCompletions();
        writeUtilization();
    }

    private void writeResult(@Nullable RunRecord run) throws IOException {
        json.writeObjectFieldStart("result");
        json.writeNumberField("totalFlowtime", timetable.getTotalFlowtime());
        json.writeNumberField("makespan", timetable.getMakespan());
        json.writeNumberField("totalTardiness", timetable.getTotalTardiness());
        if (DocumentWriter.formatOf(schedule) > 1) {
            writeCostsAndRules();
        }
        writeBound();
        json.writeStringField("bottleneck", timetable.getBottleneck().getId());
        if (run != null) {
            json.writeStringField("algorithm", run.algorithm());
            json.writeNumberField("seed", run.seed());
            json.writeNumberField("threads", run.threads());
            json.writeNumberField("seconds", BigDecimal.valueOf(run.timeSpent().toMillis(), 3));
        }
        if (!schedule.getDoubts().isEmpty()) {
            json.writeArrayFieldStart("doubts");
            for (String doubt : schedule.getDoubts()) {
                json.writeString(doubt);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void writeCostsAndRules() throws IOException {
        json.writeNumberField("lateJobs", timetable.getLateJobCount());
        json.writeNumberField("totalSetupTime", timetable.getTotalSetupTime());
        if (schedule.getObjective() == Objective.COST) {
            json.writeNumberField("cost", timetable.getValue(Objective.COST));
        }
        json.writeBooleanField("feasible", timetable.isFeasible());
        if (!timetable.isFeasible()) {
            json.writeBooleanField("provedInfeasible", schedule.isProvedInfeasible());
        }
        json.writeArrayFieldStart("violations");
        Map<Job, String> lineIds = new HashMap<>();
        if (schedule.hasLines()) {
            schedule.getLines().forEach(line -> line.getSequence().forEach(job -> lineIds.put(job, line.getId())));
        }
        for (Violation violation : timetable.getViolations()) {
            writeViolation(violation, lineIds.get(violation.getJobs().get(0)));
        }
        json.writeEndArray();
    }

    private void writeViolation(Violation violation, @Nullable String lineId) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", violation.getRule().getId());
        json.writeArrayFieldStart("jobs");
        for (Job job : violation.getJobs()) {
            json.writeString(job.getId());
        }
        json.writeEndArray();
        writePlace(null, lineId);
        if (violation.getRule() == Violation.Rule.LATEST_END) {
            json.writeNumberField("excess", violation.getExcess());
        }
        json.writeStringField("message", violation.toString());
        json.writeEndObject();
    }

    /** Derives the gap here, since asking the schedule for it would compute the timetable and the lower bound again. */
    private void writeBound() throws IOException {
        BigDecimal value = timetable.getValue(schedule.getObjective());
        BigDecimal bound = schedule.getLowerBound();
        BigDecimal gap = BigDecimal.ONE;
        if (timetable.isFeasible()) {
            gap = value.signum() == 0 ? value : value.subtract(bound).divide(value, GAP_DIGITS);
        }
        json.writeNumberField("lowerBound", bound);
        json.writeNumberField("gap", gap.stripTrailingZeros());
        json.writeBooleanField("optimal", gap.signum() == 0 && schedule.isOptimal());
    }

    private void writeOperations() throws IOException {
        json.writeArrayFieldStart("operations");
        for (Operation operation : timetable.getOperations()) {
            json.writeStartObject();
            json.writeStringField("job", operation.getJob().getId());
            json.writeStringField("machine", operation.getMachine().getId());
            writePlace(operation.getStation(), operation.getLineId());
            json.writeNumberField("start", operation.getStart());
            json.writeNumberField("end", operation.getEnd());
            json.writeNumberField("machineFree", operation.getMachineFree());
            json.writeNumberField("setup", operation.getSetupTime());
            json.writeNumberField("processing", operation.getProcessingTime());
            json.writeNumberField("blocked", operation.getBlockedTime());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeCompletions() throws IOException {
        json.writeArrayFieldStart("completions");
        for (Completion completion : timetable.getCompletions()) {
            json.writeStartObject();
            json.writeStringField("job", completion.getJob().getId());
            writePlace(null, completion.getLineId());
            json.writeNumberField("end", completion.getTime());
            json.writeNumberField("flowtime", completion.getFlowtime());
            BigDecimal lateness = completion.getLateness();
            if (lateness != null) {
                json.writeNumberField("lateness", lateness);
                json.writeNumberField("tardiness", completion.getTardiness());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeUtilization() throws IOException {
        json.writeArrayFieldStart("utilization");
        for (Utilization use : timetable.getUtilizations()) {
            json.writeStartObject();
            json.writeStringField("machine", use.getMachine().getId());
            writePlace(use.getStation(), use.getLineId());
            writeShare("busyShare", use.getBusyShare());
            writeShare("setupShare", use.getSetupShare());
            writeShare("blockedShare", use.getBlockedShare());
            writeShare("idleShare", use.getIdleShare());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writePlace(@Nullable Station station, @Nullable String lineId) throws IOException {
        if (station != null) {
            json.writeStringField("station", station.getId());
        }
        if (lineId != null) {
            json.writeStringField("line", lineId);
        }
    }

    private void writeShare(String field, double share) throws IOException {
        BigDecimal rounded = BigDecimal.valueOf(share).setScale(SHARE_DECIMALS, RoundingMode.HALF_UP);
        json.writeNumberField(field, rounded.stripTrailingZeros());
    }
}
