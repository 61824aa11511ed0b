package dev.baton.manager.task.split;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Span;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Narrows an action of an unfactored task to what one agent can do with it, so that it touches no other agent's
 * private fact. Narrowing a parameter only leaves out steps that would need such a fact. Narrowing a quantifier would
 * change what the remaining steps mean, so that is refused.
 *
 * @param place where the action is written
 * @param onPinned gets a warning for each parameter that can now only be the agent itself
 */
record ActionSplitter(
        Action action, Node place, String agent, SecretOwners secrets, BiConsumer<Node, String> onPinned) {
    Action narrow() {
        FormulaParts.terms(action)
                .filter(term -> !secrets.maySee(agent, term))
                .findFirst()
                .ifPresent(object -> {
                    throw refusal(
                            "it names `" + object + "`, which is private to one agent", "make that object public");
                });
        FormulaParts.quantified(action)
                .flatMap(variable -> variable.objects().stream())
                .filter(object -> !secrets.maySee(agent, object))
                .findFirst()
                .ifPresent(object -> {
                    throw refusal(
                            "a quantifier or nested function in it ranges over other agents' private objects",
                            "make those objects public, or give them a type of their own");
                });
        Map<String, List<String>> ranges = new HashMap<>();
        action.parameters().forEach(parameter -> ranges.put(parameter.name(), parameter.objects()));
        FormulaParts.quantified(action).forEach(variable -> ranges.put(variable.name(), variable.objects()));
        ranges.put(actor(), List.of(agent));

        Set<String> pinned = new HashSet<>(Set.of(actor()));
        // The atoms that every step touches come first: once they pin a parameter, it is safe in the others too.
        certainAtoms()
                .forEach(atom -> foreignOwner(atom, ranges)
                        .filter(term -> canPin(term, ranges))
                        .ifPresent(term -> {
                            ranges.put(term, List.of(agent));
                            pinned.add(term);
                            onPinned.accept(
                                    place,
                                    "`" + atom.symbol() + "` is private, so `" + term
                                            + "` can only be the acting agent here; make it public if other agents are meant");
                        }));
        FormulaParts.atoms(action)
                .filter(atom -> foreignOwner(atom, ranges).isPresent())
                .findFirst()
                .ifPresent(atom -> {
                    throw refusal(
                            "it needs other agents' private `" + atom.symbol() + "` facts",
                            "make `" + atom.symbol() + "` public");
                });
        List<Parameter> parameters = action.parameters().stream()
                .map(parameter -> new Parameter(
                        parameter.name(),
                        parameter.objects().stream()
                                .filter(object -> pinned.contains(parameter.name())
                                        ? object.equals(agent)
                                        : secrets.maySee(agent, object))
                                .toList()))
                .toList();
        return new Action(action.name(), parameters, action.precondition(), action.effects(), action.span());
    }

    private String actor() {
        return action.parameters().get(0).name();
    }

    /** The term that names the atom's owner, if that can be someone else. */
    private Optional<String> foreignOwner(Atom atom, Map<String, List<String>> ranges) {
        return secrets.ownerTerm(atom)
                .filter(term ->
                        !ranges.getOrDefault(term, List.of(term)).stream().allMatch(agent::equals));
    }

    /** Whether a term is a parameter for which the action allows the agent itself. */
    private boolean canPin(String term, Map<String, List<String>> ranges) {
        List<Formula> required = required().toList();
        return action.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(term))
                && ranges.getOrDefault(term, List.of()).contains(agent)
                && !required.contains(new Formula.Equality(term, actor(), false))
                && !required.contains(new Formula.Equality(actor(), term, false));
    }

    /** The atoms that every step of the action reads or changes, whatever the state. */
    private Stream<Atom> certainAtoms() {
        Stream<Effect> atEnd = action.span().stream()
                .flatMap(span -> span.endEffects().stream())
                .filter(end -> Formulas.conjuncts(end.startCondition()).isEmpty())
                .map(Span.EndEffect::effect);
        return Stream.of(
                        required()
                                .filter(part -> part instanceof Formula.Literal || part instanceof Formula.Comparison)
                                .flatMap(Formulas::atoms),
                        FormulaParts.durationAtoms(action),
                        Stream.concat(action.effects().stream(), atEnd)
                                .filter(effect ->
                                        Formulas.conjuncts(effect.condition()).isEmpty())
                                .flatMap(FormulaParts::atoms))
                .flatMap(atoms -> atoms);
    }

    /** The conjuncts of its conditions at any time. */
    private Stream<Formula> required() {
        return Stream.concat(
                        Stream.of(action.precondition()),
                        action.span().stream().flatMap(span -> Stream.of(span.invariant(), span.endCondition())))
                .flatMap(condition -> Formulas.conjuncts(condition).stream());
    }

    private InputException refusal(String reason, String fix) {
        return place.error("action `" + action.name() + "` cannot be split among the agents: " + reason + "; " + fix);
    }
}
