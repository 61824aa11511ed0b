package dev.baton.manager.trace.audit;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.DeclaredObject;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.Symbol;
import dev.baton.manager.trace.Datum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The conjuncts that agents ask about by their fingerprints, and the claims that answer them. */
final class GoalQuestions {
    /** A word after a bracket is a predicate or function, and any other an object. */
    private static final Pattern WORD = Pattern.compile("(\\((?:not )?)?([^ ()]+)");

    private final Map<Integer, List<Long>> lastAsked = new HashMap<>();

    void hear(int sender, Datum body) {
        if (body.has("questions")) {
            lastAsked.put(sender, body.longNumbers("questions"));
        }
    }

    /** A fingerprint gives its conjunct away to one who guesses, so that must be a global goal in public names. */
    static boolean asksOfSecret(Role sender, Datum body) {
        return body.has("questions")
                && body.count("questions") > 0
                && !fingerprints(sender, conjunct -> !spellsSecret(sender, conjunct.key()))
                        .containsAll(body.longNumbers("questions"));
    }

    /** To claim a conjunct that it does not have, an agent would admit to the private names in it. */
    boolean claimsForeignGoal(Role sender, Datum body) {
        if (!body.has("claims") || body.count("claims") == 0) {
            return false;
        }
        List<Integer> pairs = body.numbers("claims");
        Set<Long> own = fingerprints(sender, conjunct -> true);
        for (int i = 1; i < pairs.size(); i += 2) {
            List<Long> asked = lastAsked.getOrDefault(pairs.get(i - 1), List.of());
            int place = pairs.get(i);
            if (place < 0 || place >= asked.size() || !own.contains(asked.get(place))) {
                return true;
            }
        }
        return false;
    }

    /** Reads the text behind a fingerprint word by word, and so does not rest on the agents' own test for secrets. */
    static boolean spellsSecret(Role role, String key) {
        return WORD.matcher(key)
                .results()
                .anyMatch(word -> word.group(1) == null
                        ? Stream.ofNullable(role.objects().get(word.group(2))).anyMatch(DeclaredObject::secret)
                        : Stream.ofNullable(role.symbols().get(word.group(2))).anyMatch(Symbol::secret));
    }

    private static Set<Long> fingerprints(Role role, Predicate<Conjunct> counts) {
        return Conjunct.of(role).stream()
                .filter(counts)
                .map(Conjunct::fingerprint)
                .collect(Collectors.toSet());
    }
}
