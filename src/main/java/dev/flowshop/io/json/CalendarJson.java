package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import dev.flowshop.domain.Break;
import dev.flowshop.domain.Shift;
import dev.flowshop.domain.TimeAxis;
import dev.flowshop.io.text.ShiftText;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code shifts} and {@code breaks} of the document, a line, a machine or a station. An instance reads all those of
 * one document.
 */
final class CalendarJson {
    private static final List<String> SHIFT_FIELDS = List.of("days", "from", "to");
    private static final String NOT_A_PAIR =
            "Each entry of \"breaks\" is a list of two times, as in \"breaks\": [[480, 510]].";

    private final JsonCursor json;
    private @Nullable JsonLocation firstShifts;

    CalendarJson(JsonCursor json) {
        this.json = json;
    }

    List<Shift> readShifts() throws IOException {
        JsonLocation start = json.location();
        firstShifts = Objects.requireNonNullElse(firstShifts, start);
        List<Shift> shifts = json.list(this::readShift);
        if (shifts.isEmpty()) {
            throw json.error(start, "\"shifts\" is empty, so there is no working time. Give a shift, or leave it out.");
        }
        return shifts;
    }

    private Shift readShift() throws IOException {
        JsonLocation start = json.beginObject("A shift");
        List<DayOfWeek> days = null;
        LocalTime from = null;
        LocalTime to = null;
        while (json.nextField(SHIFT_FIELDS)) {
            switch (json.field()) {
                case "days" -> days = readDays();
                case "from" -> from = json.choice(ShiftText::from);
                case "to" -> to = json.choice(ShiftText::to);
                default -> throw new IllegalStateException("No case reads the field " + json.field());
            }
        }
        return Shift.of(
                json.required(days, "shift", "days", start),
                json.required(from, "shift", "from", start),
                json.required(to, "shift", "to", start));
    }

    private List<DayOfWeek> readDays() throws IOException {
        JsonLocation start = json.location();
        List<DayOfWeek> days = json.list(() -> json.choice(ShiftText::day));
        if (days.isEmpty()) {
            throw json.error(start, "\"days\" is empty. Give at least one day, as in [\"Mon\"].");
        }
        return days;
    }

    List<Break> readBreaks() throws IOException {
        return json.list(() -> json.pair(json::number, Break::of, NOT_A_PAIR));
    }

    /** Refuses shifts in a document that does not say which day and time its times stand for. */
    void requireStart(@Nullable TimeAxis axis) {
        if (firstShifts != null && (axis == null || axis.getStartAt() == null)) {
            throw json.error(
                    firstShifts,
                    "\"shifts\" need a \"unit\", such as \"min\", and a \"startAt\", such as \"2027-01-04T06:00\".");
        }
    }

    /** Leaves out an empty list. */
    static void write(List<Shift> shifts, List<Break> breaks, JsonGenerator json) throws IOException {
        if (!shifts.isEmpty()) {
            json.writeArrayFieldStart("shifts");
            for (Shift shift : shifts) {
                writeShift(shift, json);
            }
            json.writeEndArray();
        }
        if (!breaks.isEmpty()) {
            json.writeArrayFieldStart("breaks");
            for (Break each : breaks) {
                json.writeStartArray();
                json.writeNumber(each.getFrom());
                json.writeNumber(each.getTo());
                json.writeEndArray();
            }
            json.writeEndArray();
        }
    }

    private static void writeShift(Shift shift, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("days");
        for (DayOfWeek day : shift.getDays()) {
            json.writeString(ShiftText.nameOf(day));
        }
        json.writeEndArray();
        json.writeStringField("from", shift.getFrom().toString());
        json.writeStringField(
                "to",
                shift.getTo().equals(LocalTime.MIDNIGHT)
                        ? "24:00"
                        : shift.getTo().toString());
        json.writeEndObject();
    }
}
