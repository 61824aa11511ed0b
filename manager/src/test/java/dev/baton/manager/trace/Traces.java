package dev.baton.manager.trace;

import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.TappedMessage;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.trace.audit.AuditResult;
import dev.baton.manager.trace.audit.Auditor;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.RawMessageDecoder;
import org.apache.avro.message.RawMessageEncoder;

/** Traces of runs that had no broker. */
public final class Traces {
    private static final AvroCodec CODEC = AvroCodec.forEnvelopes();

    private Traces() {}

    public static Path record(Path file, List<Assignment> roles, Transcript run) {
        return record(file, roles, recorder -> {
            run.sent().forEach(envelope -> recorder.betweenAgents(tapped(envelope)));
            run.reports().forEach(report -> recorder.fromAgent(report.getAgent(), report));
        });
    }

    public static Path record(Path file, List<Assignment> roles, Consumer<Recorder> run) {
        Recorder recorder = new Recorder(new TraceFile(file, false, TraceFile.UNLIMITED), roles);
        run.accept(recorder);
        recorder.end("solved");
        return file;
    }

    /** The envelope, sent where it says. */
    public static TappedMessage tapped(Envelope envelope) {
        Integer receiver = envelope.getReceiver();
        return new TappedMessage(
                OptionalInt.of(envelope.getSender()),
                receiver == null ? OptionalInt.empty() : OptionalInt.of(receiver),
                CODEC.encode(envelope));
    }

    public static List<TraceMessage> read(Path file) {
        List<TraceMessage> messages = new ArrayList<>();
        try (TraceReader trace = TraceReader.open(file)) {
            trace.forEach(messages::add);
        }
        return messages;
    }

    public static AuditResult audit(Path file, LoadedTask task) {
        try (TraceReader trace = TraceReader.open(file)) {
            return Auditor.audit(trace, task, task.agents());
        }
    }

    /** The same run as a release would have recorded it that has other names in its schema. */
    public static Path renamed(Path file, Path copy, UnaryOperator<String> schemaEdit) throws IOException {
        try (TraceReader trace = TraceReader.open(file);
                OutputStream out = Files.newOutputStream(copy)) {
            Schema schema =
                    new Schema.Parser().parse(schemaEdit.apply(trace.schema().toString()));
            try (TraceWriter writer = new TraceWriter(out, schema)) {
                List<Datum> entries = new ArrayList<>(List.of(trace.start()));
                for (var traced = trace.nextTraced(); traced.isPresent(); traced = trace.nextTraced()) {
                    entries.add(traced.get());
                }
                entries.add(trace.end().orElseThrow());
                for (Datum entry : entries) {
                    writer.append(reread(entry.record(), trace.schema(), schema));
                }
            }
        }
        return copy;
    }

    /** Names are no part of Avro's binary form, so the same bytes read as well under the other schema. */
    private static GenericRecord reread(GenericRecord entry, Schema from, Schema to) throws IOException {
        GenericRecord wrapper = new GenericData.Record(from);
        wrapper.put(0, entry);
        ByteBuffer bytes = new RawMessageEncoder<GenericRecord>(GenericData.get(), from).encode(wrapper);
        return (GenericRecord) new RawMessageDecoder<GenericRecord>(GenericData.get(), to)
                .decode(bytes)
                .get(0);
    }
}
