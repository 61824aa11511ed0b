package dev.baton.agent.language;

import java.util.List;

/** A condition in negation normal form. */
public sealed interface Formula {
    /** An atom or its negation. In an open world it may be that neither holds. */
    record Literal(Atom atom, boolean positive) implements Formula {}

    /** Whether two objects or parameters are the same object, or are not. */
    record Equality(String left, String right, boolean positive) implements Formula {}

    /** Fails if a side is undefined. {@code (not (= a b))} is read as "less or greater". */
    record Comparison(Inequality relation, Expression left, Expression right) implements Formula {}

    /** Holds when it has no parts. */
    record And(List<Formula> parts) implements Formula {}

    /** Fails when it has no parts. */
    record Or(List<Formula> parts) implements Formula {}

    record ForAll(List<Parameter> variables, Formula body) implements Formula {}

    record Exists(List<Parameter> variables, Formula body) implements Formula {}
}
