package dev.baton.manager.trace.output;

import dev.baton.manager.text.Printable;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.MessageDecoder;
import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Puts a trace's messages in words. It must be given all of them, in order, since later ones lean on earlier ones. */
public final class Narrator {
    /**
     * A message that has been heard. Words are made only when they are asked for.
     *
     * @param goal the open goal of its round, or empty
     */
    public record Telling(TraceMessage message, Glossary.Content content, String goal, MessageDecoder decoder) {
        /** One line, as in "Ag2 proposes 3 refinements for (= (pos p1) cA)". */
        public String sentence() {
            return Printable.line(message.from() + " " + new Phrases(message, content, goal).phrase(decoder));
        }

        /** A line for each sharing rule and each group of facts in it. */
        public List<String> details() {
            List<String> lines = new ArrayList<>();
            if (message.isEnvelope()) {
                message.body().children("scopes").forEach(scope -> lines.add(scope(scope)));
            }
            content.statements().forEach(statement -> lines.add(statement(statement)));
            return lines.stream().map(Printable::line).toList();
        }

        private String scope(Datum scope) {
            StringBuilder variables = new StringBuilder("(").append(scope.text("symbol"));
            scope.textLists("arguments")
                    .forEach(objects -> variables.append(' ').append(set(objects)));
            String members = String.join(
                    ", ", scope.numbers("members").stream().map(message::name).toList());
            if (!scope.has("values")) {
                return "link: " + members + " have " + variables + ")";
            }
            List<String> values = scope.texts("values");
            return "rule: " + variables + ")" + (values.equals(List.of(Fact.TRUE)) ? "" : " = " + set(values))
                    + " is told to " + members;
        }

        private String statement(Glossary.Statement statement) {
            return statement.relation().toLowerCase(Locale.ROOT)
                    + (statement.author() == message.sender() ? "" : ", from " + message.name(statement.author()))
                    + label("item", statement.item())
                    + label("step", statement.step())
                    + label("number", statement.number())
                    + ": "
                    + String.join(
                            statement.amount() == null
                                            && statement.facts().stream()
                                                    .noneMatch(fact -> fact.isWhole() || fact.isTrend())
                                    ? " "
                                    : ", ",
                            statement.texts().toList());
        }

        private static String label(String name, int value) {
            return value == 0 ? "" : ", " + name + " " + value;
        }

        private static String set(List<String> objects) {
            return objects.size() == 1 ? objects.get(0) : "{" + String.join(" ", objects) + "}";
        }
    }

    private final Glossary glossary = new Glossary();
    private final MessageDecoder decoder = new MessageDecoder();
    private int goalRound = -1;
    private String goal = "";

    /** Tells again of a message that it has heard, with the goal that it then gave. */
    public Telling recall(TraceMessage message, String goalThen) {
        return new Telling(message, glossary.peek(message), goalThen, decoder);
    }

    public Telling hear(TraceMessage message) {
        Glossary.Content content = glossary.read(message);
        if (message.round() != goalRound) {
            goalRound = message.round();
            goal = "";
        }
        if (message.isEnvelope() && message.body().text("performative").equals("CFP")) {
            // Some peers may get the goal itself, and others only its variable.
            content.facts("GOAL")
                    .filter(fact -> goal.isEmpty() || fact.value() != null)
                    .forEach(fact -> goal = fact.text());
        }
        return new Telling(message, content, goal, decoder);
    }
}
