package dev.baton.manager.trace.output;

import static dev.baton.manager.text.Words.count;

import dev.baton.manager.text.Words;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.TraceMessage;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/**
 * What the sender of a message does, by the type of its body. A body that is not known here, or that another release
 * laid out differently, is told by its fields.
 */
record Phrases(TraceMessage message, Glossary.Content content, String goal) {
    private static final int FACTS_SHOWN = 3;

    String phrase() {
        Datum body = message.isEnvelope() ? message.body().child("body") : message.body();
        try {
            return known(body);
        } catch (Datum.Mismatch otherRelease) {
            return byFields(body);
        }
    }

    private String known(Datum body) {
        return switch (body.type()) {
            case "Assignment" -> "gives " + receivers() + " its role";
            case "Cancel" -> "tells the agents to stop";
            case "Report" -> "reports to the manager: " + report(body);
            case "Abort" -> "stops without a report: " + body.text("reason");
            case "Unreadable" -> "sends " + receivers() + " an unreadable message: " + body.text("reason");
            case "Supplement" -> "tells only " + receivers() + " " + (scopes() > 0 ? sharing() : facts());
            case "Relay" -> body.flag("news") ? "passes on what it was told" + onTopic() : "has nothing to pass on";
            case "Linking" -> body.flag("news") ? "says what it shares" + onTopic() : "has no more to say on sharing";
            case "Grounding" ->
                body.flag("news") ? "says what holds or can be brought about" + onTopic() : "can reach nothing new";
            case "Goals" -> "states its goals" + onTopic();
            case "Levels" -> body.flag("news") ? "extends the dis-RPG" + onTopic() : "adds nothing to the dis-RPG";
            case "Opening" -> "starts refining, with an estimate of " + body.number("estimate");
            case "Call" -> call(body);
            case "Proposal" ->
                "proposes "
                        + (body.count("refinements") == 0 ? "nothing" : count(body.count("refinements"), "refinement"))
                        + (goal.isEmpty() ? "" : " for " + goal);
            case "Vote" -> vote(body);
            case "Ranking" -> "ranks the plans " + body.numbers("plans");
            case "Confirmation" -> confirmation(body.numbers("unmet"));
            case "Abilities" -> "says what it can do for others" + onTopic();
            case "Outset" ->
                "sets out on a search" + (body.number("replaced") > 0 ? ", to replace some of its steps" : "");
            case "Rating" -> "has " + count(body.number("steps"), "step") + " in the finished plan";
            case "Recess" ->
                body.flag("over") ? "says that the time for improving is over" : "is ready to go on improving";
            case "States" -> states(body);
            case "Legs" ->
                "takes "
                        + count(
                                body.numbers("lengths").stream()
                                        .mapToLong(n -> n)
                                        .sum(),
                                "step")
                        + " of the chosen path";
            case "Trials" ->
                "tries the plan without some steps: " + count(body.count("dropped") / 2, "more step") + " would go, "
                        + count(body.count("failed"), "trial") + " would miss a goal";
            case "Orderings" -> "needs " + count(body.count("pairs") / 2, "ordering") + " in the finished plan";
            default -> byFields(body);
        };
    }

    private String call(Datum call) {
        int plan = call.number("plan");
        if (plan < 0) {
            return "waits for the baton agent's call";
        }
        return call.flag("hasGoal")
                ? "has the baton, and calls for refinements of plan " + plan + (goal.isEmpty() ? "" : " for " + goal)
                : "has the baton, and sees no open goal in plan " + plan;
    }

    private static String vote(Datum vote) {
        int plan = vote.number("plan");
        int vetoes = vote.count("vetoes");
        return (plan < 0 ? "has no plan left to vote for" : "votes for plan " + plan)
                + (vetoes == 0 ? "" : ", and vetoes " + count(vetoes, "plan"));
    }

    private static String confirmation(List<Integer> unmet) {
        long confirmed = unmet.stream().filter(goals -> goals >= 0).count();
        return "confirms " + confirmed + " of " + count(unmet.size(), "candidate") + " as a solution";
    }

    private static String states(Datum batch) {
        List<Datum> states = batch.children("states");
        long goals = states.stream().filter(state -> state.flag("goal")).count();
        return "proposes " + count(states.size(), "state") + (goals == 0 ? "" : ", " + goals + " at the goal")
                + (batch.flag("idle") ? ", and has none left" : "");
    }

    private static String report(Datum report) {
        boolean hasPlan = report.has("result") && report.child("result").has("steps");
        String reason = report.text("reason");
        return report.text("outcome").toLowerCase(Locale.ROOT)
                + (hasPlan ? ", with " + count(report.child("result").count("steps"), "step") + " of its own" : "")
                + (reason.isEmpty() ? "" : " (" + reason + ")");
    }

    private String byFields(Datum body) {
        String fields = body.record().getSchema().getFields().stream()
                .map(Schema.Field::name)
                .filter(body::has)
                .map(name -> name + " " + brief(body.record().get(name)))
                .collect(Collectors.joining(", "));
        return "sends " + body.type() + (fields.isEmpty() ? "" : " (" + fields + ")") + onTopic();
    }

    private static String brief(Object value) {
        return value instanceof List<?> list ? "[" + count(list.size(), "item") + "]" : value.toString();
    }

    private String onTopic() {
        if (scopes() > 0) {
            return ": " + sharing();
        }
        return content.statements().isEmpty() ? "" : ": " + facts();
    }

    private int scopes() {
        return message.isEnvelope() ? message.body().count("scopes") : 0;
    }

    private String sharing() {
        List<Datum> scopes = message.body().children("scopes");
        String kind = scopes.get(0).has("values") ? "sharing rule" : "link";
        return count(scopes.size(), kind) + ", on " + some(scopes.stream().map(scope -> scope.text("symbol")));
    }

    private String facts() {
        List<Fact> facts = content.facts().distinct().toList();
        return facts.size() > FACTS_SHOWN || facts.isEmpty()
                ? count(facts.size(), "fact")
                        + (facts.isEmpty() ? "" : ", such as " + facts.get(0).text())
                : some(facts.stream().map(Fact::text));
    }

    private static String some(Stream<String> texts) {
        return Words.some(texts.distinct().toList(), FACTS_SHOWN);
    }

    private String receivers() {
        return String.join(", ", message.to());
    }
}
