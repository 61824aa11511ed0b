package dev.baton.manager.trace.audit;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Role;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.TraceHeader;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.TraceReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Judges each message by its sender's files, and by what that agent had been told until then. So an owner needs no
 * files but its own. A message's receivers are those that the broker gave it to, whatever its envelope says.
 */
public final class Auditor {
    private static final int LEAKS_KEPT = 100;

    private record Owner(
            Role role,
            SharingPolicy policy,
            PrivateGoals privateGoals,
            Set<Fact> wishesTold,
            Set<List<Object>> amountsJudged) {}

    private final Map<Integer, Owner> owners = new HashMap<>();
    private final Glossary glossary = new Glossary();
    private final Disclosures disclosures = new Disclosures();
    private final GoalQuestions questions = new GoalQuestions();
    private final List<Leak> leaks = new ArrayList<>();
    private long leakCount;
    private long messages;

    private Auditor() {}

    /** Reads all of a trace, and judges what these agents of the task sent. They must be in its roster. */
    public static AuditResult audit(TraceReader trace, LoadedTask task, List<AgentFiles> agents) {
        TraceHeader header = trace.header();
        Auditor auditor = new Auditor();
        agents.forEach(agent -> auditor.owners.put(header.placeOf(agent.name()), owner(agent, task, header)));
        trace.forEach(auditor::read);
        return new AuditResult(
                agents.stream().map(agent -> header.agent(agent.name())).toList(),
                auditor.messages,
                auditor.disclosures.told(header),
                List.copyOf(auditor.leaks),
                auditor.leakCount);
    }

    /** The trace settles the dialect only for files that have no mark of either. */
    private static Owner owner(AgentFiles agent, LoadedTask task, TraceHeader trace) {
        Role role = task.world().stream()
                .filter(whole -> whole.dialect() == Dialect.UNFACTORED)
                .findFirst()
                .orElse(agent.role());
        boolean sharesByRules = task.openWorld()
                || (role.dialect() == Dialect.PLAIN
                        && Boolean.parseBoolean(trace.options().get("openWorld")));
        SharingPolicy policy = sharesByRules ? new SharedDataPolicy(role, trace.roster()) : new PublicNamesPolicy(role);
        return new Owner(agent.role(), policy, new PrivateGoals(role), new HashSet<>(), new HashSet<>());
    }

    private void read(TraceMessage message) {
        if (!message.isBetweenAgents()) {
            return;
        }
        Owner sender = owners.get(message.sender());
        messages += sender == null ? 0 : 1;
        if (!message.isEnvelope()) {
            if (sender != null || message.sender() == TraceMessage.UNKNOWN) {
                report(message, "an unreadable message", "it could hold anything");
            }
            return;
        }
        Glossary.Content content = glossary.read(message);
        List<SharingScope> scopes =
                message.body().children("scopes").stream().map(SharingScope::of).toList();
        List<Fact> goals = PrivateGoals.goalsIn(content, message.body().text("performative"))
                .toList();
        List<Fact> repeated = disclosures.add(message, content, scopes.size());
        Datum body = message.body().child("body");
        questions.hear(message.sender(), body);
        if (sender != null) {
            judgeQuestions(message, sender.role(), body);
            judgeNames(message, sender.policy(), content.defined(), scopes);
            judgeGoals(message, sender, goals);
            content.statements().forEach(statement -> judgeAmount(message, sender, statement));
            judgePreferences(message, sender, body);
            judgeAliases(message, repeated, content.undefined());
            StrayText.in(message).forEach(text -> report(message, text, "that field may hold only numbers"));
        }
        message.receivers().mapToObj(owners::get).filter(Objects::nonNull).forEach(receiver -> {
            content.defined().forEach(receiver.policy()::hear);
            scopes.forEach(scope -> receiver.policy().hear(scope, message.sender()));
            goals.forEach(receiver.privateGoals()::hearGoal);
        });
    }

    private void judgeNames(TraceMessage message, SharingPolicy policy, List<Fact> facts, List<SharingScope> scopes) {
        scopes.forEach(scope -> judge(message, scope.text(), receiver -> policy.objection(scope, receiver)));
        facts.forEach(fact -> judge(message, fact.text(), receiver -> policy.objection(fact, receiver)));
    }

    /** A time stamp needs only the variable in common. Any other amount tells a value, under whatever name it travels. */
    private void judgeAmount(TraceMessage message, Owner sender, Glossary.Statement statement) {
        if (statement.amount() == null) {
            return;
        } else if (statement.facts().isEmpty() || !(statement.tellsNumber() || statement.tellsTime())) {
            report(message, "the amount " + statement.amount(), "it belongs to no number or time");
            return;
        }
        for (Fact fact : statement.facts()) {
            Fact told =
                    statement.isStamp() || statement.isEarliest() || (statement.tellsTime() && fact.hasObjectValue())
                            ? fact
                            : fact.with(Fact.TRUE);
            if (sender.amountsJudged().add(List.of(told, statement.relation(), message.receiver()))) {
                judge(
                        message,
                        statement.textOf(fact),
                        receiver -> sender.policy().objection(told, receiver));
            }
        }
    }

    /** A fingerprint gives its preference away to one who guesses. */
    private void judgePreferences(TraceMessage message, Owner sender, Datum body) {
        if (!body.has("preferences")) {
            return;
        }
        Set<Long> allowed = new HashSet<>();
        for (Preference preference : sender.role().extensions().preferences()) {
            Conjunct formula = new Conjunct(sender.role(), preference.formula());
            if (message.receivers().allMatch(receiver -> sender.policy().allows(formula, receiver))) {
                allowed.add(formula.fingerprint() + preference.name().hashCode());
            }
        }
        if (!allowed.containsAll(body.longNumbers("preferences"))) {
            report(
                    message,
                    "the fingerprint of a preference",
                    "it is none of the sender's preferences in shared names");
        }
    }

    private void judgeGoals(TraceMessage message, Owner sender, List<Fact> goals) {
        for (Fact goal : goals) {
            if (sender.privateGoals().isGivenAwayBy(goal) && sender.wishesTold().add(goal)) {
                report(message, "that " + goal.text() + " is a goal", "it is a private goal");
            }
        }
    }

    private void judgeQuestions(TraceMessage message, Role sender, Datum body) {
        if (GoalQuestions.asksOfSecret(sender, body)) {
            report(message, "the fingerprint of a goal", "it is none of the sender's global goals in public names");
        }
        if (questions.claimsForeignGoal(sender, body)) {
            report(message, "that it answers for a peer's goal", "that is none of its own goals");
        }
    }

    /** A number of its own for each hidden fact would let a peer tell them apart, and follow each. */
    private void judgeAliases(TraceMessage message, List<Fact> repeated, List<Integer> undefined) {
        repeated.stream()
                .filter(fact -> fact.value() == null)
                .forEach(fact ->
                        report(message, fact.text() + " under a second number", "hidden values must look alike"));
        undefined.forEach(id -> report(message, "fact number " + id, "it has no name, and so is an alias"));
    }

    private void judge(TraceMessage message, String what, IntFunction<Optional<String>> objection) {
        Map<String, List<String>> receiversByReason = new LinkedHashMap<>();
        message.receivers()
                .forEach(receiver -> objection
                        .apply(receiver)
                        .ifPresent(why -> receiversByReason
                                .computeIfAbsent(why, unused -> new ArrayList<>())
                                .add(message.name(receiver))));
        receiversByReason.forEach((why, receivers) -> report(message, receivers, what, why));
    }

    private void report(TraceMessage message, String what, String why) {
        report(message, message.to(), what, why);
    }

    private void report(TraceMessage message, List<String> receivers, String what, String why) {
        if (leakCount++ < LEAKS_KEPT) {
            leaks.add(new Leak(message.seq(), message.round(), message.from(), receivers, what, why));
        }
    }
}
