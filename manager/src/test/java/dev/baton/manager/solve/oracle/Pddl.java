package dev.baton.manager.solve.oracle;

import dev.baton.manager.solve.oracle.Model.Action;
import dev.baton.manager.solve.oracle.Model.Claim;
import dev.baton.manager.solve.oracle.Model.Clause;
import dev.baton.manager.solve.oracle.Model.Effect;
import dev.baton.manager.solve.oracle.Model.Literal;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the sections of each agent's files: in the paper's dialect for an open world, else in factored MA-PDDL. */
record Pddl(Model model) {
    static String name(int agent) {
        return "agent" + agent;
    }

    String domain(int agent) {
        String declarations = model.openWorld()
                ? "(:predicates (p ?x - thing) (secret))"
                : "(:requirements :factored-privacy) (:predicates (p ?x - thing) %s (:private (secret) %s))"
                        .formatted(
                                numbered("(secret%d)", owner -> owner != agent),
                                numbered("(secret%d)", owner -> owner == agent));
        List<Action> own = model.actions().stream()
                .filter(action -> action.agent() == agent)
                .toList();
        return "(:types agent thing value) " + declarations + " (:functions (f ?x - thing) - value)\n"
                + join(own, Pddl::action);
    }

    String problem(int agent) {
        String secrets = numbered("mine%d ", owner -> owner == agent) + "mine - thing"
                + (model.openWorld() || agent == Generator.KEEPER ? " v2 - value" : "");
        String objects = "(:objects %s - agent %so1 o2 o3 o4 - thing v0 v1 - value %s)\n"
                .formatted(
                        join(IntStream.range(0, model.agents()).boxed().toList(), Pddl::name),
                        numbered("mine%d ", owner -> owner != agent),
                        model.openWorld() ? secrets : "(:private " + secrets + ")");
        String init = "(:init " + claims(model.init(), agent) + ")\n";
        String goal = "(and " + claims(model.goals(), agent) + ")";
        if (!model.openWorld()) {
            return objects + init + "(:goal " + goal + ")\n";
        }
        String wish = claims(model.privateGoals(), agent);
        return objects + "(:shared-data " + sharing(agent) + ")\n" + init + "(:global-goal " + goal + ")\n"
                + (wish.isEmpty() ? "" : "(:private-goal " + wish + ")\n");
    }

    @Override
    public String toString() {
        return IntStream.range(0, model.agents())
                .mapToObj(agent -> "; " + name(agent) + "\n" + domain(agent) + problem(agent))
                .collect(Collectors.joining());
    }

    /** Declares the names that end in their owner's number, if the task has any. */
    private String numbered(String declaration, IntPredicate owners) {
        boolean used =
                model.variables().stream().anyMatch(variable -> variable.term().matches(".*(secret|mine)\\d"));
        return IntStream.range(0, used ? model.agents() : 0)
                .filter(owners)
                .mapToObj(declaration::formatted)
                .collect(Collectors.joining());
    }

    private String sharing(int agent) {
        return model.variables().stream()
                .flatMap(variable -> variable.rules().stream()
                        .filter(rule -> rule.from() == agent)
                        .map(rule -> literal(new Literal(variable, rule.value(), true)) + " - " + name(rule.to())))
                .collect(Collectors.joining(" "));
    }

    private static String claims(List<Claim> claims, int agent) {
        return join(claims.stream().filter(claim -> claim.agent() == agent).toList(), claim -> clause(claim.clause()));
    }

    private static String action(Action action) {
        return "(:action %s :parameters () :precondition (and %s) :effect (and %s))\n"
                .formatted(
                        action.name(), join(action.precondition(), Pddl::clause), join(action.effects(), Pddl::effect));
    }

    private static String effect(Effect effect) {
        Literal change = effect.change();
        String text = change.positive() && !change.variable().predicate()
                ? "(assign (%s) v%d)".formatted(change.variable().term(), change.value())
                : literal(change);
        return effect.condition().isEmpty()
                ? text
                : "(when (and " + join(effect.condition(), Pddl::literal) + ") " + text + ")";
    }

    static String clause(Clause clause) {
        String literals = join(clause.literals(), Pddl::literal);
        return clause.literals().size() == 1 ? literals : "(or " + literals + ")";
    }

    private static String literal(Literal literal) {
        String term = "(" + literal.variable().term() + ")";
        String atom = literal.variable().predicate() ? term : "(= " + term + " v" + literal.value() + ")";
        return literal.positive() ? atom : "(not " + atom + ")";
    }

    private static <T> String join(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(" "));
    }
}
