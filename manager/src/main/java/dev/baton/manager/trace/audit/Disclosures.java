package dev.baton.manager.trace.audit;

import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.TraceHeader;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Who has told whom what. It grows with the number of distinct facts, and not with that of messages. */
final class Disclosures {
    private record Route(int sender, int receiver) {}

    private static final class Channel {
        final Set<Fact> facts = new LinkedHashSet<>();
        final Set<Fact> passedOn = new HashSet<>();
        final Set<String> numbers = new LinkedHashSet<>();
        final Set<String> times = new LinkedHashSet<>();
        int scopes;
    }

    private final Map<Route, Channel> channels = new HashMap<>();

    /** Returns the facts to which the message gives a second number on its channel. */
    List<Fact> add(TraceMessage message, Glossary.Content content, int scopes) {
        Channel channel = channel(message.sender(), message.receiver());
        channel.scopes += scopes;
        content.statements().stream()
                .filter(statement -> statement.author() != message.sender())
                .forEach(statement -> channel.passedOn.addAll(statement.facts()));
        for (Glossary.Statement statement : content.statements()) {
            if (statement.tellsNumber() || statement.tellsTime()) {
                statement.facts().stream()
                        .map(Fact::variable)
                        .forEach((statement.tellsTime() ? channel.times : channel.numbers)::add);
            }
        }
        List<Fact> repeated = new ArrayList<>();
        for (Fact fact : content.defined()) {
            if (!channel.facts.add(fact)) {
                repeated.add(fact);
            }
        }
        return repeated;
    }

    /** For each pair of agents of which the trace has all the messages. */
    List<AuditResult.Told> told(TraceHeader trace) {
        List<AuditResult.Told> told = new ArrayList<>();
        for (int receiver = 0; receiver < trace.roster().size(); receiver++) {
            for (int sender = 0; sender < trace.roster().size(); sender++) {
                if (sender != receiver && (trace.hasAllOf(sender) || trace.hasAllOf(receiver))) {
                    Channel topic = channel(sender, TraceMessage.TOPIC);
                    Channel direct = channel(sender, receiver);
                    told.add(new AuditResult.Told(
                            trace.name(receiver),
                            trace.name(sender),
                            union(topic.facts, direct.facts),
                            union(topic.passedOn, direct.passedOn).size(),
                            topic.scopes + direct.scopes,
                            union(topic.numbers, direct.numbers),
                            union(topic.times, direct.times)));
                }
            }
        }
        return told;
    }

    private Channel channel(int sender, int receiver) {
        return channels.computeIfAbsent(new Route(sender, receiver), unused -> new Channel());
    }

    private static <T> List<T> union(Set<T> some, Set<T> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
