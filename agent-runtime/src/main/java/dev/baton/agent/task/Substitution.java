package dev.baton.agent.task;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import java.util.List;

/** Puts an object in place of a parameter throughout a formula. */
final class Substitution {
    private final String parameter;
    private final String object;

    private Substitution(String parameter, String object) {
        this.parameter = parameter;
        this.object = object;
    }

    static Formula apply(Formula formula, String parameter, String object) {
        return new Substitution(parameter, object).in(formula);
    }

    private Formula in(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            Atom atom = literal.atom();
            List<String> arguments = atom.arguments().stream().map(this::in).toList();
            return new Formula.Literal(new Atom(atom.symbol(), arguments, in(atom.value())), literal.positive());
        } else if (formula instanceof Formula.Equality equality) {
            return new Formula.Equality(in(equality.left()), in(equality.right()), equality.positive());
        } else if (formula instanceof Formula.And and) {
            return new Formula.And(and.parts().stream().map(this::in).toList());
        } else if (formula instanceof Formula.Or or) {
            return new Formula.Or(or.parts().stream().map(this::in).toList());
        } else if (formula instanceof Formula.ForAll forAll) {
            return new Formula.ForAll(forAll.variables(), in(forAll.body()));
        }
        Formula.Exists exists = (Formula.Exists) formula;
        return new Formula.Exists(exists.variables(), in(exists.body()));
    }

    private String in(String term) {
        return term.equals(parameter) ? object : term;
    }
}
