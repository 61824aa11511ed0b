package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SourceFile;
import java.util.List;
import java.util.stream.Collectors;

/** Reads inline tasks, and prints what was read in a form that is short enough to assert on. */
final class Texts {
    private Texts() {}

    static SourceFile domain(String sections) {
        return new SourceFile("d.pddl", "(define (domain d)\n" + sections + ")");
    }

    static SourceFile problem(String sections) {
        return new SourceFile("p.pddl", "(define (problem p)\n" + sections + ")");
    }

    static Role read(String domainSections, String problemSections) {
        return RoleReader.read("ann", domain(domainSections), problem(problemSections), Limits.DEFAULT);
    }

    static String errors(String domainSections, String problemSections) {
        return errors(() -> read(domainSections, problemSections));
    }

    static String errors(Runnable reading) {
        InputException error = catchThrowableOfType(InputException.class, reading::run);
        assertThat(error).as("the expected error").isNotNull();
        return error.getMessage();
    }

    static List<String> warnings(String domainSections, String problemSections) {
        Diagnostics diagnostics = new Diagnostics();
        ParsedFile domain = ParsedFile.parse(domain(domainSections), Limits.DEFAULT, diagnostics);
        ParsedFile problem = ParsedFile.parse(problem(problemSections), Limits.DEFAULT, diagnostics);
        RoleReader.read(
                "ann", domain, problem, new DialectEvidence(domain, problem).dialect(), Limits.DEFAULT, diagnostics);
        return diagnostics.warnings();
    }

    static String show(List<? extends Formula> formulas) {
        return formulas.stream().map(Texts::show).collect(Collectors.joining(", "));
    }

    static String show(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            Atom atom = literal.atom();
            return (literal.positive() ? "" : "!") + atom.symbol() + "(" + String.join(" ", atom.arguments()) + ")"
                    + (atom.isBoolean() ? "" : "=" + atom.value());
        }
        if (formula instanceof Formula.Equality equality) {
            return equality.left() + (equality.positive() ? "==" : "!=") + equality.right();
        }
        if (formula instanceof Formula.Comparison comparison) {
            return show(comparison.left()) + comparison.relation().sign() + show(comparison.right());
        }
        if (formula instanceof Formula.And and) {
            return "and(" + show(and.parts()) + ")";
        }
        if (formula instanceof Formula.Or or) {
            return "or(" + show(or.parts()) + ")";
        }
        if (formula instanceof Formula.ForAll all) {
            return "all " + variables(all.variables()) + show(all.body());
        }
        Formula.Exists some = (Formula.Exists) formula;
        return "some " + variables(some.variables()) + show(some.body());
    }

    static String show(Effect effect) {
        return variables(effect.variables()) + show(effect.condition()) + " -> " + show(effect.literals())
                + effect.updates().stream()
                        .map(update -> " " + update.kind().keyword() + " " + show(update.target()) + " "
                                + show(update.amount()))
                        .collect(Collectors.joining());
    }

    static String show(Expression expression) {
        if (expression instanceof Expression.Operation operation) {
            return "[" + show(operation.left()) + operation.arithmetic().sign() + show(operation.right()) + "]";
        }
        if (expression instanceof Expression.Value value) {
            return show(value.atom());
        }
        return expression instanceof Expression.Constant constant
                ? constant.number().toPlainString()
                : "duration";
    }

    static String show(Atom atom) {
        return show(new Formula.Literal(atom, true));
    }

    private static String variables(List<Parameter> variables) {
        return variables.stream()
                .map(variable -> variable.name() + variable.objects() + " ")
                .collect(Collectors.joining());
    }
}
