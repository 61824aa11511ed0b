package dev.baton.manager.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object with Jackson's streaming generator, which starts much faster than data binding. */
public final class Json {
    /** Writes the fields of an object. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes objects of one line each. */
    public static final class Lines {
        private final JsonFactory factory = new JsonFactory();

        public String of(Fields fields) {
            return write(factory, null, fields);
        }
    }

    private Json() {}

    public static String object(Fields fields) {
        return write(new JsonFactory(), new Layout(), fields);
    }

    private static String write(JsonFactory factory, @Nullable Layout layout, Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.setPrettyPrinter(layout);
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    public static void strings(JsonGenerator json, String field, List<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    /** A line for each field of the outer object, and for each object in an array. */
    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            if (json.getOutputContext().getParent().inArray()) {
                json.writeRaw("\n" + "  ".repeat(depth(json) - 1));
            }
            json.writeRaw(depth(json) == 1 ? "{\n  " : "{");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(depth(json) == 1 ? ",\n  " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(depth(json) == 1 ? "\n}" : "}");
        }

        private static int depth(JsonGenerator json) {
            return json.getOutputContext().getNestingDepth();
        }
    }
}
