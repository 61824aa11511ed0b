package dev.baton.agent.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.baton.schema.Cancel;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphFluent;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class AvroCodecTest {
    private final AvroCodec codec = new AvroCodec(Report.getClassSchema(), Cancel.getClassSchema());
    private final Cancel cancel = new Cancel("tâche", 2);
    private final Report report = new Report(
            "t",
            0,
            1,
            Outcome.SOLVED,
            "",
            3,
            new Graph(List.of(new GraphFluent("(lit)", 1, List.of(0, 300), true)), List.of(), List.of("(warm)")),
            List.of());

    @Test
    void eachTypeComesBackAsItsGeneratedClass() throws Exception {
        assertThat(codec.decode(codec.encode(cancel))).isEqualTo(cancel);
        assertThat(codec.decode(codec.encode(report))).isEqualTo(report);
    }

    @Test
    void writesAvrosSingleObjectEncoding() throws Exception {
        assertThat(ByteBuffer.wrap(codec.encode(cancel))).isEqualTo(cancel.toByteBuffer());
    }

    @Test
    void saysWhyBytesAreUnreadable() {
        byte[] good = codec.encode(report);

        assertUnreadable("a line of plain text".getBytes(StandardCharsets.UTF_8), "single-object");
        assertUnreadable(new byte[0], "single-object");
        assertUnreadable(Arrays.copyOf(good, good.length - 2), "damaged Report");
        assertUnreadable(Arrays.copyOf(good, good.length + 1), "bytes follow its end");
        assertThatThrownBy(() -> AvroCodec.forEnvelopes().decode(good)).hasMessageContaining("unknown schema");
    }

    @Test
    void aHugeLengthIsRefusedBeforeAnythingIsAllocated() {
        byte[] hugeLength = {(byte) 0xC0, (byte) 0xFF, (byte) 0xFF, (byte) 0xFF, 0x0F};
        byte[] good = codec.encode(report);
        int taskName = 10;
        int fluentCount = 19;

        assertUnreadable(overwrite(good, taskName, hugeLength), "damaged");
        assertUnreadable(overwrite(good, fluentCount, hugeLength), "damaged");
    }

    @Property(seed = "1", tries = 500)
    void damageNeverCausesAnotherFailure(
            @ForAll @IntRange(max = 28) int position, @ForAll @Size(min = 1, max = 5) byte[] damage) {
        Throwable failure = catchThrowable(() -> codec.decode(overwrite(codec.encode(report), position, damage)));

        assertThat(failure == null || failure instanceof UnreadableMessageException)
                .as("%s", failure)
                .isTrue();
    }

    private static byte[] overwrite(byte[] bytes, int position, byte[] damage) {
        return ByteBuffer.wrap(bytes.clone()).put(position, damage).array();
    }

    private void assertUnreadable(byte[] bytes, String reason) {
        assertThatThrownBy(() -> codec.decode(bytes))
                .isInstanceOf(UnreadableMessageException.class)
                .hasMessageContaining(reason);
    }
}
