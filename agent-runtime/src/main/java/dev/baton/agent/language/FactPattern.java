package dev.baton.agent.language;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The facts that an atom stands for, as its variables range over their objects. */
public record FactPattern(Atom atom, List<Parameter> variables) {
    /** The facts and numbers that a formula reads, where it stands among the given variables. */
    public static Stream<FactPattern> in(Formula formula, List<Parameter> outer) {
        List<Parameter> variables =
                Stream.concat(outer.stream(), Formulas.variables(formula)).toList();
        return Formulas.atoms(formula).map(atom -> new FactPattern(atom, variables));
    }

    /** Whether the role's {@code :init} states one of them, or one of its actions or rules could add one, as a public fact. */
    public boolean isPublishedBy(Role role) {
        if (role.keepsSecret(atom.symbol())) {
            return false;
        }
        return Stream.concat(
                                role.init().stream(),
                                role.extensions().timedLiterals().stream().map(TimedLiteral::literal))
                        .anyMatch(fact -> meets(fact, List.of(), role))
                || role.extensions().derivations().stream()
                        .anyMatch(rule -> meets(new Formula.Literal(rule.head(), true), rule.parameters(), role))
                || role.actions().stream()
                        .anyMatch(action -> action.allEffects().anyMatch(effect -> {
                            List<Parameter> bound = Stream.concat(
                                            action.parameters().stream(), effect.variables().stream())
                                    .toList();
                            return effect.literals().stream().anyMatch(change -> meets(change, bound, role));
                        }));
    }

    /** Whether one of them has the object as an argument. */
    public boolean canName(String object) {
        return atom.arguments().stream().anyMatch(term -> range(term).contains(object));
    }

    /** Whether the ground atom is one of them, where each use of a variable may vary on its own. */
    public boolean covers(Atom fact) {
        return overlaps(new FactPattern(fact, List.of()));
    }

    /** Whether the two have a fact in common, where each use of a variable may vary on its own. */
    public boolean overlaps(FactPattern other) {
        List<String> theirs = other.atom.arguments();
        return atom.symbol().equals(other.atom.symbol())
                && atom.arguments().size() == theirs.size()
                && IntStream.range(0, theirs.size())
                        .noneMatch(place -> Collections.disjoint(
                                range(atom.arguments().get(place)), other.range(theirs.get(place))));
    }

    /** The condition that one of them holds. */
    public Formula any() {
        List<Parameter> used = variables.stream()
                .filter(variable -> atom.terms().anyMatch(variable.name()::equals))
                .toList();
        return new Formula.Exists(used, new Formula.Literal(atom, true));
    }

    private boolean meets(Formula.Literal literal, List<Parameter> bound, Role role) {
        if (!literal.positive() || !literal.atom().symbol().equals(atom.symbol())) {
            return false;
        }
        FactPattern other = new FactPattern(literal.atom(), bound);
        List<String> own = atom.terms().toList();
        List<String> theirs = other.atom.terms().toList();
        return own.size() == theirs.size()
                && IntStream.range(0, own.size())
                        .allMatch(place -> range(own.get(place)).stream()
                                .anyMatch(object -> !role.hidesObject(object)
                                        && other.range(theirs.get(place)).contains(object)));
    }

    /** The objects that a term of the atom stands for. */
    public List<String> range(String term) {
        return variables.stream()
                .filter(variable -> variable.name().equals(term))
                .findFirst()
                .map(Parameter::objects)
                .orElse(List.of(term));
    }
}
