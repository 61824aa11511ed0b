package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.reader.Signature.Sort;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a problem's {@code :init} and its domain's {@code :timeless} say. A fact about something undeclared is left out, with a warning. */
final class InitialState {
    private static final Set<String> DOUBTS = Set.of("or", "oneof", "probabilistic");

    private final Declarations context;
    private final VariableScope noVariables = new VariableScope();
    private final Map<Atom, Formula.Literal> literals = new LinkedHashMap<>();
    private final Map<List<String>, String> values = new HashMap<>();
    private final Map<Atom, BigDecimal> numbers = new LinkedHashMap<>();

    InitialState(ParsedFile domain, ParsedFile problem, Declarations context) {
        this.context = context;
        domain.sections(":timeless").forEach(section -> readAll(section.rest()));
        problem.sections(":init").forEach(section -> readAll(section.rest()));
    }

    List<Formula.Literal> literals() {
        return List.copyOf(literals.values());
    }

    Map<Atom, BigDecimal> numbers() {
        return Collections.unmodifiableMap(numbers);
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
            state(fact.operands(1, "`(not FACT)`").get(0).asList("a fact"), false);
        } else if (DOUBTS.contains(fact.head()) && !context.symbols().declares(fact.head())) {
            throw UnsupportedFeatures.feature(fact, UnsupportedFeatures.UNCERTAINTY);
        } else if (fact.head().equals("at") && rest.size() == 2 && rest.get(1) instanceof Group) {
            throw UnsupportedFeatures.feature(fact, "timed initial literals");
        } else if (fact.head().equals("=") && rest.size() == 2 && Costs.isTotal(rest.get(0))) {
            Costs.number(rest.get(1));
        } else if (fact.head().equals("=")
                && rest.size() == 2
                && context.symbols().isUse(rest.get(0), Sort.NUMBER)) {
            number(rest.get(0).asList("a function"), rest.get(1));
        } else {
            state(fact, true);
        }
    }

    private void number(Group function, Node value) {
        AtomReader atoms = new AtomReader(context, noVariables);
        Atom key = atoms.number(function);
        requireGround(function, atoms);
        BigDecimal amount = Costs.amount(value);
        BigDecimal earlier = numbers.putIfAbsent(key, amount);
        if (earlier != null && earlier.compareTo(amount) != 0) {
            throw value.error(
                    "`" + function.text() + "` is already " + earlier.toPlainString() + "; remove one of the two");
        }
    }

    private void state(Group fact, boolean positive) {
        AtomReader atoms = new AtomReader(context, noVariables);
        List<Formula.Literal> stated = atoms.literals(fact, positive);
        requireGround(fact, atoms);
        for (Formula.Literal literal : stated) {
            Atom atom = literal.atom();
            Formula.Literal earlier = literals.putIfAbsent(atom, literal);
            if (earlier != null && earlier.positive() != positive) {
                throw fact.error("an earlier fact says the opposite of this; remove one of the two");
            }
            if (positive && !atom.isBoolean()) {
                String other = values.putIfAbsent(Lists.concat(List.of(atom.symbol()), atom.arguments()), atom.value());
                if (other != null && !other.equals(atom.value())) {
                    throw fact.error("an earlier fact gives this the value `" + other + "`; remove one of the two");
                }
            }
        }
    }

    private static void requireGround(Group fact, AtomReader atoms) {
        if (!atoms.variables().isEmpty()) {
            throw fact.error("a fact in `:init` names objects, not the values of other functions");
        }
    }
}
