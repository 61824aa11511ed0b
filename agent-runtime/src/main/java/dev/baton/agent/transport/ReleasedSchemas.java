package dev.baton.agent.transport;

import dev.baton.schema.Answer;
import dev.baton.schema.Envelope;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.Schema;

/**
 * The schemas with which releases of Baton have written their records. A message carries only its schema's fingerprint,
 * so one from an earlier release can be read only because that schema is kept, as a resource of the schemas' module.
 */
public final class ReleasedSchemas {
    /** For each earlier release, the fingerprint of its queries and that of the answers which its clients can read. */
    private static final Map<Long, Long> ANSWERS = Map.of(0x01e093e382a6c8eaL, 0xce9b25c48f062183L);

    private ReleasedSchemas() {}

    /** Empty unless the message is a query of an earlier release. */
    static Optional<Schema> ofAnswerTo(byte[] message) {
        return Optional.ofNullable(ANSWERS.get(AvroCodec.fingerprintIn(message)))
                .flatMap(answer -> find(Answer.getClassSchema(), answer));
    }

    /** The schema of this type that has the fingerprint, if a release had one. */
    public static Optional<Schema> find(Schema type, long fingerprint) {
        try (InputStream in = Envelope.class.getResourceAsStream("released/" + fileName(type, fingerprint))) {
            return in == null ? Optional.empty() : Optional.of(new Schema.Parser().parse(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String fileName(Schema type, long fingerprint) {
        return "%s-%016x.avsc".formatted(type.getName(), fingerprint);
    }
}
