package dev.baton.agent.language;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** A number that may depend on the state. It is undefined if it reads a fluent without a value, or divides by zero. */
public sealed interface Expression {
    record Constant(BigDecimal number) implements Expression {}

    /** A numeric fluent. The atom's value is {@link Atom#TRUE}. */
    record Value(Atom atom) implements Expression {}

    /** {@code ?duration}, which only the effects of a durative action may read. */
    record OwnDuration() implements Expression {}

    record Operation(Arithmetic arithmetic, Expression left, Expression right) implements Expression {}

    /** The expression and all those inside it. */
    default Stream<Expression> parts() {
        return this instanceof Operation operation
                ? Stream.of(Stream.of(this), operation.left.parts(), operation.right.parts())
                        .flatMap(parts -> parts)
                : Stream.of(this);
    }

    /** The numeric fluents that it reads. */
    default Stream<Atom> atoms() {
        return parts().flatMap(part -> part instanceof Value value ? Stream.of(value.atom) : Stream.empty());
    }
}
