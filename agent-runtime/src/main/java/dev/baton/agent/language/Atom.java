package dev.baton.agent.language;

import java.util.List;
import java.util.stream.Stream;

/**
 * Says that a variable has a value. Each argument, and the value, is an object's name or a {@code ?parameter}.
 *
 * @param value {@link #TRUE} unless the symbol is an object-valued function
 */
public record Atom(String symbol, List<String> arguments, String value) {
    /** The value in the atoms of predicates and multi-functions. No object can have this name. */
    public static final String TRUE = "#true";

    public boolean isBoolean() {
        return value.equals(TRUE);
    }

    /** Its arguments, and then its value. */
    public Stream<String> terms() {
        return Stream.concat(arguments.stream(), Stream.of(value));
    }
}
