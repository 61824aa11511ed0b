package dev.baton.manager.trace;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fluent as a message names it.
 *
 * @param value an object, {@code #true}, {@code #false} or {@code #none}; null for a value that the sender hides
 */
public record Fact(
        String symbol, List<String> arguments, @Nullable String value, boolean negated) {
    public static final String TRUE = "#true";
    public static final String FALSE = "#false";

    /** In a closed world, the value of a function that has none. */
    private static final String NONE = "#none";

    public static Fact of(Datum definition) {
        return new Fact(
                definition.text("symbol"),
                definition.texts("arguments"),
                definition.has("value") ? definition.text("value") : null,
                definition.flag("negated"));
    }

    public boolean hasObjectValue() {
        return value != null && !Set.of(TRUE, FALSE, NONE).contains(value);
    }

    /** Its arguments, and its value if that is an object. */
    public Stream<String> objects() {
        return Stream.concat(arguments.stream(), Stream.ofNullable(value).filter(name -> hasObjectValue()));
    }

    /** In PDDL, with {@code ?} for a hidden value. */
    public String text() {
        String variable =
                Stream.concat(Stream.of(symbol), arguments.stream()).collect(Collectors.joining(" ", "(", ")"));
        boolean truth = TRUE.equals(value) || FALSE.equals(value);
        String atom = truth ? variable : "(= " + variable + " " + (value == null ? "?" : value) + ")";
        return negated != FALSE.equals(value) ? "(not " + atom + ")" : atom;
    }
}
