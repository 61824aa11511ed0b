package dev.baton.agent.transport;

import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;

/** Copies records by their schema, so that no copy misses a field that is added to it. */
public final class AvroRecords {
    private AvroRecords() {}

    /** A shallow copy, with other values in the named fields. */
    @SuppressWarnings("unchecked")
    public static <T extends SpecificRecordBase> T with(T record, Map<String, ?> changes) {
        T copy = (T) AvroCodec.model().newRecord(null, record.getSchema());
        for (Schema.Field field : record.getSchema().getFields()) {
            copy.put(field.pos(), record.get(field.pos()));
        }
        changes.forEach(copy::put);
        return copy;
    }
}
