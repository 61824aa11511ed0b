package dev.baton.manager.trace.output;

import static dev.baton.manager.text.Words.count;

import dev.baton.agent.message.BidsMessage;
import dev.baton.agent.message.CallMessage;
import dev.baton.agent.message.ConfirmationMessage;
import dev.baton.agent.message.EmptyPlanMessage;
import dev.baton.agent.message.GivensMessage;
import dev.baton.agent.message.GoalsMessage;
import dev.baton.agent.message.GroundingMessage;
import dev.baton.agent.message.LevelsMessage;
import dev.baton.agent.message.LinkingMessage;
import dev.baton.agent.message.Message;
import dev.baton.agent.message.NeedsMessage;
import dev.baton.agent.message.OrderingsMessage;
import dev.baton.agent.message.PathMessage;
import dev.baton.agent.message.ProjectionMessage;
import dev.baton.agent.message.ProposalMessage;
import dev.baton.agent.message.PruningMessage;
import dev.baton.agent.message.RankingMessage;
import dev.baton.agent.message.RatingMessage;
import dev.baton.agent.message.SearchStartMessage;
import dev.baton.agent.message.StatesMessage;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.message.TimeCheckMessage;
import dev.baton.agent.message.TimesMessage;
import dev.baton.agent.message.UsageMessage;
import dev.baton.agent.message.VoteMessage;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Ticks;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.MessageDecoder;
import dev.baton.manager.trace.TraceMessage;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/**
 * What the sender of a message does, by the type of its body. A body that is not known here, or that another release
 * laid out differently, is told by its fields.
 */
record Phrases(TraceMessage message, Glossary.Content content, String goal) {
    private static final int FACTS_SHOWN = 3;

    String phrase(MessageDecoder decoder) {
        Datum body = message.isEnvelope() ? message.body().child("body") : message.body();
        try {
            return decoder.decode(message).map(this::exchange).orElseGet(() -> other(body));
        } catch (Datum.Mismatch otherRelease) {
            return byFields(body);
        }
    }

    private String other(Datum body) {
        return switch (body.type()) {
            case "Assignment" -> "gives " + receivers() + " its role";
            case "Cancel" -> "tells the agents to stop";
            case "Report" -> "reports to the manager: " + report(body);
            case "Abort" -> "stops without a report: " + body.text("reason");
            case "Unreadable" -> "sends " + receivers() + " an unreadable message: " + body.text("reason");
            case "Supplement" -> "tells only " + receivers() + " " + (scopes() > 0 ? sharing() : facts());
            case "Relay" -> body.flag("news") ? "passes on what it was told" + onTopic() : "has nothing to pass on";
            default -> byFields(body);
        };
    }

    private String exchange(Message said) {
        if (said instanceof LinkingMessage linking) {
            return linking.news() ? "says what it shares" + onTopic() : "has no more to say on sharing";
        } else if (said instanceof GroundingMessage grounding) {
            return grounding.news() ? "says what holds or can be brought about" + onTopic() : "can reach nothing new";
        } else if (said instanceof LevelsMessage levels) {
            return levels.news() ? "extends the dis-RPG" + onTopic() : "adds nothing to the dis-RPG";
        } else if (said instanceof LevelsMessage.EarliestMessage earliest) {
            return earliest.news()
                    ? "says how early it can bring things about" + onTopic()
                    : "can do nothing any earlier";
        } else if (said instanceof GivensMessage) {
            return content.statements().isEmpty()
                    ? "has no number or time to tell everyone"
                    : "gives its numbers and times" + onTopic();
        } else if (said instanceof UsageMessage) {
            return content.statements().isEmpty()
                    ? "has no variable for everyone to keep track of"
                    : "says what it must keep track of" + onTopic();
        }
        return said instanceof GoalsMessage ? "states its goals" + onTopic() : search(said);
    }

    private String search(Message said) {
        if (said instanceof EmptyPlanMessage opening) {
            return "starts refining, with an estimate of " + opening.estimate();
        } else if (said instanceof CallMessage call) {
            return call(call);
        } else if (said instanceof ProposalMessage proposal) {
            int refinements = proposal.refinements().size();
            return "proposes " + (refinements == 0 ? "nothing" : count(refinements, "refinement")) + forGoal();
        } else if (said instanceof VoteMessage vote) {
            OptionalInt plan = vote.plan();
            int vetoes = vote.vetoes().size();
            return (plan.isEmpty() ? "has no plan left to vote for" : "votes for plan " + plan.getAsInt())
                    + (vetoes == 0 ? "" : ", and vetoes " + count(vetoes, "plan"));
        } else if (said instanceof RankingMessage ranking) {
            return "ranks the plans " + ranking.plans();
        } else if (said instanceof SearchStartMessage start) {
            return "sets out on a search" + (start.replaced() > 0 ? ", to replace some of its steps" : "");
        } else if (said instanceof NeedsMessage needs) {
            return "has " + count(needs.unmet(), "goal") + " left, and says what it waits for" + onTopic();
        } else if (said instanceof BidsMessage bids) {
            return bids.offers().isEmpty()
                    ? "has nothing to offer"
                    : "offers " + count(bids.offers().size(), "errand") + onTopic();
        } else if (said instanceof StatesMessage batch) {
            long goals = batch.states().stream().filter(ProposedState::goal).count();
            return "proposes " + count(batch.states().size(), "state")
                    + (goals == 0 ? "" : ", " + goals + " at the goal") + (batch.idle() ? ", and has none left" : "")
                    + (batch.deadEnds().isEmpty()
                            ? ""
                            : "; it sees " + count(batch.deadEnds().size(), "dead end"));
        }
        return said instanceof ProjectionMessage ? "says what it can do for others" + onTopic() : finish(said);
    }

    private String finish(Message said) {
        if (said instanceof ConfirmationMessage confirmation) {
            return "confirms " + confirmation.confirmed() + " of "
                    + count(confirmation.answers().size(), "candidate") + " as a solution";
        } else if (said instanceof PathMessage path) {
            return "takes " + count(path.lengths().stream().mapToLong(n -> n).sum(), "step") + " of the chosen path";
        } else if (said instanceof PruningMessage trials) {
            return "tries the plan without some steps: "
                    + count(trials.dropped().size(), "more step") + " would go, "
                    + count(trials.failed().size(), "trial") + " would miss a goal";
        } else if (said instanceof TimesMessage times) {
            return times.failed()
                    ? "finds that the path breaks its times or constraints"
                    : "times its steps, which end at " + Decimals.text(Ticks.inUnits(times.finish())) + onTopic();
        } else if (said instanceof OrderingsMessage needed) {
            return "needs " + count(needed.orderings().size(), "ordering") + " in the finished plan";
        } else if (said instanceof RatingMessage rating) {
            return "has " + count(rating.steps(), "step") + " in the finished plan";
        }
        if (said instanceof TimeCheckMessage check) {
            return check.over() ? "says that the time for improving is over" : "is ready to go on improving";
        }
        return byFields(message.body().child("body"));
    }

    private String call(CallMessage call) {
        if (call.plan().isEmpty()) {
            return "waits for the baton agent's call";
        }
        return call.hasGoal()
                ? "has the baton, and calls for refinements of plan "
                        + call.plan().getAsInt() + forGoal()
                : "has the baton, and sees no open goal in plan " + call.plan().getAsInt();
    }

    private String forGoal() {
        return goal.isEmpty() ? "" : " for " + goal;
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
        List<String> facts = content.statements().stream()
                .flatMap(Glossary.Statement::texts)
                .distinct()
                .toList();
        return facts.size() > FACTS_SHOWN || facts.isEmpty()
                ? count(facts.size(), "fact") + (facts.isEmpty() ? "" : ", such as " + facts.get(0))
                : some(facts.stream());
    }

    private static String some(Stream<String> texts) {
        return Words.some(texts.distinct().toList(), FACTS_SHOWN);
    }

    private String receivers() {
        return String.join(", ", message.to());
    }
}
