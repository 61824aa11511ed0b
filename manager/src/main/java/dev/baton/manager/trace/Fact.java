package dev.baton.manager.trace;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fluent as a message names it.
 *
 * @param value an object, {@code #true}, {@code #false} or {@code #none}; null for a value that the sender hides. A number
 *     has {@code #true} for itself and a trend for what steps do to it, and {@code #whole} stands for any value.
 */
public record Fact(
        String symbol, List<String> arguments, @Nullable String value, boolean negated) {
    public static final String TRUE = "#true";
    public static final String FALSE = "#false";

    /** In a closed world, the value of a function that has none. */
    private static final String NONE = "#none";

    private static final String WHOLE = "#whole";
    private static final Map<String, String> TRENDS =
            Map.of("#more", "a rise in ", "#less", "a fall in ", "#set", "a new value of ");

    public static Fact of(Datum definition) {
        return new Fact(
                definition.text("symbol"),
                definition.texts("arguments"),
                definition.has("value") ? definition.text("value") : null,
                definition.flag("negated"));
    }

    public boolean hasObjectValue() {
        return value != null && !Set.of(TRUE, FALSE, NONE, WHOLE).contains(value) && !isTrend();
    }

    /** Whether it says what steps do to a number. */
    public boolean isTrend() {
        return value != null && TRENDS.containsKey(value);
    }

    /** Whether it only names its variable. */
    public boolean isWhole() {
        return WHOLE.equals(value);
    }

    /** The fact of the same variable that has this value. */
    public Fact with(String other) {
        return new Fact(symbol, arguments, other, false);
    }

    /** Its variable, in PDDL. */
    public String variable() {
        return Stream.concat(Stream.of(symbol), arguments.stream()).collect(Collectors.joining(" ", "(", ")"));
    }

    /** Its arguments, and its value if that is an object. */
    public Stream<String> objects() {
        return Stream.concat(arguments.stream(), Stream.ofNullable(value).filter(name -> hasObjectValue()));
    }

    /** In PDDL, with {@code ?} for a hidden value. */
    public String text() {
        String variable = variable();
        if (isTrend() || isWhole()) {
            return TRENDS.getOrDefault(value, "the variable ") + variable;
        }
        boolean truth = TRUE.equals(value) || FALSE.equals(value);
        String atom = truth ? variable : "(= " + variable + " " + (value == null ? "?" : value) + ")";
        return negated != FALSE.equals(value) ? "(not " + atom + ")" : atom;
    }
}
