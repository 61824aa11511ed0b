package dev.baton.manager.trace;

import dev.baton.agent.transport.AvroCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumReader;

/** Makes this release's records of one trace's, by Avro's rules for schemas that have changed. */
public final class RecordUpgrader<T> {
    private record Passage<T>(DatumWriter<GenericRecord> writer, DatumReader<T> reader) {}

    private final Schema current;
    private final IdentityHashMap<Schema, Passage<T>> passages = new IdentityHashMap<>();

    public RecordUpgrader(Schema current) {
        this.current = current;
    }

    /** Empty where the recorded one has no equal in this release. */
    public Optional<T> translate(Datum recorded) {
        Passage<T> passage = passages.computeIfAbsent(
                recorded.record().getSchema(),
                written -> new Passage<>(
                        new GenericDatumWriter<>(written),
                        new SpecificDatumReader<>(written, current, AvroCodec.model())));
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Encoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
            passage.writer().write(recorded.record(), encoder);
            return Optional.of(
                    passage.reader().read(null, DecoderFactory.get().binaryDecoder(bytes.toByteArray(), null)));
        } catch (IOException | AvroRuntimeException e) {
            return Optional.empty();
        }
    }
}
