package dev.flowshop.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.flowshop.io.text.FileLimits;
import dev.flowshop.shop.station.StationLayout;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * A first pass over a JSON document that keeps nothing. It refuses a document that exceeds the limits or has another
 * format number. The number is checked here because a later format's new fields may precede it, and would otherwise be
 * reported as unknown.
 */
final class DocumentPrecheck {
    private static final int MOST_LINES = 100;

    private final JsonCursor json;
    private long setups;
    private long predecessors;

    private DocumentPrecheck(JsonCursor json) {
        this.json = json;
    }

    static void check(JsonParser parser, JsonCursor json) throws IOException {
        var precheck = new DocumentPrecheck(json);
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            var context = parser.getParsingContext();
            if (context.getNestingDepth() > FileLimits.NESTING) {
                throw json.error(json.location(), FileLimits.TOO_DEEP);
            }
            if (context.inRoot()) {
                return;
            }
            if (token.isNumeric() && context.getNestingDepth() == 1 && "format".equals(context.getCurrentName())) {
                checkFormat(json.digits(), json);
            }
            var list = token.isStructStart() ? context.getParent() : context;
            if (list.inArray() && !token.isStructEnd()) {
                precheck.checkElement(fieldOf(list), list.getCurrentIndex());
            }
            if (token == JsonToken.FIELD_NAME) {
                precheck.checkField(context);
            } else if (token.isNumeric()) {
                precheck.countSetup(context);
            }
        }
    }

    /** The name of the field that holds a list. Those within a job's timesOn count as times. */
    private static String fieldOf(JsonStreamContext list) {
        return isAt(list.getParent(), 4, "timesOn")
                ? "times"
                : String.valueOf(list.getParent().getCurrentName());
    }

    /** Whether a list or object is the value of a field, at a depth. The document is at 1, a job or machine at 3. */
    private static boolean isAt(JsonStreamContext value, int depth, String field) {
        return value.getNestingDepth() == depth
                && field.equals(value.getParent().getCurrentName());
    }

    private void checkField(JsonStreamContext object) {
        if (isAt(object, 4, "timesOn")) {
            checkCount(object.getCurrentIndex() + 1L, MOST_LINES, "line");
        } else if (object.getParent().inArray() && fieldOf(object.getParent()).equals("times")) {
            checkCount(object.getCurrentIndex() + 1L, StationLayout.MOST_STATIONS, "station");
        }
    }

    private void countSetup(JsonStreamContext owner) {
        if (owner.getNestingDepth() == 5 && owner.inObject() && isAt(owner.getParent(), 4, "setups")) {
            checkCount(++setups, FileLimits.SETUPS, "setup time");
        }
    }

    static void checkFormat(String format, JsonCursor json) {
        if (IntStream.rangeClosed(1, DocumentWriter.LATEST_FORMAT)
                .mapToObj(String::valueOf)
                .noneMatch(format::equals)) {
            throw json.error(
                    json.location(),
                    "The document has format %.20s, and this version reads formats 1 to %d."
                            .formatted(format, DocumentWriter.LATEST_FORMAT));
        }
    }

    private void checkElement(String field, int index) {
        switch (field) {
            case "machines", "times" -> checkCount(index + 1L, FileLimits.MACHINES, "machine");
            case "jobs", "sequence" -> checkCount(index + 1L, FileLimits.JOBS, "job");
            case "stations" -> checkCount(index + 1L, StationLayout.MOST_STATIONS, "station");
            case "lines" -> checkCount(index + 1L, MOST_LINES, "line");
            case "pinnedGroups" -> checkCount(index + 1L, FileLimits.JOBS, "pinned group");
            case "forbidden" -> checkCount(index + 1L, FileLimits.FORBIDDEN_PAIRS, "forbidden pair");
            case "shifts" -> checkCount(index + 1L, FileLimits.SHIFTS, "shift");
            case "breaks" -> checkCount(index + 1L, FileLimits.BREAKS, "break");
            case "after" -> checkCount(++predecessors, FileLimits.PREDECESSORS, "predecessor");
            default -> {
                // The size of the file limits the other lists.
            }
        }
    }

    private void checkCount(long count, int limit, String noun) {
        if (count > limit) {
            throw json.error(json.location(), FileLimits.exceeded(limit, noun));
        }
    }
}
