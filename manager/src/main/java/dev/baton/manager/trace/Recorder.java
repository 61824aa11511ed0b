package dev.baton.manager.trace;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.AvroRecords;
import dev.baton.agent.transport.TappedMessage;
import dev.baton.agent.transport.UnreadableMessageException;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Envelope;
import dev.baton.schema.RoleFile;
import dev.baton.schema.TraceEnd;
import dev.baton.schema.TraceStart;
import dev.baton.schema.TracedMessage;
import dev.baton.schema.Unreadable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Turns the messages of one attempt into a trace, as they come. Any thread may call it. It never throws: if the file
 * cannot be written it stops, and tells the {@link TraceFile} why.
 */
public final class Recorder {
    private static final RoleFile LEFT_OUT = new RoleFile("(left out)", "");

    private interface Writing {
        void to(TraceWriter writer) throws IOException;
    }

    private final TraceFile file;
    private final long startNanos = System.nanoTime();
    private final AvroCodec codec = AvroCodec.forEnvelopes();
    private final PhaseOrder order;

    /** The agents' reports may overtake their last messages, so all that ends an attempt waits for its end. */
    private final SortedMap<Integer, TracedMessage> closing = new TreeMap<>();

    private @Nullable TraceWriter writer;
    private int round;

    /** Starts the file with the assignments, one for each agent in roster order. */
    public Recorder(TraceFile file, List<Assignment> roles) {
        this.file = file;
        order = new PhaseOrder(roles.size(), Runtime.getRuntime().maxMemory() / 4);
        try {
            writer = new TraceWriter(file.open());
        } catch (IOException e) {
            file.fail(TraceFile.reason(e));
        }
        append(new TraceStart(Release.current(), System.currentTimeMillis(), withoutFiles(roles.get(0)), null));
        for (Assignment role : roles) {
            Assignment kept = file.withRoleFiles() ? role : withoutFiles(role);
            append(traced(TraceMessage.MANAGER, role.getAgent(), AvroCodec.sizeOf(role), kept));
        }
        flush();
    }

    public synchronized void betweenAgents(TappedMessage heard) {
        if (writer == null) {
            return;
        }
        int sender = heard.sender().orElse(TraceMessage.UNKNOWN);
        int receiver = heard.receiver().orElse(TraceMessage.TOPIC);
        int size = heard.body().length;
        try {
            Envelope envelope = heard.open(codec);
            round = Math.max(round, envelope.getRound());
            order.add(new TracedMessage(micros(), envelope.getRound(), sender, receiver, size, envelope), envelope)
                    .forEach(this::append);
        } catch (UnreadableMessageException e) {
            append(traced(sender, receiver, size, new Unreadable(e.getMessage(), ByteBuffer.wrap(heard.body()))));
        }
    }

    /** Takes a {@code Report} or an {@code Abort}. An agent has one last word, and any more are dropped. */
    public synchronized void fromAgent(int agent, SpecificRecord lastWord) {
        closing.putIfAbsent(agent, traced(agent, TraceMessage.MANAGER, AvroCodec.sizeOf(lastWord), lastWord));
    }

    public synchronized void toAll(Cancel cancel) {
        closing.put(
                TraceMessage.MANAGER,
                traced(TraceMessage.MANAGER, TraceMessage.TOPIC, AvroCodec.sizeOf(cancel), cancel));
    }

    /** Makes all that has had its turn readable, and safe from a crash of this process. */
    public synchronized void flush() {
        write(TraceWriter::flush);
    }

    /** Ends a trace that has all of the attempt's messages. */
    public synchronized void end(String outcome) {
        appendWhatWaits();
        append(new TraceEnd(outcome));
        close();
    }

    /** Ends a trace that may lack some, so that it reads as cut short. */
    public synchronized void abandon(String reason) {
        appendWhatWaits();
        file.fail(reason);
        close();
    }

    private void appendWhatWaits() {
        order.rest().forEach(this::append);

        for (TracedMessage message : closing.values()) {
            message.put("round", round);
            append(message);
        }
    }

    private static Assignment withoutFiles(Assignment role) {
        return Resident.isNeededFor(role)
                ? role
                : AvroRecords.with(role, Map.of("domain", LEFT_OUT, "problem", LEFT_OUT));
    }

    private TracedMessage traced(int sender, int receiver, int size, SpecificRecord body) {
        return new TracedMessage(micros(), round, sender, receiver, size, body);
    }

    private long micros() {
        return TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - startNanos);
    }

    private void append(GenericRecord entry) {
        write(open -> open.append(entry));
    }

    private void write(Writing writing) {
        try {
            if (writer != null) {
                writing.to(writer);
            }
        } catch (IOException e) {
            file.fail(TraceFile.reason(e));
            close();
        }
    }

    private void close() {
        TraceWriter open = writer;
        writer = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            file.fail(TraceFile.reason(e));
        }
    }
}
