package dev.baton.agent.transport;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.baton.schema.Answer;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Envelope;
import dev.baton.schema.News;
import dev.baton.schema.Query;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.MessageEncoder;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.RandomData;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes are a message that can be sent on unchanged, or are refused as unreadable. */
class MessageFuzzTest {
    private static final int SEEDS_OF_A_TYPE = 12;
    private static final List<Schema> TYPES = List.of(
            Envelope.getClassSchema(),
            Assignment.getClassSchema(),
            Cancel.getClassSchema(),
            News.getClassSchema(),
            Answer.getClassSchema(),
            Query.getClassSchema());
    private static final AvroCodec CODEC = new AvroCodec(TYPES.toArray(Schema[]::new));

    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (Schema type : TYPES) {
            MessageEncoder<Object> encoder = new BinaryMessageEncoder<>(GenericData.get(), type);
            for (Object message : new RandomData(type, SEEDS_OF_A_TYPE, /* seed= */ 1)) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                encoder.encode(message, bytes);
                seeds.add(bytes.toByteArray());
            }
        }
        return seeds;
    }

    @Timeout(20)
    @MethodSource("seeds")
    @FuzzTest
    void read(byte[] input) throws UnreadableMessageException {
        SpecificRecord message;
        try {
            message = CODEC.decode(input);
        } catch (UnreadableMessageException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("damaged", "single-object", "unknown schema");
            return;
        }
        byte[] sentOn = CODEC.encode(message);

        assertThat(CODEC.encode(CODEC.decode(sentOn))).isEqualTo(sentOn);
    }
}
