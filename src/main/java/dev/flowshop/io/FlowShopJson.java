package dev.flowshop.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.flowshop.domain.FlowShopSchedule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** How any {@code ObjectMapper} treats a {@link FlowShopSchedule}: as the JSON document. It needs no registration. */
public final class FlowShopJson {

    private FlowShopJson() {}

    /** Writes the document, with a result and a timetable if every job is in the sequence. */
    public static final class Serializer extends JsonSerializer<FlowShopSchedule> {

        @Override
        public void serialize(FlowShopSchedule schedule, JsonGenerator json, SerializerProvider provider)
                throws IOException {
            DocumentWriter.write(schedule, null, json);
        }
    }

    /** Reads the document. It refuses an unknown field, whatever the mapper's settings. */
    public static final class Deserializer extends JsonDeserializer<FlowShopSchedule> {

        @Override
        public FlowShopSchedule deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            try {
                return DocumentReader.read(new JsonCursor(
                        parser,
                        (location, problem) -> new UncheckedIOException(new Refusal(parser, problem, location))));
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        }
    }

    /** Web frameworks answer this kind of exception with status 400. */
    private static final class Refusal extends MismatchedInputException {

        private static final long serialVersionUID = 1;

        Refusal(JsonParser parser, String problem, JsonLocation location) {
            super(parser, problem, location);
        }
    }
}
