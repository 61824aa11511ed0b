package dev.baton.manager.trace;

import dev.baton.agent.message.Message;
import dev.baton.agent.message.ProposalMessage;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.schema.Envelope;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;

/** Reads recorded messages with the codecs that agents use. Their fluents are ids in this decoder's own table of facts. */
public final class MessageDecoder {
    private final RecordUpgrader<SpecificRecord> bodies =
            new RecordUpgrader<>(Envelope.getClassSchema().getField("body").schema());
    private final Map<Fact, Integer> ids = new HashMap<>();
    private final List<Fact> facts = new ArrayList<>();

    /** Without its fluents. Empty for all but the main message of an agent's phase, and for one of another release. */
    public Optional<Message> decode(TraceMessage message) {
        return decode(List.of(message), List.of());
    }

    /** The message that came in these parts, with the fluents that its sender is the author of among {@code said}. */
    public Optional<Message> decode(List<TraceMessage> parts, List<Glossary.Statement> said) {
        List<Statement> statements = new ArrayList<>();
        for (Glossary.Statement one : said) {
            if (one.author() == parts.get(0).sender()
                    && !one.facts().isEmpty()
                    && Relation.getClassSchema().hasEnumSymbol(one.relation())) {
                int[] fluents = one.facts().stream().mapToInt(this::idOf).toArray();
                statements.add(new Statement(
                        Relation.valueOf(one.relation()), one.item(), one.step(), one.number(), one.amount(), fluents));
            }
        }
        return parts.stream()
                .filter(TraceMessage::isEnvelope)
                .flatMap(part -> bodies.translate(part.body().child("body")).stream())
                .reduce(ProposalMessage::join)
                .flatMap(body -> Message.decode(new Packet(Performative.INFORM, body, statements)));
    }

    public List<Fact> facts(int... fluents) {
        return Arrays.stream(fluents).mapToObj(facts::get).toList();
    }

    private int idOf(Fact fact) {
        if (ids.putIfAbsent(fact, facts.size()) == null) {
            facts.add(fact);
        }
        return ids.getOrDefault(fact, 0);
    }
}
