package dev.baton.manager.trace;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fluent as a message names it.
 *
 * @param value an object, {@code #true} or {@code #false}; null for a value that the sender hides
 */
public record Fact(
        String symbol, List<String> arguments, @Nullable String value, boolean negated) {
    public static final String TRUE = "#true";
    public static final String FALSE = "#false";

    static Fact of(Datum definition) {
        return new Fact(
                definition.text("symbol"),
                definition.texts("arguments"),
                definition.has("value") ? definition.text("value") : null,
                definition.flag("negated"));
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
