package dev.baton.agent.transport;

import dev.baton.schema.Stage;
import java.io.IOException;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.Encoder;
import org.apache.avro.specific.SpecificRecord;

/** Writes a record in the schema of an earlier release, which lacks its later fields and symbols. */
final class EarlierWriter extends GenericDatumWriter<SpecificRecord> {
    /** For each later symbol, the nearest that every release knows. */
    private static final Map<Object, Object> NEAREST = Map.of(Stage.DAMAGED, Stage.AGENT_FAILED);

    EarlierWriter(Schema earlier) {
        super(earlier, AvroCodec.model());
    }

    @Override
    protected void writeField(Object record, Schema.Field field, Encoder out, Object state) throws IOException {
        write(field.schema(), ((GenericRecord) record).get(field.name()), out);
    }

    @Override
    protected void writeEnum(Schema schema, Object symbol, Encoder out) throws IOException {
        Object known = schema.hasEnumSymbol(symbol.toString()) ? symbol : NEAREST.getOrDefault(symbol, symbol);
        out.writeEnum(schema.getEnumOrdinal(known.toString()));
    }
}
