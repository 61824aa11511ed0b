package dev.baton.agent.language;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds conjunctions and disjunctions without needless nesting. */
public final class Formulas {
    private Formulas() {}

    /** The formula and all the formulas inside it. */
    public static Stream<Formula> parts(Formula formula) {
        List<Formula> inner = List.of();
        if (formula instanceof Formula.And and) {
            inner = and.parts();
        } else if (formula instanceof Formula.Or or) {
            inner = or.parts();
        } else if (formula instanceof Formula.ForAll all) {
            inner = List.of(all.body());
        } else if (formula instanceof Formula.Exists some) {
            inner = List.of(some.body());
        }
        return Stream.concat(Stream.of(formula), inner.stream().flatMap(Formulas::parts));
    }

    /** The variables of its quantifiers. */
    public static Stream<Parameter> variables(Formula formula) {
        return parts(formula).flatMap(part -> {
            if (part instanceof Formula.ForAll all) {
                return all.variables().stream();
            }
            return part instanceof Formula.Exists some ? some.variables().stream() : Stream.empty();
        });
    }

    /** The atoms of its literals, and the numeric fluents that it compares. */
    public static Stream<Atom> atoms(Formula formula) {
        return parts(formula).flatMap(part -> {
            if (part instanceof Formula.Comparison comparison) {
                return Stream.concat(
                        comparison.left().atoms(), comparison.right().atoms());
            }
            return part instanceof Formula.Literal literal ? Stream.of(literal.atom()) : Stream.empty();
        });
    }

    public static Formula and(List<? extends Formula> parts) {
        List<Formula> flat = new ArrayList<>();
        parts.forEach(part -> flat.addAll(conjuncts(part)));
        return flat.size() == 1 ? flat.get(0) : new Formula.And(List.copyOf(flat));
    }

    public static Formula or(List<? extends Formula> parts) {
        List<Formula> flat = new ArrayList<>();
        parts.forEach(part -> flat.addAll(part instanceof Formula.Or or ? or.parts() : List.of(part)));
        return flat.size() == 1 ? flat.get(0) : new Formula.Or(List.copyOf(flat));
    }

    /** The parts of a conjunction, or else the formula alone. */
    public static List<Formula> conjuncts(Formula formula) {
        return formula instanceof Formula.And and ? and.parts() : List.of(formula);
    }
}
