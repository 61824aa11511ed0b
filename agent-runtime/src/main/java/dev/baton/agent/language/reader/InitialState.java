package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.TimedLiteral;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a problem's {@code :init} and its domain's {@code :timeless} say. A fact about something undeclared is left out, with a warning. */
final class InitialState {
    private static final Set<String> DOUBTS = Set.of("or", "oneof", "probabilistic");

    private final Declarations context;
    private final VariableScope noVariables = new VariableScope();
    private final Facts initial = new Facts();
    private final Map<Atom, BigDecimal> numbers = new LinkedHashMap<>();

    private final Map<String, Node> negatives = new HashMap<>();
    private final List<TimedLiteral> timed = new ArrayList<>();
    private final Map<BigDecimal, Facts> timedFacts = new TreeMap<>();

    /** Literals that hold together. */
    private static final class Facts {
        final Map<Atom, Formula.Literal> literals = new LinkedHashMap<>();
        private final Map<List<String>, String> values = new HashMap<>();

        void add(Formula.Literal literal, Group fact) {
            Atom atom = literal.atom();
            Formula.Literal earlier = literals.putIfAbsent(atom, literal);
            if (earlier != null && earlier.positive() != literal.positive()) {
                throw fact.error("an earlier fact says the opposite of this; remove one of the two");
            }
            if (literal.positive() && !atom.isBoolean()) {
                String other = values.putIfAbsent(Lists.concat(List.of(atom.symbol()), atom.arguments()), atom.value());
                if (other != null && !other.equals(atom.value())) {
                    throw fact.error("an earlier fact gives this the value `" + other + "`; remove one of the two");
                }
            }
        }
    }

    InitialState(ParsedFile domain, ParsedFile problem, Declarations context) {
        this.context = context;
        domain.sections(":timeless").forEach(section -> readAll(section.rest()));
        problem.sections(":init").forEach(section -> readAll(section.rest()));
    }

    List<Formula.Literal> literals() {
        return List.copyOf(initial.literals.values());
    }

    List<TimedLiteral> timedLiterals() {
        return List.copyOf(timed);
    }

    /** The first negative value of each function that has one. */
    Map<String, Node> negatives() {
        return Collections.unmodifiableMap(negatives);
    }

    /** A {@code total-cost} of 0 goes without saying, and is left out. */
    Map<Atom, BigDecimal> numbers() {
        Map<Atom, BigDecimal> stated = new LinkedHashMap<>(numbers);
        stated.computeIfPresent(Metric.TOTAL_COST, (total, value) -> value.signum() == 0 ? null : value);
        return Collections.unmodifiableMap(stated);
    }

    private void readAll(List<Node> facts) {
        for (Node fact : facts) {
            try {
                read(fact.asList("a fact"));
            } catch (UnknownName unknown) {
                context.diagnostics().warn(unknown, ", so the facts that name it are left out");
            } catch (InputException error) {
                context.diagnostics().report(error);
            }
        }
    }

    private void read(Group fact) {
        List<Node> rest = fact.rest();
        if (fact.items().isEmpty() || fact.head().equals("and")) {
            readAll(rest);
        } else if (fact.head().equals("not")) {
            stated(negated(fact), false).forEach(literal -> initial.add(literal, negated(fact)));
        } else if (DOUBTS.contains(fact.head()) && !context.symbols().declares(fact.head())) {
            throw UnsupportedFeatures.feature(fact, UnsupportedFeatures.UNCERTAINTY);
        } else if (fact.head().equals("at") && rest.size() == 2 && rest.get(1) instanceof Group) {
            timed(Numerals.time(rest.get(0)), rest.get(1).asList("a fact"));
        } else if (givesNumber(fact)) {
            number(rest.get(0), rest.get(1));
        } else {
            stated(fact, true).forEach(literal -> initial.add(literal, fact));
        }
    }

    private static Group negated(Group negation) {
        return negation.operands(1, "`(not FACT)`").get(0).asList("a fact");
    }

    private boolean givesNumber(Group fact) {
        return fact.head().equals("=")
                && fact.rest().size() == 2
                && context.isNumber(fact.rest().get(0));
    }

    private void timed(BigDecimal time, Group fact) {
        if (fact.head().equals("and")) {
            fact.rest().forEach(part -> timed(time, part.asList("a fact")));
            return;
        }
        if (fact.rest().stream().anyMatch(context::isNumber)) {
            throw UnsupportedFeatures.feature(fact, "timed initial numbers");
        }
        boolean positive = !fact.head().equals("not");
        for (Formula.Literal literal : stated(positive ? fact : negated(fact), positive)) {
            Facts then = timedFacts.computeIfAbsent(time, unused -> new Facts());
            if (!then.literals.containsKey(literal.atom())) {
                timed.add(new TimedLiteral(time, literal));
            }
            then.add(literal, fact);
        }
    }

    private void number(Node function, Node value) {
        AtomReader atoms = new AtomReader(context, noVariables);
        Atom key = atoms.number(function);
        requireGround(function, atoms);
        BigDecimal amount = value instanceof Group negation && negation.head().equals("-")
                ? Numerals.read(negation.operands(1, "`(- NUMBER)`").get(0)).negate()
                : Numerals.read(value);
        if (amount.signum() < 0) {
            negatives.putIfAbsent(key.symbol(), value);
        }
        BigDecimal earlier = numbers.putIfAbsent(key, amount);
        if (earlier != null && earlier.compareTo(amount) != 0) {
            throw value.error(
                    "`" + function.text() + "` is already " + earlier.toPlainString() + "; remove one of the two");
        }
    }

    private List<Formula.Literal> stated(Group fact, boolean positive) {
        context.refuseDerived(fact, "`:init`");
        AtomReader atoms = new AtomReader(context, noVariables);
        List<Formula.Literal> stated = atoms.literals(fact, positive);
        requireGround(fact, atoms);
        return stated;
    }

    private static void requireGround(Node fact, AtomReader atoms) {
        if (!atoms.variables().isEmpty()) {
            throw fact.error("a fact in `:init` names objects, not the values of other functions");
        }
    }
}
