package dev.baton.manager.trace;

import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Ticks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the numbers in envelopes their names back. It must be given every message of a trace, in order. */
public final class Glossary {
    /**
     * Facts that stand in one relation to one subject. The body's type says what the three numbers count.
     *
     * @param author who first said it: the sender, unless it passes on what it was told
     * @param relation a constant of the schema's {@code Relation}
     * @param amount a value, a factor or a time, by the relation
     */
    public record Statement(
            int author,
            String relation,
            int item,
            int step,
            int number,
            @Nullable Double amount,
            List<Fact> facts) {
        /** Whether its amount is the value of a number, a change to one, or its factor in a metric. */
        public boolean tellsNumber() {
            return Set.of("VALUE", "INCREASE", "RATE").contains(relation);
        }

        /** Whether its amount is the time of a timed literal, a time stamp, or the earliest time of a fact. */
        public boolean tellsTime() {
            return relation.equals("TIMED") || isStamp() || isEarliest();
        }

        /** Whether it has the earliest time at which a fact can come about. A level of the dis-RPG has no amount. */
        public boolean isEarliest() {
            return amount != null && relation.equals("REACHED");
        }

        /** Whether it says when a variable changes or is needed, and nothing of its value. */
        public boolean isStamp() {
            return relation.equals("CHANGED") || relation.equals("NEEDED");
        }

        /** What it says of each fact. */
        public Stream<String> texts() {
            return facts.stream().map(this::textOf);
        }

        public String textOf(Fact fact) {
            if (amount == null) {
                return fact.text();
            }
            String figure = Decimals.text(isStamp() || isEarliest() ? amount / Ticks.PER_UNIT : amount);
            return switch (relation) {
                case "VALUE" -> "(= " + fact.variable() + " " + figure + ")";
                case "INCREASE" -> "(increase " + fact.variable() + " " + figure + ")";
                case "RATE" -> "the term (* " + figure + " " + fact.variable() + ")";
                case "TIMED" -> "(at " + figure + " " + fact.text() + ")";
                case "CHANGED" -> fact.variable() + " changes at " + figure;
                case "NEEDED" -> fact.variable() + " is needed until " + figure;
                case "REACHED" -> fact.text() + " from " + figure + " at the earliest";
                default -> fact.text() + " with the amount " + figure;
            };
        }
    }

    /**
     * What one message says of the world.
     *
     * @param defined the facts that it names for the first time on its channel
     * @param undefined the numbers that it uses although its channel has no such fact
     */
    public record Content(List<Fact> defined, List<Statement> statements, List<Integer> undefined) {
        public Stream<Fact> facts() {
            return statements.stream().flatMap(statement -> statement.facts().stream());
        }

        public Stream<Fact> facts(String relation) {
            return statements.stream()
                    .filter(statement -> statement.relation().equals(relation))
                    .flatMap(statement -> statement.facts().stream());
        }
    }

    private record Channel(int sender, int receiver) {}

    private final Map<Channel, List<Fact>> channels = new HashMap<>();

    public Content read(TraceMessage message) {
        Content content = peek(message);
        channelOf(message).addAll(content.defined());
        return content;
    }

    /** In place of {@link #read}, for a message whose content is not wanted. */
    public void learn(TraceMessage message) {
        if (message.isEnvelope()) {
            channelOf(message).addAll(definedBy(message));
        }
    }

    /** What a message would say if it came next. */
    public Content peek(TraceMessage message) {
        if (!message.isEnvelope()) {
            return new Content(List.of(), List.of(), List.of());
        }
        List<Fact> known = channelOf(message);
        List<Fact> defined = definedBy(message);
        List<Statement> statements = new ArrayList<>();
        List<Integer> undefined = new ArrayList<>();
        for (Datum group : message.body().children("facts")) {
            List<Fact> facts = new ArrayList<>();
            for (int id : group.numbers("fluents")) {
                if (id >= 0 && id < known.size() + defined.size()) {
                    facts.add(id < known.size() ? known.get(id) : defined.get(id - known.size()));
                } else {
                    undefined.add(id);
                }
            }
            statements.add(new Statement(
                    group.number("author"),
                    group.text("relation"),
                    group.number("item"),
                    group.number("step"),
                    group.number("number"),
                    group.has("amount") ? group.decimal("amount") : null,
                    facts));
        }
        return new Content(defined, statements, undefined);
    }

    private List<Fact> channelOf(TraceMessage message) {
        return channels.computeIfAbsent(new Channel(message.sender(), message.receiver()), unused -> new ArrayList<>());
    }

    private static List<Fact> definedBy(TraceMessage envelope) {
        return envelope.body().children("definitions").stream().map(Fact::of).toList();
    }
}
