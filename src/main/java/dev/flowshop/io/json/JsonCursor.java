package dev.flowshop.io.json;

import static dev.flowshop.io.text.Messages.quote;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads typed values from a JSON parser, with errors that give line number and column. Each method that reads a value
 * expects the parser on that value's first token.
 */
public final class JsonCursor {
    public interface Element<T> {
        T read() throws IOException;
    }

    private static final int MOST_DIGITS = 30;

    private final BiFunction<JsonLocation, String, RuntimeException> errors;
    private final JsonParser parser;
    private String field = "";
    private JsonLocation fieldLocation = JsonLocation.NA;

    public JsonCursor(JsonParser parser, BiFunction<JsonLocation, String, RuntimeException> errors) {
        this.errors = errors;
        this.parser = parser;
    }

    JsonLocation location() {
        return parser.currentTokenLocation();
    }

    JsonLocation beginObject(String what) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw error(location(), what + " must be an object, in braces.");
        }
        return location();
    }

    /** Moves to the value of the object's next field, if it has one. */
    boolean nextField() throws IOException {
        if (parser.nextToken() != JsonToken.FIELD_NAME) {
            return false;
        }
        field = parser.currentName();
        fieldLocation = location();
        parser.nextToken();
        return true;
    }

    /** As {@link #nextField()}, but refuses a field that is not known, and skips one whose value is null. */
    boolean nextField(List<String> known) throws IOException {
        while (nextField()) {
            if (!known.contains(field)) {
                throw error(
                        fieldLocation,
                        "Unknown field %s. The fields here are: %s.".formatted(quote(field), String.join(", ", known)));
            }
            if (!isNull()) {
                return true;
            }
        }
        return false;
    }

    String field() {
        return field;
    }

    JsonLocation fieldLocation() {
        return fieldLocation;
    }

    boolean isList() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    boolean isNull() {
        return parser.currentToken() == JsonToken.VALUE_NULL;
    }

    /** Reads a text and converts it. The conversion's {@link IllegalArgumentException} becomes an error at the text. */
    <T> T choice(Function<String, T> lookUp) throws IOException {
        String id = text();
        return at(location(), () -> lookUp.apply(id));
    }

    String text() throws IOException {
        expect(parser.currentToken() == JsonToken.VALUE_STRING, "text in quotes");
        return parser.getText();
    }

    /** Text, or a whole number read as its digits. */
    String id() throws IOException {
        return isWholeNumber() ? digits() : text();
    }

    boolean bool() throws IOException {
        expect(parser.currentToken().isBoolean(), "true or false");
        return parser.getBooleanValue();
    }

    int wholeNumber() throws IOException {
        expect(isWholeNumber(), "a whole number");
        try {
            return Integer.parseInt(digits());
        } catch (NumberFormatException e) {
            throw outOfRange();
        }
    }

    /** Python and JavaScript may write a whole number as 2.0 or 2e3. */
    private boolean isWholeNumber() throws IOException {
        return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                || (parser.currentToken().isNumeric() && digits().matches("-?[0-9]+"));
    }

    /** The current number with no point or exponent if it is whole and of a plausible size, or else as written. */
    String digits() throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT) {
            return parser.getText();
        }
        BigDecimal value = number();
        if (Math.abs((long) value.scale()) > MOST_DIGITS) {
            return parser.getText();
        }
        value = value.stripTrailingZeros();
        return value.scale() <= 0 ? value.toPlainString() : parser.getText();
    }

    BigDecimal number() throws IOException {
        expect(parser.currentToken().isNumeric(), "a number");
        try {
            return parser.getDecimalValue();
        } catch (NumberFormatException e) {
            throw outOfRange();
        }
    }

    <T> List<T> list(Element<T> element) throws IOException {
        expect(isList(), "a list in brackets");
        List<T> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(element.read());
        }
        return items;
    }

    /** Reads an object whose field names are ids. Leaves out those whose value is null. */
    <T> Map<String, T> map(String what, Element<T> element) throws IOException {
        beginObject(what);
        String owner = field;
        Map<String, T> values = new LinkedHashMap<>();
        while (nextField()) {
            if (!isNull()) {
                String id = field;
                values.put(id, element.read());
            }
        }
        field = owner;
        return values;
    }

    /** Reads the count that a field may have in place of a list. */
    int count() throws IOException {
        expect(isWholeNumber(), "a whole number or a list in brackets");
        return wholeNumber();
    }

    /** Reads a list of exactly two values, and combines them. Anything else is refused with the given message. */
    <T, R> R pair(Element<T> element, BiFunction<T, T, R> combine, String notAPair) throws IOException {
        JsonLocation start = location();
        if (!isList()) {
            throw error(start, notAPair);
        }
        int[] count = {0};
        List<T> values = list(() -> {
            if (++count[0] > 2) {
                throw error(start, notAPair);
            }
            return element.read();
        });
        if (values.size() < 2) {
            throw error(start, notAPair);
        }
        return at(start, () -> combine.apply(values.get(0), values.get(1)));
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    /** Runs the action, and turns its {@link IllegalArgumentException} into an error at this location. */
    <T> T at(JsonLocation location, Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException e) {
            throw error(location, String.valueOf(e.getMessage()));
        }
    }

    <T> T required(@Nullable T value, String kind, String name, JsonLocation object) {
        if (value == null) {
            throw error(object, "This %s has no \"%s\".".formatted(kind, name));
        }
        return value;
    }

    RuntimeException outOfRange() throws IOException {
        return error(location(), "%s is out of range in %s.".formatted(quote(parser.getText()), quote(field)));
    }

    RuntimeException error(JsonLocation location, String problem) {
        return errors.apply(location, problem);
    }

    private void expect(boolean satisfied, String expected) throws IOException {
        if (!satisfied) {
            throw error(
                    location(),
                    "Expected %s in %s, but found %s%s."
                            .formatted(
                                    expected,
                                    quote(field),
                                    parser.currentToken() == JsonToken.VALUE_STRING ? "the text " : "",
                                    quote(parser.getText())));
        }
    }

    /** Reads an id that no earlier entry of the list has, and creates the entry with it. */
    <T> T uniqueId(Function<String, T> create, Set<String> taken, String kind) throws IOException {
        String id = id();
        if (!taken.add(id)) {
            throw error(location(), "An earlier %s has the id %s too. Give each its own.".formatted(kind, quote(id)));
        }
        return at(location(), () -> create.apply(id));
    }
}
