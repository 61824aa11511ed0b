package dev.baton.manager.task.split;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import java.util.stream.Stream;

/** Streams what formulas and actions are made of. */
final class FormulaParts {
    private FormulaParts() {}

    /** What an effect changes, and the numbers that it reads. */
    static Stream<Atom> atoms(Effect effect) {
        return Stream.of(
                        effect.literals().stream().map(Formula.Literal::atom),
                        effect.costFunctions().stream(),
                        effect.updates().stream()
                                .flatMap(update -> Stream.concat(
                                        Stream.of(update.target()),
                                        update.amount().atoms())))
                .flatMap(atoms -> atoms);
    }

    static Stream<Atom> atoms(Action action) {
        return Stream.of(
                        action.allConditions().flatMap(Formulas::atoms),
                        action.allEffects().flatMap(FormulaParts::atoms),
                        durationAtoms(action))
                .flatMap(atoms -> atoms);
    }

    static Stream<Atom> atoms(Role role) {
        Extensions extensions = role.extensions();
        return Stream.of(
                        role.actions().stream().flatMap(FormulaParts::atoms),
                        role.formulas().flatMap(Formulas::atoms),
                        role.init().stream().map(Formula.Literal::atom),
                        role.numbers().keySet().stream(),
                        extensions.timedLiterals().stream()
                                .map(timed -> timed.literal().atom()),
                        extensions.derivations().stream().map(Derivation::head),
                        extensions.metric().stream().flatMap(metric -> metric.fluents().keySet().stream()))
                .flatMap(atoms -> atoms);
    }

    static Stream<Atom> durationAtoms(Action action) {
        return action.span().stream()
                .flatMap(span -> span.duration().stream())
                .flatMap(bound -> bound.amount().atoms());
    }

    /** Every object and variable that an action names. */
    static Stream<String> terms(Action action) {
        return Stream.concat(
                atoms(action).flatMap(atom -> Stream.concat(atom.arguments().stream(), Stream.of(atom.value()))),
                action.allConditions().flatMap(FormulaParts::compared));
    }

    /** The objects and variables in a formula's equalities. */
    static Stream<String> compared(Formula formula) {
        return Formulas.parts(formula)
                .flatMap(part -> part instanceof Formula.Equality equality
                        ? Stream.of(equality.left(), equality.right())
                        : Stream.empty());
    }

    /** The variables of an action's quantifiers. */
    static Stream<Parameter> quantified(Action action) {
        return Stream.concat(
                action.allConditions().flatMap(Formulas::variables),
                action.allEffects().flatMap(effect -> effect.variables().stream()));
    }
}
