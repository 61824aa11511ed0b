package dev.baton.manager.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import dev.baton.schema.TraceEntry;
import dev.baton.schema.TracedMessage;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceFileTest {
    @TempDir
    Path folder;

    private Path file;
    private List<Assignment> roles;
    private Transcript run;

    /** A run with direct messages, relays, and proposals in parts. */
    @BeforeEach
    void runAgents() {
        Team team = new Team(new TaskLoader(Limits.DEFAULT).folder(Path.of("src/test/resources/semantics/relay")), 7)
                .withSavings(new Savings(false, true));
        file = folder.resolve("run.trace");
        roles = team.assignments(Strategy.REFINE);
        run = team.run(Strategy.REFINE);
    }

    @Test
    void nothingOfATraceIsKeptOnceItIsClosed() {
        WeakReference<Object> schema = schemaAfterReading(Path.of("src/test/resources/traces/format-1.trace"));

        System.gc();

        assertThat(schema.get()).isNull();
    }

    private static WeakReference<Object> schemaAfterReading(Path path) {
        try (TraceReader trace = TraceReader.open(path)) {
            trace.forEach(message -> {});
            return new WeakReference<>(trace.schema());
        }
    }

    @Test
    void theOrderOfArrivalLeavesNoMarkOnATrace() {
        List<String> inOrder = bodies(Traces.record(file, roles, run));
        List<Envelope> shuffled = new ArrayList<>(run.sent());
        Collections.shuffle(shuffled, new Random(1));

        assertThat(bodies(Traces.record(file, roles, new Transcript(run.reports(), shuffled, run.traffic()))))
                .hasSize(run.sent().size() + 2 * roles.size())
                .isEqualTo(inOrder);
    }

    @Test
    void messagesThatNeverGetTheirTurnCannotFillTheHeap() {
        PhaseOrder order = new PhaseOrder(2, 10_000);
        Envelope early = run.sent().get(0);
        int released = 0;

        for (int phase = 1; phase <= 1_000; phase++) {
            early.put("phase", phase);
            released += order.add(new TracedMessage(0L, 0, 1, TraceMessage.TOPIC, 100, early), early)
                    .size();
        }

        assertThat(order.rest()).hasSize(1_000 - released).hasSizeLessThan(10);
    }

    @Test
    void aTraceCanBeFollowedWhileItIsWritten() {
        Recorder recorder = new Recorder(new TraceFile(file, false, TraceFile.UNLIMITED), roles);
        try (TraceReader trace = TraceReader.open(file)) {
            trace.forEach(message -> assertThat(message.type()).isEqualTo("Assignment"));
            run.sent().forEach(envelope -> recorder.betweenAgents(Traces.tapped(envelope)));
            recorder.flush();

            trace.forEach(message -> assertThat(message.isBetweenAgents()).isTrue());
            assertThat(trace.count()).isEqualTo(roles.size() + run.sent().size());
            assertThat(trace.ending()).isEmpty();

            recorder.end("solved");
            assertThat(trace.next()).isEmpty();
            assertThat(trace.ending()).contains("solved");
            assertThat(trace.header().options()).containsEntry("seed", "7").containsEntry("batching", "false");
        }
    }

    @Test
    void aTraceThatIsCutAnywhereOpensUpToItsLastWholeBlock() throws IOException {
        List<Long> blockEnds = recordInBlocks();
        List<String> all = bodies(file);
        byte[] whole = Files.readAllBytes(file);
        assertThat(TraceReader.isWhole(file)).isTrue();

        int before = 0;
        for (long end : blockEnds.subList(1, blockEnds.size())) {
            Files.write(file, Arrays.copyOf(whole, (int) end - 1));
            List<String> without = bodies(file);
            Files.write(file, Arrays.copyOf(whole, (int) end + 1));
            List<String> with = bodies(file);

            assertThat(all).startsWith(with.toArray(String[]::new));
            assertThat(without.size()).isGreaterThan(before).isLessThan(with.size());
            assertThat(TraceReader.isWhole(file)).isFalse();
            before = without.size();
        }
    }

    @Test
    void aChangedByteNeverReadsAsAnotherTrace() throws IOException {
        long firstBlockEnd = recordInBlocks().get(0);
        List<String> all = bodies(file);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        int refused = 0;

        for (int trial = 0; trial < 80; trial++) {
            byte[] changed = whole.clone();
            int from = trial % 4 == 0 ? 0 : (int) firstBlockEnd;
            changed[from + random.nextInt(whole.length - from)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            Files.write(file, changed);
            try {
                assertThat(bodies(file)).isEqualTo(all);
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file + ": error: ");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(70);
    }

    @Test
    void aBlockThatClaimsToBeLongerThanTheFileIsDamageAndNoCut() throws IOException {
        int lastBlock = Math.toIntExact(Collections.max(recordInBlocks()));
        byte[] changed = Files.readAllBytes(file);
        byte[] oneEntryOfAMegabyte = {2, (byte) 0x80, (byte) 0x80, (byte) 0x80, 1};
        System.arraycopy(oneEntryOfAMegabyte, 0, changed, lastBlock, oneEntryOfAMegabyte.length);
        Files.write(file, changed);

        assertThatThrownBy(() -> bodies(file)).hasMessageContaining("this trace is damaged after message");
    }

    @Test
    void anyAvroReaderOpensIt() throws IOException {
        Traces.record(file, roles, run);

        try (DataFileReader<Object> container = new DataFileReader<>(file.toFile(), new GenericDatumReader<>())) {
            assertThat(container.getMetaString("avro.codec")).isEqualTo("deflate");
            assertThat(container.getMetaString("baton.trace")).isEqualTo("1");
            assertThat((Iterable<Object>) container)
                    .hasSizeGreaterThan(run.sent().size());
        }
    }

    @Test
    void foreignFilesAndLaterFormatsAreNamedAsSuch() throws IOException {
        Files.writeString(file, "(define (domain d))");
        assertThatThrownBy(() -> TraceReader.open(file)).hasMessageContaining("this is not a Baton trace");

        writeContainer("other.key", Schema.create(Schema.Type.INT));
        assertThatThrownBy(() -> TraceReader.open(file)).hasMessageContaining("this is not a Baton trace");

        writeContainer("baton.trace", TraceEntry.getClassSchema());
        assertThatThrownBy(() -> TraceReader.open(file))
                .hasMessageContaining("has format 2, and this Baton reads format 1");
    }

    @Test
    void atItsLimitATraceStopsAndStillOpens() throws IOException {
        long limit = recordInBlocks().get(2);
        TraceFile limited = new TraceFile(file, false, limit);

        recordInBlocks(limited);

        assertThat(limited.trouble().orElseThrow()).contains("limit");
        assertThat(Files.size(file)).isLessThanOrEqualTo(limit);
        assertThat(Traces.read(file))
                .hasSizeBetween(roles.size() + 1, run.sent().size());
        assertThat(TraceReader.isWhole(file)).isFalse();
    }

    private List<Long> recordInBlocks() {
        return recordInBlocks(new TraceFile(file, false, TraceFile.UNLIMITED));
    }

    /** Returns where each block ends, but for the last. */
    private List<Long> recordInBlocks(TraceFile target) {
        Recorder recorder = new Recorder(target, roles);
        List<Long> ends = new ArrayList<>();
        for (int i = 0; i < run.sent().size(); i++) {
            if (i % 100 == 0) {
                recorder.flush();
                ends.add(file.toFile().length());
            }
            recorder.betweenAgents(Traces.tapped(run.sent().get(i)));
        }
        recorder.end("solved");
        return ends;
    }

    private void writeContainer(String key, Schema schema) throws IOException {
        new DataFileWriter<>(new GenericDatumWriter<>())
                .setMeta(key, 2)
                .create(schema, file.toFile())
                .close();
    }

    private static List<String> bodies(Path trace) {
        return Traces.read(trace).stream()
                .map(message -> message.from() + message.to() + message.body().record())
                .toList();
    }
}
