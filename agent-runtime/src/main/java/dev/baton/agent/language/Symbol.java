package dev.baton.agent.language;

/**
 * A predicate or function, whose ground instances are state variables.
 *
 * @param arity the number of arguments of its {@link Atom atoms}
 * @param secret whether MA-PDDL's {@code :private} covers it
 */
public record Symbol(String spelling, Kind kind, int arity, boolean secret) {
    /** How a symbol is declared. */
    public enum Kind {
        PREDICATE,
        /** Has one object as its value. */
        FUNCTION,
        /** A predicate in disguise: the member is its last argument. */
        MULTI_FUNCTION,
        /** Has a number as its value, or none. */
        NUMBER
    }
}
