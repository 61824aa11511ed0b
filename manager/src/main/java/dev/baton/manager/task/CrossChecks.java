package dev.baton.manager.task;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.reader.DialectEvidence;
import dev.baton.agent.language.reader.GoalConjuncts;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.reader.SharedDataLayout;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.SpellingHints;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldVariable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be wrong between the agents' files, when each agent's are in order by themselves. */
final class CrossChecks {
    private CrossChecks() {}

    /** Whether the task is in the paper's dialect. Throws if the agents' dialects do not go together. */
    static boolean isOpenWorld(List<ParsedAgent> agents) {
        List<DialectEvidence> evidence =
                agents.stream().map(ParsedAgent::evidence).toList();
        for (ParsedAgent agent : agents) {
            if (agent.evidence().dialect() == Dialect.UNFACTORED) {
                throw agent.problem()
                        .name()
                        .error(
                                "this unfactored problem is a whole task, not one agent's; give it alone, as DOMAIN PROBLEM");
            }
        }
        Optional<Node> paper =
                evidence.stream().flatMap(mark -> mark.paper().stream()).findFirst();
        Optional<Node> privacy =
                evidence.stream().flatMap(mark -> mark.privacy().stream()).findFirst();
        if (paper.isPresent() && privacy.isPresent()) {
            throw DialectEvidence.mixed(paper.get(), privacy.get());
        }
        List<Dialect> dialects = evidence.stream().map(DialectEvidence::dialect).toList();
        return paper.isPresent() || (dialects.contains(Dialect.PAPER) && !dialects.contains(Dialect.FACTORED));
    }

    static void requireGoal(List<ParsedAgent> agents) {
        if (agents.stream()
                .allMatch(agent -> agent.problem()
                        .sections(":goal", ":global-goal", ":private-goal")
                        .isEmpty())) {
            throw agents.get(0)
                    .problem()
                    .name()
                    .error("the task has no goal; add `(:goal ...)` or `(:global-goal ...)`");
        }
    }

    /** A goal, constraint or preference that one agent cannot state must be another's too, or no one would see to it. */
    static void checkDelegatedGoals(List<GoalConjuncts> goals, List<String> residents, Diagnostics diagnostics) {
        List<GoalConjuncts.Unstated> delegated =
                goals.stream().flatMap(own -> own.unstated().stream()).toList();
        if (delegated.isEmpty()) {
            return;
        }
        Set<String> settled = goals.stream()
                .flatMap(own -> own.sources().stream())
                .map(Node::text)
                .collect(Collectors.toCollection(HashSet::new));
        for (GoalConjuncts.Unstated goal : delegated) {
            if (!settled.add(goal.source().text())) {
                continue;
            }
            if (!residents.isEmpty()) {
                diagnostics.warn(
                        goal.name(),
                        "this " + goal.kind() + " counts only if it is also a " + goal.kind() + " of "
                                + String.join(" or ", residents) + ", since it cannot be stated here: "
                                + goal.complaint());
            } else {
                String lead = goals.size() == 1 ? "" : "no agent that has this " + goal.kind() + " can state it: ";
                diagnostics.report(goal.name().error(lead + goal.complaint()));
            }
        }
    }

    /** Two agents that declare a common symbol in different ways would talk past each other. */
    static void checkCommonSymbols(List<AgentFiles> agents, boolean openWorld, Diagnostics diagnostics) {
        // The numbers of a classical task are only costs, of which no agent is told.
        boolean classical = agents.stream().allMatch(agent -> agent.role().isClassical());
        for (AgentFiles agent : agents) {
            for (AgentFiles peer : agents) {
                agent.role().symbols().forEach((name, own) -> {
                    Symbol theirs = peer.role().symbols().get(name);
                    if (theirs != null
                            && !(classical
                                    && (agent.role().isNumber(name)
                                            || peer.role().isNumber(name)))
                            && !shape(own).equals(shape(theirs))
                            && (openWorld
                                    ? shares(agent, name, peer)
                                    : !own.secret()
                                            && !theirs.secret()
                                            && agent.name().compareTo(peer.name()) < 0)) {
                        diagnostics.report(new InputException(agent.domain().name() + ": error: `" + own.spelling()
                                + "` is " + shape(own) + " here, but " + shape(theirs) + " in "
                                + peer.domain().name()
                                + "; declare it alike in both, or rename one"));
                    }
                });
            }
        }
    }

    private static boolean shares(AgentFiles agent, String symbol, AgentFiles peer) {
        return agent.role().sharing().stream()
                .anyMatch(rule -> rule.symbol().equals(symbol)
                        && (rule.audience().isEmpty() || rule.audience().contains(Word.fold(peer.name()))));
    }

    private static String shape(Symbol symbol) {
        String kind = switch (symbol.kind()) {
            case FUNCTION -> "a function";
            case NUMBER -> "a number";
            case PREDICATE, MULTI_FUNCTION -> "a predicate";
        };
        return kind + " of arity " + symbol.arity();
    }

    /** Derived facts are never sent, so a peer that has the predicate in common and no rules for it means something else. */
    static void checkDerived(
            List<ParsedAgent> parsed, List<AgentFiles> agents, boolean openWorld, Diagnostics diagnostics) {
        for (int index = 0; index < agents.size(); index++) {
            AgentFiles agent = agents.get(index);
            Map<String, Node> heads = new LinkedHashMap<>();
            parsed.get(index)
                    .domain()
                    .sections(":derived")
                    .forEach(rule -> heads.putIfAbsent(
                            rule.rest().get(0).head(), rule.rest().get(0)));
            heads.forEach((name, head) -> agents.stream()
                    .filter(peer -> peer.role().symbols().containsKey(name)
                            && !peer.role().derives(name))
                    .filter(peer -> openWorld
                            ? shares(/* agent= */ peer, name, /* peer= */ agent)
                            : !agent.role().keepsSecret(name) && !peer.role().keepsSecret(name))
                    .forEach(peer -> checkDerived(head, peer.role(), diagnostics)));
        }
    }

    private static void checkDerived(Node head, Role peer, Diagnostics diagnostics) {
        String name = head.head();
        if (peer.uses(name)) {
            diagnostics.report(head.error("`" + name + "` is derived here, but " + peer.agent()
                    + " states or changes it; derive it in both domains, or rename one"));
        } else if (peer.formulas()
                .flatMap(Formulas::atoms)
                .anyMatch(atom -> atom.symbol().equals(name))) {
            diagnostics.warn(
                    head,
                    "derived facts are never sent, so `" + name + "` never holds for " + peer.agent()
                            + ", who reads it; give that agent the rules too");
        }
    }

    /** A metric takes a factor by its initial value, so no peer may change it. */
    static void checkFactors(List<ParsedRole> readings, boolean openWorld, Diagnostics diagnostics) {
        if (readings.stream().allMatch(reading -> reading.factors().isEmpty())) {
            return;
        }
        TaskWorld world = new TaskWorld(readings.stream().map(ParsedRole::role).toList(), openWorld);
        for (int index = 0; index < readings.size(); index++) {
            for (ParsedRole.Factor factor : readings.get(index).factors()) {
                WorldVariable number = world.variable(index, factor.number());
                IntStream.range(0, readings.size())
                        .filter(peer -> world.variable(peer, factor.number()).equals(number))
                        .mapToObj(world.roles()::get)
                        .filter(peer -> peer.changedNumbers().anyMatch(changed -> changed.covers(factor.number())))
                        .findFirst()
                        .ifPresent(
                                peer -> diagnostics.report(
                                        factor.place()
                                                .error(
                                                        "`" + factor.number().symbol()
                                                                + "` is taken as a fixed factor here, but "
                                                                + peer.agent()
                                                                + " changes it; a metric must be linear, so write the fixed factor first, or as a numeral")));
            }
        }
    }

    static void checkAudiences(List<ParsedAgent> agents, List<String> residents, Diagnostics diagnostics) {
        List<String> names = Stream.concat(agents.stream().map(ParsedAgent::name), residents.stream())
                .toList();
        Set<String> known = names.stream().map(Word::fold).collect(Collectors.toSet());
        for (ParsedAgent agent : agents) {
            for (Word name : SharedDataLayout.audience(agent.problem(), List.of(agent.domain()))) {
                if (!known.contains(name.text())) {
                    diagnostics.warn(
                            name,
                            name.quoted() + " is no agent of this task, so nothing is shared with it"
                                    + SpellingHints.suggest(name.text(), names));
                }
            }
        }
    }
}
