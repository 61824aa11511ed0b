package dev.baton.agent.language.syntax;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses, by name, the parts of PDDL that Baton does not plan with. */
public final class UnsupportedFeatures {

    public static final String UNCERTAINTY = "uncertain initial states";

    private static final String SENSING = "sensing actions";
    private static final String HIERARCHY = "hierarchical tasks";

    private static final String CONCURRENCY = "concurrency constraints";
    private static final String TRAJECTORIES = "trajectory constraints other than `always`, `within` and `at end`";
    private static final String MISPLACED = "trajectory constraints that are nested or stand outside `:constraints`";

    /** The sections, parts of an action and kinds of definition. */
    private static final Map<String, String> KEYWORDS = byWord(
            entry("the axioms of PDDL 1.2, unlike `:derived` rules,", ":axiom"),
            entry(CONCURRENCY, ":concurrency-constraint :concurrency :concurrent"),
            entry("processes", ":process"),
            entry("events", ":event"),
            entry(HIERARCHY, ":task :tasks :method :htn :expansion :maintain :only-in-expansions"),
            entry(SENSING, ":observe :observes :observation :sense :sensing :sensor"),
            entry(UNCERTAINTY, ":hidden"),
            entry("domains that extend others", ":extends :addendum"),
            entry("domain variables", ":domain-variables"),
            entry("safety constraints", ":safety"),
            entry("named initial situations", ":situation"));

    private static final Map<String, String> OPERATORS = byWord(
            entry("preferences in preconditions, or under anything but `and` and `forall` in a goal,", "preference"),
            entry("uses of `is-violated` outside `:metric`", "is-violated"),
            entry(MISPLACED, "always"),
            entry(TRAJECTORIES, "sometime"),
            entry("nondeterministic effects (`oneof`)", "oneof"),
            entry("probabilistic effects", "probabilistic"),
            entry("advice annotations", "^^"));

    /** A peer may have a predicate of one of these names, so each is an operator only before a formula or term. */
    private static final Map<String, String> OPERATORS_ON_LISTS = byWord(
            entry(MISPLACED, "within"),
            entry("the numeric operators of PDDL 1.2", "change eval test fluent-eval fluent-test equation bounded-int"),
            entry(TRAJECTORIES, "at-most-once sometime-after sometime-before always-within hold-during hold-after"),
            entry(SENSING, "observe observes"),
            entry(UNCERTAINTY, "unknown invariant"));

    private UnsupportedFeatures() {}

    public static InputException feature(Node place, String feature) {
        return place.error(feature + " are not supported");
    }

    /** Throws at the first {@code #t} in a node. */
    public static void refuseContinuous(Node node) {
        if (node.is("#t")) {
            throw feature(node, "continuous effects");
        }
        if (node instanceof Group group) {
            group.items().forEach(UnsupportedFeatures::refuseContinuous);
        }
    }

    /** Throws if a keyword, with its colon, belongs to such a feature. */
    public static void refuseKeyword(Node place, String keyword) {
        refuse(place, KEYWORDS.get(keyword));
    }

    /** Throws if a group starts with an operator of such a feature. The domain must not declare that word. */
    public static void refuseOperator(Group use) {
        refuse(use.items().get(0), OPERATORS.get(use.head()));
        if (use.rest().stream().anyMatch(Group.class::isInstance)) {
            refuse(use.items().get(0), OPERATORS_ON_LISTS.get(use.head()));
        }
    }

    private static void refuse(Node place, @Nullable String feature) {
        if (feature != null) {
            throw feature(place, feature);
        }
    }

    @SafeVarargs
    private static Map<String, String> byWord(Map.Entry<String, String>... wordsByFeature) {
        Map<String, String> features = new HashMap<>();
        for (Map.Entry<String, String> words : wordsByFeature) {
            Stream.of(words.getValue().split(" ", -1)).forEach(word -> features.put(word, words.getKey()));
        }
        return features;
    }
}
