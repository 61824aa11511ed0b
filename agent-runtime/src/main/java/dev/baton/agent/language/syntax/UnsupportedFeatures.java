package dev.baton.agent.language.syntax;

import java.util.Map;

/** Refuses, by name, the parts of PDDL that Baton does not plan with. */
public final class UnsupportedFeatures {
    public static final String NUMBERS = "numeric fluents other than action costs";

    private static final Map<String, String> OPERATORS = Map.ofEntries(
            Map.entry("<", NUMBERS),
            Map.entry("<=", NUMBERS),
            Map.entry(">", NUMBERS),
            Map.entry(">=", NUMBERS),
            Map.entry("+", NUMBERS),
            Map.entry("-", NUMBERS),
            Map.entry("*", NUMBERS),
            Map.entry("/", NUMBERS),
            Map.entry("decrease", NUMBERS),
            Map.entry("scale-up", NUMBERS),
            Map.entry("scale-down", NUMBERS),
            Map.entry("preference", "preferences"),
            Map.entry("is-violated", "preferences"),
            Map.entry("always", "trajectory constraints"),
            Map.entry("sometime", "trajectory constraints"),
            Map.entry("oneof", "nondeterministic effects"),
            Map.entry("probabilistic", "probabilistic effects"));

    private UnsupportedFeatures() {}

    public static InputException feature(Node place, String feature) {
        return place.error(feature + " are not supported");
    }

    /** Throws if a word that the domain does not declare is an operator of such a feature. */
    public static void refuseOperator(Word word) {
        String feature = OPERATORS.get(word.text());
        if (feature != null) {
            throw feature(word, feature);
        }
    }
}
