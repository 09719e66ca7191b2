package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.FlowShopSchedule;
import dev.flowshop.domain.Job;
import dev.flowshop.domain.PinnedGroup;
import dev.flowshop.domain.ProductionLine;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The {@code sequence}, {@code pinned} and {@code pinnedGroups} of one line, or of a document with no lines. */
final class SequenceJson {
    private static final List<String> GROUP_FIELDS = List.of("jobs", "now");

    private final JsonCursor json;
    private final List<JsonLocation> positionLocations = new ArrayList<>();
    private List<String> jobIds = List.of();
    private int pinned;
    private List<PinnedGroup> groups = List.of();

    private JsonLocation sequenceLocation = JsonLocation.NA;
    private JsonLocation pinnedLocation = JsonLocation.NA;
    private JsonLocation groupsLocation = JsonLocation.NA;

    SequenceJson(JsonCursor json) {
        this.json = json;
    }

    void readField() throws IOException {
        switch (json.field()) {
            case "sequence" -> {
                sequenceLocation = json.location();
                jobIds = json.list(this::readPosition);
            }
            case "pinned" -> {
                pinnedLocation = json.location();
                pinned = json.wholeNumber();
            }
            case "pinnedGroups" -> {
                groupsLocation = json.location();
                groups = json.list(this::readGroup);
            }
            default -> throw new IllegalStateException("No case reads the field " + json.field());
        }
    }

    private String readPosition() throws IOException {
        positionLocations.add(json.location());
        return json.id();
    }

    private PinnedGroup readGroup() throws IOException {
        JsonLocation start = json.beginObject("A pinned group");
        Integer jobs = null;
        BigDecimal now = BigDecimal.ZERO;
        while (json.nextField(GROUP_FIELDS)) {
            if (json.field().equals("jobs")) {
                jobs = json.wholeNumber();
            } else {
                now = json.number();
            }
        }
        int count = json.required(jobs, "pinned group", "jobs", start);
        BigDecimal time = now;
        return json.at(start, () -> PinnedGroup.of(count, time));
    }

    boolean isEmpty() {
        return jobIds.isEmpty() && pinned == 0 && groups.isEmpty();
    }

    /** The location of a field that is not empty. */
    JsonLocation location() {
        if (!jobIds.isEmpty()) {
            return sequenceLocation;
        }
        return pinned == 0 ? groupsLocation : pinnedLocation;
    }

    void applyTo(FlowShopSchedule.Builder builder, String lineId) {
        builder.sequence(lineId, jobIds).pinnedCount(lineId, pinned).pinnedGroups(lineId, groups);
    }

    /** Where the first error is that the schedule's builder finds in this line alone. */
    Optional<JsonLocation> errorLocation(Set<String> knownJobs) {
        if (pinned < 0 || pinned > jobIds.size()) {
            return Optional.of(pinnedLocation);
        }
        if (groups.stream().mapToLong(PinnedGroup::getJobCount).sum() > pinned) {
            return Optional.of(groupsLocation);
        }
        Set<String> placed = new HashSet<>();
        for (int i = 0; i < jobIds.size(); i++) {
            if (!knownJobs.contains(jobIds.get(i)) || !placed.add(jobIds.get(i))) {
                return Optional.of(positionLocations.get(i));
            }
        }
        return Optional.empty();
    }

    Optional<JsonLocation> locationOf(String jobId) {
        int position = jobIds.indexOf(jobId);
        return position < 0 ? Optional.empty() : Optional.of(positionLocations.get(position));
    }

    static void write(ProductionLine line, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("sequence");
        for (Job job : line.getSequence()) {
            json.writeString(job.getId());
        }
        json.writeEndArray();
        json.writeNumberField("pinned", line.getPinnedCount());
        if (!line.getPinnedGroups().isEmpty()) {
            json.writeArrayFieldStart("pinnedGroups");
            for (PinnedGroup group : line.getPinnedGroups()) {
                json.writeStartObject();
                json.writeNumberField("jobs", group.getJobCount());
                json.writeNumberField("now", group.getNow());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }
}
