package dev.baton.manager.task.split;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** Streams what formulas and actions are made of. */
final class FormulaParts {
    private FormulaParts() {}

    /** All the parts of an action's precondition and of its effects' conditions. */
    static Stream<Formula> conditions(Action action) {
        return Stream.concat(
                        Stream.of(action.precondition()),
                        action.effects().stream().map(Effect::condition))
                .flatMap(Formulas::parts);
    }

    static Stream<Atom> atoms(Stream<? extends Formula> parts) {
        return parts.flatMap(
                part -> part instanceof Formula.Literal literal ? Stream.of(literal.atom()) : Stream.empty());
    }

    /** What an effect changes, and the cost functions that it reads. */
    static Stream<Atom> atoms(Effect effect) {
        return Stream.concat(atoms(effect.literals().stream()), effect.costFunctions().stream());
    }

    static Stream<Atom> atoms(Action action) {
        return Stream.concat(
                atoms(conditions(action)), action.effects().stream().flatMap(FormulaParts::atoms));
    }

    /** Every object and variable that an action names. */
    static Stream<String> terms(Action action) {
        return Stream.concat(
                atoms(action).flatMap(atom -> Stream.concat(atom.arguments().stream(), Stream.of(atom.value()))),
                conditions(action)
                        .flatMap(part -> part instanceof Formula.Equality equality
                                ? Stream.of(equality.left(), equality.right())
                                : Stream.empty()));
    }

    /** The variables of an action's quantifiers. */
    static Stream<Parameter> quantified(Action action) {
        return Stream.concat(
                conditions(action).flatMap(part -> variables(part).stream()),
                action.effects().stream().flatMap(effect -> effect.variables().stream()));
    }

    private static List<Parameter> variables(Formula formula) {
        if (formula instanceof Formula.ForAll all) {
            return all.variables();
        }
        return formula instanceof Formula.Exists some ? some.variables() : List.of();
    }
}
