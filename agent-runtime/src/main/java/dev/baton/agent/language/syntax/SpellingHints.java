package dev.baton.agent.language.syntax;

import java.util.Collection;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a misspelt one was likely meant to be. */
public final class SpellingHints {
    private SpellingHints() {}

    /** The end of a message, such as "; did you mean `empty`?", or the empty string if no name is near. */
    public static String suggest(String written, Collection<String> known) {
        String folded = Word.fold(written);
        int tolerance = Math.min(3, (folded.length() + 2) / 3);
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance(tolerance);
        String suggestion = "";
        int least = Integer.MAX_VALUE;
        for (String name : known) {
            int distance = edits.apply(folded, Word.fold(name));
            if (distance >= 0 && distance < least && !name.equals(written)) {
                least = distance;
                suggestion = "; did you mean `" + name + "`?";
            }
        }
        return suggestion;
    }
}
