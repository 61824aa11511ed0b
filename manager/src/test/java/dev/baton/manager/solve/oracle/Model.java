package dev.baton.manager.solve.oracle;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A ground task for several agents, as the generator means it. Agents, variables and values are numbers. */
record Model(
        boolean openWorld,
        int agents,
        List<Variable> variables,
        List<Claim> init,
        List<Action> actions,
        List<Claim> goals,
        List<Claim> privateGoals) {
    /** The values of a function. A predicate has only the value 0, for "true". */
    static final int VALUES = 3;

    /** In a closed world, this value of a function is a private object of one agent's. */
    static final int SECRET_VALUE = 2;

    /**
     * @param term as it is written; the private variables of different agents are written alike
     * @param holders the agents that mean this variable by that term
     */
    record Variable(int id, String term, boolean predicate, List<Integer> holders, List<Rule> rules) {
        /** Those who learn what the author says of a value: by the author's rules, then by each receiver's. */
        Set<Integer> told(int author, int value) {
            Set<Integer> told = new TreeSet<>(Set.of(author));
            for (int hop = 1; hop < holders.size(); hop++) {
                rules.stream()
                        .filter(rule -> rule.value() == value && told.contains(rule.from()))
                        .forEach(rule -> told.add(rule.to()));
            }
            return told;
        }
    }

    /** One agent tells another of one value. */
    record Rule(int from, int to, int value) {}

    record Literal(Variable variable, int value, boolean positive) {
        Literal negated() {
            return new Literal(variable, value, !positive);
        }

        boolean contradicts(Literal other) {
            return variable.id() == other.variable.id()
                    && (value == other.value ? positive != other.positive : positive && other.positive);
        }

        boolean isRetraction() {
            return !positive && !variable.predicate();
        }
    }

    /** A disjunction, of one literal as a rule. */
    record Clause(List<Literal> literals) {}

    /** What one agent's problem states or asks for. */
    record Claim(int agent, Clause clause) {}

    /** Happens if all of the condition holds beforehand. */
    record Effect(List<Literal> condition, Literal change) {}

    record Action(String name, int agent, List<Clause> precondition, List<Effect> effects) {}

    Action action(String name) {
        return actions.stream()
                .filter(action -> action.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Stream<Effect> effects() {
        return actions.stream().flatMap(action -> action.effects().stream());
    }
}
