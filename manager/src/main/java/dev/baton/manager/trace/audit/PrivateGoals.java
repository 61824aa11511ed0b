package dev.baton.manager.trace.audit;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Role;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An owner's private goals. A fact that may be told in any other way must still not be told as a goal. */
final class PrivateGoals {
    /** In a partial plan, the step whose preconditions are the goal. */
    private static final int GOAL_STEP = 1;

    private final List<Atom> secret;
    private final List<Atom> global;
    private final Set<Fact> peersGoals = new HashSet<>();

    PrivateGoals(Role role) {
        secret = atoms(role.privateGoals());
        global = atoms(role.goals());
    }

    /** The facts that a message says are wanted at the end of the plan. */
    static Stream<Fact> goalsIn(Glossary.Content content, String performative) {
        return content.statements().stream()
                .filter(statement -> switch (statement.relation()) {
                    case "GOAL" -> !performative.equals("CFP") || statement.step() == GOAL_STEP;
                    case "PRECONDITION", "LINK" -> performative.equals("PROPOSE") && statement.step() == GOAL_STEP;
                    default -> false;
                })
                .flatMap(statement -> statement.facts().stream());
    }

    void hearGoal(Fact goal) {
        peersGoals.add(goal);
    }

    boolean isGivenAwayBy(Fact goal) {
        return secret.stream().anyMatch(atom -> fits(atom, goal))
                && global.stream().noneMatch(atom -> fits(atom, goal))
                && peersGoals.stream().noneMatch(known -> isRepeatedBy(known, goal));
    }

    /** An agent may hide from one peer the value of a goal that it has from another. */
    private static boolean isRepeatedBy(Fact known, Fact goal) {
        return goal.value() == null ? VariablePattern.of(known).equals(VariablePattern.of(goal)) : known.equals(goal);
    }

    private static boolean fits(Atom atom, Fact fact) {
        String value = fact.value();
        return atom.symbol().equals(fact.symbol())
                && atom.arguments().size() == fact.arguments().size()
                && IntStream.range(0, atom.arguments().size())
                        .allMatch(place -> fits(
                                atom.arguments().get(place), fact.arguments().get(place)))
                && (value == null || atom.isBoolean() || fits(atom.value(), value));
    }

    private static boolean fits(String term, String object) {
        return term.startsWith("?") || term.equals(object);
    }

    private static List<Atom> atoms(List<Formula> goals) {
        return goals.stream()
                .flatMap(Formulas::parts)
                .flatMap(part -> part instanceof Formula.Literal literal ? Stream.of(literal.atom()) : Stream.empty())
                .toList();
    }
}
