package dev.baton.agent.task;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.quantity.Amount;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Fluent;
import dev.baton.agent.sharing.HiddenValues;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Writes fluents and formulas as the planning language does, with names spelt as in the agent's files. */
public final class Notation {
    private final Role role;
    private final Vocabulary vocabulary;
    private final HiddenValues hidden;

    public Notation(Role role, Visibility visibility) {
        this.role = role;
        this.vocabulary = visibility.vocabulary();
        this.hidden = visibility.hidden();
    }

    /** A marker reads {@code (= (at truck) ?)}. */
    public String of(int fluent) {
        Fluent named = vocabulary.nameOf(fluent);
        int value = vocabulary.valueOf(fluent);
        String symbol = named.variable().symbol();
        List<String> arguments = named.variable().arguments();
        Optional<String> madeUp = vocabulary.descriptionOf(vocabulary.variableOf(fluent));
        if (madeUp.isPresent()) {
            return signed(madeUp.get(), value != Vocabulary.FALSE);
        } else if (vocabulary.isTrend(fluent)) {
            return "a change to " + of(new Atom(symbol, arguments, Atom.TRUE), true);
        } else if (vocabulary.isMarker(fluent)) {
            return of(new Atom(symbol, arguments, "?"), true);
        } else if (value == Vocabulary.TRUE || value == Vocabulary.FALSE) {
            return of(new Atom(symbol, arguments, Atom.TRUE), value == Vocabulary.TRUE);
        }
        return of(new Atom(symbol, arguments, vocabulary.name(value)), !named.negated());
    }

    /** Leaves out the markers that add nothing to the other fluents. */
    public List<String> of(int[] fluents) {
        return Arrays.stream(hidden.mostTelling(fluents)).mapToObj(this::of).toList();
    }

    public List<String> argumentsOf(Operator operator) {
        return Arrays.stream(operator.arguments())
                .mapToObj(id -> object(vocabulary.name(id)))
                .toList();
    }

    String callOf(Operator operator) {
        return list(operator.action(), argumentsOf(operator));
    }

    String of(Threshold threshold) {
        return list(threshold.relation().sign(), List.of(of(threshold.left()), of(threshold.right())));
    }

    /** The error for a number that agents have in common, and that one of them keeps from another. */
    public InputException unsharedNumber(int number) {
        return new InputException("error: " + role.agent() + " has the changing number " + of(number)
                + " in common with other agents, but not all"
                + " of them are told its values; list it in the :shared-data of each agent that sets or changes it");
    }

    private String of(Amount amount) {
        if (amount instanceof Amount.Combined both) {
            return list(both.arithmetic().sign(), List.of(of(both.left()), of(both.right())));
        }
        return amount instanceof Amount.Current current ? of(current.number()) : Decimals.text(amount.constant());
    }

    private String of(Expression expression) {
        if (expression instanceof Expression.Operation both) {
            return list(both.arithmetic().sign(), List.of(of(both.left()), of(both.right())));
        } else if (expression instanceof Expression.Value value) {
            return of(value.atom(), true);
        }
        return expression instanceof Expression.Constant constant
                ? constant.number().toPlainString()
                : "?duration";
    }

    public String of(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            return of(literal.atom(), literal.positive());
        } else if (formula instanceof Formula.Equality equality) {
            return signed(list("=", List.of(object(equality.left()), object(equality.right()))), equality.positive());
        } else if (formula instanceof Formula.Comparison comparison) {
            return list(comparison.relation().sign(), List.of(of(comparison.left()), of(comparison.right())));
        } else if (formula instanceof Formula.And and) {
            return list("and", and.parts().stream().map(this::of).toList());
        } else if (formula instanceof Formula.Or or) {
            return list("or", or.parts().stream().map(this::of).toList());
        } else if (formula instanceof Formula.ForAll forAll) {
            return quantified("forall", forAll.variables(), forAll.body());
        }
        Formula.Exists exists = (Formula.Exists) formula;
        return quantified("exists", exists.variables(), exists.body());
    }

    public String of(Atom atom, boolean positive) {
        Symbol symbol = role.symbols().get(atom.symbol());
        String head = symbol == null ? atom.symbol() : symbol.spelling();
        List<String> arguments =
                new ArrayList<>(atom.arguments().stream().map(this::object).toList());
        if (!atom.isBoolean()) {
            return signed(list("=", List.of(list(head, arguments), object(atom.value()))), positive);
        } else if (symbol != null && symbol.kind() == Symbol.Kind.MULTI_FUNCTION) {
            String member = arguments.remove(arguments.size() - 1);
            return signed(list("member", List.of(list(head, arguments), member)), positive);
        }
        return signed(list(head, arguments), positive);
    }

    private String quantified(String quantifier, List<Parameter> variables, Formula body) {
        String names = String.join(" ", variables.stream().map(Parameter::name).toList());
        return list(quantifier, List.of("(" + names + ")", of(body)));
    }

    private String object(String name) {
        DeclaredObject object = role.objects().get(name);
        return object == null ? name : object.spelling();
    }

    private static String signed(String text, boolean positive) {
        return positive ? text : list("not", List.of(text));
    }

    private static String list(String head, List<String> rest) {
        return "(" + head + (rest.isEmpty() ? "" : " " + String.join(" ", rest)) + ")";
    }
}
