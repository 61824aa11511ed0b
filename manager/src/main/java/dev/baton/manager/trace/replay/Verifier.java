package dev.baton.manager.trace.replay;

import dev.baton.agent.transport.Failures;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.MessageDecoder;
import dev.baton.manager.trace.RecordUpgrader;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.output.Narrator.Telling;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * Feeds fresh agents the recorded messages of their peers, and holds what they say against the trace. No fresh agent
 * hears another, so any of them can be checked without the others' files.
 */
public final class Verifier {
    /**
     * What came of it.
     *
     * @param agents those that were run
     * @param messages how many of their messages, reports included, they said again
     */
    public record Verdict(List<String> agents, long messages, Optional<Divergence> divergence) {}

    private final Map<Integer, AgentFiles> files = new HashMap<>();
    private final Map<Integer, ReplayAgent> standIns = new HashMap<>();
    private final RecordUpgrader<Assignment> assignments = new RecordUpgrader<>(Assignment.getClassSchema());
    private final RecordUpgrader<Envelope> envelopes = new RecordUpgrader<>(Envelope.getClassSchema());
    private final RecordUpgrader<Report> reports = new RecordUpgrader<>(Report.getClassSchema());
    private final Glossary glossary = new Glossary();
    private long matched;
    private @Nullable Divergence divergence;

    private Verifier() {}

    /** Reads the trace up to its first divergence. The agents must be in its roster. */
    public static Verdict verify(TraceReader trace, List<AgentFiles> agents) {
        Verifier verifier = new Verifier();
        agents.forEach(agent -> verifier.files.put(trace.header().placeOf(agent.name()), agent));
        trace.forEachWhile(verifier::follows);
        return new Verdict(
                agents.stream().map(agent -> trace.header().agent(agent.name())).toList(),
                verifier.matched,
                Optional.ofNullable(verifier.divergence));
    }

    private boolean follows(TraceMessage message) {
        divergence = check(message).orElse(null);
        glossary.learn(message);
        return divergence == null;
    }

    private Optional<Divergence> check(TraceMessage message) {
        if (files.keySet().stream().noneMatch(message::involves)) {
            return Optional.empty();
        }
        if (message.body().is(Assignment.class)) {
            return with(assignments, message, role -> cast(message.receiver(), role));
        }
        if (message.body().is(Report.class)) {
            return with(reports, message, report -> compare(message, report));
        }
        if (!message.isEnvelope()) {
            return Optional.empty();
        }
        return with(envelopes, message, envelope -> {
            message.receivers()
                    .mapToObj(standIns::get)
                    .filter(Objects::nonNull)
                    .forEach(receiver -> receiver.hear(envelope));
            return compare(message, envelope);
        });
    }

    private <T> Optional<Divergence> with(
            RecordUpgrader<T> translator, TraceMessage message, Function<T, Optional<Divergence>> check) {
        return translator
                .translate(message.body())
                .map(check)
                .orElseGet(() -> Optional.of(new Divergence.Untranslatable(said(message))));
    }

    private Optional<Divergence> cast(int place, Assignment role) {
        Optional.ofNullable(files.get(place)).ifPresent(own -> standIns.put(place, new ReplayAgent(role, own)));
        return Optional.empty();
    }

    private Optional<Divergence> compare(TraceMessage message, GenericRecord recorded) {
        ReplayAgent sender = standIns.get(message.sender());
        if (sender == null) {
            return Optional.empty();
        }
        sender.keepTimeWith(recorded);
        GenericRecord fresh;
        try {
            fresh = sender.nextWord().orElse(null);
        } catch (RuntimeException e) {
            return Optional.of(new Divergence.Failed(said(message), Failures.describe(e)));
        }
        if (fresh == null) {
            return Optional.of(new Divergence.Silent(said(message)));
        }
        TraceMessage instead = inPlaceOf(message, fresh);
        boolean alike = instead.receiver() == message.receiver();
        Optional<Difference> difference = alike ? Difference.between(recorded, fresh) : Optional.empty();
        if (alike && difference.isEmpty()) {
            matched++;
            return Optional.empty();
        }
        return Optional.of(new Divergence.Otherwise(said(message), said(instead), difference));
    }

    private static TraceMessage inPlaceOf(TraceMessage recorded, GenericRecord fresh) {
        int receiver = fresh instanceof Envelope envelope
                ? Objects.requireNonNullElse(envelope.getReceiver(), TraceMessage.TOPIC)
                : TraceMessage.MANAGER;
        return new TraceMessage(
                recorded.seq(),
                recorded.time(),
                recorded.round(),
                recorded.sender(),
                receiver,
                recorded.bytes(),
                new Datum(fresh),
                recorded.trace());
    }

    private Telling said(TraceMessage message) {
        return new Telling(message, glossary.peek(message), "", new MessageDecoder());
    }
}
