package dev.baton.agent.transport;

import dev.baton.schema.Envelope;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.avro.Schema;

/**
 * The schemas with which releases of Baton have written their records. A message carries only its schema's fingerprint,
 * so one from an earlier release can be read only because that schema is kept, as a resource of the schemas' module.
 */
public final class ReleasedSchemas {
    private ReleasedSchemas() {}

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
