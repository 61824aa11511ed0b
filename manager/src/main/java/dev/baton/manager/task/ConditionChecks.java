package dev.baton.manager.task;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.TimedLiteral;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.syntax.Diagnostics;
import java.util.List;
import java.util.stream.Stream;

/** Refuses conditions that their agent would judge wrongly, because they reach into what only a peer's files declare. */
final class ConditionChecks {
    private ConditionChecks() {}

    /** A nested function ranges over its agent's own objects, so no peer may give it another value. */
    static void checkLookups(List<ParsedRole> readings, boolean openWorld, Diagnostics diagnostics) {
        List<Role> roles = readings.stream().map(ParsedRole::role).toList();
        for (ParsedRole reading : readings) {
            for (ParsedRole.Lookup lookup : reading.lookups()) {
                roles.stream()
                        .filter(role -> mayHaveInCommon(reading.role(), role, lookup.function(), roles, openWorld))
                        .flatMap(role -> valuesGiven(role, lookup.function()))
                        .filter(value -> !lookup.values().contains(value))
                        .findFirst()
                        .ifPresent(value -> diagnostics.report(lookup.place()
                                .error("another agent can give this function the value `" + value + "`, which "
                                        + reading.role().agent() + " cannot name; declare that object here with the"
                                        + " function's type, or use a parameter in place of the nested function")));
            }
        }
    }

    private static boolean mayHaveInCommon(Role role, Role peer, String symbol, List<Role> roles, boolean openWorld) {
        if (role.agent().equals(peer.agent())) {
            return false;
        }
        return openWorld
                ? roles.stream()
                        .flatMap(any -> any.sharing().stream())
                        .anyMatch(rule -> rule.symbol().equals(symbol))
                : !role.keepsSecret(symbol) && !peer.keepsSecret(symbol);
    }

    private static Stream<String> valuesGiven(Role role, String function) {
        List<Formula.Literal> stated = Stream.concat(
                        role.init().stream(),
                        role.extensions().timedLiterals().stream().map(TimedLiteral::literal))
                .toList();
        return Stream.concat(
                valuesIn(stated, function),
                role.actions().stream()
                        .flatMap(action -> action.allEffects()
                                .flatMap(effect -> valuesIn(effect.literals(), function)
                                        .flatMap(term -> range(term, action, effect)))));
    }

    private static Stream<String> valuesIn(List<Formula.Literal> literals, String function) {
        return literals.stream()
                .filter(literal -> literal.positive() && literal.atom().symbol().equals(function))
                .map(literal -> literal.atom().value());
    }

    private static Stream<String> range(String term, Action action, Effect effect) {
        return Stream.concat(action.parameters().stream(), effect.variables().stream())
                .filter(variable -> variable.name().equals(term))
                .findFirst()
                .map(Parameter::objects)
                .orElse(List.of(term))
                .stream();
    }
}
