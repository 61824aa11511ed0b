package dev.baton.agent.privacy;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.schema.Envelope;
import dev.baton.schema.Relation;
import dev.baton.schema.Scope;
import dev.baton.schema.Supplement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one way from an agent to its peers. Strategies speak in their own fluent ids and hold nothing back; the gate
 * decides who gets each fluent, and only here are ids turned into names. What a peer gets of a plan is the
 * paper's view of it (Section 9.2).
 *
 * <ul>
 *   <li>A peer that may see the fluent gets it.
 *   <li>A peer that has the variable but may not see the value gets a marker, which is the same for all such values.
 *   <li>Any other peer gets nothing: no id, no gap and no count.
 * </ul>
 */
final class PrivacyGate {
    /** What all the envelopes of one message have in common. */
    record Header(String task, int attempt, int round, int phase, int part, int parts) {}

    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final Roster roster;
    private final IntFunction<Agents> audienceOf;
    private final Channel topic;
    private final List<Channel> direct;

    PrivacyGate(Visibility visibility) {
        this(visibility, visibility::audienceOf);
    }

    PrivacyGate(Visibility visibility, IntFunction<Agents> audienceOf) {
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.roster = visibility.roster();
        this.audienceOf = audienceOf;
        this.topic = new Channel(visibility, fluent -> Agents.NONE);
        this.direct = IntStream.range(0, roster.size())
                .mapToObj(peer -> new Channel(visibility, audienceOf))
                .toList();
    }

    /** The envelopes that carry this agent's message and what it passes on for others, direct ones first. */
    List<Envelope> project(Header header, Packet packet, List<RelayedFluent> passedOn, boolean relayWanted) {
        for (Scope scope : packet.scopes()) {
            channelsTo(Agents.of(scope.getMembers()).without(roster.self())).forEach(channel -> channel.add(scope));
        }
        packet.statements().forEach(this::project);
        for (RelayedFluent relayed : passedOn) {
            tell(audienceOf.apply(relayed.fluent()).minus(relayed.told()), relayed.subject(), relayed.fluent());
        }
        List<Envelope> envelopes = new ArrayList<>();
        List<Integer> directTo = roster.peers().toList().stream()
                .filter(peer -> !direct.get(peer).isEmpty())
                .toList();
        for (int peer : directTo) {
            envelopes.add(envelope(header, packet, direct.get(peer).flush(), peer, List.of(), false));
        }
        envelopes.add(envelope(header, packet, topic.flush(), null, directTo, relayWanted));
        return envelopes;
    }

    private void project(Statement statement) {
        Subject subject = Subject.of(roster.self(), statement);
        for (int fluent : statement.fluents()) {
            Agents audience = audienceOf.apply(fluent);
            tell(audience, subject, fluent);
            if (isMarked(statement) && visibility.isWithheld(fluent)) {
                Agents others =
                        visibility.linkedTo(vocabulary.variableOf(fluent)).minus(audience);
                tell(others, subject, visibility.hidden().markerFor(fluent));
            }
        }
    }

    /**
     * No plan can break for want of knowing a precondition or an estimate, so hidden ones leave no trace. And an amount
     * goes only where its fluent does.
     */
    private static boolean isMarked(Statement statement) {
        return statement.relation() != Relation.PRECONDITION
                && statement.relation() != Relation.REACHED
                && statement.amount() == null;
    }

    private void tell(Agents receivers, Subject subject, int fluent) {
        for (Channel channel : channelsTo(receivers)) {
            channel.add(subject, fluent);
        }
    }

    private List<Channel> channelsTo(Agents receivers) {
        if (receivers.isEmpty()) {
            return List.of();
        }
        return receivers.equals(roster.peers())
                ? List.of(topic)
                : receivers.toList().stream().map(direct::get).toList();
    }

    private Envelope envelope(
            Header header,
            Packet packet,
            Channel.Content content,
            @Nullable Integer receiver,
            List<Integer> directTo,
            boolean relayWanted) {
        return new Envelope(
                header.task(),
                header.attempt(),
                header.round(),
                header.phase(),
                roster.self(),
                receiver,
                packet.performative(),
                directTo,
                relayWanted,
                content.scopes(),
                content.definitions(),
                content.facts(),
                receiver == null ? packet.body() : new Supplement(),
                header.part(),
                header.parts());
    }
}
