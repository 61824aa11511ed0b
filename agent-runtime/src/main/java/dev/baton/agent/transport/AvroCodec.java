package dev.baton.agent.transport;

import dev.baton.schema.Envelope;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.io.FastReaderBuilder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;

/**
 * Avro's single-object encoding for a fixed set of message types: a marker, the schema's fingerprint, the record.
 *
 * <p>Avro's own message decoder reads one type, and byte by byte from a stream. This one picks the type by its
 * fingerprint and reads from the array. What an {@linkplain ReleasedSchemas earlier release} wrote is resolved to this
 * one's classes by Avro's rules. It is thread-safe.
 */
public final class AvroCodec {
    private static final byte[] MARKER = {(byte) 0xC3, 0x01};
    private static final int HEADER_BYTES = MARKER.length + Long.BYTES;

    @SuppressWarnings("ArrayRecordComponent") // Formats are never compared.
    private record Format(Schema schema, byte[] header, DatumWriter<SpecificRecord> writer) {}

    private record Reading(String type, DatumReader<SpecificRecord> reader) {}

    /** It is slow to make, so it is made once, on first use. */
    private static final class Envelopes {
        static final AvroCodec CODEC = new AvroCodec(Envelope.getClassSchema());
    }

    private final SpecificData model = new GeneratedClasses();
    private final List<Format> formats;

    /** By the fingerprint of the writer's schema. Those of earlier releases are added when first met. */
    private final Map<Long, Reading> readings = new ConcurrentHashMap<>();

    AvroCodec(Schema... schemas) {
        formats = Arrays.stream(schemas)
                .map(schema -> new Format(schema, header(schema), new SpecificDatumWriter<>(schema, model)))
                .toList();
        formats.forEach(format -> readings.put(fingerprintIn(format.header()), reading(format.schema(), format)));
    }

    /** The codec of the messages between agents. */
    public static AvroCodec forEnvelopes() {
        return Envelopes.CODEC;
    }

    /** The data model that finds Baton's generated classes, for reading them from files. */
    public static SpecificData model() {
        return new GeneratedClasses();
    }

    /** How many bytes a record takes on the wire, by the codec of its own type. */
    public static int sizeOf(SpecificRecord message) {
        return encode(message, header(message.getSchema()), new SpecificDatumWriter<>(message.getSchema(), model()))
                .length;
    }

    public byte[] encode(SpecificRecord message) {
        Format format = formatOf(message.getSchema());
        return encode(message, format.header(), format.writer());
    }

    /** For a receiver of an earlier release. */
    static byte[] encodeAs(Schema earlier, SpecificRecord message) {
        return encode(message, header(earlier), new EarlierWriter(earlier));
    }

    private static <T> byte[] encode(T message, byte[] header, DatumWriter<T> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        bytes.writeBytes(header);
        try {
            Encoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
            writer.write(message, encoder);
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public SpecificRecord decode(byte[] bytes) throws UnreadableMessageException {
        Reading reading = readingOf(bytes);
        BinaryDecoder decoder =
                DecoderFactory.get().binaryDecoder(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES, null);
        try {
            SpecificRecord message = reading.reader().read(null, decoder);
            if (!decoder.isEnd()) {
                throw new IOException("bytes follow its end");
            }
            return message;
        } catch (IOException | RuntimeException e) {
            throw new UnreadableMessageException("damaged " + reading.type(), e);
        }
    }

    private Format formatOf(Schema schema) {
        for (Format format : formats) {
            if (format.schema().equals(schema)) {
                return format;
            }
        }
        throw new IllegalArgumentException("This codec does not carry " + schema.getName());
    }

    private Reading readingOf(byte[] bytes) throws UnreadableMessageException {
        if (bytes.length < HEADER_BYTES || !Arrays.equals(bytes, 0, MARKER.length, MARKER, 0, MARKER.length)) {
            throw new UnreadableMessageException("not in Avro's single-object encoding");
        }
        long fingerprint = fingerprintIn(bytes);
        Reading known = readings.get(fingerprint);
        if (known != null) {
            return known;
        }
        for (Format format : formats) {
            Optional<Schema> earlier = ReleasedSchemas.find(format.schema(), fingerprint);
            if (earlier.isPresent()) {
                return readings.computeIfAbsent(fingerprint, unused -> reading(earlier.get(), format));
            }
        }
        throw new UnreadableMessageException("unknown schema: the wrong queue, or a later version of Baton");
    }

    /** Asks for Avro's fast reader by name, as a subclass of its data model is not given one. */
    private Reading reading(Schema written, Format current) {
        try {
            return new Reading(
                    current.schema().getName(),
                    new FastReaderBuilder(model).createDatumReader(written, current.schema()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static long fingerprintIn(byte[] message) {
        return ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).getLong(MARKER.length);
    }

    private static byte[] header(Schema schema) {
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MARKER)
                .putLong(SchemaNormalization.parsingFingerprint64(schema))
                .array();
    }

    /**
     * Finds the generated classes. Avro's own look-up refuses every class that is not trusted by a setting for the whole
     * JVM, because a schema may come from a stranger. Here none does: a message only picks among compiled-in schemas.
     */
    private static final class GeneratedClasses extends SpecificData {
        private final Map<String, Class<?>> classes = new ConcurrentHashMap<>();

        @Override
        public Class<?> getClass(Schema schema) {
            return switch (schema.getType()) {
                case RECORD, ENUM, FIXED -> classes.computeIfAbsent(schema.getFullName(), GeneratedClasses::load);
                default -> super.getClass(schema);
            };
        }

        private static Class<?> load(String name) {
            try {
                return Class.forName(name);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("No class was generated for " + name, e);
            }
        }
    }
}
