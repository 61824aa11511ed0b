package dev.baton.agent.privacy;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.Message;
import dev.baton.agent.message.ProposalMessage;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Fluent;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Variable;
import dev.baton.agent.sharing.Visibility;
import dev.baton.schema.Definition;
import dev.baton.schema.Envelope;
import dev.baton.schema.Facts;
import dev.baton.schema.Relay;
import dev.baton.schema.Scope;
import dev.baton.schema.Supplement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;

/** Reads envelopes back into this agent's own ids, and joins what came on the topic, directly and by relay. */
final class EnvelopeReader {
    private record Defined(int fluent, Agents told) {}

    private final Visibility visibility;
    private final Roster roster;
    /** For each sender, its topic channel and then its direct one. */
    private final List<List<Defined>> channels;

    private final List<Envelope> heard = new ArrayList<>();
    private final Map<Subject, IntArrayList> facts = new LinkedHashMap<>();

    /** There are as many definitions as fluents, and only a few different audiences. */
    private final Map<Agents, Agents> audiences = new HashMap<>();

    EnvelopeReader(Visibility visibility) {
        this.visibility = visibility;
        this.roster = visibility.roster();
        this.channels = IntStream.range(0, 2 * roster.size())
                .<List<Defined>>mapToObj(i -> new ArrayList<>())
                .toList();
    }

    /** Takes in one phase, and returns what in it is new and could be passed on. */
    List<RelayedFluent> hear(List<Envelope> envelopes) {
        List<RelayedFluent> relayed = new ArrayList<>();
        for (Envelope envelope : envelopes) {
            heard.add(envelope);
            boolean direct = envelope.getReceiver() != null;
            List<Defined> channel = channels.get(2 * envelope.getSender() + (direct ? 1 : 0));
            envelope.getDefinitions().forEach(definition -> channel.add(define(definition, envelope.getSender())));
            for (Facts group : envelope.getFacts()) {
                Subject subject = Subject.of(group);
                IntArrayList fluents = facts.computeIfAbsent(subject, unused -> new IntArrayList());
                boolean secondHand = subject.author() != envelope.getSender();
                for (int id : group.getFluents()) {
                    Defined defined = channel.get(id);
                    if (secondHand && fluents.contains(defined.fluent())) {
                        continue;
                    }
                    fluents.add(defined.fluent());
                    if (direct && Subject.isRelayed(subject.relation()) && reachesFurther(defined, subject.author())) {
                        relayed.add(new RelayedFluent(
                                subject, defined.fluent(), defined.told().with(subject.author())));
                    }
                }
            }
        }
        return relayed;
    }

    /** All that was heard since the last call, with this agent's own message in its place. */
    List<Message> finish(Message own) {
        List<List<Statement>> statements = new ArrayList<>();
        List<List<Scope>> scopes = new ArrayList<>();
        for (int agent = 0; agent < roster.size(); agent++) {
            statements.add(new ArrayList<>());
            scopes.add(new ArrayList<>());
        }
        facts.forEach((subject, fluents) ->
                statements.get(subject.author()).add(subject.toStatement(Ints.distinct(fluents))));
        Packet[] packets = new Packet[roster.size()];
        for (Envelope envelope : heard) {
            int sender = envelope.getSender();
            scopes.get(sender).addAll(envelope.getScopes());
            SpecificRecord body = (SpecificRecord) envelope.getBody();
            if (!(body instanceof Supplement || body instanceof Relay)) {
                SpecificRecord whole =
                        envelope.getPart() == 0 ? body : ProposalMessage.join(packets[sender].body(), body);
                packets[sender] =
                        new Packet(envelope.getPerformative(), whole, statements.get(sender), scopes.get(sender));
            }
        }
        heard.clear();
        facts.clear();
        return IntStream.range(0, roster.size())
                .mapToObj(agent -> agent == roster.self()
                        ? own
                        : Message.decode(packets[agent]).orElseThrow())
                .toList();
    }

    private Defined define(Definition definition, int sender) {
        Variable variable = new Variable(definition.getSymbol(), definition.getArguments());
        Fluent fluent =
                visibility.sharing().localName(new Fluent(variable, definition.getValue(), definition.getNegated()));
        Agents told = Agents.of(definition.getAudience()).with(sender);
        return new Defined(
                visibility.vocabulary().intern(fluent, sender), audiences.computeIfAbsent(told, first -> first));
    }

    private boolean reachesFurther(Defined defined, int author) {
        return !visibility.vocabulary().isMarker(defined.fluent())
                && !defined.told()
                        .containsAll(visibility.audienceOf(defined.fluent()).without(author));
    }
}
