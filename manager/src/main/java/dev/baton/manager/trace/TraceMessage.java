package dev.baton.manager.trace;

import dev.baton.schema.Envelope;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One recorded message.
 *
 * @param seq its place in the trace, from 1
 * @param time when the recorder had it, counted from the start
 * @param sender a place in the roster, {@link #MANAGER} or {@link #UNKNOWN}
 * @param receiver a place in the roster, {@link #MANAGER} or {@link #TOPIC}
 * @param bytes the size of the body as it travelled
 * @param body an {@code Envelope} or an {@code Unreadable} between agents, and else what the manager sent or was sent
 */
public record TraceMessage(
        long seq, Duration time, int round, int sender, int receiver, int bytes, Datum body, TraceHeader trace) {
    public static final int MANAGER = -1;
    public static final int TOPIC = -2;
    public static final int UNKNOWN = -2;

    /** No agent's name starts with {@code @}. */
    public static final String MANAGER_NAME = "@manager";

    static TraceMessage of(long seq, Datum traced, TraceHeader trace) {
        int sender = traced.number("sender");
        int receiver = traced.number("receiver");
        if (Math.min(sender, receiver) < TOPIC
                || Math.max(sender, receiver) >= trace.roster().size()) {
            throw new Datum.Mismatch("a message names an agent that is not in the roster");
        }
        long micros = traced.longNumber("micros");
        if (micros < 0 || micros > Long.MAX_VALUE / 1000) {
            throw new Datum.Mismatch("a message has an impossible time");
        }
        return new TraceMessage(
                seq,
                Duration.of(micros, ChronoUnit.MICROS),
                traced.number("round"),
                sender,
                receiver,
                traced.number("size"),
                traced.child("body"),
                trace);
    }

    /** The name of the body's type; for an envelope, that of the body inside it. */
    public String type() {
        return isEnvelope() ? body.child("body").type() : body.type();
    }

    public boolean isEnvelope() {
        return body.is(Envelope.class);
    }

    public boolean isBetweenAgents() {
        return sender != MANAGER && receiver != MANAGER;
    }

    public String from() {
        return name(sender);
    }

    public List<String> to() {
        return receivers().mapToObj(this::name).toList();
    }

    public IntStream receivers() {
        return receiver == TOPIC
                ? IntStream.range(0, trace.roster().size()).filter(place -> place != sender)
                : IntStream.of(receiver);
    }

    /** Whether the one at this place sent or received it. */
    public boolean involves(int place) {
        return sender == place || receiver == place || (receiver == TOPIC && place >= 0);
    }

    public String name(int place) {
        return trace.name(place);
    }
}
