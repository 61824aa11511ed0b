package dev.baton.manager.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object with Jackson's streaming generator, which starts much faster than data binding. */
public final class Json {
    private final JsonGenerator out;

    /** Writes objects of one line each. */
    public static final class Lines {
        private final JsonFactory factory = new JsonFactory();

        public String of(Consumer<Json> fields) {
            return write(factory, null, fields);
        }
    }

    private interface Output {
        void write() throws IOException;
    }

    private Json(JsonGenerator out) {
        this.out = out;
    }

    public static String object(Consumer<Json> fields) {
        return write(new JsonFactory(), new Layout(), fields);
    }

    /**
     * Writes a field. Its value is null, a boolean, a number, bytes, or a list, map or Avro record of such values.
     * Anything else is written as its text.
     */
    public Json put(String field, @Nullable Object value) {
        return unchecked(() -> {
            out.writeFieldName(field);
            value(value);
        });
    }

    /** Writes a field that holds an object, whose own fields the caller writes. */
    public Json putObject(String field, Runnable fields) {
        return unchecked(() -> {
            out.writeFieldName(field);
            braced(fields);
        });
    }

    /** Writes a field that holds an array, with one object for each item. */
    public <T> Json putObjects(String field, Iterable<T> items, Consumer<T> fields) {
        return unchecked(() -> {
            out.writeArrayFieldStart(field);
            for (T item : items) {
                braced(() -> fields.accept(item));
            }
            out.writeEndArray();
        });
    }

    private static String write(JsonFactory factory, @Nullable Layout layout, Consumer<Json> fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = factory.createGenerator(text)) {
            Json json = new Json(out.setPrettyPrinter(layout));
            json.braced(() -> fields.accept(json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void braced(Runnable fields) throws IOException {
        out.writeStartObject();
        fields.run();
        out.writeEndObject();
    }

    /** An Avro record is a plain object here. Avro's own JSON would wrap each value of a union in another. */
    private void value(@Nullable Object value) throws IOException {
        if (value instanceof GenericRecord record) {
            braced(() -> record.getSchema().getFields().forEach(field -> put(field.name(), record.get(field.pos()))));
        } else if (value instanceof Map<?, ?> map) {
            braced(() -> map.forEach((key, item) -> put(key.toString(), item)));
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                value(item);
            }
            out.writeEndArray();
        } else if (value instanceof ByteBuffer bytes) {
            out.writeBinary(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
        } else if (value instanceof BigDecimal decimal) {
            out.writeNumber(Words.number(decimal));
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            out.writeString(value.toString());
        }
    }

    private Json unchecked(Output output) {
        try {
            output.write();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
