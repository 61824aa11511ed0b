package dev.baton.manager.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.trace.output.Narrator;
import dev.baton.manager.trace.output.TraceJson;
import dev.baton.manager.trace.output.TraceReport;
import dev.baton.schema.TraceEntry;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.message.RawMessageEncoder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any file is shown and counted, or refused. No mutation gets past a checksum, so an input is a whole file only if it
 * starts like one. Any other is sealed here, as a block of entries, with its own schema if it starts with one.
 */
class TraceFuzzTest {
    private static final String SCHEMA = SchemaNormalization.toParsingForm(TraceEntry.getClassSchema());
    private static final int MESSAGES_OF_A_SEED = 3;

    @TempDir
    Path folder;

    /** For each type of message in the bundled traces, a short trace that has it. */
    static List<byte[]> seeds() throws IOException {
        Map<String, byte[]> byType = new TreeMap<>();
        for (String strategy : List.of("refine", "forward")) {
            try (TraceReader trace =
                    TraceReader.open(Path.of("../scenarios/traces/transport-example." + strategy + ".trace"))) {
                Map<String, List<Datum>> entries = new TreeMap<>();
                for (var traced = trace.nextTraced(); traced.isPresent(); traced = trace.nextTraced()) {
                    entries.computeIfAbsent(trace.message(traced.get()).type(), type -> new ArrayList<>())
                            .add(traced.get());
                }
                for (Map.Entry<String, List<Datum>> type : entries.entrySet()) {
                    byType.put(type.getKey(), encode(trace, type.getValue()));
                }
            }
        }
        byte[] entries = byType.get("Report");
        List<byte[]> seeds = new ArrayList<>(byType.values());
        seeds.add(container(SCHEMA, entries));
        seeds.add((SCHEMA + "\n" + new String(entries, ISO_8859_1)).getBytes(ISO_8859_1));
        return seeds;
    }

    @Timeout(20)
    @MethodSource("seeds")
    @DictionaryEntries({
        "\"null\"", "\"bytes\"", "{\"type\":\"array\",\"items\":\"null\"}", "{\"type\":\"map\",\"values\":\"null\"}",
        "\"dev.baton.schema.TraceEntry\"", ",\"logicalType\":\"uuid\"", "2147483600", "\"fields\":[]"
    })
    @FuzzTest
    void read(byte[] input) throws IOException {
        Path file = Files.write(folder.resolve("run.trace"), fileOf(input));
        try (TraceReader trace = TraceReader.open(file)) {
            TraceStats stats = new TraceStats();
            TraceJson json = new TraceJson();
            Narrator narrator = new Narrator();
            trace.forEach(message -> {
                stats.add(message);
                Narrator.Telling telling = narrator.hear(message);
                assertThat(telling.sentence() + telling.details() + json.line(message))
                        .contains("seq");
            });
            TraceReport report = new TraceReport(trace.header(), stats, trace.ending());

            assertThat(report.text() + report.json() + trace.types()).isNotBlank();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).startsWith(file + ": error: ");
        }
    }

    private static byte[] fileOf(byte[] input) throws IOException {
        String text = new String(input, ISO_8859_1);
        int schemaEnd = text.startsWith("{") ? text.indexOf('\n') : -1;
        if (schemaEnd >= 0) {
            return container(text.substring(0, schemaEnd), Arrays.copyOfRange(input, schemaEnd + 1, input.length));
        }
        return text.startsWith("Obj") ? input : container(SCHEMA, input);
    }

    private static byte[] encode(TraceReader trace, List<Datum> messages) throws IOException {
        List<Datum> entries = new ArrayList<>(List.of(trace.start()));
        entries.addAll(messages.subList(0, Math.min(messages.size(), MESSAGES_OF_A_SEED)));
        entries.add(trace.end().orElseThrow());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        GenericRecord wrapper = new GenericData.Record(trace.schema());
        for (Datum entry : entries) {
            wrapper.put(0, entry.record());
            new RawMessageEncoder<GenericRecord>(GenericData.get(), trace.schema()).encode(wrapper, bytes);
        }
        return bytes.toByteArray();
    }

    /** A trace of one block, which is rightly packed and sealed whatever it holds. */
    static byte[] container(String schema, byte[] entries) throws IOException {
        byte[] schemaText = schema.getBytes(ISO_8859_1);
        byte[] marker = new byte[DataFileConstants.SYNC_SIZE];
        byte[] block = sealed(schemaText, entries);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Encoder out = EncoderFactory.get().directBinaryEncoder(file, null);
        out.writeFixed(DataFileConstants.MAGIC);
        out.writeLong(2);
        out.writeString(DataFileConstants.SCHEMA);
        out.writeBytes(schemaText);
        out.writeString(TraceFormat.VERSION_KEY);
        out.writeString(Integer.toString(TraceFormat.VERSION));
        out.writeMapEnd();
        out.writeFixed(marker);
        out.writeLong(1);
        out.writeBytes(block);
        out.writeFixed(marker);
        return file.toByteArray();
    }

    private static byte[] sealed(byte[] schemaText, byte[] entries) throws IOException {
        byte[] upToSeal = Arrays.copyOf(entries, entries.length + 1);
        CRC32 checksum = TraceFormat.checksum(schemaText);
        checksum.update(upToSeal);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.NO_COMPRESSION, /* nowrap= */ true);
        try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(packed, deflater))) {
            out.write(upToSeal);
            out.writeInt((int) checksum.getValue());
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
