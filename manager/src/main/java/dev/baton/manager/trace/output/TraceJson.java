package dev.baton.manager.trace.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.baton.manager.text.Json;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.TraceMessage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** A recorded message as one line of JSON. */
public final class TraceJson {
    private final Json.Lines lines = new Json.Lines();

    /** With its line feed. */
    public String line(TraceMessage message) {
        return lines.of(json -> {
            json.writeNumberField("seq", message.seq());
            json.writeNumberField("round", message.round());
            json.writeStringField("type", message.type());
            json.writeStringField("from", message.from());
            Json.strings(json, "to", message.to());
            json.writeNumberField("bytes", message.bytes());
            json.writeFieldName("seconds");
            json.writeNumber(Words.number(BigDecimal.valueOf(message.time().toNanos() / 1000, 6)));
            json.writeFieldName("body");
            write(json, message.body().record());
        });
    }

    /** Avro's own JSON would wrap each value of a union in an object. */
    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof GenericRecord record) {
            json.writeStartObject();
            for (Schema.Field field : record.getSchema().getFields()) {
                json.writeFieldName(field.name());
                write(json, record.get(field.pos()));
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof ByteBuffer bytes) {
            json.writeBinary(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }
}
