package dev.baton.manager.solve;

import dev.baton.agent.privacy.Participant;
import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.UnreadableMessageException;
import dev.baton.broker.Tally;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A bad network in one thread, for real agents. By its seed it starts agents late, delays and so reorders messages,
 * repeats them, and mixes in messages of an earlier attempt. Only bytes pass from one agent to another.
 */
public final class Router {
    private static final AvroCodec CODEC = AvroCodec.forEnvelopes();
    private static final int LONGEST_DELAY = 100;
    private static final double MISHAP = 0.1;

    /** A call of one agent, which returns what that agent sends. */
    private record Event(long time, Participant agent, Supplier<List<Envelope>> call) {}

    private final List<Participant> agents;
    private final SplittableRandom random;
    private final Queue<Event> events = new PriorityQueue<>(Comparator.comparingLong(Event::time));
    private final List<Envelope> sent = new ArrayList<>();
    private long now;
    private long deliveries;
    private long bytes;

    public Router(List<Assignment> assignments, long seed) {
        agents = assignments.stream().map(Participant::new).toList();
        random = new SplittableRandom(seed);
    }

    /**
     * Runs until all have reported, one has refused its input, or one has begun more than this many rounds. An agent
     * without peers waits for no message, so it cannot be stopped.
     */
    public Transcript run(int rounds) {
        agents.forEach(agent -> schedule(agent, agent::start));
        while (!events.isEmpty()) {
            Event event = events.remove();
            now = event.time();
            event.call().get().forEach(this::send);
            List<Report> refusal = event.agent().report().stream()
                    .filter(report -> report.getOutcome() == Outcome.REFUSED)
                    .toList();
            if (!refusal.isEmpty() || event.agent().round() > rounds) {
                return transcript(refusal);
            }
        }
        return transcript(agents.stream()
                .map(agent -> agent.report().orElseThrow(() -> new AssertionError("an agent waits for ever")))
                .toList());
    }

    /** Of all the agents together. */
    public long expansions() {
        return agents.stream().mapToLong(Participant::expansions).sum();
    }

    private void send(Envelope envelope) {
        byte[] encoded = CODEC.encode(envelope);
        sent.add(envelope);
        bytes += encoded.length;
        // Like a real topic, this one also reaches the sender.
        IntStream receivers = envelope.getReceiver() == null
                ? IntStream.range(0, agents.size())
                : IntStream.of(envelope.getReceiver());
        receivers.forEach(receiver -> {
            deliveries += receiver == envelope.getSender() ? 0 : 1;
            deliver(agents.get(receiver), encoded);
        });
    }

    private void deliver(Participant agent, byte[] encoded) {
        do {
            schedule(agent, () -> agent.receive(decode(encoded)));
        } while (random.nextDouble() < MISHAP);
        if (random.nextDouble() < MISHAP) {
            schedule(agent, () -> agent.receive(stale(encoded)));
        }
    }

    /** An envelope that would take the place of the sender's next one, if its attempt were overlooked. */
    private static Envelope stale(byte[] encoded) {
        Envelope envelope = decode(encoded);
        envelope.put("attempt", envelope.getAttempt() - 1);
        envelope.put("phase", envelope.getPhase() + 1);
        return envelope;
    }

    private void schedule(Participant agent, Supplier<List<Envelope>> call) {
        events.add(new Event(now + random.nextInt(LONGEST_DELAY), agent, call));
    }

    private Transcript transcript(List<Report> reports) {
        return new Transcript(reports, List.copyOf(sent), new Tally(sent.size(), deliveries, bytes));
    }

    public static Envelope decode(byte[] encoded) {
        try {
            return (Envelope) CODEC.decode(encoded);
        } catch (UnreadableMessageException e) {
            throw new AssertionError(e);
        }
    }
}
